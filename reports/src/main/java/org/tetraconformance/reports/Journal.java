package org.tetraconformance.reports;

import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.reports.json.Json;
import org.tetraconformance.reports.json.JsonValue;
import org.tetraconformance.reports.json.RunJson;
import org.tetraconformance.reports.json.TestJson;
import org.tetraconformance.reports.json.TraceJson;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.support.BadInputException;

/**
 * The record of a run that has not finished: the plan on the first line, then a line for each
 * result that counts, with its trace. While it exists it is the truth about its folder, since every
 * other file can be made from it.
 */
final class Journal implements AutoCloseable {

  private final FileOutputStream out;

  /** Opens a journal to add to it. Nothing is buffered, so a killed process loses nothing. */
  Journal(Path file) throws IOException {
    this.out = new FileOutputStream(file.toFile(), true);
    claim(out);
  }

  /** Whether another process is still writing a journal. */
  static boolean isInUse(Path file) throws IOException {
    if (!Files.exists(file)) {
      return false;
    }
    try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
      return !claim(out);
    }
  }

  /** Locks a byte beyond any content, which bars no reader, until the stream or process ends. */
  private static boolean claim(FileOutputStream out) {
    try {
      return out.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (IOException | OverlappingFileLockException e) {
      // The file system has no locks, or the holder is this process.
      return true;
    }
  }

  static byte[] firstLine(Results plan) {
    return Json.line(
        Json.object(
                "format", ResultsFile.FORMAT, "tests", Json.array(plan.tests(), TestJson::write))
            .and(RunJson.write(plan.run())));
  }

  /**
   * @param trace as {@link TraceJson#write} gives it
   */
  static byte[] line(TestResult result, Json.@Nullable Document trace) {
    Json.Members line = TestJson.write(result);
    return Json.line(trace == null ? line : line.and(Json.object("trace", trace)));
  }

  void add(TestResult result, Json.@Nullable Document trace) throws IOException {
    out.write(line(result, trace));
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Hands over each result in turn, with its trace, and returns the plan. */
  static Results read(Path file, Consumer<TestResult> each) {
    // This reader tolerates a last line that ends inside a character.
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      String first = Objects.requireNonNullElse(in.readLine(), "");
      Results plan = ResultsFile.read(JsonValue.parse(first, file + ":1"));
      String line = in.readLine();
      for (int number = 2; line != null; number++) {
        String next = in.readLine();
        parse(line, file + ":" + number, next == null).map(Journal::result).ifPresent(each);
        line = next;
      }
      return plan;
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  private static Optional<JsonValue> parse(String line, String place, boolean mayBeTorn) {
    try {
      return Optional.of(JsonValue.parse(line, place));
    } catch (BadInputException e) {
      if (mayBeTorn) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private static TestResult result(JsonValue line) {
    TestResult result = TestJson.read(line);
    return result.execution() == null ? result : TraceJson.read(result, line.get("trace"));
  }
}
