package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;

/** The DGNA tests judge a real base station, and catch the fault that it once had. */
class DynamicGroupRecordingsTest {
  private static final String ASSIGNED = "DGNA-SWMI-BV-052";
  private static final String ASSIGNED_AND_DEASSIGNED = "DGNA-SWMI-BV-061";
  private static final String UNANSWERED = "DGNA-SWMI-BI-036";
  private static final int PDU_TYPE_BITS = 5;

  @ParameterizedTest
  @MethodSource("recordings")
  void theWholeRecordingPasses(String name) {
    Map<String, String> tests =
        Map.of(
            "dgna_assign_deassign", ASSIGNED_AND_DEASSIGNED, "dgna_assign_unanswered", UNANSWERED);
    RecordedStation station = new RecordedStation(name).with("party.G2", 500);

    assertThat(station.judge(Objects.requireNonNull(tests.get(name), name)))
        .isEqualTo(Outcome.PASS);
    assertThat(station.unplayed()).isEmpty();
  }

  static List<String> recordings() throws IOException {
    return RecordedStation.names("dgna_");
  }

  @Test
  void assigningAnotherGroupThanTheOneAskedForFails() {
    Outcome outcome =
        new RecordedStation("dgna_assign_unanswered").with("party.G2", 501).judge(UNANSWERED);

    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason()).contains("group_ssi", "500", "501");
  }

  @ParameterizedTest
  @CsvSource({"00, 1, routeing", "00, 0, routeing", "'', 1, O-bit"})
  void aFacilityWithTheUplinkRouteingOrWithoutItsLastBitFails(
      String routeing, int cut, String cause) {
    WireFault.rewriting(
            ASSIGNED,
            (message, signal) -> {
              String bits = Objects.requireNonNull(message.bits());
              return List.of(
                  message.withBits(
                      bits.substring(0, PDU_TYPE_BITS)
                          + routeing
                          + bits.substring(PDU_TYPE_BITS, bits.length() - cut)));
            })
        .failsSaying("cannot be decoded", cause);
  }
}
