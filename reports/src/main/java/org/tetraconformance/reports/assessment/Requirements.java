package org.tetraconformance.reports.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tetraconformance.reports.model.Failure;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.reports.text.Text;

/** The requirements of a run, by id. */
public final class Requirements {
  public static final String NORMATIVE = "normative";
  private static final List<String> STRONGEST_FIRST = List.of(NORMATIVE, "informative", "derived");

  private final Map<String, Requirement> byId = new HashMap<>();

  public Requirements(List<Requirement> requirements) {
    requirements.forEach(requirement -> byId.put(requirement.id(), requirement));
  }

  /** Those that a test checks, the chief one first. */
  public List<Requirement> of(TestInfo test) {
    List<Requirement> known = new ArrayList<>();
    for (String id : test.requirements()) {
      Requirement requirement = byId.get(id);
      if (requirement != null) {
        known.add(requirement);
      }
    }
    return known;
  }

  /** The strongest basis among a test's requirements, so that no normative failure is hidden. */
  public String basis(TestInfo test) {
    List<Requirement> own = of(test);
    for (String basis : STRONGEST_FIRST) {
      for (Requirement requirement : own) {
        if (requirement.basis().equals(basis)) {
          return basis;
        }
      }
    }
    return "derived";
  }

  /** The document and clause of a test's chief requirement. */
  public String clause(TestInfo test) {
    List<Requirement> own = of(test);
    return own.isEmpty() ? "no clause" : clause(own.get(0));
  }

  public static String clause(Requirement requirement) {
    return requirement.document() + ", " + requirement.clause();
  }

  public static String quote(Requirement requirement) {
    return requirement.statement()
        + " ("
        + String.join(", ", clause(requirement), requirement.level(), requirement.basis())
        + ")";
  }

  /** Why a test did not pass, as labels and texts; the same in every report. */
  public List<Map.Entry<String, String>> grounds(TestResult result) {
    List<Map.Entry<String, String>> grounds = new ArrayList<>();
    Outcome outcome = result.outcome();
    if (outcome.verdict() == Verdict.FAIL || outcome.verdict() == Verdict.INCONC) {
      of(result.test()).forEach(each -> grounds.add(Map.entry("requirement", quote(each))));
    }
    grounds.add(Map.entry("reason", outcome.reason()));
    Failure failure = outcome.failure();
    if (failure != null) {
      grounds.add(Map.entry("step", failure.step()));
      grounds.add(Map.entry("expected", failure.expected()));
      grounds.add(Map.entry("actual", failure.actual()));
      if (failure.field() != null) {
        grounds.add(Map.entry("field", failure.field()));
      }
    }
    grounds.add(Map.entry("test", result.test().source()));
    return grounds;
  }

  /** The grounds as plain lines. */
  public List<String> explain(TestResult result) {
    return grounds(result).stream().map(row -> labelled(row.getKey(), row.getValue())).toList();
  }

  public static String labelled(String label, String text) {
    return Text.padded(label + ":", 13) + Text.plain(text);
  }
}
