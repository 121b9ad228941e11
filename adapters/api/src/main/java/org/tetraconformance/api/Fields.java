package org.tetraconformance.api;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Named values in order; immutable. A value is a {@code Long}, {@code String}, {@code Boolean},
 * {@code Fields}, or a {@code List} of these. A getter throws {@link IllegalArgumentException} when
 * its value is missing or of another type.
 */
public final class Fields {
  public static final Fields NONE = new Fields(Map.of());

  private final Map<String, Object> values;

  private Fields(Map<String, Object> values) {
    this.values = values;
  }

  /** Copies a map such as a JSON reader gives. Null values are left out. */
  public static Fields of(Map<?, ?> map) {
    Map<String, Object> values = new LinkedHashMap<>();
    map.forEach(
        (name, value) -> {
          if (value != null) {
            values.put(String.valueOf(name), normal(value));
          }
        });
    return new Fields(values);
  }

  public static Fields of(String name, @Nullable Object value) {
    return NONE.with(name, value);
  }

  /** Sets a value, or removes it if null. Identities and {@link Keyed} constants become text. */
  public Fields with(String name, @Nullable Object value) {
    if (value == null && !values.containsKey(name)) {
      return this;
    }
    Map<String, Object> copy = new LinkedHashMap<>(values);
    if (value == null) {
      copy.remove(name);
    } else {
      copy.put(name, normal(value));
    }
    return new Fields(copy);
  }

  /** Sets every value of {@code others}. */
  public Fields with(Fields others) {
    if (isEmpty() || others.isEmpty()) {
      return isEmpty() ? others : this;
    }
    Map<String, Object> copy = new LinkedHashMap<>(values);
    copy.putAll(others.values);
    return new Fields(copy);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  public @Nullable Object get(String name) {
    return values.get(name);
  }

  public long number(String name) {
    return as(Long.class, "a whole number", name, values.get(name));
  }

  public int integer(String name) {
    long number = number(name);
    if (number != (int) number) {
      throw new IllegalArgumentException("'" + name + "' is out of range: " + number);
    }
    return (int) number;
  }

  public int integer(String name, int absent) {
    return has(name) ? integer(name) : absent;
  }

  public String text(String name) {
    return as(String.class, "text", name, values.get(name));
  }

  public String text(String name, String absent) {
    return has(name) ? text(name) : absent;
  }

  public boolean flag(String name, boolean absent) {
    return has(name) ? as(Boolean.class, "true or false", name, values.get(name)) : absent;
  }

  public Tsi tsi(String name) {
    return Tsi.parse(text(name));
  }

  public Mni mni(String name) {
    return Mni.parse(text(name));
  }

  /** Nested fields; none if absent. */
  public Fields fields(String name) {
    return has(name) ? as(Fields.class, "an object", name, values.get(name)) : NONE;
  }

  /** The items of a list; none if absent. */
  public <T> List<T> list(String name, Class<T> itemType) {
    List<?> items = as(List.class, "a list", name, values.getOrDefault(name, List.of()));
    return items.stream().map(item -> as(itemType, "a list of one kind", name, item)).toList();
  }

  /** Plain maps and lists all the way down, for a JSON writer. */
  public Map<String, Object> toMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    values.forEach((name, value) -> map.put(name, plain(value)));
    return map;
  }

  private static Object plain(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Fields::plain).toList();
    }
    return value instanceof Fields fields ? fields.toMap() : value;
  }

  private static Object normal(Object value) {
    if (value instanceof String
        || value instanceof Long
        || value instanceof Boolean
        || value instanceof Fields) {
      return value;
    }
    // Some JSON writers cannot tell 57 from 57.0.
    if (value instanceof Number number && number.doubleValue() == (double) number.longValue()) {
      return number.longValue();
    }
    if (value instanceof Map<?, ?> map) {
      return of(map);
    }
    if (value instanceof Collection<?> items) {
      return items.stream().filter(Objects::nonNull).map(Fields::normal).toList();
    }
    return value instanceof Keyed keyed ? keyed.key() : value.toString();
  }

  private static <T> T as(Class<T> type, String kind, String name, @Nullable Object value) {
    if (value == null) {
      throw new IllegalArgumentException("'" + name + "' is missing");
    }
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("'" + name + "' must be " + kind);
    }
    return type.cast(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fields fields && values.equals(fields.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
