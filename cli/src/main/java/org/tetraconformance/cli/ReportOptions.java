package org.tetraconformance.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.reports.Console;
import org.tetraconformance.reports.KnownFailures;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code report} share: where results go, and what passes. */
final class ReportOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the reports go (default: conformance-results).")
  private Path out = Path.of("conformance-results");

  @Option(names = "--no-html", description = "Leave out the Allure page and the test report.")
  private boolean noHtml;

  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      description = "Test ids, one a line, that may fail. One that passes fails the run.")
  private @Nullable Path knownFailures;

  @Option(names = "--require-complete", description = "Fail if an applicable test was not run.")
  private boolean requireComplete;

  Path out() {
    return out;
  }

  boolean html() {
    return !noHtml;
  }

  /** Reads the list, which may name only the given tests. */
  KnownFailures knownFailures(Set<String> ids) {
    return knownFailures == null ? KnownFailures.NONE : KnownFailures.read(knownFailures, ids);
  }

  boolean requireComplete() {
    return requireComplete;
  }

  /** A console with progress on a terminal, and colour there unless NO_COLOR is set. */
  Console console(PrintWriter writer, KnownFailures known) {
    boolean terminal = isTerminal() && !"dumb".equals(System.getenv("TERM"));
    boolean colour = terminal && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    return new Console(writer, terminal, colour, known);
  }

  /** Some JDKs from 22 on give a console even for a pipe, and add a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Object console = System.console();
    try {
      return console != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
