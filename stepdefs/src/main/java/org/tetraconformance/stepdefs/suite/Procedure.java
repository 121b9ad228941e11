package org.tetraconformance.stepdefs.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.script.ScriptException;

/** A named run of steps with {@code <placeholders>}, written as a scenario. */
final class Procedure {
  private static final Pattern PLACEHOLDER = Pattern.compile("<([\\w ]+)>");
  private static final String CALLERS_TABLE = "...";

  private final List<String> placeholders = new ArrayList<>();
  private final Scenario scenario;

  private final int fixedLength;
  private final long fixedCharacters;

  /** The title around its placeholders. */
  private final List<String> words = new ArrayList<>();

  Procedure(Scenario scenario) {
    this.scenario = scenario;
    String title = scenario.title();

    Matcher placeholder = PLACEHOLDER.matcher(title);
    int end = 0;
    while (placeholder.find()) {
      words.add(title.substring(end, placeholder.start()));
      placeholders.add(placeholder.group());
      end = placeholder.end();
    }
    words.add(title.substring(end));
    fixedLength = String.join("", words).length();
    fixedCharacters = characters(String.join("", words));
  }

  Scenario scenario() {
    return scenario;
  }

  /** How much of the title is fixed; of two procedures that fit, the more specific one is meant. */
  int fixedLength() {
    return fixedLength;
  }

  /** A bit for each character of a text. A call has at least those of the title's fixed words. */
  static long characters(String text) {
    long bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= 1L << text.charAt(i);
    }
    return bits;
  }

  boolean fits(String text, long characters) {
    return (fixedCharacters & ~characters) == 0 && match(text, 0, 0, new HashMap<>());
  }

  /** The steps, with the caller's words and table filled in. */
  List<Scenario.Step> steps(String text, List<Row> given) {
    Map<String, String> values = new HashMap<>();
    match(text, 0, 0, values);
    if (!given.isEmpty() && scenario.steps().stream().noneMatch(Procedure::takesTable)) {
      throw new ScriptException("the procedure '" + scenario.title() + "' takes no table");
    }
    List<Scenario.Step> steps = new ArrayList<>();
    for (Scenario.Step step : scenario.steps()) {
      steps.add(fill(step, values, given));
    }
    return steps;
  }

  /**
   * Matches from one of the fixed words on. A value is as short as can be, and has no quotation
   * mark.
   */
  private boolean match(String text, int at, int word, Map<String, String> values) {
    if (!text.startsWith(words.get(word), at)) {
      return false;
    }
    int start = at + words.get(word).length();
    if (word == placeholders.size()) {
      return start == text.length();
    }
    for (int end = start + 1; end <= text.length() && text.charAt(end - 1) != '"'; end++) {
      if (match(text, end, word + 1, values)) {
        values.putIfAbsent(placeholders.get(word), text.substring(start, end));
        return true;
      }
    }
    return false;
  }

  private static boolean takesTable(Scenario.Step step) {
    return step.table().stream().anyMatch(row -> row.get(0).equals(CALLERS_TABLE));
  }

  private static Scenario.Step fill(
      Scenario.Step step, Map<String, String> values, List<Row> given) {
    List<List<String>> table = new ArrayList<>();
    for (List<String> row : step.table()) {
      if (row.get(0).equals(CALLERS_TABLE)) {
        given.forEach(added -> table.add(List.of(added.field(), added.value())));
      } else {
        List<String> cells = new ArrayList<>(row.size());
        for (String cell : row) {
          cells.add(fill(cell, values));
        }
        table.add(cells);
      }
    }
    String text = fill(step.text(), values);
    if (table.isEmpty() && !step.table().isEmpty()) {
      text = text.endsWith(":") ? text.substring(0, text.length() - 1) : text;
    }
    return new Scenario.Step(step.line(), step.keyword(), text, table, step.preamble());
  }

  private static String fill(String text, Map<String, String> values) {
    if (text.indexOf('<') < 0) {
      return text;
    }
    StringBuilder filled = new StringBuilder();
    int copied = 0;
    for (int start = text.indexOf('<'); start >= 0; start = text.indexOf('<', start + 1)) {
      int end = text.indexOf('>', start) + 1;
      String value = end == 0 ? null : values.get(text.substring(start, end));
      if (value != null) {
        filled.append(text, copied, start).append(value);
        copied = end;
      }
    }
    return copied == 0 ? text : filled.append(text, copied, text.length()).toString();
  }
}
