package org.tetraconformance.stepdefs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.support.BadInputException;

/** Which tests a run executes, and why not the others. */
public final class Plan {
  private static final Outcome PENDING =
      Outcome.notRun(NotRunCause.INTERRUPTED, "the run ended before this test did");

  private final List<TestCase> selected = new ArrayList<>();
  private final List<TestResult> results = new ArrayList<>();
  private final Set<String> leftOut = new HashSet<>();
  private int dealt;

  /**
   * Selects tests.
   *
   * @throws BadInputException if a file, or a step of a test that the filters let through, is wrong
   */
  public Plan(Suite suite, TestSystem system, Selection selection, Shard shard) {
    refuse(suite.problems());
    Function<TestCase, Optional<String>> filter = selection.filter(suite);
    refuse(
        system.problems(
            suite.tests().stream().filter(test -> filter.apply(test).isEmpty()).toList()));
    for (TestCase test : suite.tests()) {
      Optional<Outcome> obstacle =
          system
              .notApplicable(test)
              .or(
                  () ->
                      filter
                          .apply(test)
                          .map(
                              option ->
                                  Outcome.notRun(NotRunCause.FILTERED, "left out by " + option)))
              .or(() -> system.noInterface(test))
              .or(() -> deal(shard));
      filter.apply(test).ifPresent(option -> leftOut.add(test.id()));
      if (obstacle.isEmpty()) {
        selected.add(test);
      }
      TestInfo info =
          filter.apply(test).isEmpty() ? system.info(test) : TestSystem.listing(test, "");
      results.add(new TestResult(info, obstacle.orElse(PENDING), null));
    }
  }

  public List<TestCase> selected() {
    return Collections.unmodifiableList(selected);
  }

  /** Every test of the suite. One that is selected stands as interrupted until it has run. */
  public List<TestResult> results() {
    return Collections.unmodifiableList(results);
  }

  public static boolean isSelected(TestResult result) {
    return result.outcome().equals(PENDING);
  }

  /** Whether neither this shard nor another has a test. */
  public boolean isEmpty() {
    return dealt == 0;
  }

  private Optional<Outcome> deal(Shard shard) {
    Shard owner = shard.owner(dealt++);
    return owner.equals(shard)
        ? Optional.empty()
        : Optional.of(Outcome.notRun(NotRunCause.OTHER_SHARD, "in shard " + owner));
  }

  private static void refuse(List<String> problems) {
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  /** Whether the filters let a test through, be it applicable or not. */
  public boolean passesFilters(TestResult result) {
    return !leftOut.contains(result.test().id());
  }
}
