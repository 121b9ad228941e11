package org.tetraconformance.reports;

import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;

/**
 * Every test of the suite with the result that counts, in the suite's order. Executions here have
 * neither set-up nor trace: those are on disk.
 */
public record Results(RunInfo run, List<TestResult> tests) {
  public Results {
    tests = tests.stream().map(TestResult::withoutTrace).toList();
  }

  /** How many tests have a verdict. */
  public long count(Verdict verdict) {
    return tests.stream().filter(result -> result.outcome().verdict() == verdict).count();
  }

  /** Whether a repeat displaces an earlier result of its test: the worst counts. */
  static boolean isWorse(TestResult repeat, TestResult earlier) {
    Verdict verdict = repeat.outcome().verdict();
    return verdict == earlier.outcome().verdict()
        ? repeat.warnings().size() > earlier.warnings().size()
        : verdict.isWorseThan(earlier.outcome().verdict());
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
