package org.tetraconformance.bridge;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Keyed;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;

/** The IUT's end of one connection: it answers the suite's frames from an adapter. */
final class Session {
  /** How often an adapter is brought up to the wall clock; less than a timeslot. */
  private static final long TICK_MILLIS = 10;

  private static final long WRITE_MILLIS = 30_000;

  private final Link link;
  private final Adapter adapter;
  private final Clock clock;
  private final Outbox unsent = new Outbox();

  /** The wall time of protocol time 0; null while no test runs. */
  private @Nullable Deadline origin;

  private long now;
  private long weight;

  Session(Link link, Adapter adapter, Clock wanted) {
    this.link = link;
    this.adapter = adapter;
    this.clock = adapter.hello().clock() == Clock.REAL ? Clock.REAL : wanted;
  }

  /** Serves until the link ends, or until the client or the adapter does wrong: then it throws. */
  void run(@Nullable Line first) {
    for (Line line = first; ; line = link.read(nextTick())) {
      if (isTicking()) {
        catchUp();
      }
      Frame frame = line == null ? null : line.frame();
      if (line != null && frame != null) {
        weight += frame.is(Frame.MESSAGE) ? line.weight() : 0;
        if (weight > Limits.INPUT_PER_TEST) {
          throw new LinkException("received a flood: over 64 MiB of messages in one test");
        }
        answer(frame);
      }
      flush();
    }
  }

  private boolean isTicking() {
    return clock == Clock.REAL && origin != null;
  }

  private Deadline nextTick() {
    return isTicking() ? Deadline.in(TICK_MILLIS) : Deadline.never();
  }

  private void answer(Frame frame) {
    switch (frame.type()) {
      case Frame.HELLO -> greet(frame);
      case Frame.RESET -> reset(frame);
      case Frame.MESSAGE -> deliver(frame);
      case Frame.ADVANCE -> advance(frame);
      default -> throw frame.outOfPlace("from a client");
    }
  }

  private void greet(Frame frame) {
    Hello hello = adapter.hello();
    say(
        Frame.HELLO,
        Fields.of("protocol", Frame.PROTOCOL)
            .with("name", hello.name())
            .with("version", hello.version())
            .with("clock", clock));
    if (!frame.has("protocol", Frame.PROTOCOL)) {
      flush();
      throw new LinkException(
          "the client speaks bridge protocol version " + frame.label("protocol", "(not given)"));
    }
  }

  private void reset(Frame frame) {
    Fields token = Fields.of("token", frame.members().get("token"));
    origin = null;
    now = 0;
    weight = 0;
    try {
      adapter.reset(
          frame.label("test", ""), role(frame), Setup.of(frame.members().fields("setup")));
      origin = Deadline.now();
      say(Frame.READY, token);
    } catch (RefusedException e) {
      say(Frame.REFUSED, token.with("reason", e.getMessage()));
    } catch (IllegalArgumentException e) {
      String reason = "cannot read the set-up: " + Excerpt.of(e.getMessage());
      say(Frame.REFUSED, token.with("reason", reason));
    }
  }

  private static Role role(Frame reset) {
    return Keyed.find(Role.class, reset.members().text("role"))
        .orElseThrow(() -> new IllegalArgumentException("'role' must be swmi or terminal"));
  }

  private void deliver(Frame frame) {
    needTest(frame);
    adapter.send(frame.message());
    if (clock == Clock.REAL) {
      catchUp();
    }
  }

  private void advance(Frame frame) {
    needTest(frame);
    if (clock == Clock.REAL) {
      throw frame.outOfPlace("on a real clock");
    }
    Progress progress = adapter.advance(Math.max(now, frame.millis("until")));
    now = progress.at();
    progress.messages().forEach(message -> unsent.add(Frame.of(message)));
    say(Frame.IDLE, Fields.of("at", now));
  }

  /** Runs the adapter up to the wall clock. */
  private void catchUp() {
    long wall = Deadline.now().millisSince(Objects.requireNonNull(origin));
    long before;
    do {
      before = now;
      Progress progress = adapter.advance(Math.max(now, wall));
      now = progress.at();
      progress.messages().forEach(message -> unsent.add(Frame.of(message).without("at")));
    } while (now > before && now < wall);
  }

  private void needTest(Frame frame) {
    if (origin == null) {
      throw frame.outOfPlace("before a reset was answered with 'ready'");
    }
  }

  private void say(String type, Fields members) {
    unsent.add(new Frame(type, members));
  }

  private void flush() {
    String lines = unsent.take();
    if (!lines.isEmpty() && !link.write(lines, Deadline.in(WRITE_MILLIS))) {
      throw new LinkException("the client does not read its answers");
    }
  }
}
