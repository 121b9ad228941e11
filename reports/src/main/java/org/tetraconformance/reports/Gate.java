package org.tetraconformance.reports;

import org.tetraconformance.reports.assessment.Standing;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;

/** Decides the exit status of {@code run} and {@code report}. */
public final class Gate {
  private static final int PASSED = 0;
  private static final int FAILED = 1;
  private static final int NOTHING_TO_RUN = 2;
  private static final int BROKEN = 3;

  private Gate() {}

  /**
   * The first that applies: 2 if no test ran or was about to (an empty shard aside); 3 for an
   * error, no link or an interruption; 1 for a fail or inconc that is not known, a known failure
   * that passes, or with {@code requireComplete} an applicable test not run, a service that the
   * PICS leaves unproven or a global statement of N; else 0. A shard does not answer for the tests
   * of other shards: the merge does.
   */
  public static int status(Results results, KnownFailures known, boolean requireComplete) {
    if (isEmpty(results)) {
      return NOTHING_TO_RUN;
    }
    if (results.tests().stream().anyMatch(Gate::isBroken)) {
      return BROKEN;
    }
    boolean failed =
        results.tests().stream()
            .anyMatch(
                result ->
                    switch (result.outcome().verdict()) {
                      case FAIL, INCONC -> !known.excuses(result);
                      case NOT_RUN -> requireComplete && !isForAnotherShard(results, result);
                      default -> known.isStale(result);
                    });
    boolean unproven =
        requireComplete
            && (results.run().pics().isUnfinished()
                || Standing.of(results.run(), results.tests()).stream()
                    .anyMatch(Standing::unproven));
    return failed || unproven ? FAILED : PASSED;
  }

  static boolean isEmpty(Results results) {
    return results.tests().stream()
        .noneMatch(
            result ->
                result.wasExecuted() || isBroken(result) || isForAnotherShard(results, result));
  }

  private static boolean isBroken(TestResult result) {
    Outcome outcome = result.outcome();
    return outcome.verdict() == Verdict.ERROR
        || outcome.cause() == NotRunCause.NO_LINK
        || outcome.cause() == NotRunCause.INTERRUPTED;
  }

  private static boolean isForAnotherShard(Results results, TestResult result) {
    return results.run().shard() != null && result.outcome().cause() == NotRunCause.OTHER_SHARD;
  }
}
