package org.tetraconformance.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tetraconformance.reports.assessment.Listing;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.reports.text.Text;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.Names;
import org.tetraconformance.support.TextFile;

/**
 * Tests that a vendor knows to fail. They still run and show as failed, but do not fail the gate.
 *
 * <p>The file has one test id a line, and {@code #} starts a comment. A line {@code format: 1} may
 * state the version; without it, the format is 1.
 */
public final class KnownFailures {
  public static final KnownFailures NONE = new KnownFailures(Set.of());

  private static final Pattern FORMAT = Pattern.compile("(?i)format\\h*:\\h*(.*)");
  private static final Pattern PADDING = Pattern.compile("^[\\h\\uFEFF]+|(?<!\\h)\\h+$");
  private static final int MOST_PROBLEMS = 50;

  private final Set<String> ids;

  private KnownFailures(Set<String> ids) {
    this.ids = Set.copyOf(ids);
  }

  /**
   * Reads a list.
   *
   * @throws BadInputException with each line that names no test of the suite
   */
  public static KnownFailures read(Path file, Set<String> allTestIds) {
    Set<String> ids = new HashSet<>();
    List<String> problems = new ArrayList<>();
    String[] lines = TextFile.read(file).split("\n");
    for (int i = 0; i < lines.length && problems.size() < MOST_PROBLEMS; i++) {
      String line = PADDING.matcher(lines[i].split("#", 2)[0]).replaceAll("");
      String place = file + ":" + (i + 1) + ": ";
      Matcher format = FORMAT.matcher(line);
      if (format.matches()) {
        if (!format.group(1).equals("1")) {
          throw new BadInputException(
              place
                  + "format "
                  + Text.plain(format.group(1))
                  + " is unknown; this version reads 1");
        }
      } else if (allTestIds.contains(line)) {
        ids.add(line);
      } else if (!line.isEmpty()) {
        problems.add(place + "unknown test '" + Text.plain(line) + "'" + hint(line, allTestIds));
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    return new KnownFailures(ids);
  }

  private static String hint(String line, Set<String> allTestIds) {
    return Arrays.stream(line.split("[\\h,;:\"']+")).anyMatch(allTestIds::contains)
        ? "; write one id a line, and # before a remark"
        : Names.suggestion(line, allTestIds);
  }

  Listing listing(TestResult result) {
    if (excuses(result)) {
      return Listing.KNOWN;
    }
    return isStale(result) ? Listing.STALE : Listing.NONE;
  }

  /** Whether a result is a listed fail or inconc. An error is never excused. */
  boolean excuses(TestResult result) {
    Verdict verdict = result.outcome().verdict();
    return (verdict == Verdict.FAIL || verdict == Verdict.INCONC)
        && ids.contains(result.test().id());
  }

  /** Whether a listed test has passed, so that the list is out of date. */
  boolean isStale(TestResult result) {
    return result.outcome().verdict() == Verdict.PASS && ids.contains(result.test().id());
  }
}
