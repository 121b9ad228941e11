package org.tetraconformance.api;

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
    for (E constant : type.getEnumConstants()) {
      if (constant.key().equals(key)) {
        return Optional.of(constant);
      }
    }
    return Optional.empty();
  }
}
