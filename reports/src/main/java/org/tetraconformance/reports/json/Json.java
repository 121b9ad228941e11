package org.tetraconformance.reports.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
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

  private Json() {}

  /** An object from names and values in turn. */
  public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
    }
    return object;
  }

  /** The value on one line. */
  public static byte[] line(Object value) {
    return bytes(value, new MinimalPrettyPrinter());
  }

  /** The value with a line per test or message, so that {@code grep} and {@code diff} work. */
  public static byte[] document(Object value) {
    return bytes(value, new Rows());
  }

  /** The line of an object, with a document that is already written as its last member. */
  public static byte[] line(Map<String, @Nullable Object> object, String name, byte[] document) {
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

  private static byte[] bytes(Object value, MinimalPrettyPrinter layout) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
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

  /** Half a surrogate pair is no Unicode, and parsers refuse it, so it is spelt out. */
  private static String wellFormed(String text) {
    for (int i = 0; i < text.length(); i++) {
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
