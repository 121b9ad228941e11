package org.tetraconformance.bridge;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;

/** Time that moves only by {@code advance} frames. */
final class VirtualTimeline implements Timeline {
  /** A stack that runs tick by tick gets long waits in slices, each with its own time limit. */
  private static final long SLICE_MILLIS = Duration.ofHours(1).toMillis();

  private static final int MAX_SLICES = 512;

  /** A slice that was answered in this time is followed by one twice as long. */
  private static final long QUICK_MILLIS = 20;

  /** A TDMA stack may finish the frame in which it sent. More would make the suite react late. */
  private static final long OVERRUN_MILLIS = 100;

  private final Wire wire;
  private long now;

  VirtualTimeline(Wire wire) {
    this.wire = wire;
  }

  @Override
  public void send(Message message) {
    wire.queue(Frame.of(message));
  }

  @Override
  public Progress advance(long until) {
    long end = Math.max(until, now);
    long least = Math.max(SLICE_MILLIS, (end - now) / MAX_SLICES);
    long slice = least;
    while (true) {
      long target = end - now > slice ? now + slice : end;
      Deadline quick = Deadline.in(QUICK_MILLIS);
      List<Message> messages = exchange(target);
      if (!messages.isEmpty() || now < target || now == end) {
        return new Progress(now, messages);
      }
      slice = quick.hasPassed() ? least : 2 * slice;
    }
  }

  private List<Message> exchange(long until) {
    Deadline deadline = wire.send(new Frame(Frame.ADVANCE, Fields.of("until", until)));
    List<Message> messages = new ArrayList<>();
    Frame frame = wire.frame(Frame.ADVANCE, deadline);
    for (; frame.is(Frame.MESSAGE); frame = wire.frame(Frame.ADVANCE, deadline)) {
      messages.add(wire.message(frame));
    }
    if (!frame.is(Frame.IDLE)) {
      throw frame.outOfPlace("in the answer to 'advance'");
    }
    long stop = stop(frame, messages, until);
    messages.replaceAll(message -> message.at() == null ? message.withAt(stop) : message);
    messages.forEach(message -> moveTo(Objects.requireNonNull(message.at()), until, "a message"));
    moveTo(stop, until, "'idle'");
    long first = messages.isEmpty() ? stop : Objects.requireNonNull(messages.get(0).at());
    if (stop - first > OVERRUN_MILLIS) {
      throw new LinkException(
          "time ran on to %s ms, but must stop at the message sent at %s ms"
              .formatted(stop, first));
    }
    return messages;
  }

  /** Where time stopped. If {@code idle} does not say, the protocol leaves one possibility. */
  private static long stop(Frame idle, List<Message> messages, long until) {
    if (!idle.members().has("at")) {
      Long last = messages.isEmpty() ? (Long) until : messages.get(messages.size() - 1).at();
      if (last != null) {
        return last;
      }
    }
    return idle.millis("at");
  }

  private void moveTo(long at, long until, String what) {
    if (at < now) {
      throw new LinkException(
          "time ran back: %s is at %s ms, after %s ms".formatted(what, at, now));
    }
    if (at > until) {
      throw new LinkException(
          "time ran past 'until': %s is at %s ms, not by %s ms".formatted(what, at, until));
    }
    now = at;
  }
}
