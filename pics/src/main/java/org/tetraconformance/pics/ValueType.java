package org.tetraconformance.pics;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Keyed;
import org.tetraconformance.api.Mni;
import org.tetraconformance.support.Names;

/**
 * The values that a PIXIT parameter may take.
 *
 * @param words the choices of a word or of a list's items; none leaves a list free
 * @param unit what an integer counts
 */
record ValueType(Kind kind, long min, long max, List<String> words, String unit) {
  static final String EMPTY_LIST = "none";
  static final long UNLIMITED = Long.MAX_VALUE;

  /** What 1-2 becomes in a spreadsheet: 02-Jan, Jan-62, 1/2/2026, 2026-01-02, or a day number. */
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}[-/. ]+\\p{L}{3,9}\\.?([-/ ]+\\d{2,4})?|\\p{L}{3,9}[-/. ]+\\d{1,4}(,?"
              + " \\d{4})?|(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.](\\d\\d|[12]\\d{3}))(["
              + " t].*)?|[2-6]\\d{4}(\\.0+)?");

  enum Kind implements Keyed {
    DURATION,
    INTEGER,
    FLAG,
    WORD,
    TEXT,
    MNI,
    LIST
  }

  /** Gives a value as {@link Fields} holds it, or throws {@link IllegalArgumentException}. */
  Object parse(Entry entry) {
    String text = entry.text();
    if (kind != Kind.LIST && entry.items() != null) {
      throw new IllegalArgumentException("expected a single value, not a list");
    }
    return switch (kind) {
      case DURATION -> inRange(Numbers.millis(text, entry.unit(), entry.decimalCommas()));
      case INTEGER -> inRange(Numbers.integer(withoutUnit(text), entry.decimalCommas()));
      case FLAG -> flag(text);
      case WORD -> word(text);
      case TEXT -> text;
      case MNI -> mni(text);
      case LIST -> list(entry);
    };
  }

  /** Writes a value so that {@link #parse} gives it back. */
  String format(Object value) {
    if (value instanceof List<?> items) {
      return items.isEmpty()
          ? EMPTY_LIST
          : items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return kind == Kind.DURATION ? Numbers.time((Long) value) : value.toString();
  }

  /** The "values allowed" column. */
  String allowed() {
    return switch (kind) {
      case DURATION, INTEGER ->
          max == UNLIMITED ? "at least " + format(min) : format(min) + " .. " + format(max);
      case FLAG, WORD -> String.join(" or ", choices());
      case TEXT -> "text";
      case MNI -> "MCC-MNC";
      case LIST -> words.isEmpty() ? "a list" : "any of " + String.join(", ", words);
    };
  }

  /** What a drop-down offers; none if the value is to be typed. */
  List<String> choices() {
    return kind == Kind.FLAG ? List.of("yes", "no") : kind == Kind.WORD ? words : List.of();
  }

  private String withoutUnit(String text) {
    return text.endsWith(unit) ? text.substring(0, text.length() - unit.length()).strip() : text;
  }

  private long inRange(long value) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(format(value) + " is out of range; allowed: " + allowed());
    }
    return value;
  }

  private static boolean flag(String text) {
    return Answer.parse(text)
        .filter(answer -> answer != Answer.NOT_APPLICABLE)
        .map(answer -> answer == Answer.YES)
        .orElseThrow(() -> new IllegalArgumentException(Typed.quote(text) + " is not yes or no"));
  }

  private String word(String text) {
    String typed = Typed.word(text);
    return words.stream()
        .filter(word -> Typed.word(word).equals(typed))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Typed.quote(text)
                        + " is not one of "
                        + String.join(", ", words)
                        + Names.suggestion(text, words)));
  }

  private static String mni(String text) {
    String typed = Typed.word(text);
    if (DATE.matcher(typed).matches()) {
      throw new IllegalArgumentException(
          Typed.quote(text)
              + " looks like an MNI that a spreadsheet turned into a date;"
              + " format the cell as text and type it again, as in 262-1");
    }
    return Mni.parse(typed.replaceAll(" ?- ?", "-")).toString();
  }

  private List<String> list(Entry entry) {
    List<String> items = entry.items();
    if (items == null) {
      String text = entry.text().replaceAll("^\\[(.*)]$", "$1");
      items = Typed.word(text).equals(EMPTY_LIST) ? List.of() : List.of(text.split("[,;]"));
    }
    Stream<String> given = items.stream().map(String::strip).filter(item -> !item.isEmpty());
    // Choices are a set: their order must not change the hash.
    return words.isEmpty()
        ? given.toList()
        : given.map(this::word).distinct().sorted(Comparator.comparingInt(words::indexOf)).toList();
  }
}
