package org.tetraconformance.stepdefs.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** One {@code | field | value |} row of a step's table. */
public record Row(String field, String value) {
  /** Reads a table of two columns. */
  public static List<Row> of(List<List<String>> table) {
    List<Row> rows = new ArrayList<>();
    for (List<String> cells : table) {
      if (cells.size() != 2) {
        throw new ScriptException("a table has two columns: the field and its value");
      }
      // Cucumber hands over an empty cell as null.
      rows.add(
          new Row(
              Objects.requireNonNullElse(cells.get(0), ""),
              Objects.requireNonNullElse(cells.get(1), "")));
    }
    return List.copyOf(rows);
  }
}
