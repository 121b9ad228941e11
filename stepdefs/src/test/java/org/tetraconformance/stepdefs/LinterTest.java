package org.tetraconformance.stepdefs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.suite.Suite;

class LinterTest {
  private static final String GOOD =
      """
      @swmi
      Feature: x
        @id:BASIC-SWMI-BV-901 @req:X/1 @pics:BASIC.isi
        Scenario: x
          Given "A" is subscribed to CR
          When + "A" calls "B"
          Then "A" receives D-ALERT within $pixit.BASIC.no_reply_time:
            | call_identifier | $B.call |
            | notification_indicator | call waiting |
      """;

  @TempDir Path folder;

  @Test
  void aRightFeatureHasNoProblem() {
    assertThat(problems(GOOD)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      receives;            gets;              x.feature:7: unknown step
      D-ALERT;             D-ALRT;            x.feature:7: unknown PDU or message 'D-ALRT'
      D-ALERT;             U-ALERT;           for this party and direction
      call_identifier;     call_id;           unknown field 'call_id'
      call waiting;        call wating;       unknown value 'call wating'
      call waiting;        64;                does not fit the 6 bits
      $B.call;             $C.call;           $C.call has no value here
      no_reply_time;       no_repl_time;      unknown PIXIT item
      BASIC.isi;           BASIC.isy;         unknown PICS item 'BASIC.isy'
      @pics:;              @pic:;             unknown tag
      @req:X/1;            @req:X/2;          unknown requirement 'X/2'
      @req:X/1;            @other;            has no requirement
      @req:X/1;            @other;            X/1 has neither a test nor a reason
      @id:BASIC-SWMI-BV-901; @other;          a test needs one id
      @swmi;               @terminal;         which its id denies
      calls;               cals;              unknown procedure
      to CR;               to XY;             unknown service 'XY'
      Then "A";            Then "Z";          unknown party "Z"
      receives D-ALERT;    receives bits;     unknown PDU
      Feature:;            Featur;            not Gherkin
      """)
  void aWrongNameIsRefused(String right, String wrong, String problem) {
    assertThat(problems(GOOD.replace(right, wrong))).anyMatch(line -> line.contains(problem));
  }

  @Test
  void anIdIsUsedOnce() {
    assertThat(problems(GOOD + GOOD.substring(GOOD.indexOf("  @id"))))
        .singleElement()
        .asString()
        .contains("duplicate id BASIC-SWMI-BV-901");
  }

  @Test
  void silenceAloneIsNoTest() {
    assertThat(
            problems(Rig.feature("swmi", "When \"A\" sends U-INFO\nThen \"A\" receives nothing\n")))
        .singleElement()
        .asString()
        .contains("silence proves nothing");
  }

  @Test
  void theBuiltInSuiteHasNoProblem() {
    assertThat(problems(Suite.builtIn())).isEmpty();
  }

  private List<String> problems(String feature) {
    return problems(Rig.suite(folder, feature));
  }

  private static List<String> problems(Suite suite) {
    TestSystem system = new TestSystem(suite, Pics.reference().declaration());
    return Stream.of(suite.problems(), system.problems(suite.tests()), suite.gaps())
        .flatMap(List::stream)
        .toList();
  }
}
