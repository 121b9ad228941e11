package org.tetraconformance.reference.gc;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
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
import org.tetraconformance.reference.swmi.CallState;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Swmi;

/** Offers a group call, checks who is present, and connects those who asked for it (A.1.2). */
final class GroupSetUp {
  static final String ASKS_FIRST = "request_to_transmit_send_data";

  private final Swmi swmi;
  private final Environment environment;
  private final GroupCall call;
  private final GroupFloor floor;
  private final Timer timer;
  private final Set<Leg> callers = new LinkedHashSet<>();
  private final Set<Tsi> present = new HashSet<>();

  GroupSetUp(Swmi swmi, GroupCall call, GroupFloor floor) {
    this.swmi = swmi;
    this.call = call;
    this.floor = floor;
    environment = swmi.environment();
    timer = environment.timer();
  }

  /** A set-up has come: the first, a repeat, or that of somebody else. */
  void requested(Leg from, Signal setup) {
    if (call.state() != CallState.ACTIVE) {
      callers.add(from);
      from.send(from.isPeer() ? "ISI-CALL PROCEEDING" : "D-CALL PROCEEDING", Fields.NONE);
      return;
    }
    connect(from);
    if (setup.fields().integer(ASKS_FIRST, 0) == 0 && call.talker().isEmpty()) {
      floor.demand(Demand.of(from, setup));
    }
  }

  /** The call has its channel. */
  void offer() {
    if (isEarly() && !call.caller().isPeer()) {
      call.caller().send(Signal.of("D-CALL PROCEEDING", Fields.NONE), Envelope.TRAFFIC);
    }
    if (!call.isControlledHere() && !call.caller().isPeer()) {
      invite(call.called().mni());
      timer.start(
          environment.pixit().number("BASIC.isi_response_time"),
          () -> call.release(Cause.NOT_REACHABLE));
    } else if (checksPresence()) {
      announce();
      timer.start(
          environment.pixit().number("GC.presence_time"), () -> call.release(Cause.NOT_REACHABLE));
    } else {
      complete();
    }
  }

  /** Another SwMI has answered ISI-SETUP. */
  void answered(Leg peer) {
    peer.send(
        "ISI-CONNECT ACKNOWLEDGE",
        Fields.of(GroupFloor.GRANT, call.isControlledHere() ? floor.grantOf(null).code() : null));
    if (!call.isControlledHere() && call.state() != CallState.ACTIVE) {
      complete();
    }
  }

  /** A U-INFO has come, which may answer the poll. */
  void informed(Leg from, Signal info) {
    if (!call.isAcknowledged()
        || info.fields().integer("poll_response") == 0
        || !present.add(from.party())) {
      return;
    }
    if (call.state() != CallState.ACTIVE && call.groupLeg().isOpen()) {
      complete();
    }
    if (environment.supports("GC.presence_report") && !call.caller().isPeer()) {
      call.caller().inform(Fields.of("poll_response_number", present.size()));
    }
  }

  boolean reaches(Mni peer) {
    return environment.supports("GC.isi") && swmi.isi().reaches(peer);
  }

  private void complete() {
    timer.stop();
    boolean talks = call.caller().isOpen() && call.request().elements().integer(ASKS_FIRST, 0) == 0;
    floor.open(talks ? new Demand(call.caller(), call.calling(), 0) : null);
    call.activate();
    if (!call.groupLeg().isOpen()) {
      announce();
    } else if (talks) {
      call.beyond(call.caller())
          .forEach(leg -> floor.tell(leg, Grant.TO_ANOTHER_USER, call.calling(), Envelope.PLAIN));
    }
    callers.forEach(this::connect);
    swmi.services().each(service -> service.connected(call));
  }

  private void announce() {
    call.groupLeg().openOnAir().send(Signal.of("D-SETUP", call.description()), Envelope.TRAFFIC);
    if (!call.isControlledHere()) {
      return;
    }
    if (call.isAcknowledged()) {
      call.groupLeg().inform(Fields.of("poll_request", 1));
    }
    swmi.directory().group(call.called()).stream()
        .flatMap(group -> group.members().stream())
        .map(swmi.directory()::nextHop)
        .distinct()
        .filter(peer -> reaches(peer) && !peer.equals(call.caller().peer()))
        .forEach(this::invite);
  }

  private void invite(Mni peer) {
    new Leg(call, call.called())
        .openTo(peer)
        .send(
            "ISI-SETUP",
            Elements.pick(
                    call.request().elements(), GroupCall.SERVICE, "area_selection", ASKS_FIRST)
                .with("calling_party", call.calling())
                .with("called_party", call.called())
                .with("hook_method_selection", 0)
                .with("call_priority", call.priority()));
  }

  private void connect(Leg leg) {
    if (leg.isPeer()) {
      leg.send("ISI-CONNECT", Fields.NONE);
    } else {
      Fields fields =
          Fields.of(GroupFloor.GRANT, floor.grantOf(leg.party()).code())
              .with("call_ownership", call.owner().filter(leg.party()::equals).isPresent() ? 1 : 0);
      leg.send(Signal.of("D-CONNECT", fields), call.channel());
    }
  }

  private boolean isEarly() {
    String usual = environment.supports("GC.late_assignment") ? "late" : "early";
    return call.trunking() == Trunking.MESSAGE
        && environment.setup().settings().text("channel_assignment", usual).equals("early");
  }

  private boolean checksPresence() {
    return call.isAcknowledged()
        && call.isControlledHere()
        && environment.supports("GC.presence_check")
        && swmi.directory()
            .group(call.called())
            .filter(group -> group.settings().flag("presence_check", false))
            .isPresent();
  }
}
