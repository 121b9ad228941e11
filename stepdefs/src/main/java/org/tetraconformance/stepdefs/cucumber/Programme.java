package org.tetraconformance.stepdefs.cucumber;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tetraconformance.stepdefs.suite.Scenario;
import org.tetraconformance.stepdefs.suite.TestCase;

/**
 * The selected tests as one feature. Cucumber orders scenarios by file and reads only UTF-8, so it
 * is given this and not the files themselves.
 */
final class Programme {
  private final StringBuilder text = new StringBuilder("Feature: The selected tests\n");
  private final Map<Integer, TestCase> byLine = new HashMap<>();
  private int lines = 1;

  Programme(List<TestCase> tests) {
    for (TestCase test : tests) {
      line("Scenario: " + test.id());
      byLine.put(lines, test);
      for (Scenario.Step step : test.scenario().steps()) {
        line("* " + step.text());
        step.table()
            .forEach(
                row ->
                    line(
                        row.stream()
                            .map(Programme::cell)
                            .collect(Collectors.joining("|", "|", "|"))));
      }
    }
  }

  String text() {
    return text.toString();
  }

  TestCase at(int line) {
    return Objects.requireNonNull(byLine.get(line));
  }

  private void line(String line) {
    text.append(line.replace('\n', ' ')).append('\n');
    lines++;
  }

  private static String cell(String value) {
    return value.replace("\\", "\\\\").replace("|", "\\|").replace("\n", "\\n");
  }
}
