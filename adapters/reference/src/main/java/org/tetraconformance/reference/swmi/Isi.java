package org.tetraconformance.reference.swmi;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Setup;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;

/** The SwMI's links to other SwMIs and to gateways. */
public final class Isi {
  /** Call related routeing: to the terminals in the call. The default, 0, is to the SwMI. */
  public static final int TO_PARTICIPANTS = 1;

  /** Call unrelated routeing: to the SwMI that serves the {@code destination}. */
  public static final int TO_SWMI_OF_TERMINAL = 1;

  /** Call unrelated routeing: from the SwMI that serves the {@code source}. */
  public static final int FROM_SWMI_OF_TERMINAL = 2;

  /**
   * Call unrelated routeing: between the SwMIs that serve {@code source} and {@code destination}.
   */
  public static final int BETWEEN_SWMIS_OF_TERMINALS = 3;

  /** Call unrelated routeing: to the terminal that is the {@code destination}. */
  public static final int TO_TERMINAL = 5;

  /** Call unrelated routeing: from the terminal that is the {@code source}. */
  public static final int FROM_TERMINAL = 6;

  private static final int MAX_NUMBER = 999_999;
  private static final Set<String> NOT_CALL_CONTROL = Set.of("ISI-INFO", "ISI-RELEASE");

  private final Swmi swmi;
  private long lastNumber;

  Isi(Swmi swmi) {
    this.swmi = swmi;
  }

  public Optional<Setup.Peer> peer(Mni mni) {
    return swmi.environment().setup().peers().stream()
        .filter(peer -> peer.mni().equals(mni))
        .findFirst();
  }

  public boolean isGateway(Mni mni) {
    return peer(mni).filter(Setup.Peer::gateway).isPresent();
  }

  /** Whether there is a link to a network. */
  public boolean reaches(Mni mni) {
    return peer(mni).isPresent()
        && swmi.environment().supports(isGateway(mni) ? "BASIC.gateway" : "BASIC.isi");
  }

  /** Sends a flow. Returns false, having sent nothing, if there is no link. */
  public boolean send(Mni peer, Signal signal) {
    if (reaches(peer)) {
      swmi.environment().send(Port.ISI, signal, message -> message.withPeer(peer));
    }
    return reaches(peer);
  }

  /** Sends a call unrelated part with the routeing that it has. */
  public boolean facility(Mni peer, Part part) {
    return send(peer, Signal.of("ISI-FACILITY", Fields.NONE).with(part));
  }

  long newNumber() {
    lastNumber = lastNumber % MAX_NUMBER + 1;
    return lastNumber;
  }

  void receive(Mni peer, Signal signal) {
    Fields fields = signal.fields();
    Leg leg = find(peer, signal).orElse(null);
    if (leg == null && swmi.services().any(service -> service.flow(peer, signal))) {
      return;
    }
    if (signal.name().equals("ISI-RETURN ERROR") || signal.name().equals("ISI-REJECT")) {
      swmi.router().failed(peer, signal, leg);
      return;
    }
    signal
        .parts()
        .forEach(
            part ->
                swmi.router()
                    .fromPeer(
                        new Received(swmi, withFullAddresses(part), signal, leg, null, peer)));
    if (leg != null) {
      swmi.calls().deliver(leg, signal);
    } else if (signal.name().equals("ISI-DISCONNECT")) {
      send(peer, Signal.of("ISI-RELEASE", Elements.pick(fields, "call")));
    } else if (fields.has("call")
        && !NOT_CALL_CONTROL.contains(signal.name())
        && swmi.environment().supports("BASIC.invalid_call")) {
      send(
          peer,
          Signal.of(
              "ISI-DISCONNECT",
              Elements.pick(fields, "call").with("cause", Cause.INVALID_CALL.word())));
    }
  }

  // An SSI alone is one of the receiving network (EN 300 392-9, 10.3.1).
  private Part withFullAddresses(Part part) {
    Fields routeing = part.routeing();
    for (String role : List.of("destination", "source")) {
      String ssi = role + "_ssi";
      if (routeing.has(ssi)) {
        routeing = routeing.with(role, new Tsi(swmi.mni(), routeing.integer(ssi))).with(ssi, null);
      }
    }
    return part.withRouteing(routeing);
  }

  private Optional<Leg> find(Mni peer, Signal signal) {
    Fields fields = signal.fields();
    Optional<Leg> known =
        swmi.calls()
            .legs()
            .filter(
                leg -> peer.equals(leg.peer()) && Objects.equals(leg.number(), fields.get("call")))
            .findFirst();
    if (known.isEmpty() && signal.name().equals("ISI-SETUP")) {
      return Optional.of(
          swmi.calls()
              .open(
                  new CallRequest(
                      fields.tsi("calling_party"), fields.tsi("called_party"), fields, peer)));
    }
    return known;
  }
}
