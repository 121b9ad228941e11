package org.tetraconformance.api;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Named values in order; immutable. A value is a {@code Long}, {@code String}, {@code Boolean},
 * {@code Fields}, or a {@code List} of these. A getter throws {@link IllegalArgumentException} when
 * its value is missing or of another type.
 */
public final class Fields {
  public static final Fields NONE = new Fields(new String[0], new Object[0], 0);

  /** A message has few fields and is copied often, so arrays beat a map up to this size. */
  private static final int MOST_SEARCHED = 16;

  private final String[] names;
  private final Object[] values;

  /** The {@link #mark} of each name. Many searches are for a name that is absent. */
  private final long marks;

  private volatile @Nullable Map<String, Integer> index;

  /** 0 until it is needed. */
  private int hash;

  private Fields(String[] names, Object[] values, long marks) {
    this.marks = marks;
    this.names = names;
    this.values = values;
  }

  /** Copies a map such as a JSON reader gives. Null values are left out. */
  public static Fields of(Map<?, ?> map) {
    Builder fields = new Builder();
    for (Map.Entry<?, ?> member : map.entrySet()) {
      fields.put(String.valueOf(member.getKey()), member.getValue());
    }
    return fields.build();
  }

  public static Fields of(String name, @Nullable Object value) {
    return NONE.with(name, value);
  }

  /** Sets a value, or removes it if null. Identities and {@link Keyed} constants become text. */
  public Fields with(String name, @Nullable Object value) {
    int position = position(name);
    if (value == null) {
      return position < 0 ? this : without(position);
    }
    Object[] newValues = new Object[position < 0 ? size() + 1 : size()];
    System.arraycopy(values, 0, newValues, 0, size());
    newValues[position < 0 ? size() : position] = normal(value);
    if (position >= 0) {
      return new Fields(names, newValues, marks);
    }
    String[] newNames = new String[size() + 1];
    System.arraycopy(names, 0, newNames, 0, size());
    newNames[size()] = name;
    return new Fields(newNames, newValues, marks | mark(name));
  }

  /** Sets every value of {@code others}. */
  public Fields with(Fields others) {
    if (isEmpty() || others.isEmpty()) {
      return isEmpty() ? others : this;
    }
    return new Builder().putAll(this).putAll(others).build();
  }

  public boolean has(String name) {
    return position(name) >= 0;
  }

  public boolean isEmpty() {
    return names.length == 0;
  }

  public int size() {
    return names.length;
  }

  public Set<String> names() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return names.length;
      }

      @Override
      public boolean contains(@Nullable Object name) {
        return name instanceof String text && has(text);
      }

      @Override
      public Iterator<String> iterator() {
        return Arrays.asList(names).iterator();
      }
    };
  }

  public @Nullable Object get(String name) {
    int position = position(name);
    return position < 0 ? null : values[position];
  }

  public long number(String name) {
    return as(Long.class, "a whole number", name, get(name));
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
    return as(String.class, "text", name, get(name));
  }

  public String text(String name, String absent) {
    return has(name) ? text(name) : absent;
  }

  public boolean flag(String name, boolean absent) {
    Object value = get(name);
    return value == null ? absent : as(Boolean.class, "true or false", name, value);
  }

  public Tsi tsi(String name) {
    return Tsi.parse(text(name));
  }

  public Mni mni(String name) {
    return Mni.parse(text(name));
  }

  /** Nested fields; none if absent. */
  public Fields fields(String name) {
    Object value = get(name);
    return value == null ? NONE : as(Fields.class, "an object", name, value);
  }

  /** The items of a list; none if absent. */
  @SuppressWarnings("unchecked") // Each item is checked, and the list cannot be changed.
  public <T> List<T> list(String name, Class<T> itemType) {
    Object value = get(name);
    if (value == null) {
      return List.of();
    }
    List<?> items = as(List.class, "a list", name, value);
    for (Object item : items) {
      as(itemType, "a list of one kind", name, item);
    }
    return (List<T>) items;
  }

  /** Plain maps and lists all the way down, for a JSON writer. The map cannot be changed. */
  public Map<String, Object> toMap() {
    return new PlainMap(this);
  }

  String nameAt(int position) {
    return names[position];
  }

  Object valueAt(int position) {
    return values[position];
  }

  private static long mark(String name) {
    return 1L << name.hashCode();
  }

  private int position(String name) {
    if ((marks & mark(name)) == 0) {
      return -1;
    }
    if (names.length <= MOST_SEARCHED) {
      return search(names, names.length, name);
    }
    Map<String, Integer> positions = index;
    if (positions == null) {
      positions = index(names, names.length);
      index = positions;
    }
    return positions.getOrDefault(name, -1);
  }

  private static int search(String[] names, int size, String name) {
    int hash = name.hashCode();
    for (int i = 0; i < size; i++) {
      if (names[i].hashCode() == hash && names[i].equals(name)) {
        return i;
      }
    }
    return -1;
  }

  private static Map<String, Integer> index(String[] names, int size) {
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < size; i++) {
      positions.put(names[i], i);
    }
    return positions;
  }

  private Fields without(int position) {
    Builder rest = new Builder();
    for (int i = 0; i < size(); i++) {
      if (i != position) {
        rest.set(names[i], values[i]);
      }
    }
    return rest.build();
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
      List<Object> list = new ArrayList<>(items.size());
      for (Object item : items) {
        if (item != null) {
          list.add(normal(item));
        }
      }
      return List.copyOf(list);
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

  /** The order of the fields plays no part. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (other == this) {
      return true;
    }
    if (!(other instanceof Fields fields) || fields.size() != size()) {
      return false;
    }
    for (int i = 0; i < size(); i++) {
      if (!values[i].equals(
          names[i].equals(fields.names[i]) ? fields.values[i] : fields.get(names[i]))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int sum = hash;
    if (sum == 0) {
      for (int i = 0; i < size(); i++) {
        sum += names[i].hashCode() ^ values[i].hashCode();
      }
      hash = sum;
    }
    return sum;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("{");
    for (int i = 0; i < size(); i++) {
      text.append(i == 0 ? "" : ", ").append(names[i]).append('=').append(values[i]);
    }
    return text.append('}').toString();
  }

  /** Collects many values without a copy for each. */
  public static final class Builder {
    private String[] names = new String[8];
    private Object[] values = new Object[8];
    private int size;
    private long marks;
    private @Nullable Map<String, Integer> index;

    /** Sets a value as {@link Fields#with} does, but passes over null. */
    public Builder put(String name, @Nullable Object value) {
      if (value != null) {
        set(name, normal(value));
      }
      return this;
    }

    public Fields build() {
      Fields copy = new Fields(new String[size], new Object[size], marks);
      System.arraycopy(names, 0, copy.names, 0, size);
      System.arraycopy(values, 0, copy.values, 0, size);
      return copy;
    }

    private Builder putAll(Fields others) {
      for (int i = 0; i < others.size(); i++) {
        set(others.names[i], others.values[i]);
      }
      return this;
    }

    private void set(String name, Object value) {
      if (index == null && size > MOST_SEARCHED) {
        index = index(names, size);
      }
      int position =
          index != null
              ? index.computeIfAbsent(name, none -> size)
              : (marks & mark(name)) == 0 ? -1 : search(names, size, name);
      marks |= mark(name);
      if (position >= 0 && position < size) {
        values[position] = value;
        return;
      }
      if (size == names.length) {
        names = Arrays.copyOf(names, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      names[size] = name;
      values[size++] = value;
    }
  }
}
