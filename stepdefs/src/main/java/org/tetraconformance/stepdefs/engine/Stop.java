package org.tetraconformance.stepdefs.engine;

import org.jspecify.annotations.Nullable;

/** Ends a test before its last step is done. */
final class Stop extends RuntimeException {
  final String expected;
  final String actual;
  final @Nullable String field;

  /** The message that is to blame, if one is. */
  final transient @Nullable Arrival culprit;

  /** Whether the culprit is wrong whatever the present step is, so that its own time counts. */
  final boolean stray;

  Stop(
      String reason,
      String expected,
      String actual,
      @Nullable String field,
      @Nullable Arrival culprit) {
    this(reason, expected, actual, field, culprit, false);
  }

  static Stop stray(
      String reason, String expected, String actual, @Nullable String field, Arrival culprit) {
    return new Stop(reason, expected, actual, field, culprit, true);
  }

  private Stop(
      String reason,
      String expected,
      String actual,
      @Nullable String field,
      @Nullable Arrival culprit,
      boolean stray) {
    super(reason, null, false, false);
    this.stray = stray;
    this.expected = expected;
    this.actual = actual;
    this.field = field;
    this.culprit = culprit;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
