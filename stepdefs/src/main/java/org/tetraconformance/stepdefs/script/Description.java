package org.tetraconformance.stepdefs.script;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  // Each step is looked up by its description, and a record's own methods are slow at first.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Description that
        && party.equals(that.party)
        && message.equals(that.message)
        && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * party.hashCode() + message.hashCode()) + rows.hashCode();
  }
}
