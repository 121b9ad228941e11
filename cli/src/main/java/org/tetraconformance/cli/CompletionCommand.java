package org.tetraconformance.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the script for shell completion. */
@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh.",
    footer = {"%nExample:", "  source <(tetra-conformance completion)"})
@SuppressWarnings("NullAway.Init")
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash(Main.NAME, spec.root().commandLine()));
  }
}
