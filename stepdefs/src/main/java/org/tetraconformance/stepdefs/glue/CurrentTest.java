package org.tetraconformance.stepdefs.glue;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.script.Action;

/** Joins Cucumber, which makes the step definitions itself, to the test that a thread runs. */
public final class CurrentTest {
  private static final ThreadLocal<@Nullable Consumer<Action>> TEST = new ThreadLocal<>();

  private CurrentTest() {}

  public static void set(Consumer<Action> test) {
    TEST.set(test);
  }

  public static void clear() {
    TEST.remove();
  }

  static void perform(Action action) {
    Objects.requireNonNull(TEST.get(), "no test is running").accept(action);
  }
}
