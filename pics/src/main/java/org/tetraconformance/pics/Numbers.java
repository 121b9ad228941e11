package org.tetraconformance.pics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tetraconformance.support.Durations;

/** Reads numbers and times in any common notation, and refuses those with two readings. */
final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)(e[+-]?\\d{1,2})?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([., '\\u2019])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
  private static final Pattern HEX = Pattern.compile("0x[0-9a-f]{1,15}");
  private static final Pattern TIME = Pattern.compile("(.*[\\d.]) ?([a-z]*)");
  private static final int MAX_LENGTH = 40;
  private static final Map<Pattern, Long> UNITS =
      Map.of(
          Pattern.compile("ms|msecs?|milliseconds?"),
          1L,
          Pattern.compile("s|secs?|seconds?"),
          1000L,
          Pattern.compile("mins?|minutes?"),
          60_000L,
          Pattern.compile("h|hrs?|hours?"),
          3_600_000L,
          Pattern.compile("d|days?"),
          86_400_000L);

  private Numbers() {}

  static long integer(String typed, boolean decimalCommas) {
    String text = Typed.word(typed);
    if (HEX.matcher(text).matches()) {
      return Long.parseLong(text.substring(2), 16);
    }
    List<BigDecimal> whole =
        readings(text, decimalCommas).stream()
            .filter(n -> n.stripTrailingZeros().scale() <= 0)
            .toList();
    return exact(only(whole, typed, "a whole number"), typed);
  }

  /** Reads a time as milliseconds; a bare number is in {@code formUnit}, if the form gives one. */
  static long millis(String typed, String formUnit, boolean decimalCommas) {
    String expected = "a time such as 30 s";
    Matcher time = TIME.matcher(Typed.word(typed));
    boolean matches = typed.length() <= MAX_LENGTH && time.matches();
    BigDecimal number =
        only(matches ? readings(time.group(1), decimalCommas) : List.of(), typed, expected);
    String unit = time.group(2).isEmpty() ? Typed.word(formUnit) : time.group(2);
    if (unit.isEmpty() && number.signum() != 0) {
      throw new IllegalArgumentException(
          Typed.quote(typed) + " has no unit; add ms, s, min, h or d");
    }
    BigDecimal millis = number.multiply(BigDecimal.valueOf(unit.isEmpty() ? 1 : length(unit)));
    if (millis.signum() < 0) {
      throw new IllegalArgumentException(Typed.quote(typed) + " is negative");
    }
    // A spreadsheet stores 0.3 as 0.29999999999999999.
    BigDecimal rounded = millis.setScale(3, RoundingMode.HALF_UP);
    if (rounded.stripTrailingZeros().scale() > 0) {
      throw new IllegalArgumentException(
          Typed.quote(typed) + " is not a whole number of milliseconds");
    }
    return exact(rounded, typed);
  }

  /** Writes a time with no decimal mark, which would depend on the reader's country. */
  static String time(long millis) {
    String text = Durations.format(millis);
    return text.contains(".") ? millis + " ms" : text;
  }

  static boolean isTimeUnit(String typed) {
    return UNITS.keySet().stream().anyMatch(names -> names.matcher(Typed.word(typed)).matches());
  }

  private static long length(String unit) {
    return UNITS.entrySet().stream()
        .filter(names -> names.getKey().matcher(unit).matches())
        .mapToLong(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Typed.quote(unit) + " is not one of the units ms, s, min, h and d"));
  }

  /** A lone point groups thousands only in a file that shows signs of decimal commas. */
  private static List<BigDecimal> readings(String text, boolean decimalCommas) {
    List<BigDecimal> readings = new ArrayList<>();
    if (text.length() > MAX_LENGTH) {
      return readings;
    }
    if (PLAIN.matcher(text).matches()) {
      readings.add(new BigDecimal(text.replace(',', '.')));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && (readings.isEmpty() || decimalCommas || text.contains(","))) {
      String fraction = grouped.group(3) == null ? "" : "." + grouped.group(3);
      readings.add(new BigDecimal(grouped.group(1).replace(grouped.group(2), "") + fraction));
    }
    return readings;
  }

  private static BigDecimal only(List<BigDecimal> readings, String typed, String expected) {
    if (readings.isEmpty()) {
      throw new IllegalArgumentException(Typed.quote(typed) + " is not " + expected);
    }
    if (readings.size() > 1) {
      throw new IllegalArgumentException(
          "%s is ambiguous: the %s may mark decimals (%s) or thousands (%s); write it without one"
              .formatted(
                  Typed.quote(typed),
                  typed.contains(",") ? "comma" : "point",
                  readings.get(0).stripTrailingZeros().toPlainString(),
                  readings.get(1).toPlainString()));
    }
    return readings.get(0);
  }

  private static long exact(BigDecimal number, String typed) {
    if (number.abs().compareTo(BigDecimal.TEN.pow(15)) >= 0) {
      throw new IllegalArgumentException(Typed.quote(typed) + " is too large");
    }
    return number.longValueExact();
  }
}
