package org.tetraconformance.pics;

import java.util.List;
import java.util.Optional;

/**
 * The only values of a parameter that make sense, or that agree with some answers.
 *
 * @param values each a value, or a range of whole numbers such as {@code 3..10}
 * @param because why, for whoever has to change the value
 */
record Restriction(String parameter, List<String> values, Expression prerequisite, String because) {

  /** What is wrong with a value, if anything. */
  Optional<String> breach(Object value) {
    return values.stream().anyMatch(allowed -> covers(allowed, value))
        ? Optional.empty()
        : Optional.of(
            "%s does not fit, because %s; allowed: %s"
                .formatted(value, because, String.join(", ", values)));
  }

  private static boolean covers(String allowed, Object value) {
    String[] ends = allowed.split("\\.\\.");
    return (value instanceof Long number && ends.length == 2)
        ? Long.parseLong(ends[0]) <= number && number <= Long.parseLong(ends[1])
        : allowed.equals(value.toString());
  }
}
