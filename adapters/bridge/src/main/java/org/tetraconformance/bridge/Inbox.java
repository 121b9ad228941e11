package org.tetraconformance.bridge;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.LinkException;

/** The lines that have arrived and are not yet read, and then the reason why no more will. */
final class Inbox {
  /** The reason when this side closed the link. */
  static final String CLOSED_HERE = "the link was closed while in use";

  private static final int CAPACITY = Limits.MIB;

  private final Deque<Line> lines = new ArrayDeque<>();
  private int weight;
  private int waiters;
  private @Nullable String ending;

  synchronized void add(Line line) {
    if (ending == null) {
      lines.add(line);
      weight += line.weight();
      // Over TCP the reader itself adds the lines, and a needless notice is a native call.
      if (waiters > 0) {
        notifyAll();
      }
    }
  }

  /** Takes no more lines. The first reason counts. */
  synchronized void end(String reason) {
    if (ending == null) {
      ending = reason;
      notifyAll();
    }
  }

  /** Ends at once, dropping what is unread. */
  synchronized void abort(String reason) {
    lines.clear();
    weight = 0;
    end(reason);
  }

  synchronized boolean hasEnded() {
    return ending != null;
  }

  /** Whether {@link #take} has something to say without waiting. */
  synchronized boolean isReady() {
    return !lines.isEmpty() || ending != null;
  }

  /** Whether the producer should pause, which holds the other side back. */
  synchronized boolean isFull() {
    return weight > CAPACITY && ending == null;
  }

  /** As {@link Link#read}. */
  synchronized @Nullable Line take(Deadline deadline) {
    await(this::isReady, deadline);
    Line line = lines.poll();
    if (line != null) {
      if (isFull()) {
        notifyAll();
      }
      weight -= line.weight();
    } else if (ending != null) {
      throw new LinkException(ending);
    }
    return line;
  }

  /** Waits for a condition on this inbox, or for the deadline. */
  synchronized void await(BooleanSupplier condition, Deadline deadline) {
    waiters++;
    try {
      while (!condition.getAsBoolean() && !deadline.hasPassed()) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline.nanosLeft());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      abort("interrupted");
    } finally {
      waiters--;
    }
  }
}
