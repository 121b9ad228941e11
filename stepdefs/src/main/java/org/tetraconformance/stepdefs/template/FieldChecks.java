package org.tetraconformance.stepdefs.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Field;
import org.tetraconformance.stepdefs.script.Row;

/** Rows that say which fields are accepted, and bind variables to some. */
final class FieldChecks {
  private static final Pattern BINDING =
      Pattern.compile("(.*?) *-> *" + Variables.REFERENCE.pattern());

  private record Check(FieldPath path, Condition condition, @Nullable String binds) {
    /** Whether it asks only for some value, or for an arrival from some time on. */
    boolean isLoose() {
      return condition.equals(new Condition.Presence(true, false))
          || (condition instanceof Condition.AtLeast && path.text().equals("at"));
    }
  }

  private final List<Check> checks = new ArrayList<>();

  FieldChecks(List<Row> rows, Map<String, Field> fields) {
    for (Row row : rows) {
      checks.add(check(row, fields));
    }
  }

  int size() {
    return checks.size();
  }

  /** Adds the names of the variables that a match binds. */
  void addBinds(List<String> names) {
    for (Check check : checks) {
      if (check.binds() != null) {
        names.add(check.binds());
      }
    }
  }

  Stream<String> describe(Variables variables, boolean brief) {
    return checks.stream()
        .filter(check -> !check.condition().equals(new Condition.Presence(true, true)))
        .filter(check -> !brief || !check.isLoose())
        .map(check -> check.path().text() + " " + check.condition().describe(variables));
  }

  /** Returns what differs; if nothing does, adds the bound values to {@code bindings}. */
  @Nullable Difference compare(Fields actual, Variables variables, Map<String, Object> bindings) {
    return checks.isEmpty() ? null : new Comparison(actual, variables, bindings).from(0);
  }

  private static Check check(Row row, Map<String, Field> fields) {
    FieldPath path = FieldPath.parse(row.field(), fields);
    Matcher binding = row.value().contains("->") ? BINDING.matcher(row.value()) : null;
    if (binding == null || !binding.matches()) {
      return new Check(path, Condition.parse(row.value(), path.field()), null);
    }
    String condition = binding.group(1).isEmpty() ? "?" : binding.group(1);
    return new Check(path, Condition.parse(condition, path.field()), binding.group(2));
  }

  /** Searches for the items that the labels can mean. */
  private final class Comparison {
    private final Map<FieldPath.Label, Integer> items = new HashMap<>();
    private final Fields actual;
    private final Variables variables;
    private final Map<String, Object> bindings;

    Comparison(Fields actual, Variables variables, Map<String, Object> bindings) {
      this.actual = actual;
      this.variables = variables;
      this.bindings = bindings;
    }

    @Nullable Difference from(int row) {
      if (row == checks.size()) {
        return null;
      }
      Check check = checks.get(row);
      List<FieldPath.Hop> hops = check.path().hops();
      for (int depth = 0; depth < hops.size(); depth++) {
        if (hops.get(depth) instanceof FieldPath.Label label && !items.containsKey(label)) {
          Object list = check.path().read(actual, items, depth);
          return choose(row, label, list instanceof List<?> found ? found.size() : 0);
        }
      }
      Object value = check.path().read(actual, items);
      if (!check.condition().accepts(value, variables)) {
        return difference(row, value);
      }
      Difference later = from(row + 1);
      if (later == null && value != null && check.binds() != null) {
        bindings.put(check.binds(), value);
      }
      return later;
    }

    private @Nullable Difference choose(int row, FieldPath.Label label, int size) {
      Difference nearest = null;
      for (int index = 0; index < size; index++) {
        if (isFree(label, index)) {
          items.put(label, index);
          Difference difference = from(row);
          items.remove(label);
          if (difference == null) {
            return null;
          }
          nearest =
              nearest == null || difference.agreed() > nearest.agreed() ? difference : nearest;
        }
      }
      return nearest != null ? nearest : difference(row, null);
    }

    private boolean isFree(FieldPath.Label label, int index) {
      return items.entrySet().stream()
          .noneMatch(item -> item.getKey().list().equals(label.list()) && item.getValue() == index);
    }

    private Difference difference(int row, @Nullable Object value) {
      Check check = checks.get(row);
      return new Difference(
          check.path().text(),
          check.condition().describe(variables),
          ValueSyntax.show(value, check.path().field()),
          row);
    }
  }
}
