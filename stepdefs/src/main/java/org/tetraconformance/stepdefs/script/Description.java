package org.tetraconformance.stepdefs.script;

import java.util.ArrayList;
import java.util.List;

/** A message that a party sends or receives, as a step words it. */
public record Description(String party, String message, List<Row> rows) {
  /** Splits a table in which each row with a quoted party opens another description. */
  public static List<Description> several(List<Row> table) {
    List<Description> all = new ArrayList<>();
    int end = table.size();
    for (int start = end - 1; start >= 0; start--) {
      String first = table.get(start).field();
      if (first.length() > 2 && first.startsWith("\"") && first.endsWith("\"")) {
        String party = first.substring(1, first.length() - 1);
        all.add(0, new Description(party, table.get(start).value(), table.subList(start + 1, end)));
        end = start;
      }
    }
    if (end != 0) {
      throw new ScriptException("the table must open with a row such as | \"A\" | D-RELEASE |");
    }
    return List.copyOf(all);
  }
}
