package org.tetraconformance.reports.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;

/**
 * The outcome of one service in one role, for its normative tests or for the others.
 *
 * @param tests those that are applicable
 * @param unproven whether the PICS deselects every test that could show a mandatory part
 * @param unfinished whether the global statement of the PICS rules out conformance
 */
public record Standing(
    String service,
    String role,
    boolean normative,
    List<TestResult> tests,
    boolean unproven,
    boolean unfinished) {
  public static final List<String> COLUMNS =
      List.of("Service", "Role", "Basis", "Rests on", "Mandatory", "Optional", "Outcome");

  /** One for each service, role and kind of basis that the suite has tests of. */
  public static List<Standing> of(RunInfo run, List<TestResult> results) {
    Requirements requirements = new Requirements(run.requirements());
    Map<String, Standing> groups = new LinkedHashMap<>();
    List<String> services =
        results.stream().map(result -> result.test().service()).distinct().toList();
    for (TestResult result : results) {
      TestInfo test = result.test();
      boolean normative = requirements.basis(test).equals(Requirements.NORMATIVE);
      Standing group =
          groups.computeIfAbsent(
              test.service() + " " + test.role() + " " + normative,
              key ->
                  new Standing(
                      test.service(),
                      test.role(),
                      normative,
                      new ArrayList<>(),
                      normative && isUnproven(run, test),
                      normative && run.pics().isUnfinished()));
      if (result.outcome().verdict() != Verdict.NOT_APPLICABLE) {
        group.tests.add(result);
      }
    }
    List<Standing> standings = new ArrayList<>(groups.values());
    standings.sort(
        Comparator.<Standing>comparingInt(standing -> services.indexOf(standing.service))
            .thenComparing(Standing::role)
            .thenComparing(standing -> !standing.normative));
    return standings;
  }

  /** The part that tests options, or the part that every product with the service has. */
  public Standing part(boolean optional) {
    return new Standing(
        service,
        role,
        normative,
        tests.stream().filter(result -> result.test().optional() == optional).toList(),
        unproven,
        unfinished);
  }

  public String outcome() {
    if (tests.isEmpty() && !unproven) {
      return "not applicable";
    }
    if (count(Verdict.FAIL) > 0) {
      return normative ? "not conformant" : "differs";
    }
    if (unproven || unfinished || count(Verdict.PASS) < tests.size()) {
      return "incomplete";
    }
    return normative ? "conformant" : "agrees";
  }

  public long count(Verdict verdict) {
    return tests.stream().filter(result -> result.outcome().verdict() == verdict).count();
  }

  /** What the executed tests rest on: {@code bits}, {@code flows}, or both. */
  public String coding() {
    return tests.stream()
        .filter(TestResult::wasExecuted)
        .map(result -> result.test().coding())
        .filter(coding -> !coding.isEmpty())
        .distinct()
        .sorted()
        .collect(Collectors.joining(" and "));
  }

  /** A row under {@link #COLUMNS}. */
  public List<String> cells() {
    return List.of(
        service,
        role,
        normative ? "normative" : "informative/derived",
        coding(),
        part(false).score(),
        part(true).score(),
        outcome());
  }

  /** How many passed, and the outcome. */
  public String score() {
    return tests.isEmpty() ? "-" : count(Verdict.PASS) + "/" + tests.size() + " " + outcome();
  }

  /** The retention level that a SwMI saves shows only in what it pre-empts. */
  private static boolean isUnproven(RunInfo run, TestInfo test) {
    return test.service().equals("CRT")
        && test.role().equals("swmi")
        && claims(run, "CRT.swmi")
        && !claims(run, "PPC.swmi");
  }

  private static boolean claims(RunInfo run, String item) {
    return run.pics().answers().stream()
        .anyMatch(row -> row.item().equals(item) && row.answer().equals("Y"));
  }
}
