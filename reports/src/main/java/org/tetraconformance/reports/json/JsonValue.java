package org.tetraconformance.reports.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.TextFile;

/** A value read from one of our JSON files. Asking for what it is not is bad input. */
public final class JsonValue {
  /** Whatever was written must read back, so the names that a product chose meet no limit. */
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final String file;
  private final @Nullable JsonValue parent;

  /** A member's name, or an item's index. */
  private final Object key;

  private final @Nullable Object value;

  private JsonValue(String file, @Nullable JsonValue parent, Object key, @Nullable Object value) {
    this.file = file;
    this.parent = parent;
    this.key = key;
    this.value = value;
  }

  public static JsonValue read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String text = TextFile.decode(bytes, file.toString());
      if (TextFile.isLegacy(bytes, text)) {
        throw new BadInputException(file + ": damaged, or saved in a code page: it is not UTF-8");
      }
      return parse(text, file.toString());
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  public static JsonValue parse(String text, String file) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new BadInputException(file + ": the file is empty");
      }
      Object value = value(parser);
      if (parser.nextToken() != null) {
        throw new BadInputException(file + ": damaged: text follows the JSON value");
      }
      return new JsonValue(file, null, "", value);
    } catch (JsonProcessingException e) {
      String line =
          e.getLocation() == null || text.indexOf('\n') < 0
              ? ""
              : ":" + e.getLocation().getLineNr();
      throw new BadInputException(
          file
              + line
              + (e instanceof JsonEOFException
                  ? ": the file is cut short"
                  : ": not JSON: " + e.getOriginalMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          String name = parser.currentName();
          parser.nextToken();
          members.put(name, value(parser));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield items;
      }
      case VALUE_NUMBER_INT -> parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  /** Refuses a file of another format than this version reads. */
  public JsonValue format(int version) {
    long format = number("format");
    if (format != version) {
      throw new BadInputException(
          file + ": format " + format + " is unknown; this version reads " + version);
    }
    return this;
  }

  public JsonValue get(String member) {
    return new JsonValue(file, this, member, as(Map.class, "an object").get(member));
  }

  /** Reads a member that may be null or absent. */
  public <T> @Nullable T optional(String member, Function<JsonValue, T> reader) {
    JsonValue found = get(member);
    return found.value == null ? null : reader.apply(found);
  }

  public String text() {
    return as(String.class, "text");
  }

  public String text(String member) {
    return get(member).text();
  }

  public long number(String member) {
    return get(member).as(Long.class, "a whole number");
  }

  public boolean flag(String member) {
    return get(member).as(Boolean.class, "true or false");
  }

  public <T> List<T> list(Function<JsonValue, T> reader) {
    List<?> items = as(List.class, "a list");
    return IntStream.range(0, items.size())
        .mapToObj(i -> reader.apply(new JsonValue(file, this, i, items.get(i))))
        .toList();
  }

  public <T> Map<String, T> map(Function<JsonValue, T> reader) {
    Map<?, ?> members = as(Map.class, "an object");
    Map<String, T> map = new LinkedHashMap<>();
    members.keySet().forEach(name -> map.put(name.toString(), reader.apply(get(name.toString()))));
    return map;
  }

  /** An object as plain maps, lists and scalars. */
  public Map<String, Object> members() {
    return map(member -> member.as(Object.class, "a value"));
  }

  public <E> E oneOf(E[] choices, Function<E, String> name) {
    return Arrays.stream(choices)
        .filter(choice -> name.apply(choice).equals(text()))
        .findFirst()
        .orElseThrow(() -> error(place() + " cannot be '" + text() + "'"));
  }

  public BadInputException error(String problem) {
    return new BadInputException(file + ": damaged, or not from this suite: " + problem);
  }

  private <T> T as(Class<T> type, String kind) {
    if (value == null || !type.isInstance(value)) {
      throw error(
          (parent == null ? "the content" : place())
              + " "
              + (value == null ? "is missing" : "must be " + kind));
    }
    return type.cast(value);
  }

  /** As jq writes it, such as {@code .tests[3].verdict}. */
  private String place() {
    return parent == null
        ? ""
        : parent.place() + (key instanceof Integer ? "[" + key + "]" : "." + key);
  }
}
