package org.tetraconformance.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.tetraconformance.reports.Background;
import org.tetraconformance.reports.Console;
import org.tetraconformance.reports.OutputFolder;
import org.tetraconformance.reports.Results;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.support.BadInputException;

/**
 * Saves and prints each result while the next test runs. What it has printed, it has saved. A
 * console that nobody reads holds up the tests, but neither a result nor the reports.
 */
final class Publisher implements Consumer<TestResult> {
  /** How many results the tests may be ahead of the console, and so of the journal. */
  private static final int MOST_AHEAD = 16;

  private final Background saver = new Background("saver");
  private final Background printer = new Background("printer", MOST_AHEAD);
  private final Object printing = new Object();
  private final OutputFolder folder;
  private final Console console;
  private final boolean atOnce;
  private boolean savingEnded;
  private boolean printingEnded;

  /** With {@code atOnce} a result is printed before the next test can ask a question. */
  Publisher(OutputFolder folder, Console console, boolean atOnce) {
    this.folder = folder;
    this.console = console;
    this.atOnce = atOnce;
  }

  @Override
  public void accept(TestResult result) {
    if (atOnce) {
      folder.add(result);
      console.add(result);
    } else {
      print(result.withoutTrace(), save(result));
    }
  }

  /** Writes the reports of the results that have come, even if one of them could not be saved. */
  void finish(Path out) {
    try {
      try {
        endSaving();
      } finally {
        report(out);
      }
    } catch (IOException e) {
      throw BadInputException.of("write to", out, e);
    }
  }

  /** The future tells whether the result was saved. */
  private synchronized CompletableFuture<Boolean> save(TestResult result) {
    if (savingEnded) {
      return CompletableFuture.completedFuture(false);
    }
    CompletableFuture<Boolean> saved = new CompletableFuture<>();
    saver.submit(
        result,
        () -> {
          try {
            folder.add(result);
            saved.complete(true);
          } finally {
            saved.complete(false);
          }
        });
    return saved;
  }

  private void print(TestResult result, CompletableFuture<Boolean> saved) {
    synchronized (printing) {
      if (!printingEnded) {
        printer.submit(
            0,
            () -> {
              if (saved.join()) {
                console.add(result);
              }
            });
      }
    }
  }

  private synchronized void endSaving() throws IOException {
    savingEnded = true;
    saver.finish();
  }

  private void report(Path out) throws IOException {
    Results results;
    try {
      results = folder.finish();
    } finally {
      synchronized (printing) {
        printingEnded = true;
        printer.finish();
      }
    }
    console.finish(results, out);
  }
}
