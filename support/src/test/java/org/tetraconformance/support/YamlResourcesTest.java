package org.tetraconformance.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class YamlResourcesTest {
  @Test
  void aPackedFileKeepsItsValuesAndLines() throws IOException {
    YamlNode parsed =
        YamlNode.parse(
            "format: 1\nnames:\n  - \u00e9t\u00e9\n  - {a: no, b: []}\nblank:\n", "a.yaml");

    byte[] packed = YamlResources.unpack(YamlResources.pack(Map.of("x/a", parsed))).get("x/a");

    assertThat(outline(YamlResources.node(ByteBuffer.wrap(packed), "a.yaml")))
        .isEqualTo(outline(parsed))
        .contains("a.yaml:3 SCALAR \u00e9t\u00e9");
  }

  @Test
  void aliasesAreNotUnfolded() {
    YamlNode root = YamlNode.parse("a: &a [x, *a]\nb: *a\n", "a.yaml");

    assertThat(root.get("b")).isSameAs(root.get("a")).isSameAs(root.get("a").list().get(1));
  }

  private static List<String> outline(YamlNode node) {
    List<String> lines = new ArrayList<>();
    lines.add(
        node.place()
            + " "
            + node.kind()
            + " "
            + (node.isScalar() ? node.text() : node.children().size()));
    node.children().forEach(child -> lines.addAll(outline(child)));
    return lines;
  }
}
