package org.tetraconformance.codec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tetraconformance.api.Fields;

/** Builds the pieces of a JSON Schema. */
final class FieldSchema {
  private FieldSchema() {}

  static Fields type(String type, String about) {
    return Fields.of("description", about.isEmpty() ? null : about).with("type", type);
  }

  static Fields count(String about) {
    return type("integer", about).with("minimum", 0);
  }

  static Fields words(String about, List<?> words) {
    return type("string", about).with("enum", words);
  }

  static Fields constant(Object value) {
    return Fields.of("const", value);
  }

  static Fields array(String about, Fields items) {
    return type("array", about).with("items", items);
  }

  static Fields object(String about, Fields properties, String... required) {
    return type("object", about)
        .with("properties", properties)
        .with("required", required.length == 0 ? null : List.of(required));
  }

  static Fields bits(String about) {
    return type("string", about).with("pattern", "^[01]*$");
  }

  static Fields mni(String about) {
    return type("string", about).with("pattern", "^[0-9]{1,4}-[0-9]{1,5}$");
  }

  static Fields tsi(String about) {
    return type("string", about).with("pattern", "^[0-9]{1,4}-[0-9]{1,5}-[0-9]{1,8}$");
  }

  static Fields of(String about, Map<String, Field> fields) {
    Map<String, Fields> properties = new LinkedHashMap<>();
    fields.forEach((name, field) -> properties.put(name, of(field)));
    return object(
        about,
        Fields.of(properties),
        fields.values().stream()
            .filter(f -> !f.optional())
            .map(Field::name)
            .toArray(String[]::new));
  }

  private static Fields of(Field field) {
    String about = field.about();
    return switch (field.kind()) {
      case INTEGER -> type("integer", about);
      case FLAG -> type("boolean", about);
      case WORD -> words(about, field.words());
      case TEXT -> type("string", about);
      case BITS -> bits(about);
      case TSI -> tsi(about);
      case MNI -> mni(about);
      case LIST -> array(about, of(Objects.requireNonNull(field.item())));
      case RECORD -> of(about, field.members());
    };
  }
}
