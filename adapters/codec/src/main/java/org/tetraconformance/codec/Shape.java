package org.tetraconformance.codec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The fields of a carrier, a part or a group of settings, in order.
 *
 * @param coded whether it travels as bits
 */
public record Shape(boolean coded, Map<String, Field> fields) {
  static Shape of(boolean coded, List<Field> fields) {
    Map<String, Field> named = new LinkedHashMap<>();
    fields.forEach(field -> named.put(field.name(), field));
    return new Shape(coded, Collections.unmodifiableMap(named));
  }
}
