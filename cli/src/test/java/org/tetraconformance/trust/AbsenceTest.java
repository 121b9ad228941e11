package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;

/** A timer does not pass for a reaction to a detach, and silence does pass for "no call". */
class AbsenceTest {
  private static final Declaration REFERENCE = Pics.reference().declaration();

  @Test
  void aTimeOutOfEveryIndividualCallIsNoReactionToADetach() {
    Outcome outcome =
        trial("BASIC-SWMI-BV-103")
            .run(
                iut ->
                    new Relay(iut, UnaryOperator.identity()) {
                      @Override
                      public void send(Message message) {
                        if (message.port() == Port.OPERATOR) {
                          // The older call ends too, as it would under a timer.
                          String older =
                              REFERENCE.pixit().text("network.mni")
                                  + "-"
                                  + REFERENCE.pixit().number("party.D");
                          super.send(
                              Message.of(
                                  message.members().with("fields", Fields.of("user", older))));
                        }
                        super.send(message);
                      }
                    });

    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason()).contains("D-RELEASE or D-DISCONNECT at C", "must not");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"BASIC-SWMI-BV-103", "GC-SWMI-BV-090", "GC-SWMI-BV-107", "GC-SWMI-BV-112"})
  void ignoringTheDetachFails(String test) {
    Outcome outcome =
        trial(test)
            .run(
                iut ->
                    new Relay(iut, UnaryOperator.identity()) {
                      @Override
                      public void send(Message message) {
                        if (message.port() != Port.OPERATOR) {
                          super.send(message);
                        }
                      }
                    });

    assertThat(outcome.verdict()).as(outcome.reason()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void theTimeForALostUserMustEndBeforeTheTimersOfAGroupCall(@TempDir Path folder)
      throws IOException {
    Path pics =
        Files.writeString(
            folder.resolve("p.yaml"),
            "format: 1\nextends: reference\npixit: {BASIC.lost_user_time: 5 min, GC.talk_time: 5 min}");

    assertThatThrownBy(() -> Pics.read(pics))
        .hasMessageContaining("GC.talk_time (5 min) must be more than BASIC.lost_user_time");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"DGNA-SWMI-BV-050", "DGNA-SWMI-BV-065", "DGNA-SWMI-BV-066", "OC-SWMI-BI-001"})
  void aCallThatMustNotBeSetUpMayGoUnanswered(String test) {
    Integer caller = REFERENCE.pixit().integer("party.B");
    Trial trial = trial(test);
    List<Message> refusals = new ArrayList<>();

    Outcome outcome =
        trial.run(
            iut ->
                Relay.each(
                    iut,
                    message -> {
                      if (caller.equals(message.address())
                          && !message.isDeliveryReport()
                          && trial.decode(message).name().equals("D-RELEASE")) {
                        refusals.add(message);
                        return List.of();
                      }
                      return List.of(message);
                    }));

    assertThat(refusals).isNotEmpty();
    assertThat(outcome).isEqualTo(Outcome.PASS);
  }

  private static Trial trial(String test) {
    return Trial.of(Trial.SUITE.test(test).orElseThrow(), REFERENCE);
  }
}
