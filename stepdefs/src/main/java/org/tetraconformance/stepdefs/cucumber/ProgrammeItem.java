package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.plugin.event.Location;
import io.cucumber.plugin.event.Node;
import java.net.URI;
import java.util.Optional;
import org.tetraconformance.stepdefs.suite.TestCase;

/** One test as a scenario of the {@link Programme}. */
final class ProgrammeItem implements Node.Scenario {
  private final Programme programme;
  private final TestCase test;
  private final Location location;

  ProgrammeItem(Programme programme, TestCase test, int line) {
    this.programme = programme;
    this.test = test;
    location = new Location(line, 1);
  }

  TestCase test() {
    return test;
  }

  Pickle pickle() {
    return new TestPickle(test, location);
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
  public Optional<String> getKeyword() {
    return Optional.of(TestPickle.KEYWORD);
  }

  @Override
  public Optional<String> getName() {
    return Optional.of(test.id());
  }

  @Override
  public Optional<Node> getParent() {
    return Optional.of(programme);
  }
}
