package org.tetraconformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.api.Fields;

/** PPC PDUs worked out from the tables of EN 300 392-12-16, with a space after each element. */
class PreEmptionLayoutsTest {
  private static final PduLines LINES = new PduLines(Signals.standard());

  static List<Fields> vectors() throws Exception {
    List<Fields> vectors = new ArrayList<>();
    Path file = Path.of(PreEmptionLayoutsTest.class.getResource("/ppc.jsonl").toURI());
    for (String line : Files.readAllLines(file)) {
      vectors.add(Fields.of(new ObjectMapper().readValue(line, Map.class)));
    }
    return vectors;
  }

  @ParameterizedTest(name = "vector {index}")
  @MethodSource("vectors")
  void bitsAndFieldsGiveEachOther(Fields vector) {
    boolean up = vector.text("dir").equals("up");
    String bits = vector.text("bits").replace(" ", "");
    String length = Integer.toBinaryString(1 << 11 | bits.length()).substring(1);
    String line = (up ? "up 1000000" : "down 10000") + "0001" + length + bits + "0";
    Fields pdu =
        Fields.of("ss_type", 16)
            .with("ss_pdu", vector.text("ss_pdu"))
            .with(vector.fields("fields"));

    assertThat(LINES.decode(line).list("ss", Fields.class)).containsExactly(pdu);
    Fields carrier =
        Fields.of("pdu", up ? "U-FACILITY" : "D-FACILITY")
            .with("fields", up ? Fields.of("routeing", 0) : Fields.NONE);
    assertThat(LINES.encode(carrier.with("ss", List.of(pdu)))).isEqualTo(line);
  }
}
