package org.tetraconformance.stepdefs.cucumber;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.stepdefs.engine.Person;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.run.Campaign;
import org.tetraconformance.stepdefs.run.Connections;
import org.tetraconformance.stepdefs.run.Iut;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.support.BadInputException;

/** Joins the scenarios that Cucumber runs to the tests of a campaign. */
final class Stage {
  private static @Nullable Stage current;
  private static @Nullable Campaign standalone;

  private final Campaign campaign;
  private final BiFunction<URI, Integer, TestCase> tests;

  Stage(Campaign campaign, BiFunction<URI, Integer, TestCase> tests) {
    this.campaign = campaign;
    this.tests = tests;
  }

  static synchronized void set(@Nullable Stage stage) {
    current = stage;
  }

  /** The stage of the running command or, in a build or an IDE, one made from system properties. */
  static synchronized Stage current() {
    return current != null ? current : fromProperties();
  }

  static synchronized void closeStandalone() {
    if (standalone != null) {
      standalone.close();
      standalone = null;
      current = null;
    }
  }

  TestCase test(URI file, int line) {
    return tests.apply(file, line);
  }

  Campaign.Attempt begin(TestCase test) {
    return campaign.begin(test);
  }

  private static Stage fromProperties() {
    String iut = System.getProperty("tetra.iut", Iut.REFERENCE);
    String file = System.getProperty("tetra.pics");
    if (file == null && !iut.equals(Iut.REFERENCE)) {
      throw new BadInputException("tetra.iut needs tetra.pics, the product's own PICS");
    }
    return standAlone(iut, file == null ? Pics.reference() : Pics.read(Path.of(file)));
  }

  /** Sets the stage for a run that Cucumber itself leads. */
  static synchronized Stage standAlone(String iut, Pics pics) {
    Declaration declaration = pics.declaration();
    Suite suite = Suite.builtIn();
    TestSystem system =
        new TestSystem(suite, declaration, TestSystem.STANDARD_MAX_WAIT, Person.ABSENT);
    Connections connections = new Connections(Iut.named(iut, declaration));
    standalone = new Campaign(system, connections, connections.connect().clock(), result -> {});
    current = new Stage(standalone, (uri, line) -> find(suite, system, uri, line));
    return current;
  }

  private static TestCase find(Suite suite, TestSystem system, URI uri, int line) {
    TestCase found =
        suite.tests().stream()
            .filter(
                test ->
                    test.scenario().line() == line
                        && uri.getSchemeSpecificPart()
                            .endsWith("/" + test.scenario().file().path()))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        uri + ":" + line + ": no test of the suite " + suite.problems()));
    List<String> problems = system.problems(List.of(found));
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    return found;
  }
}
