package org.tetraconformance.pics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tetraconformance.support.Durations;

/**
 * A timer of the product that must outlast what some tests do, or a right product would fail them.
 *
 * @param terms a sum of products of numbers, times and parameters
 * @param strict whether the timer must exceed the sum, and not only reach it
 * @param because why, for whoever has to change a value
 */
record Margin(
    String timer,
    List<List<String>> terms,
    boolean strict,
    Expression prerequisite,
    String because) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d+)?");

  /** Reads a sum such as {@code X.T1 + 2.5 * X.T2 + 10 s}. */
  static List<List<String>> terms(String sum) {
    return Arrays.stream(sum.strip().split(" *\\+ *"))
        .map(term -> List.of(term.split(" *\\* *")))
        .toList();
  }

  /** The timer, and then the parameters that it must outlast. */
  List<String> parameters() {
    return Stream.concat(Stream.of(timer), terms.stream().flatMap(List::stream))
        .filter(factor -> !isNumber(factor) && Durations.parse(factor).isEmpty())
        .distinct()
        .toList();
  }

  /** By how many milliseconds the timer is too short; not positive if it is long enough. */
  long shortfall(Map<String, Object> values) {
    return sum(values) + (strict ? 1 : 0) - millis(values);
  }

  /** What is wrong, if anything. A value that is missing has had its own error. */
  Optional<String> breach(Map<String, Object> values) {
    if (!parameters().stream().allMatch(name -> values.get(name) instanceof Long)
        || shortfall(values) <= 0) {
      return Optional.empty();
    }
    String sum =
        terms.stream().map(term -> String.join(" * ", term)).collect(Collectors.joining(" + "))
            + " ("
            + Durations.format(sum(values))
            + ")";
    return Optional.of(
        "%s (%s) must be %s %s, because %s"
            .formatted(
                timer,
                Durations.format(millis(values)),
                strict ? "more than" : "at least",
                sum,
                because));
  }

  private long millis(Map<String, Object> values) {
    return (long) value(timer, values);
  }

  private long sum(Map<String, Object> values) {
    return Math.round(
        terms.stream()
            .mapToDouble(
                term ->
                    term.stream()
                        .mapToDouble(factor -> value(factor, values))
                        .reduce(1, (a, b) -> a * b))
            .sum());
  }

  private static double value(String factor, Map<String, Object> values) {
    if (values.get(factor) instanceof Long value) {
      return value.doubleValue();
    }
    return isNumber(factor)
        ? Double.parseDouble(factor)
        : (double) Durations.parse(factor).orElseThrow();
  }

  private static boolean isNumber(String factor) {
    return NUMBER.matcher(factor).matches();
  }
}
