package org.tetraconformance.cli;

import java.io.PrintWriter;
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

  @Option(names = "--json", description = "Write JSON.")
  private boolean json;

  @Override
  public void run() {
    Suite suite = features.load();
    Plan plan = filters.plan(suite, new TestSystem(suite, pics.load().declaration()));
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonOutput.print(
          out,
          Fields.of("format", 1)
              .with("tests", plan.results().stream().map(ListCommand::members).toList())
              .toMap());
      return;
    }
    for (TestResult result : plan.results()) {
      if (result.outcome().cause() != NotRunCause.FILTERED) {
        String why = Plan.isSelected(result) ? "" : " (" + result.outcome().reason() + ")";
        out.println(
            Main.plain(
                "%-14s  %-18s  %s%s"
                    .formatted(status(result), result.test().id(), result.test().title(), why)));
      }
    }
    long filtered =
        plan.results().stream().filter(r -> r.outcome().cause() == NotRunCause.FILTERED).count();
    out.printf(
        "%d of %d tests selected%s%n",
        plan.selected().size(),
        plan.results().size(),
        filtered == 0 ? "" : "; the filters leave out " + filtered);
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
