package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecCommandsTest {
  private static final String BITS = "down 0011000000011011001011010";
  private static final String JSON =
      "{\"pdu\":\"D-RELEASE\",\"fields\":{\"call_identifier\":217,\"disconnect_cause\":13}}";

  @Test
  void decodeGoesOnAfterABadLine() {
    Cli run =
        Cli.run(
            "\uFEFFdown 00110 00000011011001 011\r\n\r\n DOWN\t00110 00000011011001 01101 0",
            "decode",
            "--json");
    assertThat(run.out().lines())
        .containsExactly(
            "{\"error\":\"D-RELEASE: disconnect_cause at bit 19: needs 5 bits, found 3\"}", JSON);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void plainDecodeNamesValues() {
    Cli run = Cli.run(BITS, "decode");
    assertThat(run.out().strip())
        .isEqualTo("D-RELEASE: call_identifier 217, disconnect_cause 13 (timer expiry)");
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "[]",
        "null",
        "{}",
        "{\"pdu\":1}",
        "{\"pdu\":\"D-RELEASE\",\"fields\":{\"cause\":1}}",
        "{\"pdu\":\"D-RELEASE\",\"fields\":{\"disconnect_cause\":32}}",
        "{\"pdu\":\"D-RELEASE\",\"ss\":[{\"ss_type\":2,\"ss_pdu\":\"X\"}]}"
      })
  void encodeGoesOnAfterABadLine(String bad) {
    List<String> lines = Cli.run(bad + "\n" + JSON, "encode").out().lines().toList();
    assertThat(lines).hasSize(2).endsWith(BITS);
    assertThat(lines.get(0)).startsWith("{\"error\":");
  }

  @Test
  void aBadLayoutFileIsNamedWithItsLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.yaml"), "format: 1\nservice: CR\npdu: []\n");
    Cli run = Cli.run(BITS, "decode", "--layouts", file.toString());
    assertThat(run.err()).contains("mine.yaml:3: unknown key 'pdu'; did you mean pdus?");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void schemaDescribesFramesMessagesAndSettings() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(Cli.run("", "schema").out());
    assertThat(schema.findValuesAsText("$ref"))
        .allMatch(ref -> schema.at(ref.substring(1)).isObject());
    assertThat(schema.at("/$defs/message/anyOf").findValuesAsText("title"))
        .contains("ISI-SETUP", "roam");
    assertThat(
            schema.at("/$defs/setup/properties/settings/properties/traffic_channels/type").asText())
        .isEqualTo("integer");
    assertThat(Cli.run("", "schema", "--markdown").out())
        .contains("## With a terminal under test", "| `calling_party` | tsi | Who calls. |");
  }
}
