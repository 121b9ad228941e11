package org.tetraconformance.reports.document;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tetraconformance.reports.assessment.Assessment;
import org.tetraconformance.reports.assessment.Listing;
import org.tetraconformance.reports.assessment.Requirements;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.text.Text;

/** junit.xml, as CI systems read it: a suite for each service and role. */
public final class JunitXml {
  private final StringBuilder xml =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private final Assessment assessment;

  private JunitXml(Assessment assessment) {
    this.assessment = assessment;
  }

  /** Leaves out the tests of other shards, so that a CI system can add up the shards' files. */
  public static byte[] write(Assessment assessment, List<TestResult> results) {
    List<TestResult> tests =
        results.stream()
            .filter(result -> result.outcome().cause() != NotRunCause.OTHER_SHARD)
            .toList();
    Map<String, List<TestResult>> suites = new LinkedHashMap<>();
    for (TestResult result : tests) {
      String name = String.join(".", result.test().service(), result.test().role());
      suites.computeIfAbsent(name, key -> new ArrayList<>()).add(result);
    }
    JunitXml file = new JunitXml(assessment);
    file.open("testsuites", "tetra-conformance", tests);
    suites.forEach(file::suite);
    return file.xml.append("</testsuites>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The element that states a verdict; a pass has none. */
  private static String element(TestResult result) {
    return switch (result.outcome().verdict()) {
      case PASS -> "";
      case FAIL, INCONC -> "failure";
      case ERROR -> "error";
      case NOT_RUN, NOT_APPLICABLE -> "skipped";
    };
  }

  private void open(String tag, String name, List<TestResult> tests) {
    List<String> elements = tests.stream().map(JunitXml::element).toList();
    xml.append('<').append(tag);
    attribute("name", name);
    attribute("tests", tests.size());
    attribute("failures", Collections.frequency(elements, "failure"));
    attribute("errors", Collections.frequency(elements, "error"));
    attribute("skipped", Collections.frequency(elements, "skipped"));
    attribute("time", BigDecimal.valueOf(tests.stream().mapToLong(JunitXml::millis).sum(), 3));
    xml.append(">\n");
  }

  private void suite(String name, List<TestResult> tests) {
    open("testsuite", name, tests);
    xml.append("<properties>");
    property("product", assessment.product());
    property("suite", assessment.run().suiteVersion());
    property("pics", assessment.run().pics().hash());
    property("global_statement", assessment.run().pics().isUnfinished() ? "N" : "Y");
    xml.append("</properties>\n");
    tests.forEach(result -> testCase(name, result));
    xml.append("</testsuite>\n");
  }

  private void property(String name, String value) {
    xml.append("<property");
    attribute("name", name);
    attribute("value", value);
    xml.append("/>");
  }

  private void testCase(String suite, TestResult result) {
    xml.append("<testcase");
    attribute("classname", suite);
    attribute("name", String.join(" ", result.test().id(), result.test().title()));
    attribute("time", BigDecimal.valueOf(millis(result), 3));
    xml.append('>');
    String element = element(result);
    Outcome outcome = result.outcome();
    String verdict = outcome.verdict().key().concat(assessment.listing(result).suffix());
    if (!element.isEmpty()) {
      xml.append('<').append(element);
      attribute("message", String.join(": ", verdict, outcome.reason()));
      if (result.wentWrong()) {
        attribute("type", outcome.verdict().key());
      }
      xml.append('>');
      lines(result.wentWrong() ? assessment.requirements().explain(result) : List.of());
      xml.append("</").append(element).append('>');
    }
    List<String> remarks = new ArrayList<>();
    result.warnings().forEach(warning -> remarks.add(Requirements.labelled("warning", warning)));
    if (assessment.listing(result) == Listing.STALE) {
      remarks.add(verdict);
    }
    if (!remarks.isEmpty()) {
      xml.append("<system-out>");
      lines(remarks);
      xml.append("</system-out>");
    }
    xml.append("</testcase>\n");
  }

  private void lines(List<String> lines) {
    lines.forEach(line -> xml.append(Text.markup(line)).append('\n'));
  }

  private void attribute(String name, Object value) {
    xml.append(' ').append(name).append("=\"").append(Text.markup(value.toString())).append('"');
  }

  private static long millis(TestResult result) {
    return result.execution() == null ? 0 : result.execution().wallMillis();
  }
}
