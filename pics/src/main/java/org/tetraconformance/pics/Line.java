package org.tetraconformance.pics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A row of a form that is about to be written: a question, or a heading if it has no name. */
final class Line {
  private final Map<Column, String> cells = new EnumMap<>(Column.class);
  private final List<String> choices;

  private Line(String description, List<String> choices) {
    this.choices = choices;
    cells.put(Column.DESCRIPTION, description);
  }

  static Line heading(String number, String text) {
    return new Line(text, List.of()).with(Column.ITEM, number);
  }

  static Line question(String name, String description, List<String> choices) {
    return new Line(description, choices).with(Column.NAME, name);
  }

  Line with(Column column, String text) {
    cells.put(column, text);
    return this;
  }

  String get(Column column) {
    return cells.getOrDefault(column, "");
  }

  boolean isHeading() {
    return get(Column.NAME).isEmpty();
  }

  /** What a drop-down offers; none if the answer is to be typed. */
  List<String> choices() {
    return choices;
  }
}
