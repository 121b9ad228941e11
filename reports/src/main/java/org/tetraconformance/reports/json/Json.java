package org.tetraconformance.reports.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes maps, collections and scalars as JSON, without the start-up cost of data binding. */
public final class Json {
  /** Whatever was written must read back, so the names that a product chose meet no limit. */
  static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  /** The suite's own member names, each encoded once. */
  private static final Map<String, SerializedString> NAMES = new ConcurrentHashMap<>();

  private Json() {}

  /** An object whose names are the suite's own. */
  public static final class Members {
    private final @Nullable Object[] namesAndValues;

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
    return bytes(value, null);
  }

  /** The value with a line per test or message, so that {@code grep} and {@code diff} work. */
  public static byte[] document(Object value) {
    return bytes(value, new Rows());
  }

  /** The line of an object, with a document that is already written as its last member. */
  public static byte[] line(Members object, String name, byte[] document) {
    byte[] start = line(object);
    byte[] member = (",\"" + name + "\":").getBytes(StandardCharsets.UTF_8);
    ByteBuffer line = ByteBuffer.allocate(start.length + member.length + document.length);
    int end = start.length - 2;
    line.put(start, 0, end).put(member).put(document).put(start, end, 2);
    byte[] bytes = line.array();
    for (int i = end; i < bytes.length - 1; i++) {
      if (bytes[i] == '\n') {
        bytes[i] = ' ';
      }
    }
    return bytes;
  }

  private static byte[] bytes(Object value, @Nullable Rows layout) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      write(json.setPrettyPrinter(layout), value);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof String text) {
      json.writeString(wellFormed(text));
    } else if (value instanceof Long number) {
      json.writeNumber(number);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Members object) {
      json.writeStartObject();
      for (int i = 0; i < object.namesAndValues.length; i += 2) {
        json.writeFieldName(name(object.namesAndValues[i]));
        write(json, object.namesAndValues[i + 1]);
      }
      json.writeEndObject();
    } else if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(wellFormed(String.valueOf(member.getKey())));
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value == null || value instanceof Number) {
      json.writeObject(value);
    } else {
      json.writeString(wellFormed(value.toString()));
    }
  }

  private static SerializedString name(@Nullable Object name) {
    return NAMES.computeIfAbsent(String.valueOf(name), SerializedString::new);
  }

  /** Half a surrogate pair is no Unicode, and parsers refuse it, so it is spelt out. */
  private static String wellFormed(String text) {
    for (int i = 0, length = text.length(); i < length; i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return LONE_SURROGATE
            .matcher(text)
            .replaceAll(half -> "\\\\u" + HexFormat.of().toHexDigits(half.group().charAt(0)));
      }
    }
    return text;
  }

  /** Breaks the line before each member and item of the two outer levels. */
  private static final class Rows extends MinimalPrettyPrinter {
    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      newLine(json);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      newLine(json);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      super.writeObjectEntrySeparator(json);
      newLine(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      super.writeArrayValueSeparator(json);
      newLine(json);
    }

    private static void newLine(JsonGenerator json) throws IOException {
      int depth = json.getOutputContext().getNestingDepth();
      if (depth <= 2) {
        json.writeRaw(depth == 1 ? "\n " : "\n  ");
      }
    }
  }
}
