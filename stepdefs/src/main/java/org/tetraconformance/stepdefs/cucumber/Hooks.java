package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.java.After;
import io.cucumber.java.AfterAll;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import java.net.URI;
import java.util.Objects;
import org.assertj.core.api.Fail;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.tetraconformance.reports.model.Failure;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.stepdefs.glue.CurrentTest;
import org.tetraconformance.stepdefs.run.Campaign;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.suite.TestCase;

/** Starts and ends the test behind each Cucumber scenario, and tells Cucumber its verdict. */
public final class Hooks {
  private Campaign.@Nullable Attempt attempt;
  private String id = "";
  private boolean told;

  @Before
  public void begin(Scenario scenario) {
    begin(scenario.getUri(), scenario.getLine());
    CurrentTest.set(this::perform);
  }

  void begin(URI file, int line) {
    Stage stage = Stage.current();
    TestCase test = stage.test(file, line);
    id = test.id();
    attempt = stage.begin(test);
  }

  void perform(Action action) {
    tell(Objects.requireNonNull(attempt).step(action));
  }

  @After
  public void leave() {
    CurrentTest.clear();
    end();
  }

  void end() {
    if (attempt != null) {
      tell(attempt.finish().outcome());
    }
  }

  @AfterAll
  public static void endAll() {
    Stage.closeStandalone();
  }

  private void tell(Outcome outcome) {
    if (told || outcome.verdict() == Verdict.PASS) {
      return;
    }
    told = true;
    String text = id + " " + outcome.verdict().key() + ": " + outcome.reason();
    Failure failure = outcome.failure();
    switch (outcome.verdict()) {
      case ERROR -> throw new IllegalStateException(text);
      case FAIL, INCONC ->
          Fail.fail(
              failure == null
                  ? text
                  : text + "\nexpected: " + failure.expected() + "\n    came: " + failure.actual());
      default -> {
        if (outcome.cause() == NotRunCause.NO_LINK) {
          throw new IllegalStateException(text);
        }
        throw new TestAbortedException(text);
      }
    }
  }
}
