package org.tetraconformance.stepdefs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;

class MatchingTest {
  private static final int A = 1001;
  private static final int B = 1002;
  private static final String RELEASED =
      """
      When "A" sends U-DISCONNECT
      Then "A" receives D-RELEASE:
        | disconnect_cause | 1 |
      """;

  @TempDir Path folder;

  private Rig released() {
    return new Rig(folder).at(10, A, "D-RELEASE", "disconnect_cause", 1);
  }

  @Test
  void aWrongFieldIsNamedWithBothValues() {
    Outcome outcome = new Rig(folder).at(10, A, "D-RELEASE", "disconnect_cause", 2).judge(RELEASED);
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.failure().field()).isEqualTo("disconnect_cause");
    assertThat(outcome.reason()).contains("is 2 (called party busy), expected 1 (user requested)");
  }

  @Test
  void aTimeOutSaysWhatWasAwaitedAndDoesNotBlameBackgroundTraffic() {
    Outcome outcome = new Rig(folder).at(10, A, "D-INFO").judge(RELEASED);
    assertThat(outcome.reason())
        .startsWith("waited 2 s for D-RELEASE at A")
        .endsWith("only what other steps take or allow came: D-INFO at A after 10 ms");
  }

  @ParameterizedTest
  @CsvSource({"2000, PASS", "2001, FAIL"})
  void anAnswerHasTheResponseTime(long at, Verdict verdict) {
    assertThat(
            new Rig(folder).at(at, A, "D-RELEASE", "disconnect_cause", 1).judge(RELEASED).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void repeatsAndBackgroundTrafficAreAbsorbed() {
    Rig rig =
        released()
            .at(5, A, "D-INFO")
            .at(70, A, "D-RELEASE", "disconnect_cause", 1)
            .at(80, A, "D-STATUS", "body", "0101");
    assertThat(rig.judge(RELEASED)).isEqualTo(Outcome.PASS);
  }

  @Test
  void aStrayAfterTheLastStepFails() {
    assertThat(released().at(900, A, "D-CONNECT").judge(RELEASED).reason())
        .contains("D-CONNECT, which no step expects");
  }

  @Test
  void anUndecodableMessageFails() {
    Outcome outcome = released().at(20, Message.air(A, "00110")).judge(RELEASED);
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason()).contains("cannot be decoded", "call_identifier");
  }

  @ParameterizedTest
  @CsvSource({"true, PASS", "false, FAIL"})
  void aStrangersTrafficIsIgnoredOnlyOnASharedNetwork(boolean shared, Verdict verdict) {
    assertThat(
            released()
                .at(20, 555, "D-SETUP")
                .pixit("network.shared", shared)
                .judge(RELEASED)
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void anSsPduInABackgroundCarrierMustBeExpected() {
    Signal refusal =
        Signal.of("D-INFO", Fields.NONE)
            .with(Part.of("SS", "NOT SUPPORTED", Fields.of("ss_type", 2)));
    assertThat(
            released().at(20, Rig.pdu(Role.SWMI, refusal).withAddress(A)).judge(RELEASED).reason())
        .contains("SS NOT SUPPORTED, which no step expects");
  }

  @Test
  void orderCountsWithinAQueueAndNotBetweenQueues() {
    String steps =
        """
        When "A" sends U-INFO
        Then "A" receives D-ALERT
        And "B" receives D-SETUP
        And "A" receives D-CONNECT
        """;
    assertThat(
            new Rig(folder)
                .at(1, B, "D-SETUP")
                .at(2, A, "D-ALERT")
                .at(3, A, "D-CONNECT")
                .judge(steps))
        .isEqualTo(Outcome.PASS);
    assertThat(
            new Rig(folder)
                .at(1, B, "D-SETUP")
                .at(2, A, "D-CONNECT")
                .at(3, A, "D-ALERT")
                .judge(steps)
                .reason())
        .contains("D-CONNECT before D-ALERT");
  }

  @Test
  void anyOrderFindsTheAssignmentThatFits() {
    String steps =
        """
        When "A" sends U-INFO
        Then these are received in any order:
          | "A" | D-RELEASE |
          | "A" | D-RELEASE |
          | call_identifier | 1 |
        """;
    assertThat(
            new Rig(folder)
                .at(1, A, "D-RELEASE", "call_identifier", 1)
                .at(2, A, "D-RELEASE", "call_identifier", 2)
                .judge(steps))
        .isEqualTo(Outcome.PASS);
    assertThat(new Rig(folder).at(1, A, "D-RELEASE", "call_identifier", 1).judge(steps).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aFaultInThePreambleIsInconclusive() {
    Outcome outcome =
        new Rig(folder).judge("Given \"A\" sends U-INFO\nAnd \"A\" receives D-ALERT\n" + RELEASED);
    assertThat(outcome.verdict()).isEqualTo(Verdict.INCONC);
  }

  @Test
  void aMissedShouldIsAWarningBesideAPass() {
    TestResult result = released().run("swmi", RELEASED + "And \"A\" should receive D-ALERT\n");
    assertThat(result.outcome()).isEqualTo(Outcome.PASS);
    assertThat(result.warnings()).singleElement().asString().contains("D-ALERT");
  }

  @ParameterizedTest
  @CsvSource({"59000, FAIL", "59001, PASS", "63000, PASS", "63001, FAIL"})
  void aTimerIsCheckedOnBothSides(long at, Verdict verdict) {
    String steps =
        """
        When "A" sends U-INFO
        Then "A" receives no D-RELEASE until 1 min - $pixit.bridge.timer_tolerance
        And "A" receives D-RELEASE by 1 min + $pixit.bridge.timer_tolerance
        """;
    assertThat(new Rig(folder).at(at, A, "D-RELEASE").judge(steps).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      ?;            11; PASS
      ?;              ; FAIL
      *;              ; PASS
      omit;           ; PASS
      omit;         11; FAIL
      put on hold;  11; PASS
      1, 11;        11; PASS
      1, omit;      11; FAIL
      11..12;       11; PASS
      12..13;       11; FAIL
      not 12;       11; PASS
      not 12;         ; FAIL
      (2 + 20) / 2; 11; PASS
      """)
  void aCellIsATemplate(String cell, Integer value, Verdict verdict) {
    String steps =
        "When \"A\" sends U-INFO\nThen \"A\" receives D-ALERT:\n| notification_indicator | "
            + cell
            + " |\n";
    assertThat(
            new Rig(folder)
                .at(1, A, "D-ALERT", "notification_indicator", value)
                .judge(steps)
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aBoundValueGoesIntoTheNextStimulus() {
    Rig rig = new Rig(folder).at(1, A, "D-SETUP", "call_identifier", 4242).at(500, A, "D-RELEASE");
    Outcome outcome =
        rig.judge(
            """
        When "A" receives D-SETUP:
          | call_identifier | ? -> $call |
        And "A" sends U-DISCONNECT:
          | call_identifier | $call |
        Then "A" receives D-RELEASE
        """);
    assertThat(outcome).isEqualTo(Outcome.PASS);
    assertThat(
            Signals.standard()
                .decode(rig.received.get(0), Role.SWMI, true)
                .fields()
                .number("call_identifier"))
        .isEqualTo(4242);
  }

  @Test
  void anAcknowledgementIsGivenUnlessAStepRefusesIt() {
    Message asking =
        Rig.pdu(Role.SWMI, Signal.of("D-RELEASE", Fields.of("disconnect_cause", 1)))
            .withAddress(A)
            .withAck(7L);
    Rig gives = new Rig(folder).at(1, asking);
    gives.judge(RELEASED);
    Rig refuses = new Rig(folder).at(1, asking);
    refuses.judge("Given \"A\" refuses acknowledgements\n" + RELEASED);
    assertThat(gives.received).last().isEqualTo(asking.deliveryReport(true));
    assertThat(refuses.received).last().isEqualTo(asking.deliveryReport(false));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, time stands still", "0, 1, time stands still", "1, 200, '100,000 messages'"})
  void aClockThatNeverGetsThereIsAnError(long step, int messages, String cause) {
    Message noise = Rig.pdu(Role.SWMI, Signal.of("D-INFO", Fields.NONE)).withAddress(A);
    Rig rig =
        new Rig(folder) {
          private long now;

          @Override
          public Progress advance(long until) {
            now += step;
            return new Progress(now, Collections.nCopies(messages, noise.withAt(now)));
          }
        };
    Outcome outcome = rig.judge(RELEASED);
    assertThat(outcome.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(outcome.reason()).contains(cause);
  }

  @Test
  void aTimeOutShowsTheAwaitedPduAtAnotherPartyFirst() {
    Rig rig =
        new Rig(folder)
            .at(5, A, "D-INFO")
            .at(10, B, "D-RELEASE", "disconnect_cause", 8)
            .at(20, B, "D-RELEASE", "disconnect_cause", 8);
    assertThat(rig.judge("Given \"B\" may receive D-RELEASE\n" + RELEASED).reason())
        .endsWith(
            "came: D-RELEASE at B after 10 ms with disconnect_cause 8, D-INFO at A after 5 ms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | waited 2 s for D-RELEASE at A; nothing came",
        "9 | A received D-RELEASE: at is 9, expected 10 or more",
        "10 | ''"
      })
  void looseRowsAreNamedOnlyWhenTheyAreBroken(long at, String reason) {
    Rig rig = at == 0 ? new Rig(folder) : new Rig(folder).at(at, A, "D-RELEASE");
    Outcome outcome =
        rig.judge(
            """
    When "A" sends U-DISCONNECT
    Then "A" receives D-RELEASE:
      | call_identifier | ? -> $call |
      | at              | 10..       |
    """);
    assertThat(outcome.reason()).isEqualTo(reason);
  }
}
