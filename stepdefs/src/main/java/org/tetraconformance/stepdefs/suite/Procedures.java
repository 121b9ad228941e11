package org.tetraconformance.stepdefs.suite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Role;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.stepdefs.template.Value;
import org.tetraconformance.stepdefs.template.Variables;
import org.tetraconformance.support.Names;

/** The procedures of one role, and what a call of one comes to. Thread-safe. */
public final class Procedures {
  private static final Pattern LOOP = Pattern.compile("(.+) for the first (.+) of (.+)");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,8})\\.\\.(\\d{1,8})");
  private static final int MAX_ROUNDS = 1000;

  /** One step of a procedure, ready to run. */
  public record Line(String place, String text, Action action) {}

  /**
   * A call of a procedure.
   *
   * @param count says how many of the rounds to run; null for a call without a list
   */
  public record Call(@Nullable String count, List<List<Line>> rounds) {
    /** The steps to run, once the count is known. */
    public List<Line> lines(Variables variables) {
      if (count == null) {
        return rounds.get(0);
      }
      long wanted = (Long) Value.number(count).in(variables);
      if (wanted > rounds.size()) {
        throw new ScriptException(count + " is " + wanted + ", but the list has " + rounds.size());
      }
      return rounds.stream().limit(Math.max(0, wanted)).flatMap(List::stream).toList();
    }
  }

  private final Map<Map.Entry<String, List<Row>>, Call> calls = new ConcurrentHashMap<>();
  private final Map<String, Procedure> byCall = new ConcurrentHashMap<>();

  /** The most specific first. */
  private final Procedure[] procedures;

  Procedures(List<Scenario> scenarios, Role role) {
    procedures =
        scenarios.stream()
            .filter(scenario -> scenario.roles().isEmpty() || scenario.roles().contains(role))
            .map(Procedure::new)
            .sorted(Comparator.comparingInt(Procedure::fixedLength).reversed())
            .toArray(Procedure[]::new);
  }

  public Call expand(Action.Attach attach) {
    Map.Entry<String, List<Row>> key = Map.entry(attach.text(), attach.rows());
    Call known = calls.get(key);
    return known != null ? known : calls.computeIfAbsent(key, none -> call(attach));
  }

  static List<Line> lines(SourceFile file, List<Scenario.Step> steps) {
    List<Line> lines = new ArrayList<>();
    for (Scenario.Step step : steps) {
      String place = file.name() + ":" + step.line();
      try {
        lines.add(new Line(place, step.text(), step.action()));
      } catch (ScriptException e) {
        throw new ScriptException("in " + place + ": " + e.getMessage());
      }
    }
    return List.copyOf(lines);
  }

  private Call call(Action.Attach attach) {
    Matcher loop = attach.text().contains(" for the first ") ? LOOP.matcher(attach.text()) : null;
    if (loop == null || !loop.matches()) {
      return new Call(null, List.of(round(attach.text(), attach.rows())));
    }
    List<List<Line>> rounds = new ArrayList<>();
    for (String item : items(loop.group(3))) {
      List<Row> rows =
          attach.rows().stream()
              .map(
                  row ->
                      new Row(
                          row.field().replace("<each>", item), row.value().replace("<each>", item)))
              .toList();
      rounds.add(round(loop.group(1).replace("<each>", item), rows));
    }
    return new Call(loop.group(2), List.copyOf(rounds));
  }

  private static List<String> items(String list) {
    Matcher range = RANGE.matcher(list);
    if (!range.matches()) {
      return List.of(list.split(", *"));
    }
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    if (last - first >= MAX_ROUNDS) {
      throw new ScriptException("a procedure runs at most " + MAX_ROUNDS + " times in one step");
    }
    return IntStream.rangeClosed(first, last).mapToObj(String::valueOf).toList();
  }

  private List<Line> round(String text, List<Row> rows) {
    Procedure meant = byCall.computeIfAbsent(text, this::meant);
    return lines(meant.scenario().file(), meant.steps(text, rows));
  }

  private Procedure meant(String text) {
    long characters = Procedure.characters(text);
    List<Procedure> fitting = new ArrayList<>();
    for (Procedure procedure : procedures) {
      if (procedure.fits(text, characters)) {
        fitting.add(procedure);
      }
    }
    if (fitting.isEmpty()) {
      List<String> titles = Stream.of(procedures).map(p -> p.scenario().title()).toList();
      throw new ScriptException(
          "unknown procedure '" + text + "'" + Names.suggestion(text, titles));
    }
    Procedure meant = fitting.get(0);
    if (fitting.size() > 1 && fitting.get(1).fixedLength() == meant.fixedLength()) {
      throw new ScriptException(
          "'%s' fits the procedures at %s and %s"
              .formatted(text, meant.scenario().place(), fitting.get(1).scenario().place()));
    }
    return meant;
  }
}
