package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;

/** The basic call tests judge a real base station, which shares no code with the reference. */
class BasicRecordingsTest {
  private static final Map<String, String> TESTS =
      Map.of(
          "individual_direct", "BASIC-SWMI-BV-001",
          "individual_called_in_group_call", "BASIC-SWMI-BV-012",
          "individual_called_busy", "BASIC-SWMI-BV-020",
          "individual_not_reachable", "BASIC-SWMI-BV-022",
          "individual_rejected", "BASIC-SWMI-BV-024",
          "individual_hook_answered", "BASIC-SWMI-BV-040",
          "individual_no_reply", "BASIC-SWMI-TI-001",
          "individual_no_response", "BASIC-SWMI-TI-002");

  static List<String> recordings() throws IOException {
    return RecordedStation.names("individual_");
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void theWholeRecordingPasses(String name) {
    RecordedStation station =
        new RecordedStation(name)
            .with("BASIC.no_response_time", 60_000)
            .with("BASIC.no_reply_time", 60_000);

    assertThat(station.judge(TESTS.get(name))).isEqualTo(Outcome.PASS);
    assertThat(station.unplayed()).isEmpty();
  }

  @Test
  void aTimerThatIsShorterThanDeclaredFails() {
    Outcome outcome =
        new RecordedStation("individual_no_reply")
            .with("BASIC.no_reply_time", 65_000)
            .judge("BASIC-SWMI-TI-001");

    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason()).contains("D-RELEASE", "must not");
  }

  @Test
  void aTimerThatIsLongerThanDeclaredFails() {
    Outcome outcome =
        new RecordedStation("individual_no_response")
            .with("BASIC.no_response_time", 30_000)
            .judge("BASIC-SWMI-TI-002");

    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason()).contains("waited", "D-RELEASE");
  }

  @Test
  void aTestThatLeavesTheRecordingIsInconclusive() {
    Outcome outcome = new RecordedStation("individual_rejected").judge("BASIC-SWMI-BV-002");

    assertThat(outcome.verdict()).isEqualTo(Verdict.INCONC);
    assertThat(outcome.reason()).contains("the recording has U-DISCONNECT");
  }

  @Test
  void forbiddingRequestsOnAFreeFloorFails() {
    WireFault.setting("BASIC-SWMI-BV-042", "D-TX CEASED", "transmission_request_permission", 1)
        .failsSaying("D-TX CEASED", "transmission_request_permission");
  }

  @Test
  void aDemandDuringSpeechThatGetsNoAnswerFails() {
    WireFault.dropping(
            "BASIC-SWMI-BV-044", signal -> signal.fields().integer("transmission_grant", 0) == 2)
        .failsSaying("waited", "D-TX GRANTED at B");
  }

  @Test
  void givingOneCauseForEveryReleaseFails() {
    WireFault.setting("BASIC-SWMI-BV-060", "D-RELEASE", "disconnect_cause", 13)
        .failsSaying("D-RELEASE", "disconnect_cause");
  }
}
