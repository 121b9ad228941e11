package org.tetraconformance.codec;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.support.Names;

/**
 * Checks values against their fields. What the suite sends is completed, and may name an integer's
 * value; what it receives must be complete, and loses its unknown fields.
 */
final class Values {

  private static final int SHOWN = 60;

  private Values() {}

  static Fields check(Map<String, Field> shape, Fields given, String path, boolean sending) {
    for (String name : given.names()) {
      if (sending && !shape.containsKey(name)) {
        throw unknown(path, name, shape.keySet());
      }
    }
    Fields.Builder checked = new Fields.Builder();
    for (Field field : shape.values()) {
      String name = path.concat(field.name());
      Object value = given.get(field.name());
      if (value == null && !field.optional()) {
        if (!sending) {
          throw new CodecException(name + " is missing");
        }
        value = blank(field, name);
      }
      if (value != null) {
        checked.put(field.name(), deep(field, value, name, sending));
      }
    }
    return checked.build();
  }

  private static Object deep(Field field, Object raw, String name, boolean sending) {
    Object value = scalar(field, raw, name, sending);
    if (value instanceof List<?> items) {
      Field item = Objects.requireNonNull(field.item());
      return IntStream.range(0, items.size())
          .mapToObj(i -> deep(item, items.get(i), name + "[" + (i + 1) + "]", sending))
          .toList();
    }
    return value instanceof Fields members
        ? check(field.members(), members, name + ".", sending)
        : value;
  }

  /** Checks a value's kind, but not what a list or a record holds. */
  static Object scalar(Field field, Object value, String name, boolean sending) {
    return switch (field.kind()) {
      case INTEGER -> sending ? named(field, value, name) : number(value, name);
      case FLAG -> as(Boolean.class, "true or false", value, name);
      case WORD -> {
        if (!field.words().contains(value)) {
          throw wrong(name, "one of " + String.join(", ", field.words()), value);
        }
        yield value;
      }
      case TEXT -> as(String.class, "text", value, name);
      case BITS -> bits(value, name);
      case TSI -> identity(Tsi::parse, "an identity such as 262-1-1001", value, name);
      case MNI -> identity(Mni::parse, "an MNI such as 262-1", value, name);
      case LIST -> as(List.class, "a list", value, name);
      case RECORD -> as(Fields.class, "an object", value, name);
    };
  }

  /** What stands in for a mandatory field that the sender left out. */
  static Object blank(Field field, String name) {
    return switch (field.kind()) {
      case INTEGER -> 0L;
      case FLAG -> false;
      case WORD -> field.words().get(0);
      case TEXT, BITS -> "";
      case LIST -> List.of();
      case RECORD -> Fields.NONE;
      case TSI, MNI -> throw new CodecException(name + " is missing");
    };
  }

  static long number(Object value, String name) {
    return as(Long.class, "a whole number", value, name);
  }

  static String bits(Object value, String name) {
    if (value instanceof String bits && BitReader.firstStranger(bits) < 0) {
      return bits;
    }
    throw wrong(name, "a string of 0 and 1", value);
  }

  static CodecException unknown(String path, String name, Collection<String> known) {
    return new CodecException(
        "unknown field " + path + shown(name) + Names.suggestion(name, known));
  }

  /** Keeps a product's or a user's text short enough for a message. */
  static String shown(Object value) {
    String text = value.toString();
    text = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
    return value instanceof String ? "'" + text + "'" : text;
  }

  static <T> T as(Class<T> type, String kind, Object value, String name) {
    if (!type.isInstance(value)) {
      throw wrong(name, kind, value);
    }
    return type.cast(value);
  }

  private static long named(Field field, Object value, String name) {
    if (value instanceof String text && !field.codes().isEmpty()) {
      Long code = field.codes().get(text);
      if (code == null) {
        throw new CodecException(
            name + " has no value " + shown(text) + Names.suggestion(text, field.codes().keySet()));
      }
      return code;
    }
    return number(value, name);
  }

  private static String identity(
      Function<String, ?> parser, String kind, Object value, String name) {
    try {
      return parser.apply(as(String.class, kind, value, name)).toString();
    } catch (IllegalArgumentException e) {
      throw wrong(name, kind, value);
    }
  }

  private static CodecException wrong(String name, String kind, Object value) {
    return new CodecException(name + " must be " + kind + ", not " + shown(value));
  }
}
