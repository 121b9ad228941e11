package org.tetraconformance.reports.allure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tetraconformance.reports.assessment.Assessment;
import org.tetraconformance.reports.assessment.Requirements;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.json.Json;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.reports.model.StepResult;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.reports.text.Html;
import org.tetraconformance.reports.text.Text;

/** One test in the form of Allure's result files. */
final class AllureTest {
  static final String FRAMEWORK = "tetra-conformance";

  private static final String STYLE =
      "<style>.facts{margin-bottom:8px}.facts th,.facts td{text-align:left;vertical-align:top;"
          + "padding:1px 8px 1px 0;overflow-wrap:anywhere}.facts th{white-space:nowrap}</style>";

  private final Assessment assessment;
  private final TestResult result;
  private final TestInfo test;

  AllureTest(Assessment assessment, TestResult result) {
    this.assessment = assessment;
    this.result = result;
    this.test = result.test();
  }

  /**
   * Allure takes some texts for HTML and turns addresses in others into links. Escaping would show
   * wherever it does neither, so the characters that start markup and links become look-alikes.
   */
  static String inert(String text) {
    String plain = Text.plain(text);
    if (plain.indexOf('<') < 0 && plain.indexOf(':') < 0 && !plain.contains("www.")) {
      return plain;
    }
    return plain
        .replace('<', '\u2039')
        .replace("://", ":\u200b//")
        .replace("www.", "www\u200b.")
        .replace("mailto:", "mailto\u200b:");
  }

  /**
   * @param chart shown in the description too, so that it needs no click; empty for a pass
   */
  Object json(String chart, List<Object> attachments) {
    Execution execution = result.execution();
    String stem = Layout.stem(test.id());
    long start = execution == null ? assessment.run().startedAt() : execution.startedAt();
    return Json.object(
        "uuid",
        stem + "-" + start,
        "historyId",
        stem,
        "testCaseId",
        stem,
        "fullName",
        inert(test.id()),
        "name",
        inert(test.id() + " " + test.title()),
        "status",
        status(result.outcome().verdict()),
        "statusDetails",
        Category.of(result, assessment.listing(result)).map(this::details).orElse(null),
        "stage",
        "finished",
        "start",
        start,
        "stop",
        execution == null ? start : start + execution.wallMillis(),
        "descriptionHtml",
        description(chart),
        "labels",
        labels(),
        "steps",
        execution == null ? List.of() : steps(execution),
        "attachments",
        attachments);
  }

  private static String status(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "passed";
      case FAIL -> "failed";
      case INCONC, ERROR -> "broken";
      case NOT_RUN, NOT_APPLICABLE -> "skipped";
    };
  }

  private Object details(Category category) {
    Outcome outcome = result.outcome();
    String reason =
        outcome.reason().isEmpty() ? String.join("; ", result.warnings()) : outcome.reason();
    StringBuilder lines = new StringBuilder(category.line()).append('\n');
    if (outcome.verdict() != Verdict.PASS) {
      assessment
          .requirements()
          .explain(result)
          .forEach(line -> lines.append(inert(line)).append('\n'));
    }
    String verdict = outcome.verdict().key() + assessment.listing(result).suffix();
    return Json.object(
        "known", category == Category.KNOWN,
        "message", inert(reason.isEmpty() ? verdict : verdict + ": " + reason),
        "trace", lines.toString());
  }

  private String description(String chart) {
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    for (Requirement requirement : assessment.requirements().of(test)) {
      facts.add(Map.entry("requirement", Requirements.quote(requirement)));
    }
    if (result.wentWrong()) {
      assessment.requirements().grounds(result).stream()
          .filter(row -> !row.getKey().equals("requirement") && !row.getKey().equals("reason"))
          .forEach(facts::add);
    } else {
      facts.add(Map.entry("test", test.source()));
    }
    result.warnings().forEach(warning -> facts.add(Map.entry("warning", warning)));
    Assessment.caveat(test.service()).ifPresent(caveat -> facts.add(Map.entry("limit", caveat)));
    return new Html().raw(STYLE).facts(facts).raw(chart).toString();
  }

  private List<Object> labels() {
    Requirements requirements = assessment.requirements();
    String clause = requirements.clause(test);
    return List.of(
        pair("parentSuite", test.service()),
        pair("suite", test.role()),
        pair("subSuite", clause),
        pair("epic", test.service()),
        pair("feature", test.role()),
        pair("story", clause),
        pair("tag", requirements.basis(test)),
        pair("tag", test.optional() ? "optional" : "mandatory"),
        pair("tag", test.coding()),
        pair("severity", test.optional() ? "normal" : "critical"),
        pair("framework", FRAMEWORK));
  }

  private static List<Object> steps(Execution execution) {
    List<Object> steps = new ArrayList<>();
    for (StepResult step : execution.steps()) {
      List<Object> rows = new ArrayList<>();
      for (List<String> row : step.table()) {
        if (!row.isEmpty()) {
          rows.add(
              pair(
                  inert(row.get(0)),
                  row.size() == 2 ? row.get(1) : String.join(" | ", row.subList(1, row.size()))));
        }
      }
      steps.add(
          Json.object(
              "name", inert(step.text()), "status", status(step.verdict()), "parameters", rows));
    }
    return steps;
  }

  private static Object pair(String name, String value) {
    return Json.object("name", name, "value", inert(value));
  }
}
