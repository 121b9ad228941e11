package org.tetraconformance.reports;

import java.util.List;
import java.util.Map;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.Failure;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.StepResult;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.TraceEntry;
import org.tetraconformance.reports.model.Verdict;

/** A run in which every text that a product, a PICS or a feature can choose is an attack. */
final class Hostile {
  static final String ID = "CR-SWMI-BI-666";
  static final String TEXT =
      "x://\"><img class=pwned src=x"
          + " onerror=\"window.pwned=1\"></title></style></svg></script><script>window.pwned=1</script>"
          + " https://\"class=pwned ]]>&amp; \u001b[2J\u0000\ud800\u202e\n"
          + "ü";

  private Hostile() {}

  static RunInfo run(String text) {
    return new RunInfo(
        "1.0",
        "f00d",
        text,
        new RunInfo.Product(text, text, "virtual"),
        new RunInfo.Statement(
            text,
            "p1",
            Map.of("supplier", text, text + "!", text),
            List.of(new RunInfo.Answer(text, text, text, text, "Y")),
            Map.of(text, text),
            List.of(text)),
        text,
        null,
        text,
        1_700_000_000_000L,
        List.of(
            new Requirement(
                "CR/5.4/a",
                "CR",
                "ETS 300 392-12-2",
                "5.4",
                "shall",
                "normative",
                "The SwMI gives the cause.",
                null),
            new Requirement(text, "CR", text, text, "shall", "normative", text, text)));
  }

  static TestResult result(String text) {
    Map<String, Object> members = Map.of(text, text);
    return new TestResult(
        new TestInfo(ID, text, "CR", "swmi", List.of(text), "flows", false, text),
        new Outcome(Verdict.FAIL, text, null, new Failure(text, text, text, text)),
        new Execution(
            1_700_000_000_200L,
            1,
            1,
            List.of(text),
            List.of(new StepResult(text, List.of(List.of(text, text)), Verdict.FAIL)),
            members,
            List.of(new TraceEntry(0, false, text, text, members, members, true))));
  }
}
