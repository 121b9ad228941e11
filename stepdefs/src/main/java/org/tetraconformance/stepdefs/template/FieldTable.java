package org.tetraconformance.stepdefs.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Field;
import org.tetraconformance.stepdefs.script.Row;

/** Rows that give fields their values. */
public final class FieldTable {
  private record Entry(FieldPath path, @Nullable Value value) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Reads rows against the fields that there are; {@code omit} leaves one out. */
  public FieldTable(List<Row> rows, Map<String, Field> fields) {
    for (Row row : rows) {
      entries.add(entry(row, fields));
    }
  }

  /** A field that no layout or catalogue describes. */
  public static Field plain(String name, Field.Kind kind, String... words) {
    return new Field(name, kind, true, 0, Map.of(), List.of(words), null, Map.of(), "");
  }

  /** Indexes fields by their names. */
  public static Map<String, Field> byName(Field... fields) {
    return Arrays.stream(fields).collect(Collectors.toUnmodifiableMap(Field::name, f -> f));
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public Fields in(Variables variables) {
    Fields fields = Fields.NONE;
    for (Entry entry : entries) {
      Value value = entry.value();
      fields = entry.path().write(fields, value == null ? null : value.in(variables));
    }
    return fields;
  }

  private static Entry entry(Row row, Map<String, Field> fields) {
    FieldPath path = FieldPath.parse(row.field(), fields);
    return new Entry(
        path, row.value().equals("omit") ? null : Value.parse(row.value(), path.field()));
  }
}
