package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;

/** The generic procedures against a real base station and against faults from the field. */
class GenericSsTest {
  private static final String DENIED_CALL_REPORT = "SS-SWMI-BI-010";

  // The station refuses the whole U-FACILITY, where 11.2.1 asks for an SS PDU.
  @Test
  void theRecordedStationFailsAndTheReasonSaysWhatItSent() {
    RecordedStation station = new RecordedStation("facility_unsupported_ss");

    Outcome outcome = station.judge(DENIED_CALL_REPORT);

    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason())
        .contains("SS NOT SUPPORTED", "what came: CMCE FUNCTION NOT SUPPORTED at A");
    assertThat(station.unplayed()).isEmpty();
  }

  @Test
  void ignoringAnUnsupportedServiceFails() {
    WireFault.dropping(DENIED_CALL_REPORT, signal -> signal.part("SS", "NOT SUPPORTED").isPresent())
        .failsSaying("waited", "SS NOT SUPPORTED", "nothing came");
  }

  @Test
  void refusingWithAnotherSsTypeFails() {
    Part wrong = Part.of("SS", "NOT SUPPORTED", Fields.of("ss_type", 0));

    WireFault.changing(
            DENIED_CALL_REPORT,
            "D-FACILITY",
            signal -> Signal.of("D-FACILITY", Fields.NONE).with(wrong))
        .failsSaying("SS NOT SUPPORTED", "ss_type");
  }

  @Test
  void framingTheRefusalLikeTheUplinkFails() {
    WireFault.rewriting(
            DENIED_CALL_REPORT,
            (message, signal) -> List.of(message.withBits("1000000" + message.bits().substring(5))))
        .failsSaying("cannot be decoded", "D-FACILITY");
  }

  // A verdict cannot show this, since a missed recommendation is only a warning.
  @ParameterizedTest
  @MethodSource("org.tetraconformance.pics.ReferenceProfiles#all")
  void theReferenceFollowsEveryRecommendation(Path profile) {
    assertThat(Trial.under(Pics.read(profile).declaration()))
        .filteredOn(trial -> trial.test().service() == Service.SS)
        .flatMap(trial -> trial.result(UnaryOperator.identity()).warnings())
        .isEmpty();
  }
}
