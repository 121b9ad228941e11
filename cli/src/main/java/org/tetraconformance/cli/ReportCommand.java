package org.tetraconformance.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.tetraconformance.reports.Gate;
import org.tetraconformance.reports.KnownFailures;
import org.tetraconformance.reports.Merge;
import org.tetraconformance.reports.OutputFolder;
import org.tetraconformance.reports.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Merges output folders and writes the reports again. */
@Command(
    name = "report",
    description = "Merge runs or shards, or recover a killed run, and write the reports again.",
    footer = {
      "%nExamples:",
      "  tetra-conformance report shard-1 shard-2 shard-3 --out merged",
      "  tetra-conformance report conformance-results --known-failures known.txt"
    })
@SuppressWarnings("NullAway.Init")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out folders of the runs.")
  private List<Path> folders;

  @Mixin private ReportOptions options;

  @Override
  public Integer call() {
    Merge merge = Merge.of(folders);
    KnownFailures known =
        options.knownFailures(
            merge.results().tests().stream().map(r -> r.test().id()).collect(Collectors.toSet()));
    Results results = OutputFolder.open(options.out(), options.html(), known).write(merge);
    options.console(spec.commandLine().getOut(), known).recount(results, options.out());
    return Gate.status(results, known, options.requireComplete());
  }
}
