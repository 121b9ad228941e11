package org.tetraconformance.reports.json;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns maps, collections and scalars into JSON. */
public final class Json {
  private Json() {}

  /** An object whose names are the suite's own. */
  public static final class Members {
    final @Nullable Object[] namesAndValues;

    private Members(@Nullable Object[] namesAndValues) {
      this.namesAndValues = namesAndValues;
    }

    /** These members, and after them some others. */
    public Members and(Members others) {
      int size = namesAndValues.length;
      @Nullable Object[] all = Arrays.copyOf(namesAndValues, size + others.namesAndValues.length);
      System.arraycopy(others.namesAndValues, 0, all, size, others.namesAndValues.length);
      return new Members(all);
    }
  }

  /** A file's content. As the value of another, it goes on one line without being written anew. */
  public static final class Document {
    private final byte[] bytes;
    private final BitSet lineEnds;

    Document(byte[] bytes, BitSet lineEnds) {
      this.bytes = bytes;
      this.lineEnds = lineEnds;
    }

    public byte[] bytes() {
      return bytes;
    }

    byte[] onOneLine() {
      byte[] line = bytes.clone();
      for (int end = lineEnds.nextSetBit(0); end >= 0; end = lineEnds.nextSetBit(end + 1)) {
        line[end] = ' ';
      }
      return line;
    }
  }

  /** An object from names and values in turn. */
  public static Members object(@Nullable Object... namesAndValues) {
    return new Members(namesAndValues);
  }

  /** A list whose items are made one at a time, as they are written. */
  public static <T> List<Object> array(List<T> items, Function<T, Object> form) {
    return new AbstractList<>() {
      @Override
      public Object get(int index) {
        return form.apply(items.get(index));
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }

  /** The value on one line. */
  public static byte[] line(Object value) {
    return JsonWriter.write(value, 0).bytes();
  }

  /** The value with a line per test or message, so that {@code grep} and {@code diff} work. */
  public static Document document(Object value) {
    return JsonWriter.write(value, 2);
  }
}
