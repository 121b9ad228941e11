package org.tetraconformance.pics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Keyed;
import org.tetraconformance.support.Names;
import org.tetraconformance.support.YamlNode;

/** Reads a PICS written in YAML. */
final class YamlReader {
  private static final List<String> KEYS =
      List.of(Form.FORMAT, Form.EDITION, Form.EXTENDS, "identification", "pics", "pixit");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F]");
  private static final Pattern DASH_ANSWER = Pattern.compile("(?m)^( *[\\w.-]+ *: +)-(?= *$| +#)");

  private YamlReader() {}

  static void read(String text, Form form) {
    // YAML takes neither tabs and non-breaking spaces as layout, nor a bare dash for "no answer".
    String plain =
        DASH_ANSWER
            .matcher(ODD_SPACE.matcher(text.replace("\t", "  ")).replaceAll(" "))
            .replaceAll("$1'-'");
    YamlNode root = YamlNode.parse(plain, form.source());
    if (!root.isMap()) {
      throw root.error("not a PICS: expected 'format', 'identification', 'pics' and 'pixit'");
    }
    for (Map.Entry<YamlNode, YamlNode> top : root.entries()) {
      String key = Typed.clean(top.getKey().text());
      YamlNode value = top.getValue();
      Optional<Section> section = Keyed.find(Section.class, key);
      if (!KEYS.contains(key)) {
        form.problem(
            top.getKey().place(),
            "unknown key " + Typed.quote(key) + " at the top level" + Names.suggestion(key, KEYS));
      } else if (section.isEmpty()) {
        add(top.getKey(), value, null, form);
      } else if (value.isMap()) {
        value.entries().forEach(line -> add(line.getKey(), line.getValue(), section.get(), form));
      } else if (value.isList() || !Entry.of(key, value, "").isBlank()) {
        form.problem(value.place(), "expected 'name: value' lines under '" + key + ":'");
      }
    }
  }

  private static void add(YamlNode key, YamlNode value, @Nullable Section section, Form form) {
    String name = Typed.clean(key.text());
    if (value.isMap() || (value.isList() && !value.list().stream().allMatch(YamlNode::isScalar))) {
      form.problem(
          key.place(),
          Typed.quote(name) + " needs a plain value; check the indentation of the next line");
    } else {
      form.add(Entry.of(name, value, key.place()), section);
    }
  }
}
