package org.tetraconformance.stepdefs.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.InconclusiveException;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.suite.Language;
import org.tetraconformance.stepdefs.template.Template;
import org.tetraconformance.stepdefs.template.Variables;
import org.tetraconformance.support.Durations;

/** Performs the steps at a port where a person stands in for the bridge. */
final class ManualSteps {
  private final List<String> ports;
  private final Interview interview;
  private final Language language;
  private final Bindings variables;
  private final Waits waits;

  ManualSteps(
      Fields pixit, Interview interview, Language language, Bindings variables, Waits waits) {
    ports = pixit.list(Bench.MANUAL_PORTS, String.class);
    this.interview = interview;
    this.language = language;
    this.variables = variables;
    this.waits = waits;
  }

  boolean isManual(String party) {
    return !ports.isEmpty()
        && ports.contains(PartyKind.played(party, language.role()).port().key());
  }

  boolean isManual(Action.Expect step) {
    return !ports.isEmpty() && step.messages().stream().anyMatch(m -> isManual(m.party()));
  }

  void send(Description message) {
    Signal signal = language.templates().sent(message).signal(variables);
    String action =
        "as the %s, give %s %s"
            .formatted(
                message.party(), signal.name(), signal.fields().isEmpty() ? "" : signal.fields())
            .strip();
    if (!interview.confirms("Now, " + action + ". Done?")) {
      throw new InconclusiveException("not possible at the bench: " + action);
    }
  }

  void react(Action.React step) {
    Description reply = step.reply();
    String action =
        "whenever the %s gets %s, give %s"
            .formatted(
                step.trigger().party(),
                step.trigger().message(),
                reply == null ? "nothing" : reply.message());
    if (!interview.confirms("From now on, " + action + ". Agreed?")) {
      throw new InconclusiveException("not possible at the bench: " + action);
    }
  }

  void expect(Action.Expect step) {
    Map<Boolean, List<Description>> manual =
        step.messages().stream().collect(Collectors.partitioningBy(m -> isManual(m.party())));
    List<Description> seen = manual.getOrDefault(true, List.of());
    Action.Expect bridged =
        new Action.Expect(manual.getOrDefault(false, List.of()), step.all(), step.scope());
    String when =
        step.scope().limit() == null
            ? ""
            : " within the next "
                + Durations.format(
                    Math.max(
                        0, variables.time(step.scope().limit()) - (Long) variables.get("now")));
    if (step.all()) {
      if (!bridged.messages().isEmpty()) {
        waits.expect(bridged);
      }
      seen.stream()
          .filter(message -> !appears(message, when))
          .forEach(message -> missed(message, step.scope()));
    } else if (seen.stream().noneMatch(message -> appears(message, when))) {
      if (bridged.messages().isEmpty()) {
        missed(seen.get(0), step.scope());
      } else {
        waits.expect(bridged);
      }
    }
  }

  /** Asks once the step's time is over. */
  void forbid(Action.Forbid step) {
    String forbidden = language.templates().received(step.message()).describe(variables);
    waits.forbid(step);
    String since = step.scope().history() ? "in this test" : "since the last question";
    if (interview.confirms("Has this appeared " + since + ": " + forbidden + "?")) {
      waits.miss(
          new Stop(
              forbidden + " was seen at the bench, but must not",
              "no " + forbidden,
              forbidden,
              null,
              null),
          step.scope());
    }
  }

  void quiet(Action.Quiet step) {
    waits.quiet(step, PartyKind.played(step.party(), language.role()));
    if (interview.confirms(
        "Has the " + step.party() + " been told anything new since the last question?")) {
      throw new Stop(
          "something was seen at the bench, where nothing must come",
          "nothing at " + step.party(),
          "something",
          null,
          null);
    }
  }

  private boolean appears(Description message, String when) {
    Template template = language.templates().received(message);
    if (!interview.confirms(
        "Does this appear" + when + ": " + template.describe(variables) + "?")) {
      return false;
    }
    for (Row row : message.rows()) {
      Variables.boundBy(row.value())
          .ifPresent(
              name ->
                  variables.bind(
                      name, row.field().equals("at") ? variables.get("now") : value(row.field())));
    }
    return true;
  }

  private Object value(String field) {
    String text = interview.ask("What is its " + field + "?");
    return text.matches("\\d{1,18}") ? (Object) Long.valueOf(text) : text;
  }

  private void missed(Description message, Action.Scope scope) {
    String expected = language.templates().received(message).describe(variables);
    waits.miss(
        new Stop(expected + " was not seen at the bench", expected, "not seen", null, null), scope);
  }
}
