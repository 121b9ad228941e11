package org.tetraconformance.stepdefs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.support.BadInputException;

class BenchTest {
  private static final String CALL =
      """
      Given "B" is subscribed to CR, HOLD
      When "A" sends U-SETUP:
        | called_party_ssi | $B.ssi |
      Then "B" receives D-SETUP
      """;
  private static final String DIAL =
      """
      When "user" sends TNCC-SETUP request:
        | called_party | $B.itsi |
      Then "SwMI" receives U-SETUP
      And "user" receives TNCC-ALERT indication
      """;

  @TempDir Path folder;

  @Test
  void partiesGetTheProvisionedIdentitiesOfTheirProfile() {
    Rig rig =
        new Rig(folder)
            .pixit("bench.users", List.of("7001 CR", "7002 hold cr", "7003"))
            .at(1, 7002, "D-SETUP");
    assertThat(rig.judge(CALL)).isEqualTo(Outcome.PASS);
    assertThat(rig.setup.subscribers()).extracting(s -> s.itsi().ssi()).containsExactly(7003, 7002);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Given \"A\" sends HOLD INVOKE\n" + CALL,
        CALL + "And \"A\" receives HOLD INVOKE ACK\n"
      })
  void aTestThatNeedsAFlowIsNotRunOnABridgeWithoutFlows(String steps) {
    Outcome outcome =
        new Rig(folder)
            .pixit("bridge.flows", false)
            .judge(steps.replace("Given \"B\" is subscribed to CR, HOLD\n", ""));
    assertThat(outcome.cause()).isEqualTo(NotRunCause.NO_INTERFACE);
    assertThat(outcome.reason()).isEqualTo("needs flows, and bridge.flows is no");
  }

  @Test
  void aFlowThatIsOnlyAllowedNeedsNoBridgeForIt() {
    Rig rig = new Rig(folder).pixit("bridge.flows", false).at(1, 1002, "D-SETUP");
    assertThat(rig.judge(CALL + "And \"A\" may receive HOLD INVOKE ACK\n")).isEqualTo(Outcome.PASS);
  }

  @Test
  void aMissingProfileIsNamed() {
    Outcome outcome = new Rig(folder).pixit("bench.users", List.of("7001 CR", "7003")).judge(CALL);
    assertThat(outcome.cause()).isEqualTo(NotRunCause.NO_INTERFACE);
    assertThat(outcome.reason())
        .isEqualTo("needs for B one more identity with CR HOLD in bench.users");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CR", "0", "16777215", "7001 CRX", "7003 CR"})
  void aWrongIdentityIsRefused(String entry) {
    assertThatThrownBy(
            () -> new Rig(folder).pixit("bench.users", List.of("7003", entry)).judge(CALL))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("bench.users: '" + entry + "'");
  }

  @Test
  void aTestWithSettingsIsNotRunIfTheBenchCannotApplyThem() {
    Outcome outcome =
        new Rig(folder)
            .pixit("bench.settings", false)
            .judge("Given the IUT is set up with:\n| traffic_channels | 1 |\n" + CALL);
    assertThat(outcome.reason()).contains("bench.settings");
  }

  @Test
  void thePostambleClearsWhatIsLeftAndKeepsTheVerdict() {
    Rig rig =
        new Rig(folder)
            .pixit("bench.postamble", true)
            .at(1, 1002, "D-SETUP", "call_identifier", 5)
            .at(2, 1001, "D-CALL PROCEEDING", "call_identifier", 6)
            .at(3, 1001, "D-RELEASE", "call_identifier", 6)
            .at(1500, Message.air(1002, "0"));
    assertThat(rig.judge(CALL).reason()).contains("D-RELEASE, which no step expects");
    assertThat(rig.received).hasSize(2);
    Signal last = Signals.standard().decode(rig.received.get(1), Role.SWMI, true);
    assertThat(last.name()).isEqualTo("U-DISCONNECT");
    assertThat(last.fields().number("call_identifier")).isEqualTo(5);
    assertThat(rig.received.get(1).address()).isEqualTo(1002);
  }

  @ParameterizedTest
  @CsvSource({"y|what?|Yes; it rang, PASS", "y|no, FAIL", "n, INCONC", "y|skip, INCONC"})
  void aPersonWorksAManualPortAndTheAnswersAreLogged(String answers, Verdict verdict) {
    Deque<String> lines = new ArrayDeque<>(List.of(answers.split("\\|")));
    List<String> questions = new ArrayList<>();
    Rig rig =
        new Rig(folder)
            .pixit("bridge.ports", List.of("air"))
            .pixit("bench.manual_ports", List.of("user"))
            .person(
                question -> {
                  questions.add(question);
                  return lines.remove();
                })
            .at(
                1,
                Rig.pdu(Role.TERMINAL, Signal.of("U-SETUP", Fields.of("called_party_ssi", 1002))))
            // What the bridge reports at a manual port is not judged.
            .at(2, Message.named(Port.USER, "TNCC-ALERT indication", Fields.of("call", 21)));

    TestResult result = rig.run("terminal", DIAL);

    assertThat(result.outcome().verdict()).isEqualTo(verdict);
    assertThat(rig.received).isEmpty();
    assertThat(questions.get(0)).contains("TNCC-SETUP request", "262-1-1002");
    assertThat(result.execution().steps())
        .filteredOn(step -> step.text().equals("At the bench"))
        .extracting(step -> step.table().get(1).get(1))
        .containsExactly(answers.split("\\|"));
  }
}
