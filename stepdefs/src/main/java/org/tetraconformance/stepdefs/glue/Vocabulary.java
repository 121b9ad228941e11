package org.tetraconformance.stepdefs.glue;

import io.cucumber.datatable.DataTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.ScriptException;

/** Reads a step without running it, and describes the steps that there are. */
public final class Vocabulary {
  private static final List<Definition> WITH_TABLE =
      Definition.ALL.stream().filter(Definition::takesTable).toList();
  private static final List<Definition> PLAIN =
      Definition.ALL.stream().filter(definition -> !definition.takesTable()).toList();
  private static final Map<Map.Entry<String, List<List<String>>>, Action> KNOWN =
      new ConcurrentHashMap<>();

  private Vocabulary() {}

  /**
   * Returns what a step does.
   *
   * @throws ScriptException if the vocabulary has no such step
   */
  public static Action read(String text, List<List<String>> table) {
    return KNOWN.computeIfAbsent(
        Map.entry(text, table), step -> match(step.getKey(), step.getValue()));
  }

  private static Action match(String text, List<List<String>> table) {
    if (text.endsWith(":") == table.isEmpty()) {
      throw new ScriptException("a step ends with a colon if, and only if, it has a table");
    }
    for (Definition definition : table.isEmpty() ? PLAIN : WITH_TABLE) {
      Matcher words = definition.pattern().matcher(text);
      if (words.matches()) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (int group = 1; group <= words.groupCount(); group++) {
          arguments.add(words.group(group));
        }
        if (!table.isEmpty()) {
          arguments.add(DataTable.create(table));
        }
        return definition.call(arguments.toArray());
      }
    }
    throw new ScriptException("unknown step '" + text + "'; the 'steps' command lists them");
  }

  /** The step reference, as a Markdown table. */
  public static String reference() {
    return Definition.ALL.stream()
        .map(definition -> definition.method().getAnnotation(Meaning.class))
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingInt(Meaning::order))
        .map(step -> "| `" + step.form().replace("|", "\\|") + "` | " + step.does() + " |\n")
        .collect(Collectors.joining("", "| Step | Meaning |\n|---|---|\n", ""));
  }
}
