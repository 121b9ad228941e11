package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Fields;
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

  private final long startedAt = System.currentTimeMillis();
  private final List<Verdict> verdicts = new ArrayList<>();
  private final TestCase test;
  private final TestInfo info;
  private final Adapter adapter;
  private final Cast cast;
  private final Exchange exchange;
  private final Waits waits;
  private final Interpreter interpreter;
  private Outcome outcome = Outcome.PASS;
  private @Nullable Setup setup;
  private @Nullable Message failing;
  private Link link = Link.SOUND;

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
      Fields pixit,
      Adapter adapter,
      long maxWait) {
    this.test = test;
    this.info = info;
    this.adapter = adapter;
    this.cast = cast;
    exchange = new Exchange(adapter, language, cast, pixit);
    waits = new Waits(exchange, language.templates(), pixit, maxWait);
    interpreter = new Interpreter(exchange, waits, cast, language, this::reset);
    language.background().forEach(line -> interpreter.perform(line.action(), true));
  }

  /** Performs the next step, and returns the outcome so far. Any but a pass ends the test. */
  public Outcome step(Action action) {
    Scenario.Step step = test.scenario().steps().get(verdicts.size());
    attempt(
        step.keyword() + step.text(),
        step.preamble(),
        () -> interpreter.perform(action, step.preamble()));
    verdicts.add(outcome.verdict());
    return outcome;
  }

  /** Listens for what may still come, and returns the result. */
  public TestResult finish() {
    List<Scenario.Step> steps = test.scenario().steps();
    if (outcome.verdict() == Verdict.PASS && verdicts.size() < steps.size()) {
      outcome =
          Outcome.of(
              Verdict.ERROR, "the step '" + steps.get(verdicts.size()).text() + "' was not run");
    }
    List<StepResult> results = new ArrayList<>();
    for (Scenario.Step step : steps) {
      Verdict verdict =
          results.size() < verdicts.size() ? verdicts.get(results.size()) : Verdict.NOT_RUN;
      results.add(new StepResult(step.keyword() + step.text(), step.table(), verdict));
    }
    if (outcome.verdict() == Verdict.PASS && !attempt(AFTER_THE_STEPS, false, waits::finish)) {
      results.add(new StepResult(AFTER_THE_STEPS, List.of(), outcome.verdict()));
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

  public Link link() {
    return link;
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
