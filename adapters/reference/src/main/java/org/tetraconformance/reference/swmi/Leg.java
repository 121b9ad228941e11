package org.tetraconformance.reference.swmi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Envelope;

/** One side of a call: towards a user who is here, a group address, or a peer. */
public final class Leg {
  private final Call call;
  private final Swmi swmi;
  private final Tsi party;
  private final List<Part> waiting = new ArrayList<>();
  private Envelope waitingEnvelope = Envelope.PLAIN;
  private @Nullable Subscriber user;
  private @Nullable Mni peer;
  private long number;
  private boolean open;
  private boolean held;

  /** A leg that is not open yet. Parts told to it wait for its first PDU. */
  public Leg(Call call, Tsi party) {
    this.call = call;
    this.swmi = call.swmi;
    this.party = party;
    call.add(this);
  }

  /** An open leg in a call for the sender of a set-up. */
  public static Leg from(Call call, CallRequest request) {
    Leg leg = new Leg(call, request.calling());
    Mni peer = request.peer();
    return peer == null ? leg.openOnAir() : leg.openTo(peer, request.elements().number("call"));
  }

  /** Opens the leg on the air: to the party if that is a user, else to its group address. */
  public Leg openOnAir() {
    user = swmi.directory().subscriber(party).orElse(null);
    peer = null;
    number = call.identifier();
    open = true;
    return this;
  }

  /** Opens the leg to a peer under a new call number; ISI-SETUP should follow. */
  public Leg openTo(Mni other) {
    return openTo(other, swmi.isi().newNumber());
  }

  /** Opens the leg to a peer, or moves it there, under a given call number. */
  public Leg openTo(Mni other, long callNumber) {
    user = null;
    peer = other;
    number = callNumber;
    open = true;
    return this;
  }

  public Call call() {
    return call;
  }

  /** The user or group at the far end. */
  public Tsi party() {
    return party;
  }

  /** The user, if the leg goes to one on the air. */
  public @Nullable Subscriber user() {
    return user;
  }

  public boolean serves(Subscriber subscriber) {
    return subscriber.equals(user);
  }

  public @Nullable Mni peer() {
    return peer;
  }

  public boolean isPeer() {
    return peer != null;
  }

  /** The call identifier on the air, or the call number on the ISI. */
  public long number() {
    return number;
  }

  public boolean isOpen() {
    return open;
  }

  public boolean isHeld() {
    return held;
  }

  /** A held leg does not make its user busy. */
  public void setHeld(boolean held) {
    this.held = held;
  }

  /** Sends a part in the leg's next PDU or flow; if none is due now, in D-INFO or ISI-INFO. */
  public void tell(Part part) {
    tell(part, Envelope.PLAIN);
  }

  /** The same, with an envelope for whatever carries the part. */
  public void tell(Part part, Envelope envelope) {
    waiting.add(part);
    waitingEnvelope = waitingEnvelope.and(envelope);
    swmi.environment()
        .after(
            0,
            () -> {
              if (!waiting.isEmpty()) {
                inform(Fields.NONE);
              }
            });
  }

  /** Sends D-INFO or ISI-INFO now. */
  public void inform(Fields fields) {
    send(isPeer() ? "ISI-INFO" : "D-INFO", fields);
  }

  public void send(String name, Fields fields) {
    send(Signal.of(name, fields), Envelope.PLAIN);
  }

  /** Sends a PDU or flow with the leg's number and waiting parts, if the leg is open. */
  public void send(Signal signal, Envelope envelope) {
    if (!open) {
      return;
    }
    Signal numbered = Elements.with(signal, isPeer() ? "call" : "call_identifier", number);
    Signal whole = swmi.services().amend(numbered, (service, sent) -> service.sending(this, sent));
    for (Part part : waiting) {
      whole = whole.with(part);
    }
    Envelope wrapping = envelope.and(waitingEnvelope);
    waiting.clear();
    waitingEnvelope = Envelope.PLAIN;
    if (peer != null) {
      swmi.isi().send(peer, whole);
    } else if (user != null) {
      swmi.air().send(user, whole, wrapping);
    } else {
      swmi.air().sendToGroup(party, whole, wrapping);
    }
  }

  /**
   * Clears this leg alone.
   *
   * @param asked whether its far end began the clearing
   */
  public void clear(Cause cause, boolean asked) {
    if (!isPeer()) {
      send("D-RELEASE", Fields.of("disconnect_cause", cause.code()));
    } else if (asked) {
      send("ISI-RELEASE", Fields.NONE);
    } else {
      send("ISI-DISCONNECT", Fields.of("cause", cause.word()));
    }
    close();
  }

  /** Drops this leg without a word. */
  public void close() {
    open = false;
  }
}
