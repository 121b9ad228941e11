package org.tetraconformance.cli;

import java.util.concurrent.Callable;
import org.tetraconformance.codec.PduLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Makes the bits of PDUs that are given as fields. */
@Command(
    name = "encode",
    description = "Encode PDUs from the standard input, one a line, as decode --json writes them.",
    footer = {
      "%nA bad line gives an error line and the rest go on; the exit status is then 2.",
      "%nExample:%n  echo '{\"pdu\":\"D-RELEASE\",\"fields\":{\"disconnect_cause\":2}}' |",
      "    tetra-conformance encode"
    })
@SuppressWarnings("NullAway.Init")
final class EncodeCommand implements Callable<Integer> {
  @Mixin private LayoutsOption layouts;
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    PduLines pdus = new PduLines(layouts.signals());
    return LineFilter.run(
        main.stdin(),
        spec.commandLine().getOut(),
        line -> pdus.encode(LineFilter.parse(line)),
        LineFilter::jsonError);
  }
}
