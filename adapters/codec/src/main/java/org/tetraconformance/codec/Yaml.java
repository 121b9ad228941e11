package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tetraconformance.api.Keyed;
import org.tetraconformance.support.YamlNode;
import org.tetraconformance.support.YamlResources;

/** The kinds of value that layout and catalogue files share. */
final class Yaml {
  private Yaml() {}

  /** Reads a file that ships with the codec, if there is one of that name. */
  static Optional<YamlNode> resource(String name) {
    return YamlResources.read(Yaml.class, name, name);
  }

  static <E extends Enum<E> & Keyed> E choice(YamlNode node, Class<E> type) {
    E[] all = type.getEnumConstants();
    List<String> keys = new ArrayList<>();
    for (E constant : all) {
      keys.add(constant.key());
    }
    return all[keys.indexOf(choice(node, keys))];
  }

  static String choice(YamlNode node, List<String> known) {
    for (String word : known) {
      if (word.equalsIgnoreCase(node.text())) {
        return word;
      }
    }
    throw node.error("'" + node.text() + "' is not one of " + String.join(", ", known));
  }

  static boolean flag(YamlNode node) {
    return Set.of("true", "yes").contains(choice(node, List.of("true", "false", "yes", "no")));
  }

  static int number(YamlNode node, String what, int least, int most) {
    int number = node.integer();
    if (number < least || number > most) {
      String range = least == most ? "" + least : least + " to " + most;
      throw node.error(what + " must be " + range + ", not " + number);
    }
    return number;
  }

  static String about(Map<String, YamlNode> keys) {
    YamlNode about = keys.get("about");
    return about == null ? "" : about.text();
  }

  /** Reads {@code {0: word, 5: word}}, or a list whose words count up from 0. */
  static Map<Long, String> words(YamlNode values) {
    Map<Long, String> words = new LinkedHashMap<>();
    if (values.isList()) {
      values.list().forEach(word -> words.put((long) words.size(), word.text()));
    } else {
      for (Map.Entry<YamlNode, YamlNode> entry : values.entries()) {
        long code = number(entry.getKey(), "a value", 0, Integer.MAX_VALUE);
        if (words.put(code, entry.getValue().text()) != null) {
          throw entry.getKey().error("the value " + code + " is given twice");
        }
      }
    }
    if (words.isEmpty() || words.containsValue("")) {
      throw values.error("expected values with their names, as {0: accepted, 1: rejected}");
    }
    return words;
  }

  /** The first code of each word. */
  static Map<String, Long> codes(Map<Long, String> words) {
    Map<String, Long> codes = new LinkedHashMap<>();
    words.forEach((code, word) -> codes.putIfAbsent(word, code));
    return Collections.unmodifiableMap(codes);
  }
}
