package org.tetraconformance.reference.cr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Move;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;

/** The SwMI that serves the called user, or is its home (5.4.3). It keeps queue B. */
final class TerminatingSwmi {
  private record Parties(Tsi caller, Tsi called) {}

  private final Swmi swmi;
  private final QueueA results;
  private final List<Report> reports = new ArrayList<>();

  /** A request does not say why its call failed, yet that decides what a terminal is sent. */
  private final Set<Parties> foundBusy = new HashSet<>();

  TerminatingSwmi(Swmi swmi, QueueA results) {
    this.swmi = swmi;
    this.results = results;
  }

  void setUp(Stage stage, Call call) {
    Parties parties = new Parties(call.calling(), call.called());
    if (stage == Stage.INCOMING_FORWARDING) {
      foundBusy.remove(parties);
    } else if (stage == Stage.BUSY) {
      foundBusy.add(parties);
    }
  }

  /** Tells the originating SwMI that its call can be reported, if that falls to this SwMI. */
  void offer(Call call) {
    Forwarding forwarding = Forwarding.in(swmi);
    Tsi target = forwarding.firstTried(call).orElse(call.called());
    if (swmi.directory().nextHop(target).equals(swmi.mni()) && !forwarding.isIntercepted(call)) {
      Fields fields = Pdus.address("called_party", target).with("invocation_possible", 1);
      call.caller().tell(Pdus.part(Pdus.AVAILABILITY, fields));
    }
  }

  /** A request that comes from where the called user should be has been handed back. */
  void take(Request request, Mni peer) {
    boolean handedBack = swmi.directory().nextHop(request.called()).equals(peer);
    if (handedBack && !request.called().mni().equals(swmi.mni())) {
      results.fail(request, RejectCause.COMPLETION_FAILURE);
    } else {
      take(request, handedBack);
    }
  }

  /** Stores a request or passes it on. The home keeps one for a user who is out of reach. */
  void take(Request request, boolean outOfReach) {
    Optional<Subscriber> kept =
        swmi.directory()
            .subscriber(request.called())
            .filter(user -> user.isHere() || (user.isOwn() && outOfReach));
    kept.ifPresentOrElse(user -> store(request, user), () -> passOn(request));
  }

  void moved(Subscriber user, Move move) {
    against(user).forEach(move == Move.MIGRATED_OUT ? Report::handOver : Report::pursue);
  }

  /** Sends a request to where its user is, or to that user's home. */
  void passOn(Request request) {
    Tsi called = request.called();
    Mni next = called.mni().equals(swmi.mni()) ? swmi.directory().nextHop(called) : called.mni();
    if (!swmi.environment().supports("CR.isi") || !swmi.isi().facility(next, request.overIsi())) {
      results.fail(request, RejectCause.COMPLETION_FAILURE);
    }
  }

  boolean remove(Report report) {
    return reports.remove(report);
  }

  private void store(Request request, Subscriber user) {
    against(user).stream().filter(old -> old.isRenewedBy(request)).forEach(Report::end);
    boolean busy = foundBusy.contains(new Parties(request.caller(), request.called()));
    Presentation presentation = new Presentation(swmi, request.caller(), user, busy);
    if (!user.isOwn() && presentation.lacksService()) {
      results.fail(request, RejectCause.COMPLETION_FAILURE);
    } else if (swmi.environment().supports("CR.queue_b_limit")
        && against(user).size() >= swmi.environment().pixit().integer("CR.queue_b")) {
      results.fail(request, RejectCause.TOO_MANY_INVOCATIONS);
    } else {
      Report report = new Report(this, results, request, presentation, swmi.environment());
      reports.add(report);
      report.pursue();
    }
  }

  private List<Report> against(Subscriber user) {
    return reports.stream().filter(report -> report.isFor(user)).toList();
  }
}
