package org.tetraconformance.bridge;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;

/** Time on the wall clock, where the arrival of a message counts and its {@code at} does not. */
final class RealTimeline implements Timeline {
  private final Wire wire;
  private final Deadline origin;
  private long now;

  /** A line that was read, but arrived later than the time that the suite has reached. */
  private @Nullable Line early;

  RealTimeline(Wire wire, Deadline origin) {
    this.wire = wire;
    this.origin = origin;
  }

  @Override
  public void send(Message message) {
    wire.send(Frame.of(message));
  }

  @Override
  public Progress advance(long until) {
    List<Message> messages = new ArrayList<>();
    long end = Math.max(until, now);
    Deadline deadline = origin.plus(end);
    for (Line line = next(deadline); line != null; line = next(deadline)) {
      long at = Math.max(now, line.arrival().millisSince(origin));
      if (at > end) {
        early = line;
        break;
      }
      Frame frame = line.frame();
      if (frame != null) {
        if (!frame.is(Frame.MESSAGE)) {
          throw frame.outOfPlace("during a test on a real clock");
        }
        messages.add(wire.message(frame.without("at")).withAt(at));
        now = at;
        end = at;
        deadline = origin;
      }
    }
    now = end;
    return new Progress(now, messages);
  }

  private @Nullable Line next(Deadline deadline) {
    Line line = early;
    early = null;
    return line == null ? wire.poll(deadline) : line;
  }
}
