package org.tetraconformance.codec;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How one field is coded.
 *
 * @param size how long a list or a bit string is, if that varies
 * @param when what it is conditional on
 * @param preset what is sent when no value is given or can be derived
 * @param presenceBit whether a bit before it says if it is there, as a P-bit does
 * @param id its type 3 identifier, or 0
 * @param words the word for each code, if it is a word
 */
record Element(
    Field field,
    @Nullable Size size,
    @Nullable Condition when,
    long preset,
    boolean presenceBit,
    int id,
    Map<Long, String> words,
    @Nullable Element item,
    @Nullable Structure members) {

  String name() {
    return field.name();
  }

  /** Whether the elements before this one call for it. */
  boolean applies(Map<String, Object> earlier) {
    return (when == null || when.holds(earlier.get(when.element())))
        && (size == null || size.element() == null || earlier.containsKey(size.element()));
  }

  /** Whether it is a bit string that runs to the end of what holds it. */
  boolean takesTheRest() {
    return field.kind() == Field.Kind.BITS && size == null && field.width() == 0;
  }

  /** The value that a code stands for. */
  Object value(long code) {
    return switch (field.kind()) {
      case FLAG -> code == 1;
      case WORD -> Objects.requireNonNull(words.get(code));
      default -> code;
    };
  }

  /** The number by which conditions know a value of this element. */
  long code(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return value instanceof Long number
        ? number
        : words.entrySet().stream()
            .filter(word -> word.getValue().equals(value))
            .findFirst()
            .orElseThrow()
            .getKey();
  }

  /**
   * A size that stands in {@code prefix} bits of its own, or in an earlier element.
   *
   * @param unit how many bits one step of a length stands for
   * @param rangeType whether 15 means two items, the bounds of a range (EN 300 392-9, 8.3.1)
   */
  record Size(int prefix, @Nullable String element, int unit, boolean rangeType) {
    long extent(long coded) {
      return rangeType && coded == 15 ? 2 : coded * unit;
    }
  }

  /** Holds when the code of an earlier element is in one of the spans. */
  record Condition(String element, List<Span> spans) {
    boolean holds(@Nullable Object code) {
      for (Span span : spans) {
        if (code instanceof Long n && span.low <= n && n <= span.high) {
          return true;
        }
      }
      return false;
    }

    @Override
    public String toString() {
      return element
          + " is "
          + spans.stream().map(Span::toString).collect(Collectors.joining(" or "));
    }
  }

  record Span(long low, long high) {
    @Override
    public String toString() {
      return low == high ? Long.toString(low) : low + ".." + high;
    }
  }
}
