package org.tetraconformance.reference.cr;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.retention.CallRetention;
import org.tetraconformance.reference.retention.Failure;
import org.tetraconformance.reference.retention.RetainedCall;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;

/** The SwMI of the calling user (5.4.2): offers reports, and judges the requests for them. */
final class OriginatingSwmi {
  private final Swmi swmi;
  private final CallRetention retention;
  private final Forwarding forwarding;
  private final QueueA queue;
  private final TerminatingSwmi terminating;

  /** Whom a peer has offered to report each call to. */
  private final Map<Call, Tsi> remoteOffers = new WeakHashMap<>();

  private final Set<Call> offered = Collections.newSetFromMap(new WeakHashMap<>());

  OriginatingSwmi(Swmi swmi, QueueA queue, TerminatingSwmi terminating) {
    this.swmi = swmi;
    this.queue = queue;
    this.terminating = terminating;
    retention = CallRetention.in(swmi);
    forwarding = Forwarding.in(swmi);
  }

  /** Takes the ISI-SS-CR of a call. */
  void note(Call call, Fields availability) {
    boolean possible = availability.integer("invocation_possible", 1) == 1;
    remoteOffers.compute(
        call, (same, old) -> possible ? Pdus.identity("called_party", availability) : null);
  }

  /**
   * Tells the caller, once, of a call that has just been retained, if a request would be of use.
   */
  void offer(Subscriber caller, Call call) {
    retention
        .of(caller.itsi())
        .filter(retained -> retained.call().equals(call) && obstacle(retained).isEmpty())
        .filter(retained -> caller.has(Service.CR) && offered.add(call))
        .map(
            retained ->
                Pdus.address("called_party", target(call)).with(Pdus.SERVICE, service(call)))
        .ifPresent(fields -> call.caller().tell(Pdus.part(Pdus.RETENTION, fields)));
  }

  void request(Subscriber caller, Fields pdu) {
    Request request = Request.of(caller.itsi(), pdu, swmi.environment().pixit());
    RetainedCall retained = retention.of(caller.itsi()).orElse(null);
    if (request.cri() == 0 || request.cri() > Pdus.MAX_CRI) {
      refuse(request, RejectCause.INVALID_CONTENTS);
    } else if (!caller.has(Service.CR)) {
      refuse(request, RejectCause.NOT_SUBSCRIBED);
    } else if (retained == null) {
      refuse(request, RejectCause.RETENTION_EXPIRED);
    } else if (!matches(request, retained.call())) {
      refuse(request, RejectCause.NO_MATCHING_CALL);
    } else if (!DiscreetListening.in(swmi).monitors(retained.call())) {
      obstacle(retained)
          .ifPresentOrElse(cause -> refuse(request, cause), () -> accept(request, retained));
    }
  }

  private void accept(Request request, RetainedCall retained) {
    Call call = retained.call();
    Optional<Request> entered = queue.enter(request, target(call), call);
    if (entered.isEmpty()) {
      refuse(request, RejectCause.TOO_MANY_INVOCATIONS);
    } else {
      swmi.tell(request.caller(), Pdus.accepted(request.cri()));
      terminating.take(entered.get(), retained.failure() == Failure.NOT_REACHABLE);
    }
  }

  private void refuse(Request request, int cause) {
    swmi.tell(request.caller(), Pdus.rejected(request.cri(), cause));
  }

  private boolean matches(Request request, Call call) {
    return request.basicService() == service(call)
        && List.of(call.request().called(), target(call)).contains(request.called());
  }

  /** Why a call cannot be reported, whoever asks. */
  private Optional<Integer> obstacle(RetainedCall retained) {
    Call call = retained.call();
    if (retained.failure() == Failure.OTHER
        || forwarding.isIntercepted(call)
        || DiscreetListening.in(swmi).monitors(call)) {
      return Optional.of(RejectCause.INTERACTION_NOT_ALLOWED);
    }
    boolean local = swmi.directory().nextHop(target(call)).equals(swmi.mni());
    return local || remoteOffers.containsKey(call)
        ? Optional.empty()
        : Optional.of(RejectCause.INTERWORKING);
  }

  // A peer that has forwarded the call itself names the user concerned in its offer.
  private Tsi target(Call call) {
    return forwarding.firstTried(call).orElse(remoteOffers.getOrDefault(call, call.called()));
  }

  private static int service(Call call) {
    return call.request().elements().integer(Pdus.SERVICE, 0);
  }
}
