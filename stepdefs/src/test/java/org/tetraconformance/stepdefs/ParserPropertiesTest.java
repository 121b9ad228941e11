package org.tetraconformance.stepdefs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.stepdefs.glue.Vocabulary;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.stepdefs.template.Condition;
import org.tetraconformance.stepdefs.template.Templates;
import org.tetraconformance.stepdefs.template.Value;

/** Whatever a feature's author writes gives a meaning or one clear error. */
class ParserPropertiesTest {
  private static final Templates TEMPLATES = new Templates(Signals.standard(), Role.SWMI);

  @Provide
  Arbitrary<String> cells() {
    return words(
        "1",
        "99999999999999999999",
        "0.5",
        " s",
        " + ",
        " / ",
        " * ",
        "(",
        ")",
        "..",
        ", ",
        "not ",
        "?",
        "*",
        "omit",
        "$x",
        "$",
        " -> ",
        "\"",
        "granted",
        "/14",
        " ",
        "-",
        "\\");
  }

  @Provide
  Arbitrary<String> paths() {
    return words(
        "call_identifier",
        "transmission_grant",
        "facility",
        "at",
        "carrier.",
        "with",
        "[1]",
        "[a]",
        "[0]",
        ".",
        "count",
        "[",
        "");
  }

  @Provide
  Arbitrary<String> steps() {
    return words(
        "\"A\" ",
        "sends ",
        "receives ",
        "no ",
        "D-INFO",
        " within ",
        "2 s",
        "+ ",
        "$x ",
        "is ",
        "whenever ",
        ", it ",
        " pass",
        ":",
        "nothing",
        "\"");
  }

  @Property(seed = "1", tries = 3000)
  void anyRowIsUnderstoodOrRefused(@ForAll("paths") String path, @ForAll("cells") String cell) {
    List<Row> rows = List.of(new Row(path, cell));
    isClear(() -> TEMPLATES.received(new Description("A", "D-SETUP", rows)).describe(name -> 3L));
    isClear(() -> TEMPLATES.sent(new Description("A", "U-INFO", rows)).signal(name -> 3L));
  }

  @Property(seed = "2", tries = 3000)
  void anyCellIsUnderstoodOrRefused(@ForAll("cells") String cell) {
    isClear(() -> Condition.parse(cell, null).accepts(1L, name -> 3L));
    isClear(() -> Value.bits(cell).in(name -> 3L));
  }

  @Property(seed = "3")
  void anyStepIsUnderstoodOrRefused(@ForAll("steps") String step) {
    isClear(
        () -> Vocabulary.read(step, step.endsWith(":") ? List.of(List.of("a", "b")) : List.of()));
  }

  @Property(seed = "4")
  void arithmeticKeepsItsPrecedence(@ForAll byte a, @ForAll byte b, @ForAll byte c) {
    Map<String, Object> values = Map.of("a", (long) a, "b", (long) b, "c", (long) c);
    assertThat(Value.number("$a - $b * ($c + 1 s) - 2").in(values::get))
        .isEqualTo(a - b * (c + 1000L) - 2);
  }

  @Test
  void aDivisionByZeroIsRefused() {
    assertThatThrownBy(() -> Value.number("1 / 0").in(name -> null))
        .isInstanceOf(ScriptException.class);
  }

  private static Arbitrary<String> words(String... words) {
    return Arbitraries.of(words)
        .list()
        .ofMinSize(1)
        .ofMaxSize(6)
        .map(list -> String.join("", list));
  }

  private static void isClear(Runnable reading) {
    Throwable thrown = catchThrowable(reading::run);
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(ScriptException.class);
      assertThat(thrown.getMessage()).isNotBlank().doesNotContain("\n");
    }
  }

  @Property(seed = "9")
  void minimumAndMaximumNestAndStandInLists(@ForAll byte a, @ForAll byte b) {
    Map<String, Object> values = Map.of("a", (long) a, "b", (long) b);
    assertThat(Value.number("2 * min($a + 1, max($b,1 min - 60 s))").in(values::get))
        .isEqualTo(2L * Math.min(a + 1, Math.max(b, 0)));
    Condition list = Condition.parse("500, min($a, $b)..max($a, $b)", null);
    assertThat(list.describe(values::get))
        .isEqualTo("500 or " + Math.min(a, b) + " to " + Math.max(a, b));
  }

  @Test
  void aMinimumTakesTwoValues() {
    for (String text : List.of("min(1)", "min(1, 2, 3)", "min(1, 2", "min(, 2)", "max()", "1, 2")) {
      assertThatThrownBy(() -> Value.number(text)).hasMessageContaining("is not a number");
    }
  }
}
