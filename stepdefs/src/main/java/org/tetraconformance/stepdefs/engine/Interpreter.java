package org.tetraconformance.stepdefs.engine;

import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.suite.Language;
import org.tetraconformance.stepdefs.suite.Procedures;
import org.tetraconformance.stepdefs.template.Condition;
import org.tetraconformance.stepdefs.template.Difference;
import org.tetraconformance.stepdefs.template.Provision;
import org.tetraconformance.stepdefs.template.Value;

/** Performs the actions of one test. */
final class Interpreter {
  private final Exchange exchange;
  private final Waits waits;
  private final ManualSteps manual;
  private final Cast cast;
  private final Language language;
  private final Runnable start;
  private String innermost = "";

  /**
   * Joins the parts of a test.
   *
   * @param start resets the IUT, unless that is done; the set-up is complete by then
   */
  Interpreter(
      Exchange exchange,
      Waits waits,
      ManualSteps manual,
      Cast cast,
      Language language,
      Runnable start) {
    this.exchange = exchange;
    this.waits = waits;
    this.manual = manual;
    this.cast = cast;
    this.language = language;
    this.start = start;
  }

  /** The step of a procedure that was being performed when the test ended, if any. */
  String innermost() {
    return innermost;
  }

  void perform(Action action, boolean preamble) {
    Bindings variables = exchange.variables;
    if (action instanceof Action.Attach attach) {
      for (Procedures.Line line : language.procedures().expand(attach).lines(variables)) {
        perform(line, preamble);
      }
    } else if (action instanceof Action.Subscribe subscribe) {
      cast.subscribe(subscribe);
    } else if (action instanceof Action.Configure configure) {
      cast.configure(configure.party(), Provision.of(configure, language.signals()), variables);
    } else if (action instanceof Action.Bind bind) {
      variables.bind(bind.variable(), Value.of(bind.value()).in(variables));
    } else if (action instanceof Action.Check check) {
      check(check);
    } else if (action instanceof Action.Allow allow) {
      exchange.inbox.allow(
          language.templates().received(allow.message()), variables.frozen(allow.message()));
    } else if (action instanceof Action.React react) {
      if (manual.isManual(react.trigger().party())) {
        manual.react(react);
      } else {
        exchange.react(react);
      }
    } else if (action instanceof Action.Acknowledge acknowledge) {
      if (exchange.hasWithheld(acknowledge.party())) {
        prepareStimulus(preamble);
      }
      exchange.acknowledge(acknowledge);
    } else {
      start.run();
      exchange(action, preamble);
    }
  }

  private void perform(Procedures.Line line, boolean preamble) {
    innermost = line.text();
    perform(line.action(), preamble);
    innermost = "";
  }

  private void exchange(Action action, boolean preamble) {
    if (action instanceof Action.Send send) {
      prepareStimulus(preamble);
      if (manual.isManual(send.message().party())) {
        manual.send(send.message());
      } else {
        exchange.send(send.message());
      }
    } else if (action instanceof Action.SendBits send) {
      prepareStimulus(preamble);
      exchange.sendBits(send.party(), Value.bits(send.bits()).in(exchange.variables).toString());
    } else {
      exchange.preamble = preamble;
      await(action);
    }
  }

  private void await(Action action) {
    if (action instanceof Action.Expect expect && manual.isManual(expect)) {
      manual.expect(expect);
    } else if (action instanceof Action.Forbid forbid
        && manual.isManual(forbid.message().party())) {
      manual.forbid(forbid);
    } else if (action instanceof Action.Quiet quiet && manual.isManual(quiet.party())) {
      manual.quiet(quiet);
    } else if (action instanceof Action.Expect expect) {
      waits.expect(expect);
    } else if (action instanceof Action.Forbid forbid) {
      waits.forbid(forbid);
    } else if (action instanceof Action.Quiet quiet) {
      waits.quiet(quiet, PartyKind.played(quiet.party(), language.role()));
    } else if (action instanceof Action.Wait wait) {
      waits.pass(wait.limit());
    }
  }

  /** What comes before the stimulus still belongs to the step before. */
  private void prepareStimulus(boolean preamble) {
    waits.settle();
    exchange.preamble = preamble;
  }

  private void check(Action.Check check) {
    Object actual = exchange.variables.find(check.variable());
    Condition condition = Condition.parse(check.template(), null);
    if (!condition.accepts(actual, exchange.variables)) {
      String name = "$" + check.variable();
      String found = actual == null ? "absent" : actual.toString();
      Difference difference =
          new Difference(name, condition.describe(exchange.variables), found, 0);
      throw new Stop(
          difference.inWords(), name + " " + difference.expected(), name + " " + found, name, null);
    }
  }
}
