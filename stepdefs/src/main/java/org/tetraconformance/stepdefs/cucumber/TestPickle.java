package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.core.gherkin.Argument;
import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.cucumber.core.gherkin.StepType;
import io.cucumber.plugin.event.Location;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.suite.Scenario;
import org.tetraconformance.stepdefs.suite.TestCase;

/** A test in the form that Cucumber's runner takes: its steps' words and tables. */
final class TestPickle implements Pickle {
  static final String KEYWORD = "Scenario";

  private final TestCase test;
  private final Location location;

  TestPickle(TestCase test, Location location) {
    this.test = test;
    this.location = location;
  }

  @Override
  public List<Step> getSteps() {
    List<Step> steps = new ArrayList<>();
    for (Scenario.Step step : test.scenario().steps()) {
      steps.add(new Words(step));
    }
    return steps;
  }

  @Override
  public String getId() {
    return test.id();
  }

  @Override
  public String getName() {
    return test.id();
  }

  @Override
  public String getKeyword() {
    return KEYWORD;
  }

  @Override
  public String getLanguage() {
    return "en";
  }

  /** The tags have done their work in selecting the test. */
  @Override
  public List<String> getTags() {
    return List.of();
  }

  @Override
  public URI getUri() {
    return Programme.PLACE;
  }

  @Override
  public Location getLocation() {
    return location;
  }

  @Override
  public Location getScenarioLocation() {
    return location;
  }

  private record Table(List<List<String>> cells, int getLine) implements DataTableArgument {}

  private record Words(Scenario.Step step) implements Step {
    @Override
    public String getText() {
      return step.text();
    }

    @Override
    public @Nullable Argument getArgument() {
      return step.table().isEmpty() ? null : new Table(step.table(), step.line() + 1);
    }

    @Override
    public String getId() {
      return Integer.toString(step.line());
    }

    @Override
    public String getKeyword() {
      return step.keyword();
    }

    @Override
    public String getPreviousGivenWhenThenKeyword() {
      return step.keyword();
    }

    @Override
    public StepType getType() {
      return StepType.OTHER;
    }

    @Override
    public int getLine() {
      return step.line();
    }

    @Override
    public Location getLocation() {
      return new Location(step.line(), 1);
    }
  }
}
