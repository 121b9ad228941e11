package com.example.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;
import org.tetraconformance.codec.CodecException;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;

/** What lies around call control: the clock, the PDU coding and mobility. */
final class Terminal {
  /** The SS PDU types below this one are refusals, or reserved (EN 300 392-9, table 6). */
  private static final int FIRST_ACTION = 5;

  private final Signals codec = Signals.standard();
  private final List<Message> outbox = new ArrayList<>();
  private final int ssi;
  private final Call call;
  private boolean registered;
  private boolean inCoverage = true;
  private long now;

  Terminal(Setup.Subscriber own, Mni network) {
    ssi = own.itsi().ssi();
    registered = own.registered();
    call = new Call(this, network);
  }

  void receive(Message message) {
    if (message.port() == Port.AIR) {
      fromAir(message);
    } else if (message.port() == Port.USER) {
      call.request(Objects.requireNonNull(message.name()), message.fields());
    } else {
      move(Objects.requireNonNull(message.name()));
    }
  }

  /** Runs the clock, but stops as soon as there is something to send. */
  Progress advance(long until) {
    while (outbox.isEmpty() && call.deadline() <= until) {
      now = call.deadline();
      call.expire();
    }
    if (outbox.isEmpty()) {
      now = until;
    }
    Progress progress = new Progress(now, outbox);
    outbox.clear();
    return progress;
  }

  long now() {
    return now;
  }

  boolean inService() {
    return registered && inCoverage;
  }

  void transmit(Signal pdu) {
    outbox.add(codec.encode(pdu, Port.AIR, Role.TERMINAL, false).withAddress(ssi).withAt(now));
  }

  void indicate(String primitive, Fields fields) {
    outbox.add(Message.named(Port.USER, primitive, fields).withAt(now));
  }

  private void fromAir(Message message) {
    if (!inService() || message.group() || !Objects.equals(message.address(), ssi)) {
      return;
    }
    if (message.ack() != null) {
      outbox.add(message.deliveryReport(true).withAt(now));
    }
    Signal pdu;
    try {
      pdu = codec.decode(message, Role.TERMINAL, true);
    } catch (CodecException unreadable) {
      return;
    }
    call.receive(pdu);
    pdu.parts().forEach(this::refuse);
  }

  /** This terminal has no supplementary service (EN 300 392-9, clause 8.2). */
  private void refuse(Part ssPdu) {
    if (ssPdu.fields().integer("ss_pdu_type", 0) >= FIRST_ACTION) {
      Fields service = Fields.of("ss_type", ssPdu.fields().get("ss_type"));
      transmit(call.carrier().with(Part.of("SS", "NOT SUPPORTED", service)));
    }
  }

  private void move(String command) {
    switch (command) {
      case "register" -> registered = true;
      case "deregister" -> registered = false;
      case "regain coverage" -> inCoverage = true;
      case "lose coverage" -> inCoverage = false;
      default -> {}
    }
    if (!inService()) {
      call.end(Call.UNAVAILABLE);
    }
  }
}
