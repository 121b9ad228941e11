package org.tetraconformance.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import org.tetraconformance.codec.BridgeSchema;
import org.tetraconformance.codec.CatalogueReference;
import org.tetraconformance.codec.Signals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Publishes what a bridge must understand. */
@Command(
    name = "schema",
    description = "Print the JSON Schema of the bridge protocol's frames.",
    footer =
        "%nExamples:%n  tetra-conformance schema > bridge.schema.json%n  tetra-conformance schema"
            + " --markdown > catalogue.md")
@SuppressWarnings("NullAway.Init")
final class SchemaCommand implements Runnable {
  @Option(
      names = "--markdown",
      description = "Print the messages, flows and settings as a reference to read.")
  private boolean markdown;

  @Mixin private LayoutsOption layouts;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Signals signals = layouts.signals();
    spec.commandLine()
        .getOut()
        .println(
            markdown
                ? CatalogueReference.markdown(signals)
                : new ObjectMapper()
                    .valueToTree(BridgeSchema.of(signals).toMap())
                    .toPrettyString());
  }
}
