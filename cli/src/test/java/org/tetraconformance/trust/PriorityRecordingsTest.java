package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;

/** The priority tests judge a real base station, and catch the faults that it has had. */
class PriorityRecordingsTest {
  private static final String CONGESTION = "PC-SWMI-BV-021";
  private static final String PRE_EMPTION = "PPC-SWMI-BV-026";

  @Test
  void refusingForCongestionPasses() {
    RecordedStation station = station("congestion");
    assertThat(station.judge(CONGESTION)).isEqualTo(Outcome.PASS);
    assertThat(station.unplayed()).isEmpty();
  }

  @Test
  void preEmptingTheLowestPriorityRatherThanTheOldestCallPasses() {
    RecordedStation station = station("emergency_preemption");
    assertThat(station.judge(PRE_EMPTION)).isEqualTo(Outcome.PASS);
    assertThat(station.unplayed()).isEmpty();
  }

  @Test
  void aConnectWithoutThePriorityFailsItsClause() {
    String test = "PPC-SWMI-BV-027";
    Outcome outcome = station("emergency_preemption").judge(test);
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason()).contains("D-CONNECT", "call_priority");
    assertThat(Trial.SUITE.test(test).orElseThrow().requirements())
        .containsExactly("PPC/5.2.4.3/a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PPC-SWMI-BV-048", "PPC-SWMI-BV-049"})
  void anEmergencyCallFromAnotherNetworkLosesItsPriority(String test) {
    WireFault.setting(test, "D-SETUP", "call_priority", 0).failsSaying("D-SETUP", "call_priority");
  }

  @Test
  void anEmergencyCallPreEmptsNothing() {
    WireFault.dropping(PRE_EMPTION, signal -> signal.name().equals("D-RELEASE"))
        .failsSaying("waited", "D-RELEASE", "pre-empted");
  }

  @Test
  void thePreEmptedCallIsGivenAnotherCause() {
    WireFault.setting(PRE_EMPTION, "D-RELEASE", "disconnect_cause", 14)
        .failsSaying("D-RELEASE", "disconnect_cause");
  }

  @Test
  void aPriorityCallThatFindsNoChannelGetsNoAnswer() {
    WireFault.dropping(
            CONGESTION,
            signal -> signal.name().equals("D-RELEASE") || signal.fields().has("call_status"))
        .failsSaying("waited", "D-RELEASE", "queued");
  }

  private static RecordedStation station(String name) {
    RecordedStation station = new RecordedStation(name);
    for (int group = 1; group <= 4; group++) {
      station =
          station
              .with("party.G" + group, group * 100)
              .with("party." + "ACEG".charAt(group - 1), group * 1000 + 1)
              .with("party." + "BDFH".charAt(group - 1), group * 1000 + 2);
    }
    return station;
  }
}
