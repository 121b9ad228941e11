package org.tetraconformance.stepdefs.script;

import org.jspecify.annotations.Nullable;

/**
 * When a wait ends.
 *
 * @param time an expression in milliseconds
 * @param absolute whether it is a point in time; else it is a span from now
 */
public record Limit(String time, boolean absolute) {
  /** Reads {@code within}, {@code for}, {@code by} or {@code until} and the time after it. */
  public static @Nullable Limit of(@Nullable String word, @Nullable String time) {
    return time == null ? null : new Limit(time, "by".equals(word) || "until".equals(word));
  }
}
