package org.tetraconformance.pics;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;

/** The review of what is not a yes or a no: the identification and the PIXIT. */
final class ValueReview {
  static final String LAYOUTS = "bridge.layouts";

  private final Form form;

  ValueReview(Form form) {
    this.form = form;
  }

  /** What the file gives for a parameter; N/A, like a blank, leaves the default. */
  static Optional<Entry> given(Parameter parameter, Form form) {
    return form.given(parameter.name())
        .filter(
            entry ->
                !entry.saysNotApplicable()
                    || parameter.type().words().contains(Typed.word(entry.text())));
  }

  Map<String, String> identification() {
    Map<String, String> details = new LinkedHashMap<>();
    for (Detail detail : Detail.values()) {
      Optional<Entry> entry = form.given(detail.key());
      if (detail == Detail.DATE && entry.filter(e -> e.text().matches("[45]\\d{4}")).isPresent()) {
        problem(detail.key(), "this is a spreadsheet's day number; write it as in 2026-03-04");
      } else if (entry.isPresent()) {
        details.put(
            detail.key(),
            detail == Detail.GLOBAL_STATEMENT ? statement(entry.get()) : entry.get().text());
      } else if (detail.required()) {
        problem(detail.key(), "no answer (" + detail.description() + ")");
      }
    }
    return details;
  }

  /** Every value, defaults filled in. */
  Map<String, Object> pixit(List<Parameter> parameters, Set<String> claims) {
    Map<String, Object> values = new LinkedHashMap<>();
    Map<List<Object>, String> owners = new HashMap<>();
    for (Parameter parameter : parameters) {
      String name = parameter.name();
      Object value = value(parameter, parameter.prerequisite().holds(claims));
      if (value != null) {
        values.put(name, value);
        String other =
            parameter.distinct().isEmpty()
                ? null
                : owners.putIfAbsent(List.of(parameter.distinct(), value), name);
        if (other != null) {
          clash(name, other, parameter.type().format(value));
        }
      }
    }
    parameters.stream()
        .filter(parameter -> parameter.prerequisite().holds(claims))
        .forEach(parameter -> checkOrder(parameter, values));
    return values;
  }

  private void checkOrder(Parameter lower, Map<String, Object> values) {
    checkOrder(lower, lower.lessThan(), true, values);
    checkOrder(lower, lower.notAbove(), false, values);
  }

  private void checkOrder(
      Parameter lower, String upper, boolean strict, Map<String, Object> values) {
    if (values.get(lower.name()) instanceof Long low
        && values.get(upper) instanceof Long high
        && (strict ? low >= high : low > high)) {
      form.problem(
          form.place(form.own(lower.name()).isPresent() ? lower.name() : upper),
          "%s (%s) must %s %s (%s)"
              .formatted(
                  lower.name(),
                  lower.type().format(low),
                  strict ? "be less than" : "not be above",
                  upper,
                  lower.type().format(high)));
    }
  }

  /** Blames the first of the values concerned that the vendor wrote. */
  void check(Margin margin, Map<String, Object> values) {
    String blamed =
        margin.parameters().stream()
            .filter(name -> form.own(name).isPresent())
            .findFirst()
            .orElse(margin.timer());
    margin.breach(values).ifPresent(breach -> form.problem(form.place(blamed), breach));
  }

  void check(Restriction restriction, Map<String, Object> values) {
    String name = restriction.parameter();
    Optional.ofNullable(values.get(name))
        .flatMap(restriction::breach)
        .ifPresent(breach -> problem(name, breach));
  }

  List<Path> layouts(Fields pixit) {
    List<Path> files = new ArrayList<>();
    for (String name : pixit.list(LAYOUTS, String.class)) {
      try {
        Path file = form.folderOf(LAYOUTS).resolve(name.replace('\\', '/'));
        if (!Files.isRegularFile(file)) {
          problem(LAYOUTS, "no such file: " + file);
        }
        files.add(file);
      } catch (InvalidPathException e) {
        problem(LAYOUTS, Typed.quote(name) + " is not a file name");
      }
    }
    return files;
  }

  private String statement(Entry entry) {
    Answer answer = Answer.parse(entry.text()).orElse(Answer.NOT_APPLICABLE);
    if (answer == Answer.NOT_APPLICABLE) {
      problem(entry.name(), Typed.quote(entry.text()) + " is not an answer; write Y or N");
    }
    return answer.text();
  }

  private @Nullable Object value(Parameter parameter, boolean needed) {
    if (!needed && parameter.otherwise() != null) {
      return parameter.otherwise();
    }
    Optional<Entry> entry = given(parameter, form);
    if (entry.isEmpty()) {
      if (needed && parameter.standard() == null) {
        problem(
            parameter.name(),
            "no value, and there is no default; allowed: " + parameter.type().allowed());
      }
      return parameter.standard();
    }
    try {
      return parameter.type().parse(entry.get());
    } catch (IllegalArgumentException e) {
      problem(parameter.name(), String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** Blames the one of the two that the vendor wrote. */
  private void clash(String later, String earlier, String value) {
    boolean written = form.own(later).isPresent();
    String other = written ? earlier : later;
    problem(
        written ? later : earlier,
        value
            + " is also the "
            + (form.given(other).isPresent() ? "value" : "default")
            + " of "
            + other
            + "; they must differ");
  }

  private void problem(String name, String problem) {
    form.problem(form.place(name), name + ": " + problem);
  }
}
