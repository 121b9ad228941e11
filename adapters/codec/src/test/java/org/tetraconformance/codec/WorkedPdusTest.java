package org.tetraconformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Tsi;

/**
 * Bits worked out from the tables of ETS 300 392-12-2 and EN 300 392-9. The suite and its reference
 * share the codec, so no run of the features would show a wrong layout.
 */
class WorkedPdusTest {
  private static final Signals SIGNALS = Signals.standard();
  private static final Tsi NEAR = new Tsi(Mni.parse("262-1"), 0x123456);
  private static final Tsi FAR = new Tsi(Mni.parse("901-9999"), 0xABCDEF);
  private static final String NEAR_SSI = " 000100100011010001010110 ";
  private static final String NEAR_MNI = " 0100000110 00000000000001 ";
  private static final String FAR_SSI = " 101010111100110111101111 ";
  private static final String FAR_MNI = " 1110000101 10011100001111 ";
  private static final Fields CALLED =
      Fields.of("called_party_ssi", 0x123456).with("called_party_extension", 0x418001);
  private static final Fields CALLING =
      Fields.of("calling_party_ssi", 0xABCDEF).with("calling_party_extension", 0xE1670F);

  /** Table 7 with CRI 3 and cause 9, after its length of 21 bits. */
  private static final String LAPSE_BITS = " 00000010101 000010 00111 011 1 01001 0 ";

  private static final Part LAPSE =
      Part.of(
          "CR",
          "CALL REPORT indication",
          Fields.of("cri", 3).with("accepted_rejected", 1).with("reject_cause", 9));

  static Stream<Arguments> downlink() {
    Fields stamp =
        Fields.of("reserved", 0)
            .with("month", 11)
            .with("day", 23)
            .with("hour", 14)
            .with("minute", 37);
    return Stream.of(
        Arguments.of(
            Part.of("CR", "CALL-INFO-RETENTION", CALLED.with("basic_service_information", 16)),
            "00001000100 000010 00101 00010000" + NEAR_SSI + NEAR_MNI + "0"),
        Arguments.of(LAPSE, LAPSE_BITS),
        Arguments.of(
            Part.of(
                "CR", "CALL REPORT indication", Fields.of("cri", 4).with("accepted_rejected", 0)),
            "00000010000 000010 00111 100 0 0"),
        Arguments.of(
            Part.of("CR", "CALL REPORTING indication", CALLING.with("time_stamp_used", 0)),
            "00000111101 000010 01000" + FAR_SSI + FAR_MNI + "0 0"),
        Arguments.of(
            Part.of(
                "CR",
                "CALL REPORTING indication",
                CALLING.with("time_stamp_used", 1).with("time_stamp", stamp)),
            "00001010101 000010 01000" + FAR_SSI + FAR_MNI + "1 0000 1011 10111 01110 100101 0"),
        Arguments.of(
            Part.of("SS", "NOT SUPPORTED", Fields.of("ss_type", 22)), "00000001100 010110 00000 0"),
        Arguments.of(
            Part.of(
                "SS",
                "ACTION NOT SUPPORTED",
                Fields.of("ss_type", 12).with("requested_ss_pdu_type", 30)),
            "00000010001 001100 00001 11110 0"),
        Arguments.of(
            Part.of("SS", "ISI PROBLEM", Fields.of("ss_type", 2)), "00000001100 000010 00010 0"));
  }

  @ParameterizedTest(name = "PDU {index}")
  @MethodSource("downlink")
  void anSsPduFollowsItsLengthInDownlinkFacility(Part part, String lengthAndPdu) {
    assertOnAir(part, false, "10000 0001 " + lengthAndPdu + " 0");
  }

  @Test
  void aRequestWithoutValidityEndsWithItsOBit() {
    assertOnAir(
        request(null).withRouteing(Fields.of("routeing", 1)),
        true,
        "10000 01 0001 00001000111 000010 00110 00010000" + NEAR_SSI + NEAR_MNI + "101 0 0");
  }

  @Test
  void theValidityIsATypeTwoElementAndANamedSwmiFollowsTheRouteing() {
    assertOnAir(
        request(22).withRouteing(Fields.of("routeing", 3).with("routeing_mni", FAR.mni())),
        true,
        "10000 11"
            + FAR_MNI
            + "0001 00001001110 000010 00110 00010000"
            + NEAR_SSI
            + NEAR_MNI
            + "101 1 1 10110 0 0");
  }

  static Stream<Arguments> callUnrelated() {
    return Stream.of(
        Arguments.of(Fields.of("routeing", 0), "000"),
        Arguments.of(
            Fields.of("routeing", 1).with("destination", FAR), "001 10" + FAR_SSI + FAR_MNI),
        Arguments.of(Fields.of("routeing", 2).with("source", NEAR), "010 10" + NEAR_SSI + NEAR_MNI),
        Arguments.of(
            Fields.of("routeing", 3).with("destination", FAR).with("source", NEAR),
            "011 10" + FAR_SSI + FAR_MNI + "10" + NEAR_SSI + NEAR_MNI),
        Arguments.of(
            Fields.of("routeing", 5).with("destination_ssi", FAR.ssi()), "101 01" + FAR_SSI),
        Arguments.of(
            Fields.of("routeing", 6).with("source", NEAR), "110 10" + NEAR_SSI + NEAR_MNI));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("callUnrelated")
  void theRouteingOfTable27DecidesItsAddresses(Fields routeing, String header) {
    Signal signal = Signal.of("ISI-FACILITY", Fields.NONE).with(LAPSE.withRouteing(routeing));
    assertOnIsi(signal, header + " 0001" + LAPSE_BITS);
  }

  @Test
  void table26HasOneRouteingBitForAllItsSsPdus() {
    Part part = LAPSE.withRouteing(Fields.of("routeing", 1));
    Signal signal = Signal.of("ISI-INFO", Fields.of("call", 7)).with(part).with(part);
    assertOnIsi(signal, "1 0010" + LAPSE_BITS + LAPSE_BITS);
  }

  @Test
  void anSsiAloneBelongsToTheSwmiThatReceivesIt() {
    Message message =
        Message.named(Port.ISI, "ISI-FACILITY", Fields.NONE)
            .withPeer(FAR.mni())
            .withSs(List.of(joined("001 01" + FAR_SSI + "0001" + LAPSE_BITS)));
    Part part = SIGNALS.decode(message, Role.SWMI, false).parts().get(0);
    assertThat(part.routeing().tsi("destination")).isEqualTo(FAR);
  }

  private static Part request(@Nullable Integer validity) {
    return Part.of(
        "CR",
        "CALL REPORT request",
        CALLED
            .with("basic_service_information", 16)
            .with("cri", 5)
            .with("message_validity_timer", validity));
  }

  private static void assertOnAir(Part part, boolean uplink, String bits) {
    Signal signal = Signal.of(uplink ? "U-FACILITY" : "D-FACILITY", Fields.NONE).with(part);
    Message message = SIGNALS.encode(signal, Port.AIR, Role.SWMI, uplink);
    assertThat(message.bits()).isEqualTo(joined(bits));
    assertSameParts(SIGNALS.decode(message, Role.SWMI, uplink), signal);
  }

  private static void assertOnIsi(Signal signal, String bits) {
    Message message = SIGNALS.encode(signal, Port.ISI, Role.SWMI, true);
    assertThat(message.ss()).containsExactly(joined(bits));
    assertSameParts(SIGNALS.decode(message, Role.SWMI, true), signal);
  }

  private static void assertSameParts(Signal decoded, Signal sent) {
    assertThat(decoded.parts().stream().map(WorkedPdusTest::content))
        .containsExactlyElementsOf(sent.parts().stream().map(WorkedPdusTest::content).toList());
  }

  private static List<Object> content(Part part) {
    return List.of(part.label(), part.fields(), part.routeing());
  }

  private static String joined(String groups) {
    return groups.replace(" ", "");
  }
}
