package org.tetraconformance.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tetraconformance.reports.model.Failure;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;

/** The requirements of a run, by id. */
final class Requirements {
  static final String NORMATIVE = "normative";
  private static final List<String> STRONGEST_FIRST = List.of(NORMATIVE, "informative", "derived");

  private final Map<String, Requirement> byId = new HashMap<>();

  Requirements(List<Requirement> requirements) {
    requirements.forEach(requirement -> byId.put(requirement.id(), requirement));
  }

  /** Those that a test checks, the chief one first. */
  List<Requirement> of(TestInfo test) {
    return test.requirements().stream().map(byId::get).filter(Objects::nonNull).toList();
  }

  /** The strongest basis among a test's requirements, so that no normative failure is hidden. */
  String basis(TestInfo test) {
    List<String> bases = of(test).stream().map(Requirement::basis).toList();
    return STRONGEST_FIRST.stream().filter(bases::contains).findFirst().orElse("derived");
  }

  /** The document and clause of a test's chief requirement. */
  String clause(TestInfo test) {
    return of(test).stream().findFirst().map(Requirements::clause).orElse("no clause");
  }

  static String clause(Requirement requirement) {
    return requirement.document() + ", " + requirement.clause();
  }

  static String quote(Requirement requirement) {
    return requirement.statement()
        + " ("
        + String.join(", ", clause(requirement), requirement.level(), requirement.basis())
        + ")";
  }

  /** Why a test did not pass, as a label and a text a line; the same in every report. */
  List<String> explain(TestResult result) {
    List<String> lines = new ArrayList<>();
    Outcome outcome = result.outcome();
    if (outcome.verdict() == Verdict.FAIL || outcome.verdict() == Verdict.INCONC) {
      of(result.test()).forEach(each -> lines.add(labelled("requirement", quote(each))));
    }
    lines.add(labelled("reason", outcome.reason()));
    Failure failure = outcome.failure();
    if (failure != null) {
      lines.add(labelled("step", failure.step()));
      lines.add(labelled("expected", failure.expected()));
      lines.add(labelled("actual", failure.actual()));
      if (failure.field() != null) {
        lines.add(labelled("field", failure.field()));
      }
    }
    lines.add(labelled("test", result.test().source()));
    return lines;
  }

  static String labelled(String label, String text) {
    return Text.padded(label + ":", 13) + Text.plain(text);
  }
}
