package org.tetraconformance.reports.allure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.json.Json;
import org.tetraconformance.reports.json.JsonValue;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.support.BadInputException;

/**
 * Carries Allure's history from run to run. Allure wants only earlier runs in history/, so what it
 * makes of the present run waits in history/latest/ until another run comes. Writing the reports of
 * one run twice therefore counts it once.
 */
record History(Layout layout) {
  private static final int FORMAT = 1;
  private static final String LATEST = Layout.HISTORY + "/latest/";
  private static final String STAMP = "tetra-run.json";
  private static final List<String> FILES =
      List.of(
          "history.json",
          "history-trend.json",
          "categories-trend.json",
          "duration-trend.json",
          "retry-trend.json",
          STAMP);

  /** Makes the latest run an earlier one, unless it is this run, and returns this run's number. */
  int advanceTo(RunInfo run) throws IOException {
    if (stamped(layout.file(LATEST + STAMP), "started_at") != run.startedAt()) {
      for (String name : FILES) {
        if (Files.exists(layout.file(LATEST + name))) {
          Files.move(layout.file(LATEST + name), earlier(name), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
    return number();
  }

  /** Keeps one of the history files that Allure has made. */
  void keep(String name, byte[] content) throws IOException {
    layout.replace(LATEST + name, content);
  }

  /** Says which run the kept files end with. */
  void stamp(RunInfo run) throws IOException {
    keep(
        STAMP,
        Json.line(
            Json.object("format", FORMAT, "started_at", run.startedAt(), "number", number())));
  }

  /** Drops the earlier runs, and says whether there were any. */
  boolean forget() throws IOException {
    boolean any = false;
    for (String name : FILES) {
      any |= Files.deleteIfExists(earlier(name));
    }
    return any;
  }

  private int number() {
    return (int) stamped(earlier(STAMP), "number") + 1;
  }

  private Path earlier(String name) {
    return layout.file(Layout.HISTORY).resolve(name);
  }

  /** A missing or damaged stamp only restarts the count: history must never cost a report. */
  private static long stamped(Path file, String member) {
    try {
      return Files.exists(file) ? JsonValue.read(file).format(FORMAT).number(member) : 0;
    } catch (BadInputException e) {
      return 0;
    }
  }
}
