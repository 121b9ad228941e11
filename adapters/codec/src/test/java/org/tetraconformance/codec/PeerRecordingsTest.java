package org.tetraconformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.api.Fields;

/**
 * Another implementation's PDUs: the check on a codec that both the suite and its reference use.
 */
class PeerRecordingsTest {
  private static final PduLines LINES = new PduLines(Signals.standard());
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<Fields> vectors() throws Exception {
    return read(peer().resolve("vectors.jsonl"));
  }

  @Test
  void everyVectorIsThere() throws Exception {
    assertThat(vectors()).hasSize(219);
  }

  @ParameterizedTest(name = "vector {index}")
  @MethodSource("vectors")
  void vectorDecodesToItsFieldsAndEncodesToItsBits(Fields vector) {
    String line = vector.text("dir") + " " + vector.text("bits");
    Fields decoded = assertDecodes(vector);
    assertThat(decoded.fields("fields")).isEqualTo(vector.fields("fields"));
    assertThat(LINES.encode(vector)).isEqualTo(line);
    assertThat(LINES.encode(decoded)).isEqualTo(line);
    Fields withoutSsBits = decoded.fields("fields").with("facility", null).with("ss_pdus", null);
    assertThat(LINES.encode(decoded.with("fields", withoutSsBits))).isEqualTo(line);
  }

  @Test
  void everyPduOfTheTranscriptsDecodesAsThePeerDid() throws Exception {
    List<Path> files;
    try (Stream<Path> listed = Files.list(peer().resolve("transcripts"))) {
      files = listed.toList();
    }
    assertThat(files).hasSize(26);
    for (Path file : files) {
      List<Fields> pdus = read(file).stream().filter(line -> line.has("bits")).toList();
      assertThat(pdus).isNotEmpty();
      for (Fields pdu : pdus) {
        Fields decoded = assertDecodes(pdu);
        if (!pdu.has("peer_decode_error")) {
          assertThat(decoded.fields("fields")).as("%s", file).isEqualTo(pdu.fields("fields"));
        }
      }
    }
  }

  private static Fields assertDecodes(Fields recorded) {
    Fields decoded = LINES.decode(recorded.text("dir") + " " + recorded.text("bits"));
    assertThat(decoded.text("pdu")).isEqualTo(recorded.text("pdu"));
    if (recorded.has("ss")) {
      assertThat(decoded.get("ss")).isEqualTo(recorded.get("ss"));
    }
    return decoded;
  }

  private static Path peer() throws Exception {
    return Path.of(PeerRecordingsTest.class.getResource("/peer").toURI());
  }

  private static List<Fields> read(Path file) throws IOException {
    List<Fields> lines = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      lines.add(Fields.of(JSON.readValue(line, Map.class)));
    }
    return lines;
  }
}
