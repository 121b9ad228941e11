package org.tetraconformance.pics;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a CSV cell as a formula. */
final class FormulaGuard {
  private static final Pattern FORMULA = Pattern.compile("'*[=+@-]");

  private FormulaGuard() {}

  static String add(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String remove(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
  }
}
