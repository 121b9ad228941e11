package org.tetraconformance.reports.text;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** Keeps text from a product or a PICS plain, wherever it is shown. */
public final class Text {
  static final int LONGEST = 4000;

  private Text() {}

  /**
   * One line of bounded length. Whatever a terminal would obey, XML forbids or UTF-8 cannot hold is
   * spelt out as Java would escape it.
   */
  public static String plain(String text) {
    if (text.length() <= LONGEST && isPrintableAscii(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    int at = 0;
    while (at < text.length() && at < LONGEST) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      if (isVisible(point)) {
        plain.appendCodePoint(point);
      } else {
        for (char unit : Character.toChars(point)) {
          plain.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }
    return at < text.length() ? plain + "..." : plain.toString();
  }

  /** Plain text for an element or a quoted attribute of HTML, SVG or XML. */
  public static String markup(String text) {
    String plain = plain(text);
    StringBuilder markup = new StringBuilder(plain.length());
    int copied = 0;
    for (int i = 0; i < plain.length(); i++) {
      String entity =
          switch (plain.charAt(i)) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> null;
          };
      if (entity != null) {
        markup.append(plain, copied, i).append(entity);
        copied = i + 1;
      }
    }
    return copied == 0 ? plain : markup.append(plain, copied, plain.length()).toString();
  }

  /** At most {@code length} characters, which end in dots if some are missing. */
  public static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 3).concat("...");
  }

  public static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  /** Lines up the cells of a table in columns. */
  public static List<String> aligned(List<List<String>> rows, String gap) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner(gap);
      for (int i = 0; i < row.size(); i++) {
        line.add(padded(row.get(i), widths[i]));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** A word that a POSIX shell takes as it is. */
  public static String shellWord(String word) {
    return word.matches("[\\w./:=@+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0, length = text.length(); i < length; i++) {
      char unit = text.charAt(i);
      if (unit < ' ' || unit > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isVisible(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> point != 0xFFFE && point != 0xFFFF;
    };
  }
}
