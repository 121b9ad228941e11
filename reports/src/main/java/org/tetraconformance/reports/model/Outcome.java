package org.tetraconformance.reports.model;

import org.jspecify.annotations.Nullable;

/**
 * A verdict with its grounds.
 *
 * @param reason one line; empty for a pass
 * @param cause set with {@link Verdict#NOT_RUN}
 * @param failure set when a step's check gave {@link Verdict#FAIL} or {@link Verdict#INCONC}
 */
public record Outcome(
    Verdict verdict, String reason, @Nullable NotRunCause cause, @Nullable Failure failure) {
  public static final Outcome PASS = of(Verdict.PASS, "");

  public static Outcome of(Verdict verdict, String reason) {
    return new Outcome(verdict, reason, null, null);
  }

  public static Outcome notRun(NotRunCause cause, String reason) {
    return new Outcome(Verdict.NOT_RUN, reason, cause, null);
  }
}
