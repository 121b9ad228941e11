package org.tetraconformance.pics;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.support.YamlNode;

/**
 * One answer as a file gives it, before anything is checked.
 *
 * @param place {@code file:line}, or the file, sheet and cell
 * @param items the items, where the file has a notation for lists and used it
 * @param unit what the form says that a bare number is in, or empty
 * @param decimalCommas whether the file comes from a country that writes 1,5 and 1.000
 * @param comment the vendor's remark
 */
record Entry(
    String name,
    String text,
    String place,
    @Nullable List<String> items,
    String unit,
    boolean decimalCommas,
    String comment) {

  static Entry of(String name, YamlNode value, String place) {
    if (value.isList()) {
      List<String> items = value.list().stream().map(item -> Typed.clean(item.text())).toList();
      return new Entry(name, items.toString(), place, items, "", false, "");
    }
    String text = Typed.clean(value.text());
    // YAML libraries write an empty value back in these ways.
    boolean empty = text.equals("null") || text.equals("~");
    return new Entry(name, empty ? "" : text, place, null, "", false, "");
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  boolean saysNotApplicable() {
    return Answer.parse(text).equals(Optional.of(Answer.NOT_APPLICABLE));
  }
}
