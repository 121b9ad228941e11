package org.tetraconformance.reference.hold;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;
import org.tetraconformance.reference.terminal.TerminalService;

/**
 * FE1, actions 101 to 107: holds and retrieves the user's calls, and takes them along on a move.
 */
final class Fe1ServedUser implements TerminalService {
  private static final Set<String> MOVES = Set.of("roam", "migrate");

  private final Terminal terminal;
  private final Environment environment;
  private final Timer identifierChange;
  private final Map<TerminalCall, Attempt> attempts = new LinkedHashMap<>();

  /** What the user calls each call whose reference has changed; no primitive tells it (5.3). */
  private final Map<TerminalCall, Integer> knownAs = new LinkedHashMap<>();

  Fe1ServedUser(Terminal terminal) {
    this.terminal = terminal;
    environment = terminal.environment();
    identifierChange = environment.timer();
  }

  /** The core knows a call only by its present reference. */
  @Override
  public boolean intercept(Signal primitive) {
    Optional<TerminalCall> renamed =
        renamed(primitive.fields().integer("call", -1))
            .filter(call -> primitive.name().startsWith("TNCC-"));
    renamed.ifPresent(call -> call.request(primitive));
    return renamed.isPresent();
  }

  @Override
  public void request(Signal primitive) {
    int named = primitive.fields().integer("call", -1);
    switch (primitive.name()) {
      case "HOLD INTERROGATE request" -> {
        if (environment.supports("HOLD.terminal_interrogation")) {
          terminal.facility(Flows.part("INTERROGATE", Fields.NONE));
        }
      }
      case "HOLD INVOKE request" -> ask(Attempt.Kind.INVOKE, named, "wrong call state");
      case "HOLD RETRIEVE request" -> ask(Attempt.Kind.RETRIEVE, named, "no such call");
      default -> {}
    }
  }

  @Override
  public Signal indicating(TerminalCall call, Signal primitive) {
    return knownAs.containsKey(call)
        ? Elements.with(primitive, "call", knownAs.get(call))
        : primitive;
  }

  @Override
  public boolean receive(Downlink downlink) {
    Fields fields = downlink.fields();
    switch (downlink.name()) {
      case "INTERROGATE ACK" ->
          terminal.indicate(
              "HOLD INTERROGATE ACK indication",
              Elements.pick(
                  fields,
                  "interrogation_result",
                  "number_of_calls_on_hold",
                  "calls",
                  "interrogation_failure_cause"));
      case "INVOKE ACK" ->
          Optional.ofNullable(downlink.call())
              .ifPresent(call -> conclude(Attempt.Kind.INVOKE, call, fields));
      case "RETRIEVE ACK" ->
          terminal
              .call(fields.integer("call_reference"))
              .ifPresent(call -> conclude(Attempt.Kind.RETRIEVE, call, fields));
      case Flows.RD_LOCATION_CHANGE -> locationChanged(fields);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void refused(Downlink refusal) {
    TerminalCall call = refusal.call();
    Attempt attempt = attempts.get(call);
    if (call != null && attempt != null && attempt.kind() == Attempt.Kind.INVOKE) {
      conclude(Attempt.Kind.INVOKE, call, Attempt.Kind.INVOKE.failure("not supported"));
    }
  }

  @Override
  public void command(Signal command) {
    if (MOVES.contains(command.name()) && environment.supports("HOLD.mobile")) {
      attempts.values().stream()
          .filter(attempt -> attempt.kind() == Attempt.Kind.RETRIEVE)
          .forEach(Attempt::stop);
      identifierChange.start(
          environment.pixit().number("HOLD.identifier_change_timer"), this::resume);
    }
  }

  @Override
  public void released(TerminalCall call, int cause) {
    forget(call);
    knownAs.remove(call);
  }

  private void ask(Attempt.Kind kind, int named, String causeIfUnknown) {
    TerminalCall call = renamed(named).or(() -> terminal.call(named)).orElse(null);
    if (call == null) {
      terminal.indicate(kind.confirm(), kind.failure(causeIfUnknown).with("call", named));
      return;
    }
    forget(call);
    Attempt attempt = new Attempt(kind, call, environment, () -> giveUp(kind, call));
    attempts.put(call, attempt);
    attempt.send();
  }

  private void giveUp(Attempt.Kind kind, TerminalCall call) {
    conclude(kind, call, kind.failure("no answer"));
    if (kind == Attempt.Kind.RETRIEVE) {
      call.disconnect(Cause.TIMER_EXPIRY.code());
    }
  }

  private void conclude(Attempt.Kind kind, TerminalCall call, Fields ack) {
    Attempt attempt = attempts.get(call);
    if (attempt != null && attempt.kind() == kind) {
      forget(call);
    }
    if (kind.succeeded(ack)) {
      call.setHeld(kind == Attempt.Kind.INVOKE);
    }
    call.indicate(kind.confirm(), kind.outcome(ack));
  }

  private void locationChanged(Fields report) {
    boolean supported = report.flag("location_change_procedure_support", false);
    List<Long> lost = report.list("calls_lost", Long.class);
    for (TerminalCall call : terminal.calls().stream().filter(TerminalCall::isHeld).toList()) {
      int old = Objects.requireNonNull(call.identifier());
      if (!supported || lost.contains((long) old)) {
        call.end(Cause.SUPPLEMENTARY_SERVICE.code());
        continue;
      }
      for (Fields update : report.list("call_reference_update", Fields.class)) {
        if (update.integer("old_call_reference") == old) {
          knownAs.putIfAbsent(call, old);
          call.setIdentifier(update.integer("new_call_reference"));
        }
      }
    }
    resume();
  }

  /** Action 107 is over, so each RETRIEVE that the move cut short goes out again. */
  private void resume() {
    attempts.values().stream().filter(Attempt::isStopped).forEach(Attempt::send);
  }

  private void forget(TerminalCall call) {
    Attempt attempt = attempts.remove(call);
    if (attempt != null) {
      attempt.stop();
    }
  }

  private Optional<TerminalCall> renamed(int named) {
    return knownAs.entrySet().stream()
        .filter(known -> known.getValue() == named)
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
