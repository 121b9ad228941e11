package org.tetraconformance.reports.document;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.tetraconformance.reports.assessment.Assessment;
import org.tetraconformance.reports.assessment.Standing;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.reports.text.Html;
import org.tetraconformance.reports.text.Text;
import org.tetraconformance.support.TextFile;

/** test-report.html: a protocol conformance test report after ISO/IEC 9646-5, made for print. */
public final class TestReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width">
      """;
  private static final List<String> LIMITS =
      List.of(
          Assessment.NO_CERTIFICATE
              + " It holds for the product, the PICS and the suite named above, and testing can"
              + " show faults but never that there are none.",
          "The product was tested as a black box above layer 2, through its supplier's bridge. A"
              + " result that rests on bits checked the coding on the air. One that rests on flows"
              + " checked named information only: the bridge mapped it to the product's coding,"
              + " which was not tested.");

  private static final int FOOTER_LENGTH = 60;

  private final Html html = new Html();
  private final Assessment assessment;
  private final RunInfo run;
  private final List<TestResult> tests;

  private TestReport(Assessment assessment, List<TestResult> tests) {
    this.assessment = assessment;
    this.run = assessment.run();
    this.tests = tests;
  }

  /**
   * @param traced gives a result its trace back, for the chart of a failure
   */
  public static byte[] write(
      Assessment assessment, List<TestResult> tests, UnaryOperator<TestResult> traced) {
    TestReport report = new TestReport(assessment, tests);
    Html html = report.html;
    html.raw(HEAD).element("title", "Conformance test report: " + assessment.product());
    html.raw("<style>").raw(TextFile.resource(TestReport.class, "test-report.css").orElseThrow());
    html.raw("@page { @bottom-left { content: \"" + report.footer() + "\"; } }");
    html.raw("</style></head><body>").element("h1", "Protocol conformance test report");
    html.element("p", "subtitle", "TETRA supplementary services, after ISO/IEC 9646-5");
    report.contents();
    report.heading(Section.IDENTIFICATION).identification();
    report.heading(Section.STATUS).status();
    report.heading(Section.STATIC_REVIEW).staticReview();
    report.heading(Section.LIMITS).limits();
    report.heading(Section.SIGNATURES).signatures();
    Campaign campaign = new Campaign(html, assessment, tests);
    report.heading(Section.OBSERVATIONS);
    campaign.observations(traced);
    report.heading(Section.CAMPAIGN);
    campaign.tests();
    report.heading(Section.COVERAGE);
    new Coverage(html, report.run, tests).write();
    report.heading(Section.PICS).statement();
    return html.raw("</body></html>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private enum Section {
    IDENTIFICATION("Identification"),
    STATUS("Conformance status"),
    STATIC_REVIEW("Static conformance review"),
    LIMITS("Limits and reservations"),
    SIGNATURES("Signatures"),
    OBSERVATIONS("Observations"),
    CAMPAIGN("Test campaign"),
    COVERAGE("Requirement coverage"),
    PICS("PICS and PIXIT");

    private final String title;

    Section(String title) {
      this.title = title;
    }

    String anchor() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Ties each printed page to its run. As a CSS string, with all but letters and digits escaped.
   */
  private String footer() {
    StringBuilder css = new StringBuilder();
    (Text.cut(Text.plain(assessment.product()), FOOTER_LENGTH) + ", " + date())
        .codePoints()
        .forEach(
            point ->
                css.append(
                    Character.isLetterOrDigit(point)
                        ? Character.toString(point)
                        : "\\" + Integer.toHexString(point) + " "));
    return css.toString();
  }

  private String date() {
    return Instant.ofEpochSecond(run.startedAt() / 1000)
        .toString()
        .replace('T', ' ')
        .replace("Z", " UTC");
  }

  private void contents() {
    html.raw("<nav>");
    for (Section section : Section.values()) {
      html.raw("<a href=\"#" + section.anchor() + "\">" + section.title + "</a> ");
    }
    html.raw("</nav>");
  }

  private TestReport heading(Section section) {
    html.raw("\n<h2 id=\"" + section.anchor() + "\">" + section.title + "</h2>\n");
    return this;
  }

  private void identification() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Implementation under test", assessment.product());
    facts.putAll(assessment.declared());
    facts.put(
        "Connection",
        run.iut()
            + (run.product().clock().isEmpty() ? "" : ", " + run.product().clock() + " clock"));
    facts.put("Date of testing", date());
    facts.put("Test suite", "tetra-conformance " + run.suiteVersion());
    facts.put("SHA-256 of the tests", run.suiteHash());
    facts.put("PICS and PIXIT", run.pics().file());
    facts.put("SHA-256 of the PICS", run.pics().hash());
    facts.put("Selection", run.selection().isEmpty() ? "every applicable test" : run.selection());
    if (run.shard() != null) {
      facts.put("Shard", run.shard());
    }
    facts.put(
        "Standards",
        run.requirements().stream()
            .map(Requirement::document)
            .distinct()
            .sorted()
            .collect(Collectors.joining(", ")));
    html.facts(facts.entrySet());
  }

  private void status() {
    Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    tests.forEach(result -> counts.merge(result.outcome().verdict(), 1L, Long::sum));
    StringJoiner totals = new StringJoiner(", ", Text.count(tests.size(), "test") + ": ", ".");
    Verdict.AS_REPORTED.forEach(
        verdict -> totals.add(counts.getOrDefault(verdict, 0L) + " " + verdict.key()));
    html.element("p", totals.toString());
    List<Standing> standings = Standing.of(run, tests);
    html.element("h3", "Normative requirements");
    html.element(
        "p",
        "A service is conformant if it has applicable tests and all of them passed, not conformant"
            + " if any failed, and incomplete if any was inconclusive, in error or not run.");
    if (run.pics().isUnfinished()) {
      html.element(
          "p",
          "The PICS declares that not every mandatory capability is implemented, so a service is incomplete at best.");
    }
    standings(standings.stream().filter(Standing::normative).toList());
    html.element("h3", "Informative and derived requirements");
    html.element(
        "p",
        "These come from informative text or were derived by the suite. The product agrees with"
            + " them or differs from them; neither is a statement of conformance.");
    standings(standings.stream().filter(standing -> !standing.normative()).toList());
  }

  private void standings(List<Standing> standings) {
    Map<Boolean, List<Standing>> absent =
        standings.stream()
            .collect(Collectors.partitioningBy(standing -> standing.tests().isEmpty()));
    List<Standing> claimed = absent.getOrDefault(false, List.of());
    if (claimed.isEmpty()) {
      html.element("p", "No such test is applicable.");
      return;
    }
    html.table(
        "status",
        List.of("Service", "Role", "Rests on", "Mandatory, passed", "Optional, passed", "Outcome"));
    for (Standing standing : claimed) {
      html.raw("<tr>")
          .cells(
              standing.service(),
              standing.role(),
              standing.coding(),
              standing.part(false).score(),
              standing.part(true).score());
      html.element("td", standing.outcome().replace(' ', '-'), standing.outcome()).raw("</tr>\n");
    }
    html.raw("</table>");
    if (claimed.size() < standings.size()) {
      html.element(
          "p",
          absent.getOrDefault(true, List.of()).stream()
              .map(standing -> standing.service() + " (" + standing.role() + ")")
              .collect(Collectors.joining(", ", "Not applicable: ", ".")));
    }
  }

  private void staticReview() {
    List<RunInfo.Answer> answers = run.pics().answers();
    long claimed = answers.stream().filter(answer -> answer.answer().equals("Y")).count();
    html.element(
        "p",
        "The PICS passed the review, without which no test starts: it answers every item that"
            + (run.pics().isUnfinished()
                ? " applies and has no contradiction, but its global statement denies conformance."
                : " applies, claims every mandatory one, and has no contradiction.")
            + " It claims "
            + claimed
            + " of "
            + Text.count(answers.size(), "item")
            + ", and is reproduced at the end.");
    if (!run.pics().notes().isEmpty()) {
      html.element("p", "The review noted:").raw("<ul>");
      run.pics().notes().forEach(note -> html.element("li", note));
      html.raw("</ul>");
    }
  }

  private void limits() {
    LIMITS.forEach(limit -> html.element("p", limit));
    tests.stream()
        .map(result -> result.test().service())
        .distinct()
        .flatMap(service -> Assessment.caveat(service).stream())
        .forEach(caveat -> html.element("p", caveat));
  }

  private void signatures() {
    html.table("signatures", List.of("", "Organisation", "Name", "Date", "Signature"));
    for (String who : List.of("Tested by", "Approved by", "For the client")) {
      html.row(who, "", "", "", "");
    }
    html.raw("</table>");
  }

  private void statement() {
    html.table("list pics", List.of("No.", "Item", "Description", "Status", "Support"));
    for (RunInfo.Answer row : run.pics().answers()) {
      html.row(row.number(), row.item(), row.description(), row.status(), row.answer());
    }
    html.raw("</table>").element("h3", "PIXIT").table("list", List.of("Parameter", "Value"));
    run.pics().pixit().forEach((name, value) -> html.row(name, value));
    html.raw("</table>");
  }
}
