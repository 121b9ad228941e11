package org.tetraconformance.reference.core;

import org.jspecify.annotations.Nullable;

/** A timer on the virtual clock. It is idle until started, and may be started again. */
public final class Timer {
  private final Timers timers;
  private Timers.@Nullable Expiry expiry;

  Timer(Timers timers) {
    this.timers = timers;
  }

  /** Runs the action after some milliseconds, in place of whatever this timer was waiting for. */
  public void start(long millis, Runnable action) {
    stop();
    expiry = timers.add(millis, action);
  }

  public void stop() {
    if (expiry != null) {
      timers.remove(expiry);
    }
  }

  public boolean isRunning() {
    return expiry != null && timers.contains(expiry);
  }
}
