package org.tetraconformance.reference.core;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The virtual clock. Timers that are due at one instant run in the order of their start. */
final class Timers {
  record Expiry(long at, long order, Runnable action) {}

  private final NavigableSet<Expiry> running =
      new TreeSet<>(Comparator.comparingLong(Expiry::at).thenComparingLong(Expiry::order));
  private long now;
  private long started;

  long now() {
    return now;
  }

  Expiry add(long millis, Runnable action) {
    Expiry expiry = new Expiry(now + Math.max(0, millis), started++, action);
    running.add(expiry);
    return expiry;
  }

  void remove(Expiry expiry) {
    running.remove(expiry);
  }

  boolean contains(Expiry expiry) {
    return running.contains(expiry);
  }

  /** Moves to the next expiry and returns its action, or moves to the limit if that is earlier. */
  @Nullable Runnable next(long limit) {
    if (running.isEmpty() || running.first().at() > limit) {
      now = Math.max(now, limit);
      return null;
    }
    Expiry expiry = running.first();
    running.remove(expiry);
    now = expiry.at();
    return expiry.action();
  }
}
