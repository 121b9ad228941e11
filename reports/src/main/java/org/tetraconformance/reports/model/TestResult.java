package org.tetraconformance.reports.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What became of one test. It has no execution if it never started. */
public record TestResult(TestInfo test, Outcome outcome, @Nullable Execution execution) {
  /** Whether the test was tried on the product, whatever came of it. */
  public boolean wasExecuted() {
    return outcome.verdict() != Verdict.NOT_APPLICABLE && outcome.verdict() != Verdict.NOT_RUN;
  }

  /** Whether the verdict is fail, inconc or error. */
  public boolean wentWrong() {
    return wasExecuted() && outcome.verdict() != Verdict.PASS;
  }

  /** Whether the filters or the shard left the test to another run. */
  public boolean wasLeftOut() {
    return outcome.cause() == NotRunCause.FILTERED || outcome.cause() == NotRunCause.OTHER_SHARD;
  }

  public List<String> warnings() {
    return execution == null ? List.of() : execution.warnings();
  }

  /** The result without its bulk, to be kept for the length of a run. */
  public TestResult withoutTrace() {
    return withTrace(Map.of(), List.of());
  }

  public TestResult withTrace(Map<String, Object> setup, List<TraceEntry> trace) {
    return execution == null
        ? this
        : new TestResult(
            test,
            outcome,
            new Execution(
                execution.startedAt(),
                execution.wallMillis(),
                execution.protocolMillis(),
                execution.warnings(),
                execution.steps(),
                setup,
                trace));
  }
}
