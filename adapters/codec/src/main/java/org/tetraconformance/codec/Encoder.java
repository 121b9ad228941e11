package org.tetraconformance.codec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;

/** Writes the fields of one structure as bits. */
final class Encoder {
  private static final Pattern UNLISTED = Pattern.compile(Structure.UNLISTED + "(\\d|1[0-5])");

  private final Structure structure;
  private final Fields given;
  private final String path;
  private final Map<String, Object> codes = new HashMap<>();

  private Encoder(Structure structure, Fields given, String path) {
    this.structure = structure;
    this.given = given;
    this.path = path;
  }

  /** Writes a PDU from after its type, filling in what is mandatory and not given. */
  static void pdu(Structure body, Fields fields, BitWriter out) {
    new Encoder(body, fields, "").write(out);
  }

  private void write(BitWriter out) {
    SortedMap<Integer, String> type3 = type3Given();
    elements(structure.type1(), out);
    boolean optional = !type3.isEmpty();
    for (Element element : structure.type2()) {
      optional |= given.has(element.name());
    }
    if (structure.optionalBit() != Structure.OptionalBit.NONE) {
      out.flag(optional);
    }
    if (optional) {
      elements(structure.type2(), out);
      for (Map.Entry<Integer, String> element : type3.entrySet()) {
        type3(element.getKey(), element.getValue(), out);
      }
      if (structure.closingBit()) {
        out.flag(false);
      }
    }
  }

  /** The type 3 elements to send, by identifier. Refuses a name that the structure lacks. */
  private SortedMap<Integer, String> type3Given() {
    SortedMap<Integer, String> type3 = new TreeMap<>();
    for (Element element : structure.type3()) {
      if (given.has(element.name())) {
        type3.put(element.id(), element.name());
      }
    }
    for (String name : given.names()) {
      if (structure.fields().containsKey(name)) {
        continue;
      }
      Matcher unlisted = UNLISTED.matcher(name);
      if (!structure.closingBit()
          || !unlisted.matches()
          || structure.type3(Long.parseLong(unlisted.group(1))).isPresent()) {
        throw Values.unknown(path, name, structure.fields().keySet());
      }
      type3.put(Integer.valueOf(unlisted.group(1)), name);
    }
    return type3;
  }

  private void elements(List<Element> elements, BitWriter out) {
    for (Element element : elements) {
      element(element, out);
    }
  }

  private void element(Element element, BitWriter out) {
    String name = path.concat(element.name());
    Object value = given.get(element.name());
    if (!element.applies(codes)) {
      if (value != null) {
        Object needed = element.when() != null ? element.when() : "its size is sent";
        throw out.error(name, "it is sent only when " + needed);
      }
      return;
    }
    if (value == null) {
      value = Derivation.of(element, structure, given);
    }
    if (element.presenceBit()) {
      out.flag(value != null);
    }
    if (value != null || !element.presenceBit()) {
      value(element, name, value == null ? preset(element, name) : value, out);
    }
  }

  private static Object preset(Element element, String name) {
    Field field = element.field();
    return switch (field.kind()) {
      case INTEGER, FLAG, WORD -> element.value(element.preset());
      case BITS -> "0".repeat(field.width());
      default -> Values.blank(field, name);
    };
  }

  private void type3(int id, String key, BitWriter out) {
    String name = path + key;
    Object value = Objects.requireNonNull(given.get(key));
    for (Object one : value instanceof List<?> repeated ? repeated : List.of(value)) {
      BitWriter content = new BitWriter();
      structure
          .type3(id)
          .ifPresentOrElse(
              element -> value(element, name, one, content),
              () -> content.bits(Values.bits(one, name)));
      String bits = content.toString();
      out.flag(true).number(name, id, Structure.ID_BITS);
      out.number("the length of " + name, bits.length(), Structure.LENGTH_BITS).bits(bits);
    }
  }

  private void value(Element element, String name, Object raw, BitWriter out) {
    Field field = element.field();
    Object value = Values.scalar(field, raw, name, true);
    switch (field.kind()) {
      case INTEGER, FLAG, WORD -> {
        long code = element.code(value);
        codes.put(element.name(), code);
        out.number(name, code, field.width());
      }
      case TEXT -> CharacterString.write(out, name, (String) value, scheme(element));
      case BITS -> {
        size(element, name, ((String) value).length(), out);
        out.bits((String) value);
      }
      case MNI -> out.number(name, Mni.parse((String) value).extension(), 24);
      case TSI -> {
        Tsi tsi = Tsi.parse((String) value);
        out.number(name, tsi.ssi(), 24).number(name, tsi.mni().extension(), 24);
      }
      case LIST -> {
        List<?> items = (List<?>) value;
        size(element, name, items.size(), out);
        for (int i = 0; i < items.size(); i++) {
          value(
              Objects.requireNonNull(element.item()),
              name + "[" + (i + 1) + "]",
              items.get(i),
              out);
        }
      }
      case RECORD ->
          new Encoder(Objects.requireNonNull(element.members()), (Fields) value, name + ".")
              .write(out);
    }
  }

  private long scheme(Element text) {
    String name = text.name() + CharacterString.SCHEME;
    Object scheme = given.get(name);
    return scheme == null ? CharacterString.LATIN_1 : Values.number(scheme, path + name);
  }

  private void size(Element element, String name, int actual, BitWriter out) {
    Element.Size size = element.size();
    long expected = element.field().width() > 0 ? element.field().width() : actual;
    if (size != null && size.element() != null) {
      expected = size.extent((Long) Objects.requireNonNull(codes.get(size.element())));
    } else if (size != null) {
      long coded = (actual + size.unit() - 1L) / size.unit();
      out.number("the size of " + name, coded, size.prefix());
      expected = size.extent(coded);
    }
    if (expected != actual) {
      throw out.error(name, "its size must be " + expected + ", not " + actual);
    }
  }
}
