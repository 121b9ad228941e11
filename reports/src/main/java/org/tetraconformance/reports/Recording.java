package org.tetraconformance.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.reports.allure.AllurePage;
import org.tetraconformance.reports.allure.AllureResults;
import org.tetraconformance.reports.assessment.Assessment;
import org.tetraconformance.reports.assessment.Requirements;
import org.tetraconformance.reports.document.JunitXml;
import org.tetraconformance.reports.document.TestReport;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.folder.TestFiles;
import org.tetraconformance.reports.json.Json;
import org.tetraconformance.reports.json.JsonValue;
import org.tetraconformance.reports.json.TraceJson;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.trace.Capture;
import org.tetraconformance.support.Daemons;

/** One run on its way into a folder. {@link OutputFolder} does the locking. */
final class Recording {
  private final Layout layout;
  private final RunInfo run;
  private final KnownFailures known;
  private final Assessment assessment;
  private final TestFiles files;
  private final AllureResults allure;
  private final Journal journal;
  private final CompletableFuture<Void> takenOver;
  private final Map<String, TestResult> tests = new LinkedHashMap<>();
  private final Set<String> ended = new HashSet<>();
  private boolean closed;
  private @Nullable Results written;
  private volatile @Nullable Throwable fault;

  /** Work that may fail as files do. */
  private interface Job {
    void run() throws IOException;
  }

  /** Takes over a folder whose journal already holds the plan. */
  Recording(Layout layout, Results plan, KnownFailures known) throws IOException {
    this.layout = layout;
    this.run = plan.run();
    this.known = known;
    this.assessment = new Assessment(run, new Requirements(run.requirements()), known::listing);
    this.files = new TestFiles(layout);
    this.allure = new AllureResults(layout, files, assessment);
    plan.tests().forEach(result -> tests.put(result.test().id(), result));
    layout.removeSummaries();
    journal = new Journal(layout.file(Layout.JOURNAL));
    List<String> ids = List.copyOf(tests.keySet());
    takenOver = alongside(() -> files.takeOver(ids));
  }

  void add(TestResult result) {
    String id = result.test().id();
    TestResult earlier = ended.contains(id) ? tests.get(id) : null;
    if (closed || (earlier != null && !Results.isWorse(result, earlier))) {
      return;
    }
    attempt(
        () -> {
          Json.Document trace = TraceJson.write(run, result);
          attempt(() -> journal.add(result, trace));
          keep(result, trace);
        });
  }

  /** Takes a result that the journal has. */
  void restore(TestResult result) {
    keep(result, TraceJson.write(run, result));
  }

  private void keep(TestResult result, Json.@Nullable Document trace) {
    String id = result.test().id();
    boolean again = !ended.add(id);
    tests.put(id, result.withoutTrace());
    takenOver.join();
    attempt(
        () -> {
          if (again) {
            files.remove(id);
          }
          writeFiles(result, trace);
        });
  }

  Results finish(boolean html) throws IOException {
    if (written != null) {
      return written;
    }
    closed = true;
    journal.close();
    Results results = new Results(run, List.copyOf(tests.values()));
    CompletableFuture<Void> junit =
        alongside(() -> layout.replace(Layout.JUNIT, JunitXml.write(assessment, results.tests())));
    attempt(() -> layout.replace(Layout.RESULTS, ResultsFile.write(results, known)));
    CompletableFuture.allOf(takenOver, junit).join();
    throwFault();
    allure.finish(results.tests());
    files.sweep();
    if (html) {
      layout.replace(
          Layout.TEST_REPORT, TestReport.write(assessment, results.tests(), this::traced));
      AllurePage.write(layout, run, allure, results.tests());
    }
    Files.delete(layout.file(Layout.JOURNAL));
    written = results;
    return results;
  }

  private TestResult traced(TestResult result) {
    return TraceJson.read(result, JsonValue.read(layout.trace(result.test().id(), ".json")));
  }

  private void writeFiles(TestResult result, Json.@Nullable Document trace) throws IOException {
    Execution execution = result.execution();
    if (execution != null && trace != null) {
      String stem = Layout.stem(result.test().id());
      files.writeTrace(stem + ".json", trace.bytes());
      byte[] capture = Capture.of(result.test().role(), execution);
      files.writeTrace(stem + ".pcap", capture);
      allure.add(result, execution, capture);
    }
  }

  private CompletableFuture<Void> alongside(Job job) {
    return CompletableFuture.runAsync(() -> attempt(job), Daemons.executor("report-writer"));
  }

  /** Keeps the first fault for the end of the run, since the other results may still be saved. */
  private void attempt(Job job) {
    try {
      job.run();
    } catch (IOException | RuntimeException | Error e) {
      fault = Objects.requireNonNullElse(fault, e);
    }
  }

  private void throwFault() throws IOException {
    Throwable first = fault;
    if (first instanceof IOException e) {
      throw e;
    }
    if (first != null) {
      throw new IllegalStateException("a report could not be written: " + first, first);
    }
  }
}
