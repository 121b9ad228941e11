package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;

/** Works out a count, a length or a selector from the later elements that depend on it. */
final class Derivation {
  private Derivation() {}

  /** The value that the given fields imply for an element, if they imply one. */
  static @Nullable Object of(Element element, Structure structure, Fields given) {
    List<Element> conditional = new ArrayList<>();
    for (List<Element> elements : List.of(structure.type1(), structure.type2())) {
      for (Element other : elements) {
        Element.Size size = other.size();
        Object value = given.get(other.name());
        if (size != null && value != null && element.name().equals(size.element())) {
          long extent = value instanceof List<?> items ? items.size() : value.toString().length();
          return (extent + size.unit() - 1) / size.unit();
        }
        if (other.when() != null && other.when().element().equals(element.name())) {
          conditional.add(other);
        }
      }
    }
    return conditional.stream().anyMatch(other -> given.has(other.name()))
        ? selector(element, conditional, given)
        : null;
  }

  /** The first code that calls for all that is given, and for the least that is not. */
  private static @Nullable Object selector(
      Element element, List<Element> conditional, Fields given) {
    Stream<Long> lows =
        conditional.stream()
            .flatMap(other -> Objects.requireNonNull(other.when()).spans().stream())
            .map(Element.Span::low);
    return Stream.concat(Stream.of(element.preset()), lows)
        .filter(code -> conditional.stream().allMatch(e -> holds(e, code) || !given.has(e.name())))
        .min(
            Comparator.comparingLong(
                code -> conditional.stream().filter(e -> holds(e, code)).count()))
        .map(element::value)
        .orElse(null);
  }

  private static boolean holds(Element element, long code) {
    return Objects.requireNonNull(element.when()).holds(code);
  }
}
