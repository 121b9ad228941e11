package org.tetraconformance.reference.cr;

import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.swmi.Subscriber;

/** A request in queue B, until it is presented, is handed to another SwMI, or lapses with T2. */
final class Report {
  private final TerminatingSwmi queue;
  private final QueueA results;
  private final Request request;
  private final Presentation presentation;
  private final Environment environment;

  private final Timer t2;

  /** Times the next attempt or, for a visitor out of reach, the short term. */
  private final Timer pause;

  private boolean tried;

  Report(
      TerminatingSwmi queue,
      QueueA results,
      Request request,
      Presentation presentation,
      Environment environment) {
    this.queue = queue;
    this.results = results;
    this.request = request;
    this.presentation = presentation;
    this.environment = environment;

    t2 = environment.timer();
    pause = environment.timer();
    if (request.validity() != Validity.NONE) {
      t2.start(Validity.millis(request.validity(), environment.pixit()), this::lapse);
    }
  }

  boolean isFor(Subscriber user) {
    return presentation.user().equals(user);
  }

  boolean isRenewedBy(Request later) {
    return later.caller().equals(request.caller()) && later.cri() == request.cri();
  }

  /** Does what the present state of the called user allows. */
  void pursue() {
    Subscriber user = presentation.user();
    if (request.validity() == Validity.NONE && (tried || !user.isReachable())) {
      lapse();
    } else if (user.isReachable()) {
      tried = true;
      pause.start(environment.pixit().number("CR.retry_time"), this::pursue);
      presentation.attempt(this::presented);
    } else if (!user.isOwn()) {
      pause.start(environment.pixit().number("CR.short_term_time"), this::handOver);
    }
  }

  void handOver() {
    end();
    queue.passOn(request);
  }

  /** Returns false if the report had ended before, as when an acknowledgement comes late. */
  boolean end() {
    t2.stop();
    pause.stop();
    return queue.remove(this);
  }

  private void presented() {
    if (end()) {
      results.close(request.caller(), request.cri());
    }
  }

  private void lapse() {
    end();
    results.fail(request, RejectCause.VALIDITY_EXPIRED);
  }
}
