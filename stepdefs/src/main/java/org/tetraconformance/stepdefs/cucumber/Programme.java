package org.tetraconformance.stepdefs.cucumber;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tetraconformance.stepdefs.suite.Scenario;
import org.tetraconformance.stepdefs.suite.TestCase;

/**
 * The selected tests as temporary features. Cucumber orders scenarios by file and reads only UTF-8,
 * so it is given these and not the files themselves.
 */
final class Programme implements AutoCloseable {
  /** Cucumber's time to discover a feature grows with the square of its scenarios. */
  private static final int TESTS_PER_FILE = 32;

  private final Map<String, TestCase> byPlace = new HashMap<>();
  private final List<File> files = new CopyOnWriteArrayList<>();
  private final Path folder;

  Programme() throws IOException {
    folder = Files.createTempDirectory("tetra-");
  }

  /** Writes the features, whose names keep the tests in order. */
  List<File> write(List<TestCase> tests) throws IOException {
    for (int first = 0; first < tests.size(); first += TESTS_PER_FILE) {
      String name = (1_000_000 + files.size()) + ".feature";
      List<String> lines = new ArrayList<>(List.of("Feature: Selected tests"));
      for (TestCase test : tests.subList(first, Math.min(first + TESTS_PER_FILE, tests.size()))) {
        lines.add("Scenario: " + test.id());
        byPlace.put(name + ":" + lines.size(), test);
        for (Scenario.Step step : test.scenario().steps()) {
          lines.add("* " + step.text().replace('\n', ' '));
          for (List<String> row : step.table()) {
            lines.add(row(row));
          }
        }
      }
      files.add(folder.resolve(name).toFile());
      Files.writeString(folder.resolve(name), String.join("\n", lines));
    }
    return List.copyOf(files);
  }

  TestCase at(URI file, int line) {
    String path = file.getSchemeSpecificPart();
    return Objects.requireNonNull(
        byPlace.get(path.substring(path.lastIndexOf('/') + 1) + ":" + line));
  }

  @Override
  public void close() {
    files.forEach(File::delete);
    folder.toFile().delete();
  }

  private static String row(List<String> cells) {
    StringBuilder row = new StringBuilder("|");
    for (String cell : cells) {
      row.append(cell.replace("\\", "\\\\").replace("|", "\\|").replace("\n", "\\n")).append('|');
    }
    return row.toString();
  }
}
