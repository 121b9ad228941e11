package org.tetraconformance.pics;

import org.jspecify.annotations.Nullable;

/**
 * A question of the PIXIT.
 *
 * @param standard the default; without one, a value is needed wherever the prerequisite holds
 * @param otherwise the value where the prerequisite does not hold, if that fixes one
 * @param distinct the name of a set of parameters whose values must all differ, or empty
 * @param lessThan the name of a parameter whose value must be greater, or empty
 * @param notAbove the name of a parameter whose value must be the same or greater, or empty
 */
record Parameter(
    String name,
    String description,
    String reference,
    ValueType type,
    @Nullable Object standard,
    @Nullable Object otherwise,
    Expression prerequisite,
    String distinct,
    String lessThan,
    String notAbove) {

  String standardText() {
    return standard == null ? "" : type.format(standard);
  }

  /** The unit that a form's unit column offers for a bare number. */
  String unit() {
    if (type.kind() != ValueType.Kind.DURATION) {
      return type.unit();
    }
    return standard instanceof Long millis && millis % 1000 != 0 ? "ms" : "s";
  }
}
