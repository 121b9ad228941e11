package org.tetraconformance.stepdefs.suite;

import java.util.ArrayList;
import java.util.List;
import org.tetraconformance.api.Role;
import org.tetraconformance.stepdefs.glue.Vocabulary;
import org.tetraconformance.stepdefs.script.Action;

/**
 * A scenario, or one row of an outline, as Gherkin gives it.
 *
 * @param line of the scenario, or of the row
 * @param tags the innermost first, led by the row's {@code id}, {@code req} and {@code pics} cells
 */
public record Scenario(
    SourceFile file, int line, String title, List<String> tags, List<Step> steps) {
  /** One step; those of the preamble are the {@code Given} ones. */
  public record Step(
      int line, String keyword, String text, List<List<String>> table, boolean preamble) {
    public Action action() {
      return Vocabulary.read(text, table);
    }
  }

  public String place() {
    return file.name() + ":" + line;
  }

  /** What follows {@code @name:} in each such tag. */
  List<String> tagged(String name) {
    String prefix = "@" + name + ":";
    List<String> values = new ArrayList<>();
    for (String tag : tags) {
      if (tag.startsWith(prefix)) {
        values.add(tag.substring(prefix.length()));
      }
    }
    return values;
  }

  List<Role> roles() {
    List<Role> roles = new ArrayList<>();
    for (Role role : Role.values()) {
      if (tags.contains("@" + role.key())) {
        roles.add(role);
      }
    }
    return roles;
  }
}
