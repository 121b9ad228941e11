package org.tetraconformance.stepdefs.template;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.codec.Field;
import org.tetraconformance.stepdefs.script.ScriptException;

/** A cell that stands for one value. */
@FunctionalInterface
public interface Value {
  Object in(Variables variables);

  /** Reads a cell as a value of no field in particular. */
  static Value of(String text) {
    return Cells.VALUES.computeIfAbsent(text, cell -> ValueSyntax.parse(cell, null));
  }

  /** Reads a cell as a value of a field, if it has one. */
  static Value parse(String text, @Nullable Field field) {
    return ValueSyntax.parse(text, field);
  }

  /** Reads a number or a time. */
  static Value number(String text) {
    return Arithmetic.parse(text)
        .orElseThrow(() -> new ScriptException("'" + text + "' is not a number or a time"));
  }

  /** Reads bits in groups; a group may be {@code VALUE/WIDTH}. */
  static Value bits(String text) {
    return ValueSyntax.bits(text);
  }
}
