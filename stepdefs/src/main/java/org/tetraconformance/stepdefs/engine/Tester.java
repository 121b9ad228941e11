package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.InconclusiveException;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Setup;
import org.tetraconformance.codec.CodecException;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.Failure;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.StepResult;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.stepdefs.suite.Language;
import org.tetraconformance.stepdefs.suite.Scenario;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.stepdefs.template.Variables;

/** One execution of a test, step by step. It turns whatever happens into a verdict. */
public final class Tester {
  private static final String AFTER_THE_STEPS = "listening after the last step";

  private static final String POSTAMBLE = "postamble: clearing what the test left";

  private final long startedAt = System.currentTimeMillis();
  private final List<StepResult> results = new ArrayList<>();
  private final TestCase test;
  private final TestInfo info;
  private final Adapter adapter;
  private final Cast cast;
  private final Exchange exchange;
  private final Waits waits;
  private final Interview interview;
  private final Interpreter interpreter;
  private Outcome outcome = Outcome.PASS;
  private @Nullable Setup setup;
  private @Nullable Message failing;
  private Link link = Link.SOUND;
  private int done;

  /** What a test has shown about its adapter. */
  public enum Link {
    SOUND,
    BROKE_IN_RESET,
    BROKE_LATER
  }

  Tester(
      TestCase test,
      TestInfo info,
      Language language,
      Cast cast,
      Adapter adapter,
      long maxWait,
      Person person) {
    this.test = test;
    this.info = info;
    this.adapter = adapter;
    this.cast = cast;
    exchange = new Exchange(adapter, language, cast);
    waits = new Waits(exchange, language.templates(), cast.pixit(), maxWait);
    interview = new Interview(test.id(), person, exchange, adapter.hello().clock() == Clock.REAL);
    ManualSteps manual =
        new ManualSteps(cast.pixit(), interview, language, exchange.variables, waits);
    interpreter = new Interpreter(exchange, waits, manual, cast, language, this::reset);
    language.background().forEach(line -> interpreter.perform(line.action(), true));
  }

  /** Performs the next step, and returns the outcome so far. Any but a pass ends the test. */
  public Outcome step(Action action) {
    Scenario.Step step = test.scenario().steps().get(done++);
    attempt(
        step.keyword() + step.text(),
        step.preamble(),
        () -> interpreter.perform(action, step.preamble()));
    results.add(result(step, outcome.verdict()));
    results.addAll(interview.takeLog());
    return outcome;
  }

  /** Listens for what may still come, and returns the result. */
  public TestResult finish() {
    List<Scenario.Step> steps = test.scenario().steps();
    if (outcome.verdict() == Verdict.PASS && done < steps.size()) {
      outcome = Outcome.of(Verdict.ERROR, "the step '" + steps.get(done).text() + "' was not run");
    }
    steps.stream().skip(done).forEach(step -> results.add(result(step, Verdict.NOT_RUN)));
    if (outcome.verdict() == Verdict.PASS && !attempt(AFTER_THE_STEPS, false, waits::finish)) {
      results.add(new StepResult(AFTER_THE_STEPS, List.of(), outcome.verdict()));
    }
    if (setup != null && link == Link.SOUND && cast.pixit().flag(Bench.POSTAMBLE, false)) {
      postamble();
    }
    return new TestResult(
        info,
        outcome,
        new Execution(
            startedAt,
            System.currentTimeMillis() - startedAt,
            exchange.timeline.now(),
            waits.warnings(),
            results,
            setup == null ? Map.of() : setup.members().toMap(),
            exchange.trace.entries(failing)));
  }

  Claims collectClaims() {
    return waits.collectClaims();
  }

  public Link link() {
    return link;
  }

  private static StepResult result(Scenario.Step step, Verdict verdict) {
    return new StepResult(step.keyword() + step.text(), step.table(), verdict);
  }

  /** The verdict is given by now; a fault here only spoils the link for the next test. */
  private void postamble() {
    Outcome given = outcome;
    outcome = Outcome.PASS;
    attempt(
        POSTAMBLE,
        false,
        () -> Postamble.run(exchange, test.role(), cast.pixit().number("bridge.response_time")));
    results.add(
        new StepResult(
            POSTAMBLE,
            outcome.reason().isEmpty() ? List.of() : List.of(List.of("fault", outcome.reason())),
            outcome.verdict()));
    outcome = given;
  }

  private void reset() {
    if (setup == null) {
      setup = cast.setup();
      link = Link.BROKE_IN_RESET;
      try {
        adapter.reset(test.id(), test.role(), setup);
      } catch (RefusedException e) {
        link = Link.SOUND;
        throw new InconclusiveException("the set-up was refused: " + e.getMessage());
      }
      link = Link.SOUND;
    }
  }

  private boolean attempt(String step, boolean preamble, Runnable work) {
    try {
      work.run();
    } catch (Stop stop) {
      stopped(step, preamble, stop);
    } catch (TooLong e) {
      outcome = Outcome.notRun(NotRunCause.TOO_LONG, String.valueOf(e.getMessage()));
    } catch (InconclusiveException e) {
      link = Link.SOUND;
      outcome = Outcome.of(Verdict.INCONC, String.valueOf(e.getMessage()));
    } catch (ScriptException | Variables.Unbound | CodecException e) {
      outcome = Outcome.of(Verdict.ERROR, "the test is wrong at '" + step + "': " + e.getMessage());
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      // An adapter in this process can break in any way, and must not take the run with it.
      link = link == Link.SOUND ? Link.BROKE_LATER : link;
      outcome =
          Outcome.of(
              Verdict.ERROR,
              e instanceof LinkException ? String.valueOf(e.getMessage()) : unforeseen(e));
    }
    return outcome.verdict() == Verdict.PASS;
  }

  private void stopped(String step, boolean preamble, Stop stop) {
    Arrival culprit = stop.culprit;
    failing = culprit == null ? null : culprit.message;
    boolean early = (stop.stray && culprit != null) ? culprit.preamble : preamble;
    String where =
        interpreter.innermost().isEmpty() ? step : step + " > " + interpreter.innermost();
    outcome =
        new Outcome(
            early ? Verdict.INCONC : Verdict.FAIL,
            (early ? "in the preamble: " : "") + stop.reason(),
            null,
            new Failure(where, stop.expected, stop.actual, stop.field));
  }

  private static String unforeseen(Throwable e) {
    StackTraceElement[] frames = e.getStackTrace();
    return "the adapter or the suite threw " + e + (frames.length == 0 ? "" : " in " + frames[0]);
  }
}
