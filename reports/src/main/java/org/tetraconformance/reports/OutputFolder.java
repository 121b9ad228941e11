package org.tetraconformance.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.json.TraceJson;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.support.BadInputException;

/**
 * The folder that {@code --out} names. Call {@link #begin} once, {@link #add} from any thread, then
 * {@link #finish}.
 */
public final class OutputFolder {
  private final Layout layout;
  private final boolean html;
  private final KnownFailures known;
  private @Nullable Recording recording;

  private OutputFolder(Layout layout, boolean html, KnownFailures known) {
    this.layout = layout;
    this.html = html;
    this.known = known;
  }

  /**
   * Makes sure that a folder can be written, and destroys nothing yet.
   *
   * @param html whether to write the two pages
   * @param known marked as such in every report, where they still show as failed
   * @throws BadInputException if it cannot be written
   */
  public static OutputFolder open(Path out, boolean html, KnownFailures known) {
    Layout layout = new Layout(out);
    try {
      layout.probe();
      if (Journal.isInUse(layout.file(Layout.JOURNAL))) {
        throw new BadInputException(
            "cannot write to " + out + ": another run is using it; give each run its own --out");
      }
    } catch (IOException e) {
      throw BadInputException.of("write to", out, e);
    }
    return new OutputFolder(layout, html, known);
  }

  /**
   * Replaces the suite's earlier files, and no others. Allure's history stays.
   *
   * @param planned every test of the suite; those about to run stand as not run, interrupted
   */
  public synchronized void begin(RunInfo run, List<TestResult> planned) {
    Results plan = new Results(run, planned);
    begin(plan, out -> out.write(Journal.firstLine(plan)));
  }

  private Recording begin(Results plan, Layout.Content journal) {
    try {
      layout.replace(Layout.JOURNAL, journal);
      recording = new Recording(layout, plan, known);
      return recording;
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /**
   * Saves a result at once, so that {@code report} finds it even if the process is killed. Of
   * several for one test the worst counts. One that comes after {@link #finish} is dropped, and a
   * fault in writing is thrown there.
   */
  public synchronized void add(TestResult result) {
    started().add(result);
  }

  /**
   * Writes the remaining files, each whole. A second call, as from a shutdown hook, waits for the
   * first and returns the same.
   *
   * @throws BadInputException if a file could not be written; the journal then stays
   */
  public synchronized Results finish() {
    try {
      return started().finish(html);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /**
   * Writes every file for merged runs, in place of begin, add and finish. This folder may be one of
   * the runs: all evidence is in the journal before any file is replaced.
   */
  public synchronized Results write(Merge merge) {
    Results merged = merge.results();
    Recording copy =
        begin(
            merged,
            out -> {
              out.write(Journal.firstLine(merged));
              merge.forEachTraced(
                  result -> {
                    try {
                      out.write(Journal.line(result, TraceJson.write(merged.run(), result)));
                    } catch (IOException e) {
                      throw unwritable(e);
                    }
                  });
            });
    Journal.read(layout.file(Layout.JOURNAL), copy::restore);
    return finish();
  }

  private Recording started() {
    if (recording == null) {
      throw new IllegalStateException("the run has not begun");
    }
    return recording;
  }

  private BadInputException unwritable(IOException cause) {
    return BadInputException.of("write to", layout.root(), cause);
  }
}
