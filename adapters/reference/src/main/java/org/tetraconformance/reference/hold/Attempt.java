package org.tetraconformance.reference.hold;

import org.tetraconformance.api.Fields;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.terminal.TerminalCall;

/** FE1's wait for the answer to an INVOKE or a RETRIEVE, with its timer and its retries. */
final class Attempt {
  /** What differs between actions 103 and 105. */
  enum Kind {
    INVOKE("invocation", "HOLD.invoke_retry", "HOLD.invoke_retries"),
    RETRIEVE("retrieval", "HOLD.retrieve_retry", "HOLD.retrieve_retries");

    private final String procedure;
    private final String retry;
    private final String retries;

    Kind(String procedure, String retry, String retries) {
      this.procedure = procedure;
      this.retry = retry;
      this.retries = retries;
    }

    String confirm() {
      return "HOLD " + name() + " confirm";
    }

    Fields failure(String cause) {
      return Fields.of(procedure + "_result", "failed").with(procedure + "_failure_cause", cause);
    }

    boolean succeeded(Fields ack) {
      return ack.text(procedure + "_result").equals("successful");
    }

    /** What of an acknowledgement is for the user. */
    Fields outcome(Fields ack) {
      return Elements.pick(ack, procedure + "_result", procedure + "_failure_cause");
    }
  }

  private final Kind kind;
  private final TerminalCall call;
  private final Runnable unanswered;
  private final Timer timer;
  private final long limit;
  private int retries;

  Attempt(Kind kind, TerminalCall call, Environment environment, Runnable unanswered) {
    this.kind = kind;
    this.call = call;
    this.unanswered = unanswered;
    timer = environment.timer();
    limit = environment.pixit().number("HOLD." + kind.procedure + "_timer");
    if (environment.supports(kind.retry)) {
      retries =
          environment.supports("HOLD.retry_limit")
              ? environment.pixit().integer(kind.retries)
              : Integer.MAX_VALUE;
    }
  }

  Kind kind() {
    return kind;
  }

  /** Sends the request under the call's present reference, and starts the timer. */
  void send() {
    call.tell(
        Flows.part(
            kind.name(),
            kind == Kind.RETRIEVE ? Fields.of("call_reference", call.identifier()) : Fields.NONE));
    timer.start(limit, retries-- > 0 ? this::send : unanswered);
  }

  void stop() {
    timer.stop();
  }

  boolean isStopped() {
    return !timer.isRunning();
  }
}
