package org.tetraconformance.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum whose constants are written in lower case in frames, files and options. */
public interface Keyed {
  String name();

  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Finds the constant with a key. */
  static <E extends Enum<E> & Keyed> Optional<E> find(Class<E> type, String key) {
    return Arrays.stream(type.getEnumConstants()).filter(e -> e.key().equals(key)).findFirst();
  }
}
