package org.tetraconformance.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.support.BadInputException;

/** Keeps a replay from destroying its recording, or from judging a mix of two runs. */
final class ReplayGuard {
  private static final String REPLAY = "replay:";

  /** Where a replay looks for traces, from the folder that it is given. */
  private static final List<String> PLACES =
      List.of("", Layout.TRACES, "recording/" + Layout.TRACES);

  private ReplayGuard() {}

  static void check(String iut, Path out) {
    if (!iut.startsWith(REPLAY) || iut.equals(REPLAY)) {
      return;
    }
    Path recorded = Path.of(iut.substring(REPLAY.length()));
    Path written = out.resolve(Layout.TRACES);
    if (PLACES.stream().anyMatch(place -> isSame(recorded.resolve(place), written))) {
      throw new BadInputException(
          "--iut "
              + iut
              + ": the run would replace its own recording; give another --out than "
              + out);
    }
    if (Files.exists(recorded.resolve(Layout.JOURNAL))
        || PLACES.stream().anyMatch(place -> isUnfinished(recorded.resolve(place)))) {
      throw new BadInputException(
          "--iut " + iut + ": that run has not finished; if it was killed, 'report' recovers it");
    }
  }

  private static boolean isUnfinished(Path traces) {
    Path run = traces.resolve("..");
    return Files.exists(run.resolve(Layout.JOURNAL)) && isSame(run.resolve(Layout.TRACES), traces);
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.exists(first) && Files.isSameFile(first, second);
    } catch (IOException absent) {
      return false;
    }
  }
}
