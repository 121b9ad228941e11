package org.tetraconformance.reports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.json.JsonValue;
import org.tetraconformance.reports.json.TraceJson;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.support.BadInputException;

/** A run as its folder holds it, finished or not. */
record SavedRun(Path folder, Results results, boolean finished) {
  static SavedRun read(Path folder) {
    Layout layout = new Layout(folder);
    if (!Files.isDirectory(folder)) {
      String why =
          Files.exists(folder) ? "it is a file; give the run's --out folder" : "no such folder";
      throw new BadInputException("cannot read " + folder + ": " + why);
    }
    if (Files.exists(layout.file(Layout.JOURNAL))) {
      Map<String, TestResult> ended = new HashMap<>();
      Results plan =
          Journal.read(
              layout.file(Layout.JOURNAL),
              result -> ended.put(result.test().id(), result.withoutTrace()));
      List<TestResult> tests =
          plan.tests().stream().map(test -> ended.getOrDefault(test.test().id(), test)).toList();
      return new SavedRun(folder, new Results(plan.run(), tests), false);
    }
    if (!Files.exists(layout.file(Layout.RESULTS))) {
      throw new BadInputException(folder + " holds no run: it has no " + Layout.RESULTS);
    }
    return new SavedRun(
        folder, ResultsFile.read(JsonValue.read(layout.file(Layout.RESULTS))), true);
  }

  RunInfo run() {
    return results.run();
  }

  /** Hands over those of some results that have an execution, one at a time, with their traces. */
  void forEachTraced(Set<TestResult> wanted, Consumer<TestResult> each) {
    Layout layout = new Layout(folder);
    if (!finished) {
      Journal.read(
          layout.file(Layout.JOURNAL),
          result -> {
            if (result.execution() != null && wanted.contains(result.withoutTrace())) {
              each.accept(result);
            }
          });
      return;
    }
    for (TestResult result : results.tests()) {
      if (result.execution() != null && wanted.contains(result)) {
        Path trace = layout.trace(result.test().id(), ".json");
        if (!Files.exists(trace)) {
          throw new BadInputException(
              trace + " is missing; keep " + Layout.TRACES + "/ beside " + Layout.RESULTS);
        }
        each.accept(TraceJson.read(result, JsonValue.read(trace)));
      }
    }
  }
}
