package org.tetraconformance.stepdefs.engine;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;

/** The test's clock. It moves the IUT's time on, and holds the adapter to the rules of time. */
final class Timeline {
  private static final int MAX_MESSAGES = 100_000;
  private static final long MAX_CHARACTERS = 32L << 20;

  private static final int MAX_STANDSTILLS = 1000;
  private static final int MAX_EARLY_STOPS = 100_000;
  private static final long STANDSTILL_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Adapter adapter;
  private final Trace trace;
  private long now;
  private int messages;
  private long characters;
  private int standstills;
  private int earlyStops;
  private long movedAt = System.nanoTime();

  Timeline(Adapter adapter, Trace trace) {
    this.adapter = adapter;
    this.trace = trace;
  }

  long now() {
    return now;
  }

  /** Lets time pass up to {@code until} or the next messages, and returns those. */
  List<Message> advance(long until) {
    Progress progress = adapter.advance(until);
    if (progress.at() < now) {
      throw new LinkException("time ran back from " + now + " ms to " + progress.at() + " ms");
    }
    if (progress.at() > now) {
      standstills = 0;
      movedAt = System.nanoTime();
    }
    if (progress.at() < until) {
      stoppedEarly(progress);
    }
    now = progress.at();
    for (Message message : progress.messages()) {
      count(message);
    }
    return progress.messages();
  }

  private void stoppedEarly(Progress progress) {
    boolean silent = progress.messages().isEmpty();
    boolean real = adapter.hello().clock() == Clock.REAL;
    boolean stuck = System.nanoTime() - movedAt > STANDSTILL_NANOS;
    if (progress.at() == now && ((silent && stuck) || (!real && ++standstills > MAX_STANDSTILLS))) {
      throw new LinkException("time stands still at " + now + " ms");
    }
    if (!real && silent && ++earlyStops > MAX_EARLY_STOPS) {
      throw new LinkException("time creeps: the clock keeps stopping early without a message");
    }
  }

  private void count(Message message) {
    String bits = message.bits();
    boolean plain = !message.members().has("flows") && message.name() == null;
    characters += (bits != null && plain ? bits : message.toString()).length();
    if (++messages > MAX_MESSAGES || characters > MAX_CHARACTERS) {
      trace.cutFlood();
      throw new LinkException(
          messages > MAX_MESSAGES
              ? "more than 100,000 messages in one test"
              : "more than 32 MiB of messages in one test");
    }
  }
}
