package org.tetraconformance.api;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** {@link Fields} as a map of plain maps, lists and scalars, without copying them. */
final class PlainMap extends AbstractMap<String, Object> {
  private final Fields fields;

  PlainMap(Fields fields) {
    this.fields = fields;
  }

  @Override
  public int size() {
    return fields.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return key instanceof String name && fields.has(name);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Object value = key instanceof String name ? fields.get(name) : null;
    return value == null ? null : plain(value);
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super Object> action) {
    for (int i = 0; i < fields.size(); i++) {
      action.accept(fields.nameAt(i), plain(fields.valueAt(i)));
    }
  }

  @Override
  public Set<Entry<String, Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return fields.size();
      }

      @Override
      public Iterator<Entry<String, Object>> iterator() {
        return new Entries();
      }
    };
  }

  private static Object plain(Object value) {
    if (value instanceof String || value instanceof Long) {
      return value;
    }
    if (value instanceof Fields nested) {
      return new PlainMap(nested);
    }
    if (value instanceof List<?> items) {
      List<Object> list = new ArrayList<>(items.size());
      for (Object item : items) {
        list.add(plain(item));
      }
      return list;
    }
    return value;
  }

  private final class Entries implements Iterator<Entry<String, Object>> {
    private int position;

    @Override
    public boolean hasNext() {
      return position < fields.size();
    }

    @Override
    public Entry<String, Object> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      String name = fields.nameAt(position);
      return new SimpleImmutableEntry<>(name, plain(fields.valueAt(position++)));
    }
  }
}
