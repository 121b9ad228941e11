package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;

/** Reads the fields of one structure from bits. */
final class Decoder {
  private final BitReader in;
  private final String path;
  private final Fields.Builder fields = new Fields.Builder();
  private final Map<String, Object> codes = new HashMap<>();

  private Decoder(BitReader in, String path) {
    this.in = in;
    this.path = path;
  }

  /** Reads a PDU from after its type to its last bit. */
  static Fields pdu(Structure body, BitReader in) {
    Fields fields = new Decoder(in, "").read(body);
    in.expectEnd("the PDU");
    return fields;
  }

  private Fields read(Structure structure) {
    elements(structure.type1());
    boolean hasOptionalBit =
        switch (structure.optionalBit()) {
          case ALWAYS -> true;
          case OPTIONAL -> in.left() > 0;
          case NONE -> false;
        };
    if (hasOptionalBit && in.flag(path, "O-bit")) {
      elements(structure.type2());
      if (structure.closingBit()) {
        type3(structure);
      }
    }
    return fields.build();
  }

  private void elements(List<Element> elements) {
    for (Element element : elements) {
      String name = path.concat(element.name());
      if (element.applies(codes) && (!element.presenceBit() || in.flag("the P-bit of ", name))) {
        fields.put(element.name(), value(element, name, in));
      }
    }
  }

  private void type3(Structure structure) {
    Map<String, List<Object>> found = new LinkedHashMap<>();
    while (in.flag(path, "M-bit")) {
      long id = in.number(path + "type 3 identifier", Structure.ID_BITS);
      Optional<Element> listed = structure.type3(id);
      String key = listed.map(Element::name).orElse(Structure.UNLISTED + id);
      String name = path + key;
      BitReader content = in.slice(name, in.number("the length of " + name, Structure.LENGTH_BITS));
      Object value =
          listed.isPresent()
              ? value(listed.get(), name, content)
              : content.bits(name, content.left());
      content.expectEnd(name);
      found.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }
    found.forEach((key, values) -> fields.put(key, values.size() == 1 ? values.get(0) : values));
  }

  private Object value(Element element, String name, BitReader from) {
    return switch (element.field().kind()) {
      case INTEGER -> code(element, name, from);
      case FLAG -> code(element, name, from) == 1;
      case WORD -> word(element, name, from);
      case TEXT -> text(element, name, from);
      case BITS -> from.bits(name, extent(element, name, from));
      case MNI -> Mni.ofExtension((int) from.number(name, 24)).toString();
      case TSI -> {
        int ssi = (int) from.number(name, 24);
        yield new Tsi(Mni.ofExtension((int) from.number(name, 24)), ssi).toString();
      }
      case LIST -> list(element, name, from);
      case RECORD -> new Decoder(from, name + ".").read(Objects.requireNonNull(element.members()));
    };
  }

  private long code(Element element, String name, BitReader from) {
    long code = from.number(name, element.field().width());
    codes.put(element.name(), code);
    return code;
  }

  private String word(Element element, String name, BitReader from) {
    int start = from.position();
    long code = code(element, name, from);
    String word = element.words().get(code);
    if (word == null) {
      throw BitReader.error(name, start, "the layout has no word for " + code);
    }
    return word;
  }

  private String text(Element element, String name, BitReader from) {
    long scheme = from.number(name + CharacterString.SCHEME, CharacterString.SCHEME_BITS);
    if (scheme != CharacterString.LATIN_1) {
      fields.put(element.name() + CharacterString.SCHEME, scheme);
    }
    return CharacterString.read(from, name, scheme);
  }

  private List<Object> list(Element element, String name, BitReader from) {
    Element item = Objects.requireNonNull(element.item());
    long count = extent(element, name, from);
    List<Object> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(value(item, name + "[" + (items.size() + 1) + "]", from));
    }
    return items;
  }

  private long extent(Element element, String name, BitReader from) {
    Element.Size size = element.size();
    if (size == null) {
      return element.field().width() > 0 ? element.field().width() : from.left();
    }
    return size.extent(
        size.element() == null
            ? from.number("the size of " + name, size.prefix())
            : (Long) Objects.requireNonNull(codes.get(size.element())));
  }
}
