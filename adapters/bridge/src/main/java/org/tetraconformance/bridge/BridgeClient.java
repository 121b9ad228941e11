package org.tetraconformance.bridge;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Keyed;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;

/** An IUT at the other end of a link. */
final class BridgeClient implements Adapter {
  private static final int DEFAULT_PATIENCE_MILLIS = 10_000;

  private final Link link;
  private final Wire wire;
  private final Hello hello;
  private long token;
  private @Nullable Timeline timeline;
  private volatile @Nullable LinkException fault;

  private BridgeClient(Link link, Wire wire, Hello hello) {
    this.link = link;
    this.wire = wire;
    this.hello = hello;
  }

  /** The wall time, in milliseconds, that the IUT has to connect and to answer a frame. */
  static long patience(Declaration declaration) {
    return declaration.pixit().get("bridge.reset_time") instanceof Long millis
        ? millis
        : DEFAULT_PATIENCE_MILLIS;
  }

  /** Exchanges greetings, and closes the link if that fails. */
  static BridgeClient open(Link link, long patience) {
    try {
      Wire wire = new Wire(link, patience);
      Hello hello = greet(wire);
      if (hello.clock() == Clock.REAL) {
        link.timeArrivals();
      }
      return new BridgeClient(link, wire, hello);
    } catch (LinkException e) {
      LinkException explained = explain(e, link);
      link.close();
      throw explained;
    }
  }

  @Override
  public Hello hello() {
    return hello;
  }

  @Override
  public void reset(String test, Role role, Setup setup) throws RefusedException {
    timeline = null;
    token++;
    Fields members =
        Fields.of("token", token)
            .with("test", test)
            .with("role", role)
            .with("setup", setup.members());
    Frame answer = guarded(() -> awaitReset(new Frame(Frame.RESET, members)));
    if (answer.is(Frame.REFUSED)) {
      throw new RefusedException(answer.label("reason", "no reason given"));
    }
  }

  @Override
  public void send(Message message) {
    guarded(
        () -> {
          timeline().send(message);
          return message;
        });
  }

  @Override
  public Progress advance(long until) {
    return guarded(() -> timeline().advance(until));
  }

  @Override
  public void close() {
    fault = new LinkException(Inbox.CLOSED_HERE);
    link.close();
  }

  private static Hello greet(Wire wire) {
    Deadline deadline = wire.send(new Frame(Frame.HELLO, Fields.of("protocol", Frame.PROTOCOL)));
    Frame frame = wire.frame(Frame.HELLO, deadline);
    if (!frame.is(Frame.HELLO)) {
      throw frame.outOfPlace("in place of 'hello'");
    }
    if (!frame.has("protocol", Frame.PROTOCOL)) {
      throw new LinkException(
          "the IUT speaks bridge protocol version %s, and this suite version %s"
              .formatted(frame.label("protocol", "(not given)"), Frame.PROTOCOL));
    }
    String clock = frame.label("clock", "missing");
    return new Hello(
        frame.label("name", "unnamed"),
        frame.label("version", "unknown"),
        Keyed.find(Clock.class, clock)
            .orElseThrow(
                () ->
                    new LinkException(
                        "the 'clock' of 'hello' must be virtual or real, but is " + clock)));
  }

  private Frame awaitReset(Frame reset) {
    wire.newTest();
    Deadline deadline = wire.send(reset);
    Line discarded = null;
    while (true) {
      Line line;
      try {
        line = wire.line(Frame.RESET, deadline);
      } catch (LinkException e) {
        throw discarded == null
            ? e
            : new LinkException(e.getMessage() + "; the last line discarded was: " + discarded, e);
      }
      Frame answer = answerIn(line);
      if (answer != null) {
        wire.newTest();
        timeline =
            hello.clock() == Clock.REAL
                ? new RealTimeline(wire, line.arrival())
                : new VirtualTimeline(wire);
        return answer;
      }
      discarded = line.toString().isEmpty() ? discarded : line;
    }
  }

  /** Anything but the answer is left over from the last test, or noise of a product's restart. */
  private @Nullable Frame answerIn(Line line) {
    try {
      Frame frame = line.frame();
      boolean answers = frame != null && (frame.is(Frame.READY) || frame.is(Frame.REFUSED));
      return frame != null && answers && frame.has("token", token) ? frame : null;
    } catch (LinkException e) {
      return null;
    }
  }

  private Timeline timeline() {
    if (timeline == null) {
      throw new IllegalStateException("no test has been started with a reset");
    }
    return timeline;
  }

  /** After a fault the two sides are out of step, so the first fault stands for good. */
  private <T> T guarded(Supplier<T> exchange) {
    LinkException earlier = fault;
    if (earlier != null) {
      throw earlier;
    }
    try {
      return exchange.get();
    } catch (LinkException e) {
      LinkException explained = explain(e, link);
      fault = explained;
      throw explained;
    }
  }

  private static LinkException explain(LinkException fault, Link link) {
    return new LinkException(fault.getMessage() + link.evidence(), fault);
  }
}
