package org.tetraconformance.cli;

import java.util.concurrent.Callable;
import org.tetraconformance.codec.PduLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Shows the fields of PDUs that are given as bits. */
@Command(
    name = "decode",
    description = "Decode PDUs from the standard input, one a line, as 'up BITS' or 'down BITS'.",
    footer = {
      "%nA bad line gives an error line and the rest go on; the exit status is then 2.",
      "%nExample:%n  echo 'down 00110 00000011011001 01101 0' | tetra-conformance decode --json"
    })
@SuppressWarnings("NullAway.Init")
final class DecodeCommand implements Callable<Integer> {
  @Option(names = "--json", description = "Write one JSON object a line, as encode reads it.")
  private boolean json;

  @Mixin private LayoutsOption layouts;
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    PduLines pdus = new PduLines(layouts.signals());
    return LineFilter.run(
        main.stdin(),
        spec.commandLine().getOut(),
        line -> json ? LineFilter.json(pdus.decode(line)) : plain(pdus.describe(line)),
        problem -> json ? LineFilter.jsonError(problem) : plain("error: " + problem));
  }

  private static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }
}
