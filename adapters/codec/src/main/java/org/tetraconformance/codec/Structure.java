package org.tetraconformance.codec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tetraconformance.api.Keyed;

/**
 * The elements of a PDU or of a record in one, by their type (EN 300 392-2, annex E).
 *
 * @param dependents by an element's name, those whose size or presence it tells
 */
record Structure(
    List<Element> type1,
    List<Element> type2,
    List<Element> type3,
    OptionalBit optionalBit,
    boolean closingBit,
    Map<String, Field> fields,
    Map<String, List<Element>> dependents) {

  /** What a type 3 element that the layout does not list is called, before its identifier. */
  static final String UNLISTED = "type3_";

  static final int ID_BITS = 4;
  static final int LENGTH_BITS = 11;

  /** Whether an O-bit follows the type 1 elements. */
  enum OptionalBit implements Keyed {
    ALWAYS,
    /** It is sent, but a PDU that ends without it is accepted. */
    OPTIONAL,
    NONE
  }

  Optional<Element> type3(long id) {
    for (Element element : type3) {
      if (element.id() == id) {
        return Optional.of(element);
      }
    }
    return Optional.empty();
  }
}
