package org.tetraconformance.reports;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tetraconformance.reports.assessment.Requirements;
import org.tetraconformance.reports.assessment.Standing;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.reports.text.Text;
import org.tetraconformance.support.Durations;

/** Tells a person how a run goes. Thread-safe; ignores what comes after {@link #finish}. */
public final class Console {
  private static final String ESC = "\u001b[";
  private static final String INDENT = "        ";
  private static final int MOST_LISTED = 20;

  private final PrintWriter out;
  private final boolean terminal;
  private final boolean colour;
  private final KnownFailures known;
  private Requirements requirements = new Requirements(List.of());
  private int count;
  private int done;
  private int notPassed;
  private boolean finished;

  /**
   * @param terminal whether a progress line may be drawn and erased
   */
  public Console(PrintWriter out, boolean terminal, boolean colour, KnownFailures known) {
    this.out = out;
    this.terminal = terminal;
    this.colour = colour;
    this.known = known;
  }

  /** Announces {@code count} executions. */
  public synchronized void begin(RunInfo run, int count) {
    this.requirements = new Requirements(run.requirements());
    this.count = count;
    RunInfo.Product product = run.product();
    String heading =
        Text.count(count, "test")
            + (run.shard() == null ? "" : " (shard " + run.shard() + ")")
            + " on "
            + (product.name() + " " + product.version()).strip()
            + (product.clock().isEmpty() ? "" : ", " + product.clock() + " clock")
            + ", PICS "
            + run.pics().file();
    List<String> lines = new ArrayList<>(List.of(Text.plain(heading)));
    List<String> notes = run.pics().notes();
    notes.stream().limit(MOST_LISTED).forEach(note -> lines.add(Text.plain("Note: " + note)));
    if (notes.size() > MOST_LISTED) {
      lines.add("Note: 'pics check' lists " + (notes.size() - MOST_LISTED) + " more");
    }
    print(lines);
  }

  /** Prints a line for an executed test, and its grounds unless it passed. */
  public synchronized void add(TestResult result) {
    if (finished || !result.wasExecuted()) {
      return;
    }
    Verdict verdict = result.outcome().verdict();
    List<String> lines = new ArrayList<>();
    lines.add(
        painted(verdict, Text.padded(verdict.key(), INDENT.length()))
            + Text.plain(result.test().id() + "  " + result.test().title())
            + known.listing(result).suffix());
    if (verdict != Verdict.PASS) {
      notPassed++;
      requirements.explain(result).forEach(line -> lines.add(INDENT + line));
    }
    for (String warning : result.warnings()) {
      lines.add(INDENT + painted(Verdict.INCONC, Requirements.labelled("warning", warning)));
    }
    done++;
    print(lines);
  }

  /** Prints the outcomes, the totals, where the reports are, and how to rerun a failure. */
  public synchronized void finish(Results results, Path folder) {
    if (finished) {
      return;
    }
    finished = true;
    List<String> lines = new ArrayList<>(outcomes(results));
    lines.add("");
    lines.add(totals(results));
    lines.addAll(notRun(results));
    if (Gate.isEmpty(results)) {
      lines.add("Nothing was run, so there is no verdict on the product.");
    }
    List<TestResult> failed = new ArrayList<>();
    List<TestResult> excused = new ArrayList<>();
    for (TestResult result : results.tests()) {
      if (result.wasExecuted() && result.outcome().verdict() != Verdict.PASS) {
        (known.excuses(result) ? excused : failed).add(result);
      }
    }
    list(lines, "Known failures", excused);
    list(
        lines,
        "Passed, so take them off the known failures",
        results.tests().stream().filter(known::isStale).toList());
    list(lines, "Did not pass", failed);
    Path page = folder.resolve(Layout.ALLURE_PAGE);
    lines.add(
        Text.plain("Reports: " + (Files.exists(page) ? page + " and more in " : "") + folder));
    Stream.concat(failed.stream(), excused.stream())
        .findFirst()
        .ifPresent(
            first -> {
              lines.add("To run a failure again:");
              // In a folder of its own, or it would replace the reports that are being read.
              String out = Text.shellWord(folder.resolve("rerun").toString());
              lines.add(
                  Text.plain(
                      "  %s --out %s --test %s"
                          .formatted(results.run().rerun(), out, first.test().id())));
            });
    print(lines);
  }

  /** Prints finished results as their run would have. */
  public synchronized void recount(Results results, Path folder) {
    begin(results.run(), (int) results.tests().stream().filter(TestResult::wasExecuted).count());
    results.tests().forEach(this::add);
    finish(results, folder);
  }

  private static List<String> outcomes(Results results) {
    List<List<String>> rows = new ArrayList<>(List.of(Standing.COLUMNS));
    for (Standing standing : Standing.of(results.run(), results.tests())) {
      if (!standing.tests().stream().allMatch(TestResult::wasLeftOut)) {
        rows.add(standing.cells().stream().map(Text::plain).toList());
      }
    }
    return rows.size() == 1
        ? List.of()
        : Stream.concat(Stream.of(""), Text.aligned(rows, "  ").stream()).toList();
  }

  private String totals(Results results) {
    StringJoiner totals =
        new StringJoiner(", ", Text.count(results.tests().size(), "test") + ": ", "");
    for (Verdict verdict : Verdict.AS_REPORTED) {
      long number = results.count(verdict);
      if (number > 0 || verdict == Verdict.PASS) {
        totals.add(painted(verdict, number + " " + verdict.key()));
      }
    }
    long warnings = results.tests().stream().mapToLong(r -> r.warnings().size()).sum();
    return totals
        + (warnings == 0 ? "" : "; " + Text.count(warnings, "warning"))
        + "; "
        + roughly(results.total(Execution::protocolMillis))
        + " of protocol time";
  }

  /** Cut down to the largest unit of which there are at least two. */
  private static String roughly(long millis) {
    long unit =
        LongStream.of(86_400_000, 3_600_000, 60_000, 1000)
            .filter(each -> millis >= 2 * each)
            .findFirst()
            .orElse(1);
    return Durations.format(millis - millis % unit);
  }

  private static List<String> notRun(Results results) {
    List<String> lines = new ArrayList<>();
    for (NotRunCause cause : NotRunCause.values()) {
      List<TestResult> tests =
          results.tests().stream().filter(result -> result.outcome().cause() == cause).toList();
      if (!tests.isEmpty()) {
        TestResult first = tests.get(0);
        String example = ", such as " + first.test().id() + ": " + first.outcome().reason();
        lines.add(
            Text.plain(
                "Not run ("
                    + cause.key()
                    + "): "
                    + tests.size()
                    + (first.wasLeftOut() ? "" : example)));
      }
    }
    return lines;
  }

  private static void list(List<String> lines, String label, List<TestResult> tests) {
    if (!tests.isEmpty()) {
      List<String> ids = tests.stream().limit(MOST_LISTED).map(r -> r.test().id()).toList();
      int more = tests.size() - ids.size();
      lines.add(
          Text.plain(label + ": " + String.join(", ", ids))
              + (more == 0 ? "" : " and " + more + " more"));
    }
  }

  private String painted(Verdict verdict, String text) {
    String code =
        switch (verdict) {
          case PASS -> "32m";
          case FAIL -> "31m";
          case ERROR -> "35m";
          case INCONC -> "33m";
          case NOT_RUN, NOT_APPLICABLE -> "2m";
        };
    return colour ? ESC + code + text + ESC + "0m" : text;
  }

  private void print(List<String> lines) {
    StringBuilder text = new StringBuilder(terminal ? "\r" + ESC + "K" : "");
    lines.forEach(line -> text.append(line).append(System.lineSeparator()));
    if (terminal && !finished && done < count) {
      text.append("[").append(done).append("/").append(count).append("]");
      text.append(notPassed == 0 ? " " : " " + notPassed + " did not pass ");
    }
    out.print(text);
    out.flush();
  }
}
