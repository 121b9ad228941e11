package org.tetraconformance.stepdefs.glue;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.ScriptException;

/** A method of {@link Steps}, and the words that call it. */
public record Definition(Pattern pattern, Method method) {
  public static final List<Definition> ALL =
      Arrays.stream(Steps.class.getDeclaredMethods())
          .flatMap(m -> words(m).map(p -> new Definition(Pattern.compile(p), m)).stream())
          .toList();

  public Definition {
    // This spares each call the check of its caller.
    method.setAccessible(true);
  }

  /**
   * Returns what the step does, given the pattern's groups and then any table.
   *
   * @throws ScriptException if the table is wrong
   */
  public Action call(@Nullable Object[] arguments) {
    List<Action> actions = new ArrayList<>(1);
    try {
      method.invoke(new Steps(actions::add), arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof ScriptException wrong ? wrong : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return actions.get(0);
  }

  boolean takesTable() {
    return List.of(method.getParameterTypes()).contains(DataTable.class);
  }

  private static Optional<String> words(Method method) {
    return Optional.ofNullable(method.getAnnotation(Given.class))
        .map(Given::value)
        .or(() -> Optional.ofNullable(method.getAnnotation(When.class)).map(When::value))
        .or(() -> Optional.ofNullable(method.getAnnotation(Then.class)).map(Then::value));
  }
}
