package org.tetraconformance.reports.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tetraconformance.reports.assessment.Requirements;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.reports.text.Html;

/** The part of the test report that says what became of each requirement. */
final class Coverage {
  /** In the order of the columns. */
  private enum State {
    MET("met"),
    BROKEN("not met"),
    OPEN("open"),
    NOT_APPLICABLE("not applicable"),
    UNTESTED("no test");

    private final String words;

    State(String words) {
      this.words = words;
    }
  }

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** Numbers are padded, so that clause 5.10 follows 5.9. */
  private static final Comparator<Requirement> BY_CLAUSE =
      Comparator.comparing(Requirement::service)
          .thenComparing(Requirement::document)
          .thenComparing(
              requirement ->
                  NUMBER
                      .matcher(requirement.clause())
                      .replaceAll(
                          number ->
                              "0".repeat(Math.max(0, 4 - number.group().length()))
                                  + number.group()));

  private final Html html;
  private final Map<String, List<Requirement>> byService = new LinkedHashMap<>();
  private final Map<String, List<TestResult>> tests = new HashMap<>();

  Coverage(Html html, RunInfo run, List<TestResult> results) {
    this.html = html;
    for (Requirement requirement : run.requirements().stream().sorted(BY_CLAUSE).toList()) {
      // A vendor's own requirements need not belong to a service.
      String service = requirement.service().isEmpty() ? "other" : requirement.service();
      byService.computeIfAbsent(service, key -> new ArrayList<>()).add(requirement);
    }
    for (TestResult result : results) {
      for (String id : result.test().requirements()) {
        tests.computeIfAbsent(id, key -> new ArrayList<>()).add(result);
      }
    }
  }

  void write() {
    html.element(
        "p",
        "A requirement is met if all its applicable tests passed, not met if one failed, and open"
            + " otherwise. One with no test says why a black box cannot show it.");
    List<String> headings = new ArrayList<>(List.of("Service", "Requirements"));
    Stream.of(State.values()).forEach(state -> headings.add(state.words));
    html.table("status", headings);
    byService.forEach(
        (service, requirements) -> {
          List<State> states = requirements.stream().map(this::state).toList();
          html.raw("<tr>").cells(service, String.valueOf(states.size()));
          for (State state : State.values()) {
            html.cells(String.valueOf(Collections.frequency(states, state)));
          }
          html.raw("</tr>\n");
        });
    html.raw("</table>");
    byService.forEach(this::details);
  }

  /** A service that the product does not have needs no more than its row above. */
  private void details(String service, List<Requirement> requirements) {
    if (requirements.stream().allMatch(requirement -> applicable(requirement).isEmpty())) {
      return;
    }
    html.element("h3", service)
        .table("list requirements", List.of("Requirement", "Statement", "Tests", "State"));
    for (Requirement requirement : requirements) {
      html.raw("<tr>").cells(requirement.id(), Requirements.quote(requirement)).raw("<td>");
      applicable(requirement).forEach(result -> html.element("span", result.test().id()).raw(" "));
      if (requirement.untestable() != null) {
        html.element("div", "reason", requirement.untestable());
      }
      State state = state(requirement);
      html.raw("</td>").element("td", state.words.replace(' ', '-'), state.words).raw("</tr>\n");
    }
    html.raw("</table>");
  }

  private List<TestResult> applicable(Requirement requirement) {
    return tests.getOrDefault(requirement.id(), List.of()).stream()
        .filter(result -> result.outcome().verdict() != Verdict.NOT_APPLICABLE)
        .toList();
  }

  private State state(Requirement requirement) {
    List<Verdict> verdicts =
        applicable(requirement).stream().map(result -> result.outcome().verdict()).toList();
    if (verdicts.isEmpty()) {
      return tests.containsKey(requirement.id()) ? State.NOT_APPLICABLE : State.UNTESTED;
    }
    if (verdicts.contains(Verdict.FAIL)) {
      return State.BROKEN;
    }
    // A recommendation that is not followed shows only as a warning beside a pass.
    boolean doubted =
        !requirement.level().equals("shall")
            && applicable(requirement).stream().anyMatch(result -> !result.warnings().isEmpty());
    return !doubted && verdicts.stream().allMatch(Verdict.PASS::equals) ? State.MET : State.OPEN;
  }
}
