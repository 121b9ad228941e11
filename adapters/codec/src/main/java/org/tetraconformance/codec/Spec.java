package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.codec.Field.Kind;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.Names;
import org.tetraconformance.support.YamlNode;

/** What a layout file says about one element, with shared definitions resolved. */
record Spec(String name, YamlNode node, Map<String, YamlNode> keys) {
  private static final Pattern SPAN = Pattern.compile("(\\d{1,18})(?:\\.\\.(\\d{1,18}))?");
  private static final int MAX_WIDTH = 62;
  private static final int MAX_SIZE_BITS = 16;
  private static final String[] KEYS = {
    "like",
    "type",
    "about",
    "when",
    "presence_bit",
    "id",
    "bits",
    "values",
    "default",
    "length",
    "length_bits",
    "unit",
    "list",
    "count",
    "count_bits",
    "range_type",
    "type1",
    "type2",
    "type3"
  };

  /** Takes a width, the name of a shared element, or a mapping that may be {@code like} one. */
  static Spec of(String name, YamlNode node, Map<String, YamlNode> shared) {
    Map<String, YamlNode> keys = new LinkedHashMap<>();
    Set<String> followed = new HashSet<>();
    YamlNode next = node;
    while (next != null) {
      if (!next.isScalar()) {
        Map<String, YamlNode> own = next.only(KEYS).map();
        next = own.remove("like");
        own.forEach(keys::putIfAbsent);
        if (next != null && !next.isScalar()) {
          throw next.error("'like' takes the name of an element");
        }
      } else if (next.text().matches("-?\\d+")) {
        keys.putIfAbsent("bits", next);
        next = null;
      } else if (!shared.containsKey(next.text())) {
        throw next.error(
            "no element '"
                + next.text()
                + "' is defined under 'elements'"
                + Names.suggestion(next.text(), shared.keySet()));
      } else if (!followed.add(next.text())) {
        throw next.error(next.text() + " is defined by itself");
      } else {
        next = shared.get(next.text());
      }
    }
    return new Spec(name, node, keys);
  }

  BadInputException error(String problem) {
    return node.error(name + ": " + problem);
  }

  YamlNode get(String key) {
    YamlNode value = keys.get(key);
    if (value == null) {
      throw error("'" + key + "' is missing");
    }
    return value;
  }

  boolean flag(String key) {
    return keys.containsKey(key) && Yaml.flag(get(key));
  }

  int number(String key, int least, int most) {
    return Yaml.number(get(key), name + ": '" + key + "'", least, most);
  }

  Kind kind() {
    if (keys.containsKey("type")) {
      return Yaml.choice(get("type"), Kind.class);
    }
    if (keys.containsKey("list")) {
      return Kind.LIST;
    }
    return Stream.of("type1", "type2", "type3").anyMatch(keys::containsKey)
        ? Kind.RECORD
        : Kind.INTEGER;
  }

  /** Refuses a key that would be ignored, as its author must have meant something else. */
  void refuseKeysNotFor(Kind kind, int type) {
    List<String> allowed = new ArrayList<>(List.of("type", "about"));
    allowed.addAll(
        switch (kind) {
          case INTEGER, WORD -> List.of("bits", "values", "default");
          case FLAG -> List.of("bits", "default");
          case BITS -> List.of("bits", "length", "length_bits", "unit");
          case LIST -> List.of("list", "count", "count_bits", "range_type");
          case RECORD -> List.of("type1", "type2", "type3");
          case TSI, MNI -> List.of("bits");
          case TEXT -> List.<String>of();
        });
    if (type > 0) {
      allowed.addAll(type == 3 ? List.of("id") : List.of("when", "presence_bit"));
    }
    for (String key : keys.keySet()) {
      if (!allowed.contains(key)) {
        throw get(key)
            .error(name + ": '" + key + "' does not apply to this " + kind.key() + " element");
      }
    }
    if (type == 3 && (kind == Kind.LIST || keys.containsKey("length"))) {
      throw error(
          "a type 3 element has its own length and may repeat, so it takes no list or length");
    }
  }

  int width(Kind kind) {
    return switch (kind) {
      case INTEGER, WORD -> number("bits", 1, MAX_WIDTH);
      case FLAG -> fixed(1);
      case MNI -> fixed(24);
      case TSI -> fixed(48);
      case BITS -> keys.containsKey("bits") ? number("bits", 1, 2047) : 0;
      case TEXT, LIST, RECORD -> 0;
    };
  }

  private int fixed(int width) {
    return keys.containsKey("bits") ? number("bits", width, width) : width;
  }

  Map<Long, String> words(Kind kind, int width) {
    if (kind != Kind.WORD && !keys.containsKey("values")) {
      return Map.of();
    }
    Map<Long, String> words = Yaml.words(get("values"));
    for (long code : words.keySet()) {
      if (code >> width != 0) {
        throw get("values")
            .error(name + ": the value " + code + " does not fit in " + width + " bits");
      }
    }
    return words;
  }

  long preset(Kind kind, int width, Map<Long, String> words) {
    if (keys.containsKey("default")) {
      return span(get("default"), kind, width, words).low();
    }
    return kind == Kind.WORD ? words.keySet().iterator().next() : 0;
  }

  Element.@Nullable Condition condition(Map<String, Element> earlier) {
    if (!keys.containsKey("when")) {
      return null;
    }
    YamlNode when = get("when");
    if (!when.isMap() || when.entries().size() != 1) {
      throw when.error(name + ": 'when' takes one element and its values, as {routeing: [1, 3]}");
    }
    Element on =
        earlier(
            when.entries().get(0).getKey(),
            earlier,
            EnumSet.of(Kind.INTEGER, Kind.FLAG, Kind.WORD));
    YamlNode values = when.entries().get(0).getValue();
    List<Element.Span> spans =
        (values.isList() ? values.list() : List.of(values))
            .stream()
                .map(value -> span(value, on.field().kind(), on.field().width(), on.words()))
                .toList();
    return new Element.Condition(on.name(), spans);
  }

  Element.@Nullable Size size(Kind kind, Map<String, Element> earlier) {
    List<String> ways =
        kind == Kind.LIST
            ? List.of("count", "count_bits", "range_type")
            : List.of("bits", "length", "length_bits");
    List<String> given = ways.stream().filter(keys::containsKey).toList();
    if (given.size() > 1 || (kind == Kind.LIST && given.isEmpty())) {
      throw error("give one of " + String.join(", ", ways));
    }
    if (given.isEmpty() || given.get(0).equals("bits")) {
      return null;
    }
    String way = given.get(0);
    int unit = keys.containsKey("unit") ? number("unit", 1, 64) : 1;
    if (way.endsWith("_bits")) {
      return new Element.Size(number(way, 1, MAX_SIZE_BITS), null, unit, false);
    }
    Element sizer = earlier(get(way), earlier, EnumSet.of(Kind.INTEGER));
    if (sizer.field().width() > MAX_SIZE_BITS) {
      throw error("a size has at most " + MAX_SIZE_BITS + " bits");
    }
    return new Element.Size(0, sizer.name(), unit, way.equals("range_type"));
  }

  private Element earlier(YamlNode reference, Map<String, Element> earlier, Set<Kind> kinds) {
    Element element = earlier.get(reference.text());
    if (element == null) {
      throw reference.error(
          name
              + ": no element '"
              + reference.text()
              + "' comes before it"
              + Names.suggestion(reference.text(), earlier.keySet()));
    }
    if (!kinds.contains(element.field().kind())) {
      throw reference.error(
          name + " cannot depend on the " + element.field().kind().key() + " " + element.name());
    }
    return element;
  }

  private Element.Span span(YamlNode value, Kind kind, int width, Map<Long, String> words) {
    Matcher span = SPAN.matcher(value.text());
    if (span.matches()) {
      long low = Long.parseLong(span.group(1));
      long high = span.group(2) == null ? low : Long.parseLong(span.group(2));
      if (low <= high && high >> width == 0 && (kind != Kind.WORD || words.containsKey(low))) {
        return new Element.Span(low, high);
      }
    }
    Long code =
        kind == Kind.FLAG
            ? Long.valueOf(Yaml.flag(value) ? 1 : 0)
            : Yaml.codes(words).get(value.text());
    if (code == null) {
      throw value.error(name + ": the element has no value '" + value.text() + "'");
    }
    return new Element.Span(code, code);
  }
}
