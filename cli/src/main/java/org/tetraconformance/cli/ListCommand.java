package org.tetraconformance.cli;

import java.io.PrintWriter;
import java.util.List;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.run.Plan;
import org.tetraconformance.stepdefs.suite.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows what a run would execute. */
@Command(
    name = "list",
    description = "Show which tests a PICS and the filters select, and why not the rest.",
    footer = {
      "%nExamples:",
      "  tetra-conformance list --pics my.yaml --service CR",
      "  tetra-conformance list --json"
    })
@SuppressWarnings("NullAway.Init")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private PicsOption pics;
  @Mixin private SelectionOptions filters;
  @Mixin private FeaturesOption features;

  @Option(names = "--json", description = "Write JSON, with every test of the suite.")
  private boolean json;

  @Override
  public void run() {
    Suite suite = features.load();
    Declaration declaration = pics.load().declaration();
    Plan plan = filters.plan(suite, new TestSystem(suite, declaration));
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonOutput.print(
          out,
          Fields.of("format", 1)
              .with("tests", plan.results().stream().map(ListCommand::members).toList())
              .toMap());
      return;
    }
    List<TestResult> asked = plan.results().stream().filter(plan::passesFilters).toList();
    List<TestResult> claimed =
        asked.stream()
            .filter(r -> declaration.supports(r.test().service() + "." + r.test().role()))
            .toList();
    // Whoever asks only for what the PICS denies still learns why nothing is selected.
    List<TestResult> shown = claimed.isEmpty() ? asked : claimed;
    for (TestResult result : shown) {
      String why = Plan.isSelected(result) ? "" : " (" + result.outcome().reason() + ")";
      out.println(
          Main.plain(
              "%-14s  %-18s  %s%s"
                  .formatted(status(result), result.test().id(), result.test().title(), why)));
    }
    int filtered = plan.results().size() - asked.size();
    int denied = asked.size() - shown.size();
    out.printf(
        "%d of %d tests selected%s%s%n",
        plan.selected().size(),
        plan.results().size(),
        filtered == 0 ? "" : "; the filters leave out " + filtered,
        denied == 0 ? "" : "; " + denied + " are for a service or role that the PICS denies");
  }

  private static Fields members(TestResult result) {
    boolean selected = Plan.isSelected(result);
    NotRunCause cause = result.outcome().cause();
    return Fields.of("id", result.test().id())
        .with("title", result.test().title())
        .with("service", result.test().service())
        .with("role", result.test().role())
        .with("requirements", result.test().requirements())
        .with("source", result.test().source())
        .with("selected", selected)
        .with("status", status(result))
        .with("cause", selected || cause == null ? null : cause.key())
        .with("reason", selected ? "" : result.outcome().reason());
  }

  private static String status(TestResult result) {
    return Plan.isSelected(result) ? "selected" : result.outcome().verdict().key();
  }
}
