package org.tetraconformance.bridge;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A moment on the wall clock, as {@link System#nanoTime} tells it. */
record Deadline(long nanos) {
  private static final long YEAR_MILLIS = Duration.ofDays(365).toMillis();

  static Deadline now() {
    return new Deadline(System.nanoTime());
  }

  static Deadline in(long millis) {
    return now().plus(millis);
  }

  static Deadline never() {
    return in(Long.MAX_VALUE);
  }

  Deadline plus(long millis) {
    // Ten years are for ever, and do not overflow.
    return new Deadline(nanos + TimeUnit.MILLISECONDS.toNanos(Math.min(millis, 10 * YEAR_MILLIS)));
  }

  long nanosLeft() {
    return nanos - System.nanoTime();
  }

  boolean hasPassed() {
    return nanosLeft() <= 0;
  }

  long millisSince(Deadline earlier) {
    return TimeUnit.NANOSECONDS.toMillis(nanos - earlier.nanos);
  }
}
