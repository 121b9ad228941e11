package org.tetraconformance.reports.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.reports.Tools;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.TraceEntry;

class CaptureTest {
  /** D-RELEASE of call 217 with cause 13. */
  private static final String RELEASE = "00110" + "00000011011001" + "01101" + "0";

  /** U-SETUP to 4511631. */
  private static final String SETUP = bitsOf("20000fa4692394383144d78f40", 44, 97);

  @TempDir Path folder;

  private static String bitsOf(String hex, int from, int to) {
    return new BigInteger("1" + hex, 16).toString(2).substring(1 + from, 1 + to);
  }

  private static Execution execution(TraceEntry... trace) {
    return new Execution(1_700_000_000_000L, 0, 0, List.of(), List.of(), Map.of(), List.of(trace));
  }

  private static TraceEntry air(long at, boolean sent, String bits) {
    return new TraceEntry(
        at, sent, "A", "", Map.of("port", "air", "address", 1001L, "bits", bits), Map.of(), false);
  }

  private String tshark(byte[] capture, String... options) throws Exception {
    Path file = Files.write(folder.resolve("test.pcap"), capture);
    List<String> command =
        new ArrayList<>(List.of(Tools.find("tshark"), "-n", "-r", file.toString()));
    command.addAll(List.of(options));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return output;
  }

  @Test
  void tsharkDissectsBothDirections() throws Exception {
    TraceEntry operator =
        new TraceEntry(0, true, "operator", "", Map.of("port", "operator"), Map.of(), false);
    byte[] capture =
        Capture.of("swmi", execution(operator, air(0, true, SETUP), air(1057, false, RELEASE)));

    String[] frames = tshark(capture, "-V").split("(?m)^(?=Frame \\d)");

    assertThat(frames).hasSize(2).noneMatch(frame -> frame.contains("Malformed"));
    assertThat(frames[0]).containsIgnoringCase("U-SETUP").contains("4511631", "1001");
    assertThat(frames[1])
        .containsIgnoringCase("D-RELEASE")
        .contains("call-identifier: 217", "1.057000");
  }

  @Test
  void blocksAreThoseOfTheWorkedExamples() {
    assertThat(HexFormat.of().formatHex(MacBlocks.of(RELEASE, 1001, false).get(0)))
        .matches("20510003e9048c06cb500{48}");
    assertThat(HexFormat.of().formatHex(MacBlocks.of(SETUP, 1001, true).get(0)))
        .matches("20000fa4692394383144d78f400{42}");
  }

  @Test
  void withATerminalUnderTestTheSuiteSendsTheDownlink() {
    assertThat(Capture.of("terminal", execution(air(0, true, RELEASE))))
        .isEqualTo(Capture.of("swmi", execution(air(0, false, RELEASE))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void fragmentsOfAnyLengthAddUpToThePdu(boolean uplink) {
    Random random = new Random(7);
    for (int length = 1; length < 900; length++) {
      String pdu = new BigInteger(length, random).setBit(length).toString(2).substring(1);
      StringBuilder sdu = new StringBuilder();
      for (byte[] block : MacBlocks.of(pdu, 1001, uplink)) {
        String bits = bitsOf(HexFormat.of().formatHex(block), 0, 268);
        boolean first = bits.startsWith("00");
        boolean last = bits.startsWith("011");
        int header = first ? (uplink ? 37 : 43) : last ? (uplink ? 10 : 13) : 4;
        int lengthAt = first ? (uplink ? 31 : 7) : (uplink ? 4 : 5);
        int octets =
            first || last ? Integer.parseInt(bits.substring(lengthAt, lengthAt + 6), 2) : 34;
        String whole = bits.substring(0, Math.min(268, octets * 8));
        boolean filled = bits.charAt(first ? 2 : 3) == '1';
        sdu.append(whole, header, filled ? whole.lastIndexOf('1') : whole.length());
      }
      assertThat(sdu).hasToString("0010010" + pdu);
    }
  }
}
