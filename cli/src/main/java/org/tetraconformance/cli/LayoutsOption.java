package org.tetraconformance.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tetraconformance.codec.Signals;
import picocli.CommandLine.Option;

/** The option that brings a vendor's own layouts. */
final class LayoutsOption {
  @Option(
      names = "--layouts",
      paramLabel = "FILE",
      description = "Add or replace PDU layouts. May repeat.")
  private List<Path> files = new ArrayList<>();

  Signals signals() {
    return Signals.with(files);
  }
}
