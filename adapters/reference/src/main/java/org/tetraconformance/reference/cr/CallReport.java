package org.tetraconformance.reference.cr;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.retention.Failure;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.CallState;
import org.tetraconformance.reference.swmi.IndividualCall;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Move;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Call Report in a SwMI: takes each event to the originating or the terminating entity. */
public final class CallReport implements SwmiService {
  private static final int REQUEST_TYPE = 6;

  private final Swmi swmi;
  private final QueueA queue;
  private final TerminatingSwmi terminating;
  private final OriginatingSwmi originating;

  private CallReport(Swmi swmi) {
    this.swmi = swmi;
    queue = new QueueA(swmi);
    terminating = new TerminatingSwmi(swmi, queue);
    originating = new OriginatingSwmi(swmi, queue, terminating);
  }

  /** Installs the service, and as much of the services of 5.6 as their interactions need. */
  public static void install(Swmi swmi) {
    swmi.install(Service.CR, AreaSelection::new);
    swmi.install(Service.CR, DiscreetListening::new);
    swmi.install(Service.CR, IdentityRestriction::new);
    swmi.install(Service.CR, Forwarding::new);
    swmi.install(Service.CR, CallReport::new);
  }

  @Override
  public boolean receive(Received received) {
    Subscriber user = received.user();
    Mni peer = received.peer();
    if (user != null) {
      return fromUser(user, received);
    }
    return peer != null && swmi.environment().supports("CR.isi") && fromPeer(peer, received);
  }

  @Override
  public boolean refused(Received refusal) {
    Mni peer = refusal.peer();
    Optional<Request> request =
        peer == null
            ? Optional.empty()
            : destination(refusal).flatMap(caller -> queue.lastSent(caller, peer));

    request.ifPresent(failed -> queue.fail(failed, RejectCause.INTERWORKING));
    return request.isPresent();
  }

  @Override
  public void setUp(Stage stage, Call call) {
    terminating.setUp(stage, call);
  }

  @Override
  public void alerting(Call call) {
    offer(call);
  }

  @Override
  public void releasing(Call call, Cause cause, @Nullable Leg by) {
    boolean givenUp = call.caller().equals(by);
    if (!givenUp && call.state() != CallState.ACTIVE && Failure.of(call, cause) != Failure.OTHER) {
      offer(call);
    }
  }

  @Override
  public void moved(Subscriber user, Move move) {
    terminating.moved(user, move);
    if (move == Move.MIGRATED_OUT && swmi.environment().supports("CR.migration")) {
      queue.sendProfile(user.itsi());
    }
  }

  private void offer(Call call) {
    Subscriber caller = call.caller().user();
    if (caller != null) {
      originating.offer(caller, call);
    } else if (call instanceof IndividualCall && swmi.environment().supports("CR.isi")) {
      terminating.offer(call);
    }
  }

  private boolean fromUser(Subscriber user, Received received) {
    if (received.name().equals(Pdus.REQUEST)) {
      originating.request(user, received.fields());
    } else if (received.fields().integer("ss_pdu_type", 0) == REQUEST_TYPE) {
      received.reply(Pdus.rejected(0, RejectCause.INVALID_CONTENTS));
    } else {
      return false;
    }
    return true;
  }

  private boolean fromPeer(Mni peer, Received received) {
    Fields fields = received.fields();
    Leg leg = received.leg();
    Tsi source = received.source();
    Tsi destination = destination(received).orElse(null);
    if (received.name().equals(Pdus.REQUEST) && source != null) {
      terminating.take(Request.of(source, fields, swmi.environment().pixit()), peer);
    } else if (received.name().equals(Pdus.RESULT) && destination != null) {
      result(peer, destination, fields);
    } else if (received.name().equals(Pdus.AVAILABILITY)
        && leg != null
        && !leg.call().caller().isPeer()) {
      originating.note(leg.call(), fields);
    } else {
      return false;
    }
    return true;
  }

  // An acceptance tells nothing new, and a result is never sent back to where it came from.
  private void result(Mni peer, Tsi caller, Fields pdu) {
    if (pdu.has(Pdus.CAUSE) && !swmi.directory().nextHop(caller).equals(peer)) {
      queue.fail(caller, pdu.integer(Pdus.CRI), pdu.integer(Pdus.CAUSE));
    }
  }

  private static Optional<Tsi> destination(Received received) {
    Fields routeing = received.part().routeing();
    return routeing.has("destination")
        ? Optional.of(routeing.tsi("destination"))
        : Optional.empty();
  }
}
