package org.tetraconformance.reference.swmi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Grant;
import org.tetraconformance.reference.core.Timer;

/** Call control of a call between two users, each of them here or behind a peer. */
public final class IndividualCall extends Call {
  private static final String DUPLEX = "simplex_duplex_selection";
  private static final String HOOK = "hook_method_selection";

  private final Environment environment;
  private final Timer timer;
  private final Floor floor;
  private Leg callee;
  private int duplex;
  private int hook;
  private boolean callerConnected;

  IndividualCall(Swmi swmi, CallRequest request) {
    super(swmi, request);
    environment = swmi.environment();
    timer = environment.timer();
    floor = new Floor(this);
    callee = new Leg(this, request.called());
    duplex = environment.supports("BASIC.duplex") ? request.elements().integer(DUPLEX, 0) : 0;
    hook = request.elements().integer(HOOK, 0);
  }

  /**
   * Takes over a call that was connected elsewhere, for a user who is now here. It has no channel.
   *
   * @param elements as in an ISI-SETUP from the peer that leads to the other party
   * @return the user's leg
   */
  public static Leg takeOver(
      Swmi swmi, Tsi user, boolean isCaller, Tsi other, Mni peer, Fields elements) {
    IndividualCall call =
        new IndividualCall(
            swmi,
            isCaller
                ? new CallRequest(user, other, elements, null)
                : new CallRequest(other, user, elements, peer));
    call.callerConnected = true;
    call.setState(CallState.ACTIVE);
    if (isCaller) {
      call.callee.openTo(peer, elements.number("call"));
      return call.caller();
    }
    return call.callee.openOnAir();
  }

  public Leg other(Leg leg) {
    return leg.equals(caller()) ? callee : caller();
  }

  public boolean isDuplex() {
    return duplex == 1;
  }

  @Override
  public List<Leg> beyond(Leg from) {
    return List.of(other(from));
  }

  /** It works in any state: a party that has been offered the call, or is in it, is cleared. */
  @Override
  protected void turnTo(Tsi target) {
    timer.stop();
    floor.reset();
    callee.clear(Cause.SWMI_REQUESTED, false);
    callee = new Leg(this, target);
    super.turnTo(target);
  }

  @Override
  protected void receive(Leg from, Signal signal) {
    boolean unanswered =
        from.equals(callee) && (state() == CallState.OFFERED || state() == CallState.ALERTING);
    switch (signal.name()) {
      case "U-SETUP", "ISI-SETUP" -> proceed();
      case "U-ALERT", "ISI-ALERTING" -> {
        if (unanswered && state() == CallState.OFFERED) {
          alert();
        }
      }
      case "U-CONNECT", "ISI-CONNECT" -> {
        if (unanswered) {
          answer(signal.fields());
        }
      }
      case "ISI-CONNECT ACKNOWLEDGE" -> {
        if (from.equals(caller()) && state() == CallState.ANSWERED) {
          connectCallee(Grant.of(signal));
        }
      }
      case "U-DISCONNECT", "ISI-DISCONNECT" -> release(Cause.of(signal), from);
      case "U-RELEASE", "ISI-RELEASE" -> {
        from.close();
        release(Cause.of(signal), from);
      }
      case "ISI-INFO" -> {
        if (signal.fields().has("notification_indicator")
            && environment.supports("SS.notification_relay")) {
          other(from).inform(Elements.pick(signal.fields(), "notification_indicator"));
        }
      }
      default -> {
        if (state() == CallState.ACTIVE && !isDuplex()) {
          floor.receive(from, signal);
        }
      }
    }
  }

  private void proceed() {
    if (caller().isPeer()) {
      caller().send("ISI-CALL PROCEEDING", Fields.NONE);
    } else {
      caller().send("D-CALL PROCEEDING", Fields.of(HOOK, hook).with(DUPLEX, duplex));
    }
    if (state() != CallState.NEW) {
      return;
    }
    if (Elements.isIndividual(request().elements()) || request().passesThrough(swmi.mni())) {
      begin();
    } else {
      release(Cause.SERVICE_NOT_AVAILABLE);
    }
  }

  @Override
  protected void route() {
    Mni hop = swmi.directory().nextHop(called());
    Subscriber user = swmi.directory().subscriber(called()).orElse(null);
    if (!hop.equals(swmi.mni())) {
      routeTo(hop);
    } else if (user == null) {
      release(Cause.UNKNOWN_IDENTITY);
    } else if (!user.isReachable()) {
      fail(Stage.NOT_REACHABLE, Cause.NOT_REACHABLE);
    } else if (findsBusy(user)) {
      run(List.of(Stage.BUSY), () -> routeIfFreed(user));
    } else if (swmi.channels().isHeldBy(this)) {
      offerOnAir();
    } else {
      // Much can change while a call waits for a channel, so it is routed afresh.
      swmi.channels().request(this, this::route);
    }
  }

  private boolean findsBusy(Subscriber user) {
    return !intrudes() && swmi.calls().isBusy(user);
  }

  private void routeIfFreed(Subscriber user) {
    if (findsBusy(user)) {
      release(Cause.BUSY);
    } else {
      route();
    }
  }

  private void routeTo(Mni peer) {
    boolean migrated = called().mni().equals(swmi.mni());
    boolean foreign = !migrated && caller().isPeer() && called().equals(request().called());
    if (!swmi.isi().reaches(peer) || (foreign && peer.equals(caller().peer()))) {
      release(Cause.NOT_REACHABLE);
    } else if (foreign && !environment.supports("BASIC.transit")) {
      release(Cause.SERVICE_NOT_AVAILABLE);
    } else if (swmi.channels().isHeldBy(this)) {
      Fields passedOn =
          Elements.pick(request().elements(), "area_selection", "request_to_transmit_send_data");
      callee.openTo(peer);
      offer("ISI-SETUP", passedOn.with("calling_party", calling()).with("called_party", called()));
    } else {
      swmi.channels().request(this, this::route);
    }
  }

  private void offerOnAir() {
    Grant grant = callerAskedFirst() ? Grant.TO_ANOTHER_USER : Grant.NOT_GRANTED;
    callee.openOnAir();
    offer(
        "D-SETUP",
        Elements.address("calling_party", calling(), swmi.mni())
            .with("transmission_grant", grant.code()));
  }

  private void offer(String name, Fields fields) {
    setState(CallState.OFFERED);
    supervise(
        callee.isPeer() ? "BASIC.isi_response_time" : "BASIC.no_response_time",
        () -> fail(Stage.NOT_REACHABLE, Cause.NOT_REACHABLE));
    callee.send(
        name,
        fields
            .with(
                "basic_service_information",
                request().elements().integer("basic_service_information", 0))
            .with(HOOK, hook)
            .with(DUPLEX, duplex)
            .with("call_priority", priority()));
  }

  private void alert() {
    setState(CallState.ALERTING);
    hook = 1;
    supervise("BASIC.no_reply_time", () -> fail(Stage.NO_REPLY, Cause.NO_REPLY));
    swmi.services().each(service -> service.alerting(this));
    if (callerConnected) {
      return;
    }
    if (caller().isPeer()) {
      caller().send("ISI-ALERTING", Fields.NONE);
    } else if (environment.supports("BASIC.alert")) {
      caller().send("D-ALERT", Fields.of(DUPLEX, duplex).with("reserved", 1));
    }
  }

  private void answer(Fields connect) {
    duplex &= connect.integer(DUPLEX, 0);
    if (callerConnected) {
      connectCallee(isDuplex() ? Grant.GRANTED : Grant.NOT_GRANTED);
    } else if (caller().isPeer()) {
      setState(CallState.ANSWERED);
      supervise("BASIC.isi_response_time", () -> release(Cause.TIMER_EXPIRY));
      caller().send("ISI-CONNECT", Fields.of(DUPLEX, duplex));
    } else {
      if (!callerAskedFirst()) {
        floor.giveTo(callee);
      } else if (environment.supports("BASIC.caller_first")) {
        floor.giveTo(caller());
      }
      Fields fields =
          Fields.of(HOOK, hook)
              .with(DUPLEX, duplex)
              .with("transmission_grant", floor.grantOf(caller()).code());
      caller().send(Signal.of("D-CONNECT", fields), Envelope.TRAFFIC);
      connectCallee(floor.grantOf(callee));
    }
  }

  private void connectCallee(Grant grant) {
    timer.stop();
    callerConnected = true;
    setState(CallState.ACTIVE);
    String name = callee.isPeer() ? "ISI-CONNECT ACKNOWLEDGE" : "D-CONNECT ACKNOWLEDGE";
    callee.send(Signal.of(name, Fields.of("transmission_grant", grant.code())), Envelope.TRAFFIC);
    swmi.services().each(service -> service.connected(this));
  }

  @Override
  protected void clear(Cause cause, @Nullable Leg by) {
    timer.stop();
    super.clear(cause, by);
  }

  private boolean callerAskedFirst() {
    return request().elements().integer("request_to_transmit_send_data", 0) == 0;
  }

  private void supervise(String limit, Runnable expired) {
    timer.start(environment.pixit().number(limit), expired);
  }

  private void fail(Stage stage, Cause cause) {
    run(callee.isPeer() ? List.of() : List.of(stage), () -> release(cause));
  }
}
