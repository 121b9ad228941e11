package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.plugin.event.Location;
import io.cucumber.plugin.event.Node;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tetraconformance.stepdefs.suite.TestCase;

/**
 * The selected tests as one Cucumber feature. Left to the files, Cucumber would parse them a second
 * time, read only UTF-8, and keep their order.
 */
final class Programme implements Feature {
  static final String RESOURCE = "org/tetraconformance/stepdefs/programme.feature";
  static final URI PLACE = URI.create("classpath:" + RESOURCE);

  /** Cucumber runs scenarios in the order of their lines. */
  private static final int FIRST_LINE = 2;

  private final List<ProgrammeItem> items = new ArrayList<>();

  Programme(List<TestCase> tests) {
    for (TestCase test : tests) {
      items.add(new ProgrammeItem(this, test, FIRST_LINE + items.size()));
    }
  }

  TestCase at(int line) {
    return items.get(line - FIRST_LINE).test();
  }

  @Override
  public Pickle getPickleAt(Node node) {
    return ((ProgrammeItem) node).pickle();
  }

  @Override
  public List<Pickle> getPickles() {
    return items.stream().map(ProgrammeItem::pickle).toList();
  }

  @Override
  public Collection<Node> elements() {
    return Collections.unmodifiableList(items);
  }

  @Override
  public URI getUri() {
    return PLACE;
  }

  @Override
  public Location getLocation() {
    return new Location(1, 1);
  }

  @Override
  public Optional<String> getKeyword() {
    return Optional.of("Feature");
  }

  @Override
  public Optional<String> getName() {
    return Optional.of("Selected tests");
  }

  @Override
  public Optional<Node> getParent() {
    return Optional.empty();
  }

  @Override
  public String getSource() {
    return "";
  }

  @Override
  public Iterable<?> getParseEvents() {
    return List.of();
  }
}
