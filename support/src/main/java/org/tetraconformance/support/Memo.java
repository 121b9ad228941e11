package org.tetraconformance.support;

import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a function gave for the keys that came last. Its size is fixed, so a product
 * cannot fill memory through it. Thread-safe.
 */
public final class Memo<K, V> {
  private static final int SLOTS = 1 << 13;

  private record Entry<K, V>(K key, V value) {}

  /** An entry's fields are final, so a thread sees it whole or not at all. */
  @SuppressWarnings("unchecked")
  private final @Nullable Entry<K, V>[] entries = (Entry<K, V>[]) new Entry<?, ?>[SLOTS];

  private final Function<K, V> function;

  private final BiPredicate<K, V> small;

  /**
   * The function must give equal values for equal keys.
   *
   * @param small whether a key and its value may be kept
   */
  public Memo(Function<K, V> function, BiPredicate<K, V> small) {
    this.function = function;
    this.small = small;
  }

  public V get(K key) {
    int hash = key.hashCode();
    int slot = (hash ^ (hash >>> 13)) & (SLOTS - 1);
    Entry<K, V> entry = entries[slot];
    if (entry == null || !entry.key.equals(key)) {
      entry = new Entry<>(key, function.apply(key));
      if (small.test(key, entry.value)) {
        entries[slot] = entry;
      }
    }
    return entry.value;
  }
}
