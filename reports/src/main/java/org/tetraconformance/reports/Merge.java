package org.tetraconformance.reports;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;

/** Runs or shards that belong together, as one run. */
public final class Merge {
  /** Why a test did not run, from the least telling cause to the most. */
  private static final List<NotRunCause> CAUSES =
      List.of(
          NotRunCause.OTHER_SHARD,
          NotRunCause.FILTERED,
          NotRunCause.NO_INTERFACE,
          NotRunCause.TOO_LONG,
          NotRunCause.NO_LINK,
          NotRunCause.INTERRUPTED);

  private record Choice(TestResult result, SavedRun from) {}

  private final List<SavedRun> runs;
  private final Map<String, Choice> choices = new LinkedHashMap<>();

  private Merge(List<SavedRun> runs) {
    this.runs = runs;
    for (SavedRun run : runs) {
      for (TestResult result : run.results().tests()) {
        choices.merge(
            result.test().id(),
            new Choice(result, run),
            (first, second) -> displaces(second.result, first.result) ? second : first);
      }
    }
  }

  /**
   * Reads output folders, whether their runs finished or were killed.
   *
   * @throws BadInputException for a missing or doubled shard, or another suite, PICS or product
   */
  public static Merge of(List<Path> folders) {
    // The order of the arguments must not matter; runs that saw the product describe the whole.
    List<SavedRun> runs =
        folders.stream()
            .map(SavedRun::read)
            .sorted(
                Comparator.<SavedRun, Boolean>comparing(run -> !Kinship.sawProduct(run))
                    .thenComparingLong(run -> run.run().startedAt()))
            .toList();
    Kinship.check(runs);
    return new Merge(runs);
  }

  /** A test that ran anywhere has run; if it ran more than once, the worst counts. */
  private static boolean displaces(TestResult other, TestResult chosen) {
    NotRunCause cause = other.outcome().cause();
    NotRunCause chosenCause = chosen.outcome().cause();
    if (cause == null) {
      return chosenCause != null || Results.isWorse(other, chosen);
    }
    return chosenCause != null && CAUSES.indexOf(cause) > CAUSES.indexOf(chosenCause);
  }

  public Results results() {
    RunInfo first = runs.get(0).run();
    List<String> selections = runs.stream().map(run -> run.run().selection()).distinct().toList();
    RunInfo whole =
        new RunInfo(
            first.suiteVersion(),
            first.suiteHash(),
            first.iut(),
            first.product(),
            first.pics(),
            selections.contains("") ? "" : String.join("; ", selections),
            null,
            first.rerun(),
            runs.stream().mapToLong(run -> run.run().startedAt()).min().orElseThrow(),
            first.requirements());
    return new Results(whole, choices.values().stream().map(Choice::result).toList());
  }

  /** Hands over each result that counts and has an execution, with its trace. */
  void forEachTraced(Consumer<TestResult> each) {
    for (SavedRun run : runs) {
      run.forEachTraced(
          choices.values().stream()
              .filter(choice -> choice.from.folder().equals(run.folder()))
              .map(Choice::result)
              .collect(Collectors.toSet()),
          each);
    }
  }
}
