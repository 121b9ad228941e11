package org.tetraconformance.reference.swmi;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.GenericSs;

/** EN 300 392-9, clauses 9 and 11: takes each part to its service, on its way, or refuses it. */
final class SsRouter {
  private static final int END_OR_OWN_HOME = 1;
  private static final int CALLED_HOME = 2;
  private static final int NAMED = 3;

  /** What a peer's error says about the SS PDU that it answers. */
  private record Relayed(Mni peer, int ssType, @Nullable Leg leg, @Nullable Object source) {}

  private final Map<Relayed, Runnable> secondAttempts = new HashMap<>();
  private final Swmi swmi;

  SsRouter(Swmi swmi) {
    this.swmi = swmi;
  }

  void fromUser(Received received) {
    Mni destination = destination(received);
    if (destination.equals(swmi.mni())) {
      deliver(received);
    } else {
      relayToPeer(received, destination);
    }
  }

  void fromPeer(Received received) {
    Leg leg = received.leg();
    boolean forTerminal =
        received.routeing()
            == (received.carrier().fields().has("call") ? Isi.TO_PARTICIPANTS : Isi.TO_TERMINAL);
    if (!forTerminal) {
      deliver(received);
    } else if (leg != null) {
      leg.call().beyond(leg).forEach(next -> pass(received.part(), next));
    } else if (received.part().routeing().has("destination")) {
      relayToTerminal(received, received.part().routeing().tsi("destination"));
    }
  }

  /** A peer could not take an SS PDU that this SwMI sent (11.2.2). */
  void failed(Mni peer, Signal failure, @Nullable Leg leg) {
    Fields fields = failure.fields();
    int ssType = fields.integer("ss_type");
    Part refusal =
        switch (fields.text("error", fields.text("problem", ""))) {
          case "service not supported", "unrecognized operation" -> GenericSs.notSupported(ssType);
          case "action not supported" ->
              GenericSs.actionNotSupported(ssType, fields.integer("ss_pdu_type", 0));
          default -> GenericSs.isiProblem(ssType);
        };
    Runnable again =
        secondAttempts.remove(
            new Relayed(peer, ssType, leg, leg == null ? fields.get("user") : null));
    if (again != null && refusal.is("SS", "ISI PROBLEM")) {
      again.run();
      return;
    }
    Fields routeing = Fields.of("destination", fields.get("user"));
    refused(new Received(swmi, refusal.withRouteing(routeing), failure, leg, null, peer));
  }

  private Mni destination(Received received) {
    Leg leg = received.leg();
    Fields routeing = received.part().routeing();
    if (received.routeing() == NAMED) {
      return routeing.mni("routeing_mni");
    }
    if (leg == null) {
      boolean home =
          received.routeing() == END_OR_OWN_HOME
              && !received.carrier().fields().has("call_identifier");
      return home ? Objects.requireNonNull(received.source()).mni() : swmi.mni();
    }
    return switch (received.routeing()) {
      case END_OR_OWN_HOME ->
          leg.call().beyond(leg).stream().map(this::networkOf).findFirst().orElse(swmi.mni());
      case CALLED_HOME -> leg.call().called().mni();
      default -> swmi.mni();
    };
  }

  private Mni networkOf(Leg leg) {
    Mni peer = leg.peer();
    return peer == null ? swmi.directory().nextHop(leg.party()) : peer;
  }

  private void relayToPeer(Received received, Mni peer) {
    Part part = received.part();
    int ssType = GenericSs.ssType(part);
    Leg leg = received.leg();
    Optional<Leg> along =
        Stream.ofNullable(leg)
            .flatMap(from -> from.call().beyond(from).stream())
            .filter(next -> networkOf(next).equals(peer))
            .findFirst();
    if (along.isPresent() && swmi.isi().reaches(peer)) {
      Runnable attempt = () -> along.get().tell(part.withRouteing(Fields.NONE));
      attempt.run();
      secondAttempts.put(new Relayed(peer, ssType, along.get(), null), attempt);
      return;
    }
    Fields routeing = Fields.of("routeing", Isi.FROM_TERMINAL).with("source", received.source());
    Part sent = part.withRouteing(routeing);
    if (swmi.isi().facility(peer, sent)) {
      secondAttempts.put(
          new Relayed(peer, ssType, null, routeing.get("source")),
          () -> swmi.isi().facility(peer, sent));
    } else if (ssType != GenericSs.NO_TYPE) {
      received.reply(GenericSs.isiProblem(ssType));
    }
  }

  private void relayToTerminal(Received received, Tsi terminal) {
    if (swmi.directory().group(terminal).isPresent()) {
      swmi.air().facilityToGroup(terminal, received.part());
    } else if (!swmi.directory().nextHop(terminal).equals(received.peer())) {
      swmi.tell(terminal, received.part());
    }
  }

  private static void pass(Part part, Leg to) {
    to.tell(to.isPeer() ? part : part.withRouteing(Fields.NONE));
  }

  private void deliver(Received received) {
    Part part = received.part();
    if (GenericSs.isRefusal(part)) {
      refused(received);
    } else if (!anyService(received, service -> service.receive(received))
        && !passedInTransit(received)) {

      GenericSs.refusal(part, swmi.environment()).ifPresent(refusal -> refuse(received, refusal));
    }
  }

  private boolean passedInTransit(Received received) {
    Leg from = received.leg();
    if (from != null
        && from.isPeer()
        && from.call() instanceof IndividualCall call
        && !networkOf(call.other(from)).equals(swmi.mni())) {
      call.other(from).tell(received.part());
      return true;
    }
    return false;
  }

  private void refuse(Received received, Part refusal) {
    Mni peer = received.peer();
    if (peer == null) {
      received.reply(refusal);
    } else {
      Object pduType = refusal.fields().get("requested_ss_pdu_type");
      Fields error =
          Elements.pick(received.carrier().fields(), "call")
              .with("error", pduType == null ? "service not supported" : "action not supported")
              .with("ss_type", GenericSs.ssType(refusal))
              .with("ss_pdu_type", pduType)
              .with("user", received.part().routeing().get("source"));
      swmi.isi().send(peer, Signal.of("ISI-RETURN ERROR", error));
    }
    clearIfEssential(received.leg(), refusal);
  }

  private void refused(Received refusal) {
    if (anyService(refusal, service -> service.refused(refusal)) || refusal.peer() == null) {
      return;
    }
    Part part = refusal.part();
    Leg leg = refusal.leg();
    if (leg != null) {
      leg.call()
          .beyond(leg)
          .forEach(
              next -> pass(part.withRouteing(Fields.of("routeing", Isi.TO_PARTICIPANTS)), next));
      clearIfEssential(leg, part);
    } else if (part.routeing().has("destination")) {
      relayToTerminal(refusal, part.routeing().tsi("destination"));
    }
  }

  private static void clearIfEssential(@Nullable Leg leg, Part refusal) {
    if (leg != null
        && refusal.is("SS", "NOT SUPPORTED")
        && GenericSs.ssType(refusal) == GenericSs.AMBIENCE_LISTENING) {
      leg.call().release(Cause.SUPPLEMENTARY_SERVICE);
    }
  }

  private boolean anyService(Received received, Predicate<SwmiService> hook) {
    return swmi.services().concernedBy(received.part()).stream().anyMatch(hook);
  }
}
