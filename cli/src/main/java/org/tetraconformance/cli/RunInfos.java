package org.tetraconformance.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tetraconformance.api.Hello;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.text.Text;
import org.tetraconformance.stepdefs.run.Shard;
import org.tetraconformance.stepdefs.suite.Suite;

/** Describes a run for its reports. */
final class RunInfos {
  /** The launcher says how it was called. */
  private static final String COMMAND = System.getProperty("tetra.command", Main.NAME);

  private RunInfos() {}

  static RunInfo of(
      Suite suite,
      Pics pics,
      String iut,
      Hello hello,
      SelectionOptions filters,
      List<String> options) {
    Shard shard = filters.shard();
    return new RunInfo(
        Version.number(),
        suite.hash(),
        iut,
        new RunInfo.Product(hello.name(), hello.version(), hello.clock().key()),
        new RunInfo.Statement(
            pics.source(),
            pics.hash(),
            pics.identification(),
            pics.rows().stream()
                .map(
                    row ->
                        new RunInfo.Answer(
                            row.number(),
                            row.item(),
                            row.description(),
                            row.status(),
                            row.answer()))
                .toList(),
            pics.pixitAsText(),
            pics.notes()),
        filters.selection().describe(),
        shard == null ? null : shard.toString(),
        Stream.concat(Stream.of(COMMAND, "run"), options.stream())
            .map(Text::shellWord)
            .collect(Collectors.joining(" ")),
        System.currentTimeMillis(),
        suite.requirements());
  }
}
