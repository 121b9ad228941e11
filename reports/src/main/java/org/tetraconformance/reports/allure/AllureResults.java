package org.tetraconformance.reports.allure;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.tetraconformance.reports.assessment.Assessment;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.folder.TestFiles;
import org.tetraconformance.reports.json.Json;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.reports.text.Text;
import org.tetraconformance.reports.text.Utf8;
import org.tetraconformance.reports.trace.Chart;
import org.tetraconformance.reports.trace.Transcript;

/**
 * Writes allure-results, which any Allure tool reads. It holds the tests that the run took on: not
 * those that the PICS, the filters or the shard left out.
 */
public final class AllureResults {
  private final Layout layout;
  private final TestFiles files;
  private final Assessment assessment;

  public AllureResults(Layout layout, TestFiles files, Assessment assessment) {
    this.files = files;
    this.layout = layout;
    this.assessment = assessment;
  }

  /** Writes a test that has evidence. Only one that went wrong gets a copy of its capture. */
  public void add(TestResult result, Execution execution, byte[] capture) throws IOException {
    String stem = Layout.stem(result.test().id());
    Utf8 chart = Chart.of(result, execution);
    List<Object> attachments = new ArrayList<>();
    attachments.add(
        attach("Message sequence chart", "image/svg+xml", stem + Layout.CHART, chart.toBytes()));
    attachments.add(
        attach(
            "Trace with bits and decoded fields",
            "text/plain",
            stem + Layout.MESSAGES,
            Transcript.of(execution)));
    if (result.wentWrong()) {
      attachments.add(
          attach(
              "Air interface for Wireshark",
              "application/vnd.tcpdump.pcap",
              stem + Layout.CAPTURE,
              capture));
    }
    write(result, result.wentWrong() ? chart.toString() : "", attachments);
  }

  /** Writes the tests that never started, and what describes the run. */
  public void finish(List<TestResult> tests) throws IOException {
    for (TestResult result : tests) {
      if (!isAbsent(result) && result.execution() == null) {
        write(result, "", List.of());
      }
    }
    RunInfo run = assessment.run();
    int number = new History(layout).advanceTo(run);
    replace(
        "categories.json",
        Json.document(Stream.of(Category.values()).map(Category::definition).toList()).bytes());
    replace(
        "executor.json",
        Json.document(
                Json.object(
                    "name",
                    AllureTest.FRAMEWORK,
                    "buildOrder",
                    number,
                    "buildName",
                    "run " + number,
                    "reportName",
                    AllureTest.inert(assessment.product())))
            .bytes());
    StringBuilder lines = new StringBuilder();
    environment(tests)
        .forEach(
            (name, value) ->
                lines
                    .append(escaped(name).replace(" ", "\\ "))
                    .append('=')
                    .append(escaped(value))
                    .append('\n'));
    replace("environment.properties", lines.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** What Allure's overview says about the product and the run. It opens with the first five. */
  Map<String, String> environment(List<TestResult> tests) {
    long absent = tests.stream().filter(AllureResults::isAbsent).count();
    RunInfo run = assessment.run();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Product", assessment.product());
    facts.put("PICS", run.pics().file());
    facts.put("Selection", run.selection());
    facts.put("Shard", Objects.requireNonNullElse(run.shard(), ""));
    facts.put("Connection", run.iut());
    facts.put("Suite", run.suiteVersion());
    facts.put("Clock", run.product().clock());
    facts.put("PICS hash", run.pics().hash());
    facts.putAll(assessment.declared());
    facts.put(
        "Not shown",
        absent == 0 ? "" : Text.count(absent, "test") + " not applicable or not selected");
    facts.put("Note", Assessment.NO_CERTIFICATE);
    Map<String, String> shown = new LinkedHashMap<>();
    facts.values().removeIf(String::isBlank);
    facts.forEach((name, value) -> shown.put(AllureTest.inert(name), AllureTest.inert(value)));
    return shown;
  }

  static boolean isAbsent(TestResult result) {
    return result.wasLeftOut() || result.outcome().verdict() == Verdict.NOT_APPLICABLE;
  }

  /** In ASCII, which every version of Allure reads alike. Properties.store would lose the order. */
  private static String escaped(String text) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit > '~' || unit == '\\' || unit == '=' || unit == ':') {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(unit));
      } else {
        ascii.append(unit);
      }
    }
    return ascii.toString();
  }

  private Object attach(String name, String type, String file, byte[] content) throws IOException {
    files.writeAttachment(file, content);
    return Json.object("name", name, "type", type, "source", file);
  }

  private void write(TestResult result, String chart, List<Object> attachments) throws IOException {
    files.writeResult(
        Layout.stem(result.test().id()),
        Json.line(new AllureTest(assessment, result).json(chart, attachments)));
  }

  private void replace(String name, byte[] content) throws IOException {
    layout.replace(Layout.ALLURE + "/" + name, content);
  }
}
