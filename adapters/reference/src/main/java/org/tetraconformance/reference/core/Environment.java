package org.tetraconformance.reference.core;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Setup;
import org.tetraconformance.codec.CodecException;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Shape;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;

/** The world of the equipment during one test: its declaration, set-up, clock and wire. */
public final class Environment {
  private static final System.Logger LOG = System.getLogger(Environment.class.getName());
  private static final Set<String> FACILITIES = Set.of("U-FACILITY", "D-FACILITY");

  private final Declaration declaration;
  private final Signals signals;
  private final Role role;
  private final Setup setup;
  private final Timers timers = new Timers();
  private final List<Message> outbox = new ArrayList<>();
  private final Map<Long, Consumer<Boolean>> awaitedReports = new HashMap<>();
  private final GivenValues given = new GivenValues();
  private long lastAck;
  private @Nullable Equipment equipment;

  public Environment(Declaration declaration, Signals signals, Role role, Setup setup) {
    this.declaration = declaration;
    this.signals = signals;
    this.role = role;
    this.setup = setup;
  }

  /** Whether the PICS answers an item with yes. */
  public boolean supports(String item) {
    return declaration.supports(item);
  }

  /** Whether the PICS claims a service in this equipment's role. */
  public boolean claims(Service service) {
    return supports(service + "." + role.key());
  }

  /** Every PIXIT value; times are in milliseconds. */
  public Fields pixit() {
    return declaration.pixit();
  }

  public Setup setup() {
    return setup;
  }

  public Signals signals() {
    return signals;
  }

  /** Milliseconds since the reset. */
  public long now() {
    return timers.now();
  }

  public LocalDateTime date() {
    return setup.date().plus(Duration.ofMillis(now()));
  }

  /** A new timer, idle. */
  public Timer timer() {
    return new Timer(timers);
  }

  /** A new timer, started. With 0 the action runs once the present event has been handled. */
  public Timer after(long millis, Runnable action) {
    Timer timer = timer();
    timer.start(millis, action);
    return timer;
  }

  /**
   * Asks for a layer 2 acknowledgement.
   *
   * @param report hears true for delivered and false for undelivered; layer 2 may also stay silent
   */
  public Envelope acknowledged(Consumer<Boolean> report) {
    return message -> {
      awaitedReports.put(++lastAck, report);
      return message.withAck(lastAck);
    };
  }

  /** Encodes and sends a signal. The envelope supplies the address. */
  public void send(Port port, Signal signal, Envelope envelope) {
    // A FACILITY PDU must hold an SS PDU, so flows alone travel without one.
    boolean bare =
        FACILITIES.contains(signal.name()) && signal.parts().stream().noneMatch(this::isCoded);
    Signal sent = bare ? new Signal(Signal.NO_CARRIER, Fields.NONE, signal.parts()) : signal;
    outbox.add(envelope.wrap(signals.encode(sent, port, role, false)).withAt(now()));
  }

  /** Whether a part travels as bits, and not as a flow. */
  public boolean isCoded(Part part) {
    return signals.part(part.service(), part.name()).filter(Shape::coded).isPresent();
  }

  public void connect(Equipment connected) {
    equipment = connected;
  }

  /** Takes a message from the suite. */
  public void deliver(Message message) {
    Equipment receiver = equipment;
    if (message.isDeliveryReport()) {
      Consumer<Boolean> report = awaitedReports.remove(message.ack());
      if (report != null) {
        guarded(() -> report.accept(Message.DELIVERED.equals(message.name())));
      }
    } else if (receiver != null) {
      guarded(() -> handOver(message, receiver));
    }
  }

  /** Runs timers up to a time, but no further than the first instant with something sent. */
  public Progress advance(long until) {
    Runnable action = timers.next(outbox.isEmpty() ? until : now());
    while (action != null) {
      guarded(action);
      action = timers.next(outbox.isEmpty() ? until : now());
    }
    Progress progress = new Progress(now(), outbox);
    outbox.clear();
    return progress;
  }

  private void handOver(Message message, Equipment receiver) {
    boolean heard = receiver.hears(message);
    if (message.port() == Port.AIR && message.ack() != null) {
      outbox.add(message.deliveryReport(heard).withAt(now()));
    }
    if (heard) {
      decode(message).ifPresent(signal -> receiver.receive(message, signal));
    }
  }

  private Optional<Signal> decode(Message message) {
    try {
      Signal signal = signals.decode(message, role, true);
      if (message.name() != null || !message.flows().isEmpty()) {
        given.note(signal);
      }
      List<Part> legible =
          signal.parts().stream().filter(part -> !GenericSs.isIllegible(part)).toList();
      return Optional.of(new Signal(signal.name(), signal.fields(), legible));
    } catch (CodecException e) {
      LOG.log(
          Level.DEBUG,
          "The reference discards a message that it cannot decode: {0}",
          e.getMessage());
      return Optional.empty();
    }
  }

  // Bad input must not end the run. Any other failure to encode is a fault that no test may hide.
  private void guarded(Runnable event) {
    try {
      event.run();
    } catch (CodecException | IllegalArgumentException e) {
      if (e instanceof CodecException failure && !given.explain(failure)) {
        throw new LinkException("the reference cannot encode a message: " + e.getMessage(), e);
      }
      LOG.log(Level.WARNING, "The reference gave up on an event: {0}", e.getMessage());
    }
  }
}
