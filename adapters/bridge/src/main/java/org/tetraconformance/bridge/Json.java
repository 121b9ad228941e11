package org.tetraconformance.bridge;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;

/** Turns JSON into {@link Fields} and back, on the streaming parser: it starts and runs faster. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNameLength(Limits.LINE_BYTES).build())
          .build();

  private Json() {}

  /**
   * Reads a text that holds one object. Null members count as absent.
   *
   * @throws IllegalArgumentException with words that follow "is", such as "not JSON"
   */
  static Fields read(String text, int maxDepth) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      Object value = value(parser, parser.nextToken(), 1, maxDepth);
      if (parser.nextToken() != null || !(value instanceof Fields object)) {
        throw new IllegalArgumentException("not one JSON object");
      }
      return object;
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("not JSON", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonGenerator generator(Writer out) {
    try {
      return FACTORY.createGenerator(out).setRootValueSeparator(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes one object whose first member is {@code type}, and ends the line. */
  static void writeLine(JsonGenerator json, String type, Fields members) {
    try {
      json.writeStartObject();
      json.writeStringField("type", type);
      writeMembers(json, members);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object value(
      JsonParser parser, @Nullable JsonToken token, int depth, int maxDepth) throws IOException {
    if (token == null) {
      throw new IllegalArgumentException("not JSON");
    }
    if (token.isStructStart() && depth > maxDepth) {
      throw new IllegalArgumentException("nested over " + maxDepth + " deep");
    }
    return switch (token) {
      case START_OBJECT -> object(parser, depth, maxDepth);
      case START_ARRAY -> array(parser, depth, maxDepth);
      case VALUE_STRING -> wellFormed(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private static Fields object(JsonParser parser, int depth, int maxDepth) throws IOException {
    Fields.Builder members = new Fields.Builder();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      Object value = value(parser, parser.nextToken(), depth + 1, maxDepth);
      // A timeslot lasts 14.167 ms, so a stack's time need not be whole.
      boolean isTime = depth == 1 && name.equals("at");
      members.put(
          wellFormed(name), isTime && value instanceof Double at ? (Object) Math.floor(at) : value);
    }
    return members.build();
  }

  private static List<@Nullable Object> array(JsonParser parser, int depth, int maxDepth)
      throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    for (JsonToken t = parser.nextToken(); t != JsonToken.END_ARRAY; t = parser.nextToken()) {
      items.add(value(parser, t, depth + 1, maxDepth));
    }
    return items;
  }

  /** An escape can spell half a surrogate pair, which no report could then write as UTF-8. */
  private static String wellFormed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
      }
    }
    return text;
  }

  private static void writeMembers(JsonGenerator json, Fields members) throws IOException {
    for (String name : members.names()) {
      json.writeFieldName(name);
      writeValue(json, members.get(name));
    }
  }

  private static void writeValue(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Long number) {
      json.writeNumber(number);
    } else if (value instanceof Fields members) {
      json.writeStartObject();
      writeMembers(json, members);
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        writeValue(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
