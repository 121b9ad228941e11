package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.codec.Field.Kind;
import org.tetraconformance.codec.Structure.OptionalBit;
import org.tetraconformance.support.YamlNode;

/** Reads the elements of one PDU from a layout file. */
final class StructureReader {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final int MAX_DEPTH = 8;
  private static final int MAX_ELEMENTS = 1000;

  private final Map<String, YamlNode> shared;
  private int elements;

  /** Makes a reader that may use the given shared definitions by name. */
  StructureReader(Map<String, YamlNode> shared) {
    this.shared = shared;
  }

  /** Reads {@code type1}, {@code type2}, {@code type3} and {@code o_bit}; depth 0 is a PDU. */
  Structure structure(Map<String, YamlNode> keys, int depth) {
    Map<String, Element> earlier = new LinkedHashMap<>();
    List<Element> type1 = elements(keys.get("type1"), 1, earlier, depth);
    List<Element> type2 = elements(keys.get("type2"), 2, earlier, depth);
    List<Element> type3 = elements(keys.get("type3"), 3, earlier, depth);
    boolean hasOptional = !type2.isEmpty() || !type3.isEmpty();
    OptionalBit optionalBit = depth == 0 || hasOptional ? OptionalBit.ALWAYS : OptionalBit.NONE;
    YamlNode stated = keys.get("o_bit");
    if (stated != null) {
      optionalBit = Yaml.choice(stated, OptionalBit.class);
      if (optionalBit == OptionalBit.NONE && hasOptional) {
        throw stated.error("type 2 and type 3 elements need an O-bit");
      }
    }
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Element element : earlier.values()) {
      fields.put(element.name(), element.field());
      if (element.field().kind() == Kind.TEXT) {
        String scheme = element.name() + CharacterString.SCHEME;
        fields.put(
            scheme, Field.of(scheme, Kind.INTEGER, CharacterString.SCHEME_BITS).asOptional());
      }
      boolean last =
          depth == 0
              && optionalBit == OptionalBit.NONE
              && element.name().equals(type1.get(type1.size() - 1).name());
      if (element.takesTheRest() && element.id() == 0 && !last) {
        YamlNode place = keys.get(type1.contains(element) ? "type1" : "type2");
        throw Objects.requireNonNull(place)
            .error(element.name() + " needs bits, length or length_bits");
      }
    }
    boolean closingBit = optionalBit != OptionalBit.NONE && (depth == 0 || !type3.isEmpty());
    return new Structure(
        type1,
        type2,
        type3,
        optionalBit,
        closingBit,
        Collections.unmodifiableMap(fields),
        dependents(earlier.values()));
  }

  private static Map<String, List<Element>> dependents(Collection<Element> elements) {
    Map<String, List<Element>> dependents = new HashMap<>();
    for (Element element : elements) {
      String selector = element.when() == null ? null : element.when().element();
      String sizer = element.size() == null ? null : element.size().element();
      if (selector != null) {
        dependents.computeIfAbsent(selector, none -> new ArrayList<>()).add(element);
      }
      if (sizer != null && !sizer.equals(selector)) {
        dependents.computeIfAbsent(sizer, none -> new ArrayList<>()).add(element);
      }
    }
    return dependents;
  }

  /** Reads a shared definition by itself, for the names of its values. */
  Map<String, Long> codes(String name) {
    YamlNode definition = shared.get(name);
    YamlNode values =
        definition == null ? null : Spec.of(name, definition, shared).keys().get("values");
    return values == null ? Map.of() : Yaml.codes(Yaml.words(values));
  }

  private List<Element> elements(
      @Nullable YamlNode list, int type, Map<String, Element> earlier, int depth) {
    List<Element> read = new ArrayList<>();
    for (YamlNode item : list == null ? List.<YamlNode>of() : list.list()) {
      Spec spec = spec(item);
      Element element = element(spec, type, earlier, depth);
      if (earlier.put(element.name(), element) != null) {
        throw item.error(element.name() + " is listed twice");
      }
      if (type == 3 && read.stream().anyMatch(other -> other.id() == element.id())) {
        throw item.error("the identifier " + element.id() + " is used twice");
      }
      read.add(element);
    }
    return List.copyOf(read);
  }

  private Spec spec(YamlNode item) {
    if (!item.isScalar() && item.entries().size() != 1) {
      throw item.error("expected one element, as 'name' or 'name: bits' or 'name: {...}'");
    }
    String name = item.isScalar() ? item.text() : item.entries().get(0).getKey().text();
    if (!NAME.matcher(name).matches() || name.startsWith(Structure.UNLISTED)) {
      throw item.error("'" + name + "' is not a name such as called_party_ssi");
    }
    return Spec.of(name, item.isScalar() ? item : item.entries().get(0).getValue(), shared);
  }

  /** Reads an element of type 1, 2 or 3, or with type 0 the item of a list. */
  private Element element(Spec spec, int type, Map<String, Element> earlier, int depth) {
    if (depth > MAX_DEPTH || ++elements > MAX_ELEMENTS) {
      throw spec.error("the elements nest too deeply or are too many");
    }
    Kind kind = spec.kind();
    spec.refuseKeysNotFor(kind, type);
    int width = spec.width(kind);
    Map<Long, String> words = spec.words(kind, width);
    Element item = kind == Kind.LIST ? item(spec, depth) : null;
    Structure members = kind == Kind.RECORD ? structure(spec.keys(), depth + 1) : null;
    if (members != null && members.fields().isEmpty()) {
      throw spec.error("a record needs an element");
    }
    Element.Condition when = spec.condition(earlier);
    Element.Size size = spec.size(kind, earlier);
    boolean presenceBit =
        spec.flag("presence_bit")
            || (type == 2 && when == null && (size == null || size.element() == null));
    Element sizer = size == null || size.element() == null ? null : earlier.get(size.element());
    boolean optional =
        presenceBit || type > 1 || when != null || (sizer != null && sizer.field().optional());
    Field field =
        new Field(
            spec.name(),
            kind,
            optional,
            width,
            kind == Kind.INTEGER ? Yaml.codes(words) : Map.of(),
            kind == Kind.WORD ? words.values().stream().distinct().toList() : List.of(),
            item == null ? null : item.field(),
            members == null ? Map.of() : members.fields(),
            Yaml.about(spec.keys()));
    int id = type == 3 ? spec.number("id", 1, 15) : 0;
    return new Element(
        field, size, when, spec.preset(kind, width, words), presenceBit, id, words, item, members);
  }

  private Element item(Spec list, int depth) {
    Spec spec = Spec.of("item", list.get("list"), shared);
    Element item = element(spec, 0, Map.of(), depth + 1);
    if (item.takesTheRest()) {
      throw spec.error("it needs bits or length_bits");
    }
    return item;
  }
}
