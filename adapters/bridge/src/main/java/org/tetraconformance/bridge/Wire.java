package org.tetraconformance.bridge;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.support.Durations;

/** The suite's end of a link, in frames, with the limits on what one test may receive. */
final class Wire {
  private final Link link;
  private final long patience;
  private final Outbox unsent = new Outbox();
  private long weight;
  private int messages;

  /**
   * Wraps a link.
   *
   * @param patience the wall time, in milliseconds, that the IUT has for a read or an answer
   */
  Wire(Link link, long patience) {
    this.link = link;
    this.patience = patience;
  }

  void newTest() {
    weight = 0;
    messages = 0;
    link.newTest();
  }

  /** Holds a frame back, to go out in one write with the next. */
  void queue(Frame frame) {
    unsent.add(frame);
  }

  /** Sends a frame, and returns the deadline for its answer. */
  Deadline send(Frame frame) {
    queue(frame);
    if (!link.write(unsent.take(), Deadline.in(patience))) {
      throw new LinkException("the IUT has not read its input for " + Durations.format(patience));
    }
    return Deadline.in(patience);
  }

  /** The next line, or null if none has come by the deadline. */
  @Nullable Line poll(Deadline deadline) {
    Line line = link.read(deadline);
    if (line != null) {
      weight += line.weight();
      if (weight > Limits.INPUT_PER_TEST) {
        throw new LinkException("received a flood: over 64 MiB of input in one test");
      }
    }
    return line;
  }

  /** The next line of the answer to a frame. */
  Line line(String asked, Deadline deadline) {
    Line line = poll(deadline);
    if (line == null || line.arrival().millisSince(deadline) > 0) {
      throw new LinkException(
          "no answer to '%s' within %s (PIXIT bridge.reset_time)"
              .formatted(asked, Durations.format(patience)));
    }
    return line;
  }

  /** The next frame of the answer to a frame. */
  Frame frame(String asked, Deadline deadline) {
    Frame frame = null;
    while (frame == null) {
      frame = line(asked, deadline).frame();
    }
    return frame;
  }

  /** Reads and counts the message in a frame. */
  Message message(Frame frame) {
    messages++;
    if (messages > Limits.MESSAGES_PER_TEST) {
      throw new LinkException("received a flood: over 100,000 messages in one test");
    }
    return frame.message();
  }
}
