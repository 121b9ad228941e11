package org.tetraconformance.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.Failure;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.StepResult;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.TraceEntry;
import org.tetraconformance.reports.model.Verdict;

/** Small runs for the tests of every format. */
public final class Samples {
  public static final String BITS = "0011000000000000101000100";
  public static final Outcome FAILED =
      new Outcome(
          Verdict.FAIL,
          "D-RELEASE has the wrong cause",
          null,
          new Failure(
              "Then \"A\" receives D-RELEASE",
              "D-RELEASE with disconnect_cause 2",
              "D-RELEASE with disconnect_cause 1",
              "disconnect_cause"));

  private Samples() {}

  public static RunInfo run() {
    return run("Acme SwMI", "p1", null);
  }

  public static RunInfo run(List<RunInfo.Answer> answers) {
    return run("Acme SwMI", "p1", null, answers);
  }

  public static RunInfo run(String product, String picsHash, String shard) {
    return run(
        product,
        picsHash,
        shard,
        List.of(new RunInfo.Answer("A.1/1", "CR.swmi", "Call Report", "o", "Y")));
  }

  private static RunInfo run(
      String product, String picsHash, String shard, List<RunInfo.Answer> answers) {
    return new RunInfo(
        "1.0",
        "f00d",
        "reference",
        new RunInfo.Product(product, "2.1", "virtual"),
        new RunInfo.Statement(
            "pics.yaml",
            picsHash,
            Map.of("supplier", product),
            answers,
            Map.of("CR.T321", "30 s"),
            List.of()),
        "",
        shard,
        "./tetra-conformance run",
        1_700_000_000_000L,
        List.of(
            requirement("CR", "normative"),
            requirement("CRT", "normative"),
            requirement("BASIC", "derived"),
            requirement("CCNR", "derived")));
  }

  private static Requirement requirement(String service, String basis) {
    return new Requirement(
        service + "/5.4/a",
        service,
        "ETS 300 392-12-2",
        "5.4",
        "shall",
        basis,
        "The SwMI gives the cause.",
        null);
  }

  /** The service is the id's first word; an id that ends in 9 tests an option. */
  public static TestInfo test(String id) {
    String service = id.split("-", 2)[0];
    return new TestInfo(
        id,
        "A busy user is reported",
        service,
        "swmi",
        List.of(service + "/5.4/a"),
        "bits",
        id.endsWith("9"),
        "features/cr/busy.feature:7");
  }

  public static TestResult notRun(String id, NotRunCause cause) {
    return new TestResult(test(id), Outcome.notRun(cause, "left out"), null);
  }

  public static TestResult passed(String id) {
    return executed(id, Outcome.PASS);
  }

  public static TestResult failed(String id) {
    return executed(id, FAILED);
  }

  public static TestResult executed(String id, Outcome outcome) {
    boolean failing = outcome.failure() != null;
    return new TestResult(
        test(id),
        outcome,
        new Execution(
            1_700_000_000_100L,
            3,
            1500,
            List.of(),
            List.of(
                new StepResult(
                    "When \"A\" sends U-SETUP", List.of(List.of("called", "1002")), Verdict.PASS),
                new StepResult("Then \"A\" receives D-RELEASE", List.of(), outcome.verdict())),
            Map.of("mcc", 262L),
            List.of(
                new TraceEntry(
                    57,
                    false,
                    "A",
                    "D-RELEASE",
                    Map.of("port", "air", "address", 1001L, "bits", BITS),
                    Map.of("fields", Map.of("disconnect_cause", 1L)),
                    failing))));
  }

  /** Begins a run that is about to execute the given tests. */
  public static OutputFolder begin(Path out, boolean html, RunInfo run, List<TestResult> tests) {
    OutputFolder folder = OutputFolder.open(out, html, KnownFailures.NONE);
    folder.begin(
        run,
        tests.stream()
            .map(
                each ->
                    each.execution() == null
                        ? each
                        : notRun(each.test().id(), NotRunCause.INTERRUPTED))
            .toList());
    return folder;
  }

  /** Writes a whole run. */
  public static Results write(Path out, boolean html, RunInfo run, TestResult... tests) {
    OutputFolder folder = begin(out, html, run, List.of(tests));
    Stream.of(tests).filter(each -> each.execution() != null).forEach(folder::add);
    return folder.finish();
  }
}
