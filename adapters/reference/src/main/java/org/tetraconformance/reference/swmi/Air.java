package org.tetraconformance.reference.swmi;

import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Envelope;

/** The SwMI's air interface: addresses what goes down, and finds the call for what comes up. */
public final class Air {
  private static final Set<String> NOT_CALL_CONTROL =
      Set.of("U-INFO", "U-RELEASE", "CMCE FUNCTION NOT SUPPORTED");

  private final Swmi swmi;

  Air(Swmi swmi) {
    this.swmi = swmi;
  }

  /** Sends a PDU to a user. Returns false, having sent nothing, if the user is out of reach. */
  public boolean send(Subscriber user, Signal signal, Envelope envelope) {
    if (user.isReachable()) {
      swmi.environment()
          .send(
              Port.AIR,
              signal,
              address(user.itsi()).and(message -> message.withCell(user.cell())).and(envelope));
    }
    return user.isReachable();
  }

  public void sendToGroup(Tsi gtsi, Signal signal, Envelope envelope) {
    swmi.environment()
        .send(
            Port.AIR, signal, address(gtsi).and(message -> message.withGroup(true)).and(envelope));
  }

  /** Sends a call unrelated part to a user. Returns false if the user is out of reach. */
  public boolean facility(Subscriber user, Part part, Envelope envelope) {
    return send(user, facility(part), envelope);
  }

  public void facilityToGroup(Tsi gtsi, Part part) {
    sendToGroup(gtsi, facility(part), Envelope.PLAIN);
  }

  void receive(Subscriber user, Signal signal) {

    Fields fields = signal.fields();
    Leg leg =
        signal.name().equals("U-SETUP")
            ? swmi.calls().open(new CallRequest(user.itsi(), called(fields), fields, null))
            : swmi.calls()
                .find(fields.integer("call_identifier", 0))
                .flatMap(call -> call.legOf(user))
                .orElse(null);
    signal
        .parts()
        .forEach(part -> swmi.router().fromUser(new Received(swmi, part, signal, leg, user, null)));
    if (leg != null) {
      swmi.calls().deliver(leg, signal);
    } else if (fields.has("call_identifier")
        && !NOT_CALL_CONTROL.contains(signal.name())
        && swmi.environment().supports("BASIC.invalid_call")) {
      Fields release =
          Elements.pick(fields, "call_identifier")
              .with("disconnect_cause", Cause.INVALID_CALL.code());
      send(user, Signal.of("D-RELEASE", release), Envelope.PLAIN);
    }
  }

  // A short number has no SSI, and so means the SSI 0 that nobody has.
  private Tsi called(Fields setup) {
    int ssi = setup.integer("called_party_ssi", 0);
    return setup.has("called_party_extension")
        ? new Tsi(Mni.ofExtension(setup.integer("called_party_extension")), ssi)
        : new Tsi(swmi.mni(), ssi);
  }

  private Envelope address(Tsi to) {
    return message ->
        message.withAddress(to.ssi()).withMni(to.mni().equals(swmi.mni()) ? null : to.mni());
  }

  private static Signal facility(Part part) {
    return Signal.of("D-FACILITY", Fields.NONE).with(part.withRouteing(Fields.NONE));
  }
}
