package org.tetraconformance.cli;

import org.tetraconformance.stepdefs.glue.Vocabulary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the step reference. */
@Command(name = "steps", description = "Show the step vocabulary, as a Markdown table.")
@SuppressWarnings("NullAway.Init")
final class StepsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(Vocabulary.reference());
  }
}
