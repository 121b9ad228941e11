package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.Limit;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.template.Fit;
import org.tetraconformance.stepdefs.template.Template;
import org.tetraconformance.stepdefs.template.Templates;
import org.tetraconformance.support.Durations;

/** The steps that let time pass: what each wants to see meanwhile, and what it must not. */
final class Waits {
  private final List<String> warnings = new ArrayList<>();
  private final Exchange exchange;
  private final Inbox inbox;
  private final Bindings variables;
  private final Templates templates;
  private final Fields pixit;
  private final long responseTime;
  private final long maxWait;

  /**
   * Whether the last thing that the test did was to send or to wait, so the next send is due now.
   */
  private boolean due = true;

  private @Nullable Claims claims;

  Waits(Exchange exchange, Templates templates, Fields pixit, long maxWait) {
    this.exchange = exchange;
    this.templates = templates;
    this.pixit = pixit;
    this.maxWait = maxWait;
    inbox = exchange.inbox;
    variables = exchange.variables;
    responseTime = pixit.number("bridge.response_time");
  }

  /** From now on notes what each step claims to check. */
  Claims collectClaims() {
    claims = new Claims(exchange, templates);
    return claims;
  }

  /** Each "should" that was not met. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Lets the IUT finish what it is saying, and judges it, before a party acts. */
  void settle() {
    long reactionTime = pixit.number("bridge.reaction_time");
    long latest = now() + responseTime;
    while (!due && now() < Math.min(exchange.lastArrival() + reactionTime, latest)) {
      exchange.advance(Math.min(exchange.lastArrival() + reactionTime, latest));
    }
    inbox.close(true);
    due = true;
  }

  void expect(Action.Expect step) {
    long start = now();
    long deadline = end(step.scope().limit(), 0) + responseTime;
    Awaiting awaiting = new Awaiting(step, templates, inbox, variables);
    BiConsumer<Description, Message> taken =
        (wanted, message) ->
            claim(
                wanted,
                step.all() ? List.of(wanted) : step.messages(),
                step.scope(),
                message,
                deadline);
    Optional<Map<String, Object>> bindings = awaiting.take(taken);
    while (bindings.isEmpty() && now() < deadline) {
      exchange.advance(deadline);
      bindings = awaiting.take(taken);
    }
    due = false;
    if (bindings.isPresent()) {
      variables.bindAll(bindings.get());
    } else {
      miss(awaiting.timeOut(Math.max(0, deadline - start)), step.scope());
    }
  }

  void forbid(Action.Forbid step) {
    Template template = templates.received(step.message());
    boolean history = step.scope().history();
    long until = history ? now() : end(step.scope().limit(), responseTime);
    claim(step.message(), List.of(step.message()), step.scope(), null, until);
    watch(
        history ? 0 : inbox.firstOpen(),
        until,
        arrival -> {
          if ((history || !arrival.echo)
              && arrival.fit(template, variables, history) instanceof Fit.Match) {
            String forbidden = template.describe(variables);
            String reason =
                "%s came after %s, but must not".formatted(forbidden, Durations.format(arrival.at));
            miss(
                new Stop(reason, "no " + forbidden, arrival.describe(), null, arrival),
                step.scope());
          }
        });
    due = false;
  }

  void quiet(Action.Quiet step, PartyKind kind) {
    watch(
        inbox.firstOpen(),
        end(step.limit(), responseTime),
        arrival -> {
          if (arrival.party.kind() == kind
              && (PartyKind.isWildcard(step.party())
                  || step.party().equals(arrival.party.name()))) {
            inbox.refuseIfStray(arrival);
          }
        });
    due = false;
  }

  void pass(Limit limit) {
    passUntil(end(limit, 0));
  }

  /** Listens once more after the last step. */
  void finish() {
    passUntil(now() + pixit.number("bridge.listen_time"));
  }

  private void claim(
      Description wanted,
      List<Description> accepted,
      Action.Scope scope,
      @Nullable Message taken,
      long until) {
    if (claims != null && !scope.should()) {
      claims.add(wanted, accepted, taken, until);
    }
  }

  private void passUntil(long until) {
    watch(inbox.firstOpen(), until, inbox::refuseIfStray);
    inbox.close(false);
    due = true;
  }

  private void watch(int first, long until, Consumer<Arrival> check) {
    inbox.from(first).forEach(check);
    while (now() < until) {
      int seen = inbox.size();
      exchange.advance(until);
      inbox.from(seen).forEach(check);
    }
  }

  /** Ends the test, or only warns if the step says "should". */
  void miss(Stop stop, Action.Scope scope) {
    if (!scope.should()) {
      throw stop;
    }
    if (stop.culprit != null) {
      stop.culprit.excuseAll();
    }
    warnings.add(stop.reason().replace("but must not", "but should not"));
  }

  private long end(@Nullable Limit limit, long standard) {
    if (limit == null) {
      return now() + standard;
    }
    long end = variables.time(limit);
    if (end > maxWait) {
      inbox.close(false);
      throw new TooLong(end, maxWait);
    }
    return end;
  }

  private long now() {
    return exchange.timeline.now();
  }
}
