package org.tetraconformance.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.tetraconformance.reports.Background;
import org.tetraconformance.reports.Console;
import org.tetraconformance.reports.OutputFolder;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.support.BadInputException;

/** Saves and prints each result while the next test runs. What it has printed, it has saved. */
final class Publisher implements Consumer<TestResult> {
  private final Background background = new Background("publisher");
  private final OutputFolder folder;
  private final Console console;
  private final boolean atOnce;
  private boolean finished;

  /** With {@code atOnce} a result is printed before the next test can ask a question. */
  Publisher(OutputFolder folder, Console console, boolean atOnce) {
    this.folder = folder;
    this.console = console;
    this.atOnce = atOnce;
  }

  @Override
  public synchronized void accept(TestResult result) {
    if (atOnce) {
      publish(result);
    } else if (!finished) {
      background.submit(result, () -> publish(result));
    }
  }

  /** Waits for the results that have come, and writes the reports. */
  synchronized void finish(Path out) {
    finished = true;
    try {
      background.finish();
    } catch (IOException e) {
      throw BadInputException.of("write to", out, e);
    }
    console.finish(folder.finish(), out);
  }

  private void publish(TestResult result) {
    folder.add(result);
    console.add(result);
  }
}
