package org.tetraconformance.cli;

import java.util.List;
import java.util.stream.Stream;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Checks features without running them. */
@Command(
    name = "lint",
    description = "Check the steps, names, ids and requirements of features without running them.",
    footer = {"%nExample:", "  tetra-conformance lint --features my-tests"})
@SuppressWarnings("NullAway.Init")
final class LintCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private FeaturesOption features;
  @Mixin private PicsOption pics;

  @Override
  public void run() {
    Suite suite = features.load();
    TestSystem system = new TestSystem(suite, pics.load().declaration());
    List<String> problems =
        Stream.of(suite.problems(), system.problems(suite.tests()), suite.gaps())
            .flatMap(List::stream)
            .toList();
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    spec.commandLine()
        .getOut()
        .printf(
            "%d tests and %d requirements, no problem%n",
            suite.tests().size(), suite.requirements().size());
  }
}
