package org.tetraconformance.pics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tetraconformance.support.Durations;

/**
 * A timer of the product that must outlast what some tests do, or a right product would fail them.
 *
 * @param terms how many times each other parameter counts towards the least value
 * @param because why, for whoever has to change a value
 */
record Margin(String timer, Map<String, Integer> terms, Expression prerequisite, String because) {
  private static final Pattern TERM = Pattern.compile("(?:(\\d{1,3}) \\* )?(.*)");

  /** Reads a sum such as {@code X.T1 + 2 * X.T2}. */
  static Map<String, Integer> terms(String sum) {
    Map<String, Integer> terms = new LinkedHashMap<>();
    for (String term : sum.split("\\+")) {
      Matcher parts = TERM.matcher(term.strip());
      if (parts.matches()) {
        int times = parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1));
        terms.merge(parts.group(2), times, Integer::sum);
      }
    }
    return terms;
  }

  /** The timer, and then the parameters that it must outlast. */
  List<String> parameters() {
    return Stream.concat(Stream.of(timer), terms.keySet().stream()).toList();
  }

  /** What is wrong, if anything. A value that is missing has had its own error. */
  Optional<String> breach(Map<String, Object> values) {
    long least = 0;
    List<String> shown = new ArrayList<>();
    for (Map.Entry<String, Integer> term : terms.entrySet()) {
      if (!(values.get(term.getKey()) instanceof Long value)) {
        return Optional.empty();
      }
      least += term.getValue() * value;
      shown.add((term.getValue() == 1 ? "" : term.getValue() + " * ") + term.getKey());
    }
    return values.get(timer) instanceof Long value && value <= least
        ? Optional.of(
            "%s (%s) must be more than %s (%s), because %s"
                .formatted(
                    timer,
                    Durations.format(value),
                    String.join(" + ", shown),
                    Durations.format(least),
                    because))
        : Optional.empty();
  }
}
