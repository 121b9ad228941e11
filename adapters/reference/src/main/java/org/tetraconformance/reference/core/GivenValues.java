package org.tetraconformance.reference.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.CodecException;
import org.tetraconformance.codec.Signal;

/**
 * The numbers that named messages and flows have brought. Unlike bits they have no bounds, so a PDU
 * that passes one on may have no room for it, through no fault of the reference.
 */
final class GivenValues {
  /** Finds the value in the codec's complaint about a number or a size. */
  private static final Pattern MISFIT = Pattern.compile("-?\\d+(?= is outside )|(?<=, not )\\d+$");

  private final Set<Long> numbers = new HashSet<>();

  void note(Signal signal) {
    add(signal.fields());
    signal.parts().forEach(part -> add(part.fields()));
  }

  /** Whether the value that could not be encoded is one of them. */
  boolean explain(CodecException failure) {
    return MISFIT
        .matcher(String.valueOf(failure.getMessage()))
        .results()
        .anyMatch(misfit -> numbers.contains(Long.valueOf(misfit.group())));
  }

  private void add(@Nullable Object value) {
    if (value instanceof Long number) {
      numbers.add(number);
    } else if (value instanceof Fields fields) {
      fields.names().forEach(name -> add(fields.get(name)));
    } else if (value instanceof List<?> items) {
      numbers.add((long) items.size());
      items.forEach(this::add);
    } else if (value instanceof String text) {
      // A PDU gives the length of a text in bits.
      numbers.add((long) text.length() * Byte.SIZE);
      text.chars().filter(code -> code > 0xFF).forEach(code -> numbers.add((long) code));
    }
  }
}
