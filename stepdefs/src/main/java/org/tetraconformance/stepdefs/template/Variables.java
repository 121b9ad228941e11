package org.tetraconformance.stepdefs.template;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of the {@code $names} in a scenario. */
@FunctionalInterface
public interface Variables {
  /** How a variable is written; the group is its name. */
  Pattern REFERENCE = Pattern.compile("\\$([A-Za-z]\\w*(?:\\.\\w+)*)");

  @Nullable Object find(String name);

  default Object get(String name) {
    Object value = find(name);
    if (value == null) {
      throw new Unbound(name);
    }
    return value;
  }

  /** These variables, and for any other name those of {@code others}. */
  default Variables or(Variables others) {
    return name -> {
      Object value = find(name);
      return value != null ? value : others.find(name);
    };
  }

  /** The names that a text refers to. */
  static List<String> named(String text) {
    if (text.indexOf('$') < 0) {
      return List.of();
    }
    return Cells.NAMES.computeIfAbsent(
        text,
        cell -> REFERENCE.matcher(cell).results().map(reference -> reference.group(1)).toList());
  }

  /** The variable that a cell binds with {@code ->}, if it binds one. */
  static Optional<String> boundBy(String cell) {
    List<String> names = cell.contains("->") ? named(cell) : List.of();
    return names.isEmpty() ? Optional.empty() : Optional.of(names.get(names.size() - 1));
  }

  /** A variable has no value yet. */
  final class Unbound extends RuntimeException {
    Unbound(String name) {
      super("$" + name + " has no value", null, false, false);
    }
  }
}
