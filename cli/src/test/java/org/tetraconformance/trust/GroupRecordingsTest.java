package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;

/** The group call and late entry tests judge a real base station. */
class GroupRecordingsTest {
  private static final Map<String, String> TESTS =
      Map.ofEntries(
          Map.entry("group_setup", "GC-SWMI-BV-001"),
          Map.entry("group_setup_other_may_transmit", "GC-SWMI-BV-019"),
          Map.entry("group_setup_by_non_member", "GC-SWMI-BV-020"),
          Map.entry("group_demand_idle", "GC-SWMI-BV-031"),
          Map.entry("group_demand_while_busy", "GC-SWMI-BV-044"),
          Map.entry("group_end_of_transmission", "GC-SWMI-BV-048"),
          Map.entry("group_demand_preemptive", "GC-SWMI-BV-074"),
          Map.entry("group_owner_disconnect", "GC-SWMI-BV-075"),
          Map.entry("group_non_owner_disconnect", "GC-SWMI-BV-080"),
          Map.entry("group_call_restore", "GC-SWMI-BV-091"),
          Map.entry("group_hang_time_expiry", "GC-SWMI-TI-006"),
          Map.entry("group_call_time_out", "GC-SWMI-TI-012"),
          Map.entry("group_late_entry", "LE-SWMI-BV-032"));

  static List<String> recordings() throws IOException {
    return RecordedStation.names("group_");
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void theWholeRecordingPasses(String name) {
    RecordedStation station = station(name);
    assertThat(station.judge(TESTS.get(name))).isEqualTo(Outcome.PASS);
    assertThat(station.unplayed()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "group_setup, GC-SWMI-BV-004",
    "group_setup, GC-SWMI-BV-007",
    "group_setup, GC-SWMI-BV-010",
    "group_setup, GC-SWMI-BV-013",
    "group_setup, GC-SWMI-BV-104",
    "group_call_time_out, LE-SWMI-TI-001",
    "group_call_time_out, LE-SWMI-TI-003"
  })
  void otherTestsWithTheSameStimuliPass(String name, String test) {
    assertThat(station(name).judge(test)).isEqualTo(Outcome.PASS);
  }

  /** Each row is a PICS claim that the station would be wrong to make. */
  @ParameterizedTest
  @CsvSource({
    "group_demand_preemptive, GC-SWMI-BV-068, A.1.8, D-TX INTERRUPT",
    "group_demand_while_busy, GC-SWMI-BV-040, A.1.4, transmission_grant",
    "group_setup, GC-SWMI-BV-016, A.1.2.1, channel",
    "group_call_time_out, LE-SWMI-BV-002, G.3.1, notification_indicator"
  })
  void whatTheStationLacksFailsUnderItsClause(
      String name, String test, String clause, String cause) {
    Outcome outcome = station(name).judge(test);
    assertThat(outcome.verdict()).as(outcome.reason()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason()).contains(cause);
    assertThat(Trial.SUITE.test(test).orElseThrow().requirements().get(0))
        .contains("/" + clause + "/");
  }

  @ParameterizedTest
  @CsvSource({
    "group_hang_time_expiry, GC-SWMI-TI-006, GC.hang_time, 7000, must not",
    "group_hang_time_expiry, GC-SWMI-TI-006, GC.hang_time, 3000, waited",
    "group_call_time_out, GC-SWMI-TI-012, GC.call_time_out, 125000, must not",
    "group_call_time_out, GC-SWMI-TI-012, GC.call_time_out, 115000, waited",
    "group_call_time_out, LE-SWMI-TI-001, LE.interval, 3000, waited"
  })
  void aTimerThatIsNotAsDeclaredFails(
      String name, String test, String timer, long declared, String words) {
    Outcome outcome = station(name).with(timer, declared).judge(test);
    assertThat(outcome.verdict()).as(outcome.reason()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason()).contains(words);
  }

  private static RecordedStation station(String recording) {
    RecordedStation station =
        new RecordedStation(recording)
            .with("GC.hang_time", 5_000)
            .with("GC.call_time_out", 120_000)
            .with("GC.queue_length", 1)
            .with("LE.interval", 5_100);
    return switch (recording) {
      case "group_setup_by_non_member" -> station.with("party.A", 2001);
      case "group_demand_while_busy" -> station.with("party.N", 1003).with("party.C", 1014);
      default -> station;
    };
  }
}
