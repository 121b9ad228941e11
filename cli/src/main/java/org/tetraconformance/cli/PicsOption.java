package org.tetraconformance.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.pics.Pics;
import picocli.CommandLine.Option;

/** The {@code --pics} option of every command that works from a PICS. */
final class PicsOption {
  @Option(
      names = "--pics",
      paramLabel = "FILE",
      description =
          "The product's PICS and PIXIT, as YAML, CSV or xlsx. Default: the reference profile.")
  private @Nullable Path file;

  boolean isGiven() {
    return file != null;
  }

  Pics load() {
    return file == null ? Pics.reference() : Pics.read(file);
  }
}
