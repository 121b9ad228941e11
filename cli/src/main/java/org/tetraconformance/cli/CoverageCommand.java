package org.tetraconformance.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Service;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows the tests of each requirement. */
@Command(
    name = "coverage",
    description = "Show each requirement with its tests, or the reason why it has none.",
    footer = {
      "%nExamples:",
      "  tetra-conformance coverage --service CR",
      "  tetra-conformance coverage --json"
    })
@SuppressWarnings("NullAway.Init")
final class CoverageCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private FeaturesOption features;

  @Option(
      names = "--service",
      paramLabel = "KEY",
      split = ",",
      description = "Only this service. May repeat.")
  private List<Service> services = new ArrayList<>();

  @Option(names = "--json", description = "Write JSON.")
  private boolean json;

  @Option(names = "--summary", description = "Write only the totals, as a Markdown table.")
  private boolean summary;

  @Override
  public void run() {
    Suite suite = features.load();
    if (!suite.problems().isEmpty()) {
      throw new BadInputException(suite.problems());
    }
    Map<String, List<String>> citations = suite.citations();
    Function<Requirement, List<String>> tests = r -> citations.getOrDefault(r.id(), List.of());
    List<Requirement> requirements =
        suite.requirements().stream()
            .filter(
                r ->
                    services.isEmpty()
                        || services.stream().anyMatch(s -> s.name().equals(r.service())))
            .toList();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonOutput.print(
          out,
          Map.of(
              "requirements", requirements.stream().map(r -> members(r, tests.apply(r))).toList()));
      return;
    }
    if (!summary) {
      requirements.forEach(r -> describe(out, r, tests.apply(r)));
      out.println();
    }
    totals(out, requirements, tests);
  }

  private static Map<String, @Nullable Object> members(
      Requirement requirement, List<String> tests) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("id", requirement.id());
    members.put("service", requirement.service());
    members.put("document", requirement.document());
    members.put("clause", requirement.clause());
    members.put("level", requirement.level());
    members.put("basis", requirement.basis());
    members.put("statement", requirement.statement());
    members.put("tests", tests);
    members.put("untestable", requirement.untestable());
    return members;
  }

  private static void describe(PrintWriter out, Requirement r, List<String> tests) {
    String none = r.untestable() == null ? "no test and no reason" : "no test: " + r.untestable();
    Stream.of(
            "%s (%s, %s; %s, %s)".formatted(r.id(), r.document(), r.clause(), r.level(), r.basis()),
            "    " + r.statement(),
            "    " + (tests.isEmpty() ? none : String.join(" ", tests)))
        .map(Main::plain)
        .forEach(out::println);
  }

  private static void totals(
      PrintWriter out, List<Requirement> all, Function<Requirement, List<String>> tests) {
    Map<String, List<Requirement>> rows = new LinkedHashMap<>();
    for (Service service : Service.values()) {
      rows.put(
          service.name(), all.stream().filter(r -> r.service().equals(service.name())).toList());
    }
    rows.values().removeIf(List::isEmpty);
    rows.put("All", all);
    out.println(
        "| Service | Requirements | With tests | With a reason | Tests |\n|---|--:|--:|--:|--:|");
    rows.forEach(
        (name, some) ->
            out.printf(
                "| %s | %d | %d | %d | %d |%n",
                name,
                some.size(),
                some.stream().filter(r -> !tests.apply(r).isEmpty()).count(),
                some.stream()
                    .filter(r -> tests.apply(r).isEmpty() && r.untestable() != null)
                    .count(),
                some.stream().flatMap(r -> tests.apply(r).stream()).distinct().count()));
  }
}
