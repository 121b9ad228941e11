package org.tetraconformance.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes spans of time such as {@code 1.5 s}, as milliseconds. */
public final class Durations {
  private static final Pattern FORM = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?) ?([a-z]+)");
  private static final List<Map.Entry<String, Long>> UNITS =
      List.of(
          Map.entry("d", 86_400_000L),
          Map.entry("h", 3_600_000L),
          Map.entry("min", 60_000L),
          Map.entry("s", 1_000L),
          Map.entry("ms", 1L));

  private Durations() {}

  /** Reads a number with one of the units ms, s, min, h and d. */
  public static OptionalLong parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (form.matches()) {
      for (Map.Entry<String, Long> unit : UNITS) {
        if (unit.getKey().equals(form.group(2))) {
          BigDecimal millis =
              new BigDecimal(form.group(1))
                  .multiply(BigDecimal.valueOf(unit.getValue()))
                  .setScale(0, RoundingMode.HALF_UP);
          return millis.precision() > 15
              ? OptionalLong.empty()
              : OptionalLong.of(millis.longValue());
        }
      }
    }
    return OptionalLong.empty();
  }

  /** Writes a span exactly, in the largest unit that keeps it short. */
  public static String format(long millis) {
    if (millis < 1000) {
      return millis + " ms";
    }
    for (Map.Entry<String, Long> unit : UNITS) {
      if (millis % unit.getValue() == 0 && unit.getValue() > 1) {
        return millis / unit.getValue() + " " + unit.getKey();
      }
    }
    String thousandths = Long.toString(1000 + millis % 1000);
    int digits = millis % 100 == 0 ? 1 : millis % 10 == 0 ? 2 : 3;
    return millis / 1000 + "." + thousandths.substring(1, 1 + digits) + " s";
  }
}
