package org.tetraconformance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tetraconformance.reports.assessment.Standing;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;

class GateTest {
  /** A test for each word, which is a verdict or the cause of a test that did not run. */
  private static List<TestResult> tests(String words) {
    List<TestResult> tests = new ArrayList<>();
    for (String word : words.split(" ")) {
      String id = "CR-" + tests.size();
      tests.add(
          Stream.of(NotRunCause.values())
              .filter(cause -> cause.key().equals(word))
              .findFirst()
              .map(cause -> Samples.notRun(id, cause))
              .orElseGet(
                  () ->
                      Samples.executed(
                          id, Outcome.of(Verdict.valueOf(word.toUpperCase(Locale.ROOT)), ""))));
    }
    return tests;
  }

  @ParameterizedTest
  @CsvSource({
    "pass not_applicable, 0, 0, conformant",
    "pass filtered, 0, 1, incomplete",
    "pass no-interface, 0, 1, incomplete",
    "pass too-long, 0, 1, incomplete",
    "pass inconc, 1, 1, incomplete",
    "pass fail, 1, 1, not conformant",
    "pass error, 3, 3, incomplete",
    "fail error, 3, 3, not conformant",
    "pass no-link, 3, 3, incomplete",
    "interrupted, 3, 3, incomplete",
    "too-long, 2, 2, incomplete",
    "not_applicable, 2, 2, not applicable"
  })
  void verdictsGiveTheStatusAndTheOutcome(String words, int status, int complete, String outcome) {
    Results results = new Results(Samples.run(), tests(words));

    assertThat(Gate.status(results, KnownFailures.NONE, false)).isEqualTo(status);
    assertThat(Gate.status(results, KnownFailures.NONE, true)).isEqualTo(complete);
    assertThat(Standing.of(results.run(), results.tests()))
        .extracting(Standing::outcome)
        .containsExactly(outcome);
  }

  @Test
  void anErrorIsNeverAKnownFailure(@TempDir Path folder) throws IOException {
    KnownFailures known =
        KnownFailures.read(Files.writeString(folder.resolve("known"), "CR-0"), Set.of("CR-0"));

    assertThat(Gate.status(new Results(Samples.run(), tests("error")), known, false)).isEqualTo(3);
  }

  @Test
  void derivedRequirementsGiveNoClaimOfConformance() {
    assertThat(
            Standing.of(
                Samples.run(), List.of(Samples.passed("BASIC-1"), Samples.failed("CCNR-1"))))
        .extracting(Standing::outcome)
        .containsExactly("agrees", "differs");
  }

  @ParameterizedTest
  @CsvSource({"Y, conformant, 0", "N, incomplete, 1"})
  void callRetentionIsProvenOnlyWithPreEmption(String answer, String outcome, int status) {
    List<RunInfo.Answer> answers =
        List.of(
            new RunInfo.Answer("A.1/1", "CRT.swmi", "", "o", "Y"),
            new RunInfo.Answer("A.1/2", "PPC.swmi", "", "o", answer));
    Results results = new Results(Samples.run(answers), List.of(Samples.passed("CRT-1")));

    assertThat(Standing.of(results.run(), results.tests()))
        .extracting(Standing::outcome)
        .containsExactly(outcome);
    assertThat(Gate.status(results, KnownFailures.NONE, true)).isEqualTo(status);
    assertThat(Gate.status(results, KnownFailures.NONE, false)).isZero();
  }

  @Test
  void anOutcomeRestsOnlyOnTestsThatRan() {
    TestInfo flows =
        new TestInfo(
            "CR-2", "A flow", "CR", "swmi", List.of("CR/5.4/a"), "flows", false, "a.feature:1");
    TestResult notRun =
        new TestResult(flows, Outcome.notRun(NotRunCause.NO_INTERFACE, "no flows"), null);

    assertThat(Standing.of(Samples.run(), List.of(Samples.passed("CR-1"), notRun)))
        .extracting(Standing::coding)
        .containsExactly("bits");
  }
}
