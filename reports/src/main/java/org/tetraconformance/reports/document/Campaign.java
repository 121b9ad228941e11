package org.tetraconformance.reports.document;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.tetraconformance.reports.assessment.Assessment;
import org.tetraconformance.reports.assessment.Requirements;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.reports.text.Html;
import org.tetraconformance.reports.trace.Chart;

/** The parts of the test report that go through the tests. */
record Campaign(Html html, Assessment assessment, List<TestResult> results) {
  /** A product that fails everything should not give a thousand pages of charts. */
  private static final int MOST_CHARTS = 50;

  /** The grounds of everything but a plain pass. */
  void observations(UnaryOperator<TestResult> traced) {
    int charts = 0;
    List<TestResult> noted = results.stream().filter(this::isNoted).toList();
    for (TestResult result : noted) {
      TestInfo test = result.test();
      html.raw("<section id=\"" + anchor(test) + "\">");
      html.element("h3", test.id() + ", " + verdict(result) + ": " + test.title());
      List<Map.Entry<String, String>> facts =
          new ArrayList<>(
              result.wentWrong() ? assessment.requirements().grounds(result) : List.of());
      result.warnings().forEach(warning -> facts.add(Map.entry("warning", warning)));
      html.facts(facts);
      if (result.wentWrong() && result.execution() != null && ++charts <= MOST_CHARTS) {
        html.raw(
            Chart.of(result, Objects.requireNonNull(traced.apply(result).execution())).toString());
      }
      html.raw("</section>\n");
    }
    if (charts > MOST_CHARTS) {
      html.element(
          "p", "Only the first " + MOST_CHARTS + " charts are printed. The Allure page has all.");
    }
    if (noted.isEmpty()) {
      html.element("p", "No test failed, was inconclusive, ended in an error or gave a warning.");
    }
    notRun();
  }

  private void notRun() {
    Map<NotRunCause, Long> causes = new EnumMap<>(NotRunCause.class);
    results.stream()
        .map(result -> result.outcome().cause())
        .filter(Objects::nonNull)
        .forEach(cause -> causes.merge(cause, 1L, Long::sum));
    if (!causes.isEmpty()) {
      html.element("h3", "Applicable tests that did not run")
          .table("list", List.of("Cause", "Tests"));
      causes.forEach((cause, count) -> html.row(cause.key(), count.toString()));
      html.raw("</table>").element("p", "The test campaign names each, with its reason.");
    }
  }

  /** Every test, in a table for each service and role. */
  void tests() {
    html.element(
        "p",
        "M marks a test of what every product with the service must do, O a test of an option."
            + " A test is normative unless its kind says otherwise, and selected if the PICS makes it applicable.");
    Map<String, List<TestResult>> groups = new LinkedHashMap<>();
    for (TestResult result : results) {
      groups
          .computeIfAbsent(
              result.test().service() + ", " + result.test().role(), key -> new ArrayList<>())
          .add(result);
    }
    groups.forEach(
        (name, tests) -> {
          html.element("h3", name);
          html.table(
              "list tests",
              List.of("Test", "Purpose", "Clause", "Kind", "Selected", "Run", "Verdict"));
          tests.forEach(this::row);
          html.raw("</table>");
        });
  }

  private void row(TestResult result) {
    TestInfo test = result.test();
    Outcome outcome = result.outcome();
    Requirements requirements = assessment.requirements();
    html.raw("<tr><td>");
    if (isNoted(result)) {
      html.raw("<a href=\"#" + anchor(test) + "\">").element("span", test.id()).raw("</a>");
    } else {
      html.element("span", test.id());
    }
    html.raw("</td><td>").element("div", test.title());
    if (!result.wasExecuted()) {
      html.element(
          "div",
          "reason",
          (outcome.cause() == null ? "" : outcome.cause().key() + ": ") + outcome.reason());
    }
    html.raw("</td>")
        .cells(
            requirements.clause(test),
            kind(test),
            outcome.verdict() == Verdict.NOT_APPLICABLE ? "no" : "yes",
            result.wasExecuted() ? "yes" : "no");
    html.element("td", outcome.verdict().key(), verdict(result)).raw("</tr>\n");
  }

  private String kind(TestInfo test) {
    String basis = assessment.requirements().basis(test);
    return (test.optional() ? "O, " : "M, ")
        + test.coding()
        + (basis.equals(Requirements.NORMATIVE) ? "" : ", " + basis);
  }

  private boolean isNoted(TestResult result) {
    return result.wentWrong() || !result.warnings().isEmpty();
  }

  private String verdict(TestResult result) {
    return result.outcome().verdict().key() + assessment.listing(result).suffix();
  }

  private static String anchor(TestInfo test) {
    return Layout.stem(test.id());
  }
}
