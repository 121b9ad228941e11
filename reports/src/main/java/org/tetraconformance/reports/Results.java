package org.tetraconformance.reports;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.TraceEntry;
import org.tetraconformance.reports.model.Verdict;

/**
 * Every test of the suite with the result that counts, in the suite's order. Executions here have
 * neither set-up nor trace: those are on disk.
 */
public record Results(RunInfo run, List<TestResult> tests) {
  public Results {
    tests = tests.stream().map(Results::withoutTrace).toList();
  }

  /** How many tests have a verdict. */
  public long count(Verdict verdict) {
    return tests.stream().filter(result -> result.outcome().verdict() == verdict).count();
  }

  /** Whether a test was tried on the product, whatever came of it. */
  static boolean wasExecuted(TestResult result) {
    Verdict verdict = result.outcome().verdict();
    return verdict != Verdict.NOT_APPLICABLE && verdict != Verdict.NOT_RUN;
  }

  /** Whether the filters or the shard left a test to another run. */
  static boolean wasLeftOut(TestResult result) {
    NotRunCause cause = result.outcome().cause();
    return cause == NotRunCause.FILTERED || cause == NotRunCause.OTHER_SHARD;
  }

  static List<String> warnings(TestResult result) {
    return result.execution() == null ? List.of() : result.execution().warnings();
  }

  /** Whether a repeat displaces an earlier result of its test: the worst counts. */
  static boolean isWorse(TestResult repeat, TestResult earlier) {
    Verdict verdict = repeat.outcome().verdict();
    return verdict == earlier.outcome().verdict()
        ? warnings(repeat).size() > warnings(earlier).size()
        : verdict.isWorseThan(earlier.outcome().verdict());
  }

  static TestResult withoutTrace(TestResult result) {
    return withTrace(result, Map.of(), List.of());
  }

  static TestResult withTrace(
      TestResult result, Map<String, Object> setup, List<TraceEntry> trace) {
    Execution was = result.execution();
    return was == null
        ? result
        : new TestResult(
            result.test(),
            result.outcome(),
            new Execution(
                was.startedAt(),
                was.wallMillis(),
                was.protocolMillis(),
                was.warnings(),
                was.steps(),
                setup,
                trace));
  }

  /** The sum of some time over all executed tests. */
  long total(ToLongFunction<Execution> millis) {
    return tests.stream()
        .map(TestResult::execution)
        .filter(Objects::nonNull)
        .mapToLong(millis)
        .sum();
  }
}
