package org.tetraconformance.stepdefs.run;

import java.util.Optional;
import java.util.function.Consumer;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.engine.Tester;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.suite.TestCase;

/** A run in progress: it gives each test a connection, and hands on each result. Thread-safe. */
public final class Campaign implements AutoCloseable {
  /** Ctrl-C also kills a child, and the test must not take that for the child's fault. */
  private static final long SIGNAL_MILLIS = 30;

  private final TestSystem system;
  private final Connections connections;
  private final Clock clock;
  private final Consumer<TestResult> results;
  private volatile boolean closed;

  public Campaign(
      TestSystem system, Connections connections, Clock clock, Consumer<TestResult> results) {
    this.system = system;
    this.connections = connections;
    this.clock = clock;
    this.results = results;
  }

  /** One test, which has either started or met an obstacle. */
  public interface Attempt {
    /** Performs the next step, and returns the outcome so far. */
    Outcome step(Action action);

    TestResult finish();
  }

  public Attempt begin(TestCase test) {
    Optional<Outcome> obstacle =
        system
            .notApplicable(test)
            .or(() -> system.noInterface(test))
            .or(() -> system.tooLong(test, clock));
    if (obstacle.isPresent()) {
      return new Blocked(new TestResult(system.info(test), obstacle.get(), null));
    }
    try {
      Adapter adapter = connections.take();
      return new Started(system.start(test, adapter), adapter);
    } catch (LinkException e) {
      return new Blocked(
          new TestResult(
              system.info(test),
              Outcome.notRun(NotRunCause.NO_LINK, String.valueOf(e.getMessage())),
              null));
    }
  }

  public boolean isClosed() {
    return closed;
  }

  /** Ends the run. A test that has not finished gives no result. */
  @Override
  public void close() {
    closed = true;
    connections.close();
  }

  private TestResult publish(TestResult result) {
    if (!closed) {
      results.accept(result);
    }
    return result;
  }

  private final class Blocked implements Attempt {
    private final TestResult result;

    Blocked(TestResult result) {
      this.result = result;
    }

    @Override
    public Outcome step(Action action) {
      return result.outcome();
    }

    @Override
    public TestResult finish() {
      return publish(result);
    }
  }

  private final class Started implements Attempt {
    private final Tester tester;
    private final Adapter adapter;

    Started(Tester tester, Adapter adapter) {
      this.tester = tester;
      this.adapter = adapter;
    }

    @Override
    public Outcome step(Action action) {
      return tester.step(action);
    }

    @Override
    public TestResult finish() {
      TestResult result = tester.finish();
      if (tester.link() != Tester.Link.SOUND) {
        Connections.pause(SIGNAL_MILLIS);
      }
      connections.release(adapter, tester.link(), result.outcome().reason());
      return publish(result);
    }
  }
}
