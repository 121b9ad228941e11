package org.tetraconformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tetraconformance.api.Fields;
import org.tetraconformance.support.YamlNode;

class DerivationTest {
  @Test
  void anElementWhosePresenceAndSizeOneSelectorTellsCountsOnce() {
    String layout =
        """
        format: 1
        pdus:
          - name: U-OWN
            code: 30
            direction: up
            type1:
              - kind: 2
              - given: {bits: 4, when: {kind: [1, 2]}}
              - first: {type: list, list: 4, count: kind, when: {kind: 1}}
              - second: {bits: 4, when: {kind: 2}}
        """;
    Structure body =
        new Layouts(List.of(YamlNode.parse(layout, "own.yaml")))
            .find(Layout.CMCE, 30, true)
            .orElseThrow()
            .body();

    assertThat(Derivation.of(body.type1().get(0), body, Fields.of("given", 7))).isEqualTo(1L);
  }
}
