package org.tetraconformance.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tetraconformance.stepdefs.suite.Suite;
import picocli.CommandLine.Option;

/** The {@code --features} option of every command that reads tests. */
final class FeaturesOption {
  @Option(
      names = "--features",
      paramLabel = "DIR",
      description = "Take the tests from this folder instead of the built-in ones. May repeat.")
  private List<Path> folders = new ArrayList<>();

  Suite load() {
    return folders.isEmpty() ? Suite.builtIn() : Suite.in(folders);
  }
}
