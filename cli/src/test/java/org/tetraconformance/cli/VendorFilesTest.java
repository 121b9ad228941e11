package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A vendor's own layouts and features work without a build. */
class VendorFilesTest {
  private static final Path EXAMPLES = Path.of("../adapters/examples");
  private static final String HOLD_PICS =
      EXAMPLES.resolve("layouts/private-hold-pics.yaml").toString();
  private static final String NARROW_SSI =
      "format: 1\nservice: CR\nelements:\n  called_party_ssi: 14\n";

  @TempDir private Path folder;

  @Test
  void withoutALayoutCallHoldTravelsAsFlows() throws IOException {
    assertThat(run("--test", "HOLD-SWMI-BV-020").status()).isZero();

    assertThat(results("pass").get(0).get("coding").asText()).isEqualTo("flows");
    assertThat(trace("HOLD-SWMI-BV-020").findValues("flows")).isNotEmpty();
  }

  @Test
  void aPrivateCodingTurnsTheFlowsIntoBits() throws IOException {
    Cli run = run("--pics", HOLD_PICS, "--service", "HOLD");

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    List<JsonNode> passed = results("pass");
    assertThat(passed).extracting(test -> test.get("role").asText()).contains("swmi", "terminal");
    for (JsonNode test : passed) {
      String id = test.get("id").asText();
      JsonNode trace = trace(id);
      assertThat(trace.findValues("flows"))
          .as(id)
          .noneMatch(flows -> flows.findValuesAsText("service").contains("HOLD"));
      // The basic call flows of the ISI have no coding, whatever they carry.
      if (!trace.findValuesAsText("port").contains("isi")) {
        assertThat(test.get("coding").asText()).as(id).isEqualTo("bits");
      }
    }
    // The facility's length, then SS type 12, INVOKE ACK as 26, successful, and the O-bit.
    String invokeAck = "00000001101" + "001100" + "11010" + "0" + "0";
    assertThat(trace("HOLD-SWMI-BV-020").findValuesAsText("bits"))
        .anyMatch(bits -> bits.contains(invokeAck));
  }

  @Test
  void aCallReportFieldCanHaveAnotherWidth() throws IOException {
    String layout = write("narrow.yaml", NARROW_SSI);
    String pdu =
        """
        {"pdu":"D-FACILITY","ss":[{"ss_type":2,"ss_pdu":"CALL-INFO-RETENTION",\
        "called_party_ssi":1002,"called_party_extension":1}]}""";

    String bits = Cli.run(pdu, "encode", "--layouts", layout).out().strip();

    // PDU type, count, length, SS type, SS PDU type, basic service, SSI, extension and two O-bits.
    assertThat(bits)
        .isEqualTo(
            "down "
                + "10000 0001 00000111010 000010 00101 00000000 00001111101010 000000000000000000000001 0 0"
                    .replace(" ", ""));
    assertThat(Cli.run(bits, "decode", "--layouts", layout).out())
        .contains("called_party_ssi 1002, called_party_extension 1");
    assertThat(Cli.run(bits, "decode").out()).contains("problem CR CALL-INFO-RETENTION");
  }

  @Test
  void callReportTestsRunOnTheOtherWidth() throws IOException {
    write("narrow.yaml", NARROW_SSI);

    Cli run = run("--pics", picsWith("narrow.yaml"), "--test", "CR-SWMI-BV-001");

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    // CALL REPORT request for speech: SS type, SS PDU type, basic service, and SSI 1002 in 14 bits.
    String request = "000010" + "00110" + "00000000" + "00001111101010";
    assertThat(trace("CR-SWMI-BV-001").findValuesAsText("bits"))
        .anyMatch(bits -> bits.contains(request));
  }

  @Test
  void aLayoutMayHaveNoBreakSpaces() throws IOException {
    String layout =
        write(
            "pasted.yaml",
            "format:\u00A01\nservice: HOLD\npdus: [{name: INFORM\u00A01, code: 5}]\n");

    Cli run =
        Cli.run("down 10000 0001 00000001100 001100 00101 0 0", "decode", "--layouts", layout);

    assertThat(run.out()).contains("HOLD INFORM 1");
  }

  @Test
  void aFeatureInACodePageIsRefusedWithItsLine() throws IOException {
    Files.writeString(
        folder.resolve("mine.feature"),
        "@swmi\r\nFeature: Rückruf\r\n",
        StandardCharsets.ISO_8859_1);

    Cli run = run("--features", folder.toString());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().strip())
        .endsWith("mine.feature:2: not Unicode text; save the file as UTF-8");
  }

  @Test
  void aFolderOfOwnFeaturesRuns() throws IOException {
    Cli run = run("--features", EXAMPLES.resolve("features").toString());

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(json("results.json").get("tests"))
        .singleElement()
        .satisfies(
            test -> {
              assertThat(test.get("id").asText()).isEqualTo("HOLD-SWMI-TI-900");
              assertThat(test.get("verdict").asText()).isEqualTo("pass");
              assertThat(test.get("requirements"))
                  .extracting(JsonNode::asText)
                  .containsExactly("HOLD/example/1", "HOLD/6.2/213a");
            });
  }

  @Test
  void anOwnFeatureCanFail() throws IOException {
    for (String name : List.of("long-hold.feature", "requirements.yaml")) {
      write(
          name,
          Files.readString(EXAMPLES.resolve("features").resolve(name))
              .replace("successful", "failed"));
    }

    assertThat(run("--features", folder.toString()).status()).isEqualTo(1);
    assertThat(results("fail").get(0).get("reason").asText()).contains("retrieval_result");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {name: INVOKE, code: 32}                         | 'code' must be 5 to 31, not 32
      {name: INVOKE, code: 5, typ1: []}                | unknown key 'typ1'; did you mean type1?
      {name: INVOKE, code: 5, type1: [colour]}         | no element 'colour' is defined
      {name: Invoke_Ack, code: 5}                      | write 'Invoke_Ack' as the flow is named: INVOKE ACK
      {name: INVOKE, code: 5]                          | not YAML
      {name: RETRIEVE, code: 5, type1: [reference: 14]} | the flow HOLD RETRIEVE needs an element call_reference
      """)
  void aWrongLayoutIsOneLineWithItsPlace(String pdu, String problem) throws IOException {
    write("mine.yaml", "format: 1\nservice: HOLD\npdus:\n  - " + pdu + "\n");
    String pics = picsWith("mine.yaml");

    for (Cli run :
        List.of(run("--pics", pics, "--service", "HOLD"), Cli.run("", "pics", "check", pics))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err().lines()).singleElement().asString().contains("mine.yaml:4: " + problem);
    }
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private String picsWith(String layout) throws IOException {
    return write(
        "pics.yaml", "format: 1\nextends: reference\npixit:\n  bridge.layouts: [" + layout + "]\n");
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private Cli run(Object... options) {
    return Cli.runInto(folder.resolve("out"), options);
  }

  private List<JsonNode> results(String verdict) throws IOException {
    return StreamSupport.stream(json("results.json").get("tests").spliterator(), false)
        .filter(test -> test.get("verdict").asText().equals(verdict))
        .toList();
  }

  private JsonNode trace(String id) throws IOException {
    return json("traces/" + id + ".json");
  }

  private JsonNode json(String name) throws IOException {
    return Outputs.json(folder.resolve("out").resolve(name));
  }
}
