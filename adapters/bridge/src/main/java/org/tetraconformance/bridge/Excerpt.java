package org.tetraconformance.bridge;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes text from the other side fit to quote in a one-line error. */
final class Excerpt {
  private static final int LENGTH = 120;
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private Excerpt() {}

  static String of(@Nullable Object value) {
    return of(value, LENGTH);
  }

  static String of(@Nullable Object value, int length) {
    String text = String.valueOf(value).strip();
    String start = text.length() > length ? text.substring(0, length) + "..." : text;
    return UNPRINTABLE.matcher(start).replaceAll("?");
  }
}
