package org.tetraconformance.reference.hold;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Grant;
import org.tetraconformance.reference.swmi.CallState;
import org.tetraconformance.reference.swmi.IndividualCall;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** FE21, actions 211 to 213: interrogation, invocation and retrieval. */
final class Fe21ServedUserSwmi implements SwmiService {
  private static final String NOT_SUBSCRIBED = "not subscribed";
  private static final String REFERENCE = "call_reference";

  private final Swmi swmi;
  private final HeldCalls held;
  private final Subscriptions subscriptions;

  Fe21ServedUserSwmi(Swmi swmi, HeldCalls held, Subscriptions subscriptions) {
    this.swmi = swmi;
    this.held = held;
    this.subscriptions = subscriptions;
  }

  @Override
  public boolean receive(Received received) {
    Subscriber user = received.user();
    if (user == null) {
      return false;
    }
    switch (received.name()) {
      case "INTERROGATE" -> received.reply(Flows.part("INTERROGATE ACK", interrogate(user)));
      case "INVOKE" -> invoke(received, user);
      case "RETRIEVE" -> retrieve(received, user);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean intercept(Leg from, Signal signal) {
    boolean denied = from.isHeld() && signal.name().equals("U-TX DEMAND");
    if (denied) {
      from.send("D-TX GRANTED", Fields.of("transmission_grant", Grant.NOT_GRANTED.code()));
    }
    return denied;
  }

  private Fields interrogate(Subscriber user) {
    if (!swmi.environment().supports("HOLD.interrogation")) {
      return failed("interrogation", "not supported");
    }
    if (!subscriptions.cover(user)) {
      return failed("interrogation", NOT_SUBSCRIBED);
    }
    List<Fields> calls =
        held.of(user).stream()
            .map(
                leg ->
                    Fields.of(REFERENCE, leg.number())
                        .with("affected_user_itsi", HeldCalls.other(leg).party()))
            .toList();
    return successful("interrogation")
        .with("number_of_calls_on_hold", calls.size())
        .with("calls", calls);
  }

  private void invoke(Received received, Subscriber user) {
    Leg served = received.leg();
    Consumer<String> refuse =
        cause -> received.reply(Flows.part("INVOKE ACK", failed("invocation", cause)));
    if (!subscriptions.cover(user)) {
      refuse.accept(NOT_SUBSCRIBED);
    } else if (served == null || served.call().state() != CallState.ACTIVE || isPreEmpted(served)) {
      refuse.accept("wrong call state");
    } else if (!(served.call() instanceof IndividualCall)) {
      refuse.accept("not an individual call");
    } else if (!served.isHeld() && held.isAtLimit(user)) {
      refuse.accept("limit reached");
    } else {
      // A terminal that has missed the answer asks again, and gets the same one.
      served.tell(Flows.part("INVOKE ACK", successful("invocation")), Envelope.CONTROL);
      if (!served.isHeld()) {
        hold(served);
      }
    }
  }

  // ETR 120, D.4.3.17: whoever a pre-emptive call is for must stay in it.
  private boolean isPreEmpted(Leg served) {
    return swmi.environment().supports("PPC.swmi")
        && served.call().priority() >= Elements.PRE_EMPTIVE
        && !served.equals(served.call().caller());
  }

  private void hold(Leg served) {
    served.setHeld(true);
    inform(HeldCalls.other(served), Flows.INFORM_1, Envelope.CONTROL);
    if (swmi.environment().supports("HOLD.frees_channel")) {
      swmi.channels().free(served.call());
    }
  }

  private void retrieve(Received received, Subscriber user) {
    long reference = received.fields().number(REFERENCE);
    Function<Fields, Part> ack =
        result -> Flows.part("RETRIEVE ACK", result.with(REFERENCE, reference));
    Leg served =
        held.of(user).stream().filter(leg -> leg.number() == reference).findFirst().orElse(null);
    if (served == null) {
      received.reply(
          ack.apply(failed("retrieval", received.leg() == null ? "no such call" : "not on hold")));
    } else if (!swmi.channels().take(served.call())) {
      received.reply(ack.apply(failed("retrieval", "no resources")));
    } else {
      served.tell(ack.apply(successful("retrieval")), Envelope.TRAFFIC);
      Leg affected = HeldCalls.other(served);
      inform(affected, Flows.INFORM_2, affected.isHeld() ? Envelope.PLAIN : Envelope.TRAFFIC);
      if (held.remove(served) && !swmi.directory().nextHop(affected.party()).equals(swmi.mni())) {
        affected.send(Flows.RESTORATION, Fields.NONE);
      }
    }
  }

  private static void inform(Leg affected, String inform, Envelope envelope) {
    if (affected.isPeer()) {
      affected.tell(Flows.part(inform, Fields.NONE));
    }
    affected.tell(Flows.forAffectedUser(inform, affected), envelope);
  }

  private static Fields successful(String procedure) {
    return Fields.of(procedure + "_result", "successful");
  }

  private static Fields failed(String procedure, String cause) {
    return Fields.of(procedure + "_result", "failed").with(procedure + "_failure_cause", cause);
  }
}
