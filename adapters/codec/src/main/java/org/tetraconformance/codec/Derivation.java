package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;

/** Works out a count, a length or a selector from the later elements that depend on it. */
final class Derivation {
  private Derivation() {}

  /** The value that the given fields imply for an element, if they imply one. */
  static @Nullable Object of(Element element, Structure structure, Fields given) {
    List<Element> conditional = new ArrayList<>();
    boolean anyGiven = false;
    for (Element other : structure.dependents().getOrDefault(element.name(), List.of())) {
      Element.Size size = other.size();
      Object value = given.get(other.name());
      if (size != null && value != null && element.name().equals(size.element())) {
        long extent = value instanceof List<?> items ? items.size() : value.toString().length();
        return (extent + size.unit() - 1) / size.unit();
      }
      if (other.when() != null && other.when().element().equals(element.name())) {
        conditional.add(other);
        anyGiven |= value != null;
      }
    }
    return anyGiven ? selector(element, conditional, given) : null;
  }

  /** The first code that calls for all that is given, and for the least that is not. */
  private static @Nullable Object selector(
      Element element, List<Element> conditional, Fields given) {
    long best = element.preset();
    int fewest = calledFor(best, conditional, given);
    for (Element other : conditional) {
      for (Element.Span span : Objects.requireNonNull(other.when()).spans()) {
        int count = calledFor(span.low(), conditional, given);
        if (count < fewest) {
          best = span.low();
          fewest = count;
        }
      }
    }
    return fewest == Integer.MAX_VALUE ? null : element.value(best);
  }

  /** How many elements a code calls for; more than any if it leaves out one that is given. */
  private static int calledFor(long code, List<Element> conditional, Fields given) {
    int count = 0;
    for (Element element : conditional) {
      if (Objects.requireNonNull(element.when()).holds(code)) {
        count++;
      } else if (given.has(element.name())) {
        return Integer.MAX_VALUE;
      }
    }
    return count;
  }
}
