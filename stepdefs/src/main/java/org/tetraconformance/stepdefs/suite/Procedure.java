package org.tetraconformance.stepdefs.suite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.script.ScriptException;

/** A named run of steps with {@code <placeholders>}, written as a scenario. */
final class Procedure {
  private static final Pattern PLACEHOLDER = Pattern.compile("<([\\w ]+)>");
  private static final String CALLERS_TABLE = "...";

  private final List<String> placeholders = new ArrayList<>();
  private final Scenario scenario;
  private final String regex;
  private volatile @Nullable Pattern compiled;
  private final int fixedLength;

  /** Rules out nearly every call at less cost than the pattern. */
  private final String longestWords;

  Procedure(Scenario scenario) {
    this.scenario = scenario;
    String title = scenario.title();
    StringBuilder regex = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(title);
    int end = 0;
    while (placeholder.find()) {
      regex.append(Pattern.quote(title.substring(end, placeholder.start()))).append("([^\"]+?)");
      placeholders.add(placeholder.group());
      end = placeholder.end();
    }
    this.regex = regex + Pattern.quote(title.substring(end));
    fixedLength = placeholder.replaceAll("").length();
    longestWords =
        PLACEHOLDER.splitAsStream(title).max(Comparator.comparingInt(String::length)).orElse("");
  }

  Scenario scenario() {
    return scenario;
  }

  /** How much of the title is fixed; of two procedures that fit, the more specific one is meant. */
  int fixedLength() {
    return fixedLength;
  }

  boolean fits(String text) {
    return text.contains(longestWords) && pattern().matcher(text).matches();
  }

  /** The steps, with the caller's words and table filled in. */
  List<Scenario.Step> steps(String text, List<Row> given) {
    Matcher words = pattern().matcher(text);
    Map<String, String> values = new HashMap<>();
    for (int i = 0; words.matches() && i < placeholders.size(); i++) {
      values.put(placeholders.get(i), words.group(i + 1));
    }
    if (!given.isEmpty() && scenario.steps().stream().noneMatch(Procedure::takesTable)) {
      throw new ScriptException("the procedure '" + scenario.title() + "' takes no table");
    }
    return scenario.steps().stream().map(step -> fill(step, values, given)).toList();
  }

  /** A run of one test needs few of the procedures. */
  private Pattern pattern() {
    Pattern pattern = compiled;
    if (pattern == null) {
      pattern = Pattern.compile(regex);
      compiled = pattern;
    }
    return pattern;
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
        table.add(row.stream().map(cell -> fill(cell, values)).toList());
      }
    }
    String text = fill(step.text(), values);
    if (table.isEmpty() && takesTable(step)) {
      text = text.replaceFirst(":$", "");
    }
    return new Scenario.Step(step.line(), step.keyword(), text, table, step.preamble());
  }

  private static String fill(String text, Map<String, String> values) {
    return text.indexOf('<') < 0
        ? text
        : PLACEHOLDER
            .matcher(text)
            .replaceAll(p -> Matcher.quoteReplacement(values.getOrDefault(p.group(), p.group())));
  }
}
