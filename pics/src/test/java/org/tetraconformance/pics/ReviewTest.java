package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewTest {
  @TempDir Path folder;

  private Path yaml(String text) {
    return Samples.save(folder.resolve("p.yaml"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          X.isi: Y | X.isi: | p.yaml:11: X.isi (A.3/1): no answer; write Y or N
          X.isi: Y | X.isi: N/A | p.yaml:11: X.isi (A.3/1): N/A is not allowed, as the item applies
          X.isi: Y | X.isi: maybe | p.yaml:11: X.isi (A.3/1): 'maybe' is not an answer
          X.isi: Y | X.isi: N | p.yaml:12: X.transit (A.3/2): Y, but the item is prohibited, as X.swmi is Y and X.isi is N
          X.basic: Y | X.basic: N | p.yaml:9: X.basic (A.2/1): N, but the item is mandatory
          X.late: N | X.late: Y | p.yaml:13: table A.3: claim exactly one of X.early, X.late; X.early and X.late are
          X.early: Y | X.early: N | p.yaml:13: table A.3: claim exactly one of X.early, X.late; none is claimed
          X.limit: | X.limt: | p.yaml:17: unknown item 'X.limt'; did you mean X.limit?
          X.limit: 1200 | X.T1: 2 s | p.yaml:17: X.T1 is given twice; first at p.yaml:16
          X.limit: 1200 | X.limit: 0 | p.yaml:17: X.limit: 0 is out of range; allowed: 1 .. 9999
          X.limit: 1200 | X.limit: [1] | p.yaml:17: X.limit: expected a single value
          X.limit: 1200 | X.mode: rejct | p.yaml:17: X.mode: 'rejct' is not one of queue, reject; did you mean reject?
          X.limit: 1200 | party.A: 1002 | p.yaml:17: party.A: 1002 is also the default of party.B
          X.limit: 1200 | X.T2: 1 s | p.yaml:16: X.T1 (1500 ms) must be less than X.T2 (1 s)
          X.limit: 1200 | X.long: 10 s | p.yaml:17: X.long (10 s) must be more than X.pause + 2 * X.step (10 s), because a test
          X.limit: 1200 | X.step: 30 s | p.yaml:17: X.long (1 min) must be more than
          X.limit: 1200 | X.limit: 9999 | p.yaml:17: X.long (1 min) must be at least 0.5 * X.limit * 12 ms + 1 s (60.994 s), because
          X.limit: 1200 | X.limit: 5001 | p.yaml:17: X.limit: 5001 does not fit, because X.isi is claimed; allowed: 1..5000, 9999
          X.limit: 1200 | X.step: soon | p.yaml:17: X.step: 'soon'
          X.limit: 1200 | bridge.layouts: x.yaml | p.yaml:17: bridge.layouts: no such file: x.yaml
          X.limit: 1200 | date: today | p.yaml:17: date belongs under 'identification:'
          1.5 s | 30 | p.yaml:16: X.T1: '30' has no unit
          1.5 s | 1,500 s | p.yaml:16: X.T1: '1,500 s' is ambiguous: the comma may mark decimals
          1-2 | 02-Jan | p.yaml:18: X.mni: '02-Jan' looks like an MNI that a spreadsheet turned into a date
          version: 1.10 | version: | p.yaml:4: version: no answer
          statement: Y | statement: partly | p.yaml:5: global_statement: 'partly' is not an answer; write Y or N
          format: 1 | format: 2 | p.yaml:1: format '2' is unknown
          format: 1 | edition: 1 | p.yaml: the format version is missing
          pixit: | pixxit: | p.yaml:15: unknown key 'pixxit' at the top level; did you mean pixit?
          """)
  void oneFaultGivesOneMessageWithItsPlace(String right, String wrong, String message) {
    assertThat(Samples.problems(yaml(Samples.YAML.replace(right, wrong))))
        .singleElement()
        .asString()
        .startsWith(message);
  }

  @Test
  void everyFaultIsReportedAtOnce() {
    String text =
        Samples.YAML.replace("X.basic: Y", "X.basic: N").replace("1200", "x").replace("1-2", "3");
    assertThat(Samples.problems(yaml(text)))
        .extracting(problem -> problem.split(" ")[1])
        .containsExactly("X.basic", "X.limit:", "X.mni:");
  }

  @Test
  void aClaimUnderADeniedServiceIsAContradiction() {
    assertThat(Samples.problems(yaml(Samples.YAML.replace("X.swmi: Y", "X.swmi: N"))))
        .hasSize(3)
        .allMatch(problem -> problem.endsWith("does not apply, as the PICS does not claim X.swmi"));
  }

  @Test
  void aProductNeedsARole() {
    assertThat(Samples.problems(yaml(Samples.YAML.replaceAll("(\\.\\w+): Y", "$1: N"))))
        .containsExactly(
            "p.yaml:7: table A.1: claim at least one of role.swmi, role.terminal; none is claimed");
  }

  @Test
  void theHashFollowsTheAnswersAndNotTheirSpelling() {
    String hash = Samples.read(yaml(Samples.YAML)).hash();
    String respelt = Samples.YAML.replace(": Y", ": yes").replace("1.5 s", "1500ms");
    assertThat(Samples.read(yaml(respelt)).hash()).isEqualTo(hash);
    assertThat(Samples.read(yaml(Samples.YAML.replace("1200", "12"))).hash()).isNotEqualTo(hash);
    assertThat(Samples.read(yaml(Samples.YAML.replace("transit: Y", "transit: N"))).hash())
        .isNotEqualTo(hash);
  }

  @Test
  void textCannotSteerATerminal() {
    Pics pics = Samples.read(yaml(Samples.YAML.replace("Gerät 5", "\"a\\e[2J\\u202Eb\"")));
    assertThat(pics.identification()).containsEntry("product", "a?[2Jb");
  }

  @Test
  void aGlobalStatementOfNoIsNotedAndChangesTheHash() {
    Pics finished = Samples.read(yaml(Samples.YAML));
    Pics unfinished = Samples.read(yaml(Samples.YAML.replace("statement: Y", "statement: no")));

    assertThat(unfinished.notes()).singleElement().asString().startsWith("global_statement is N");
    assertThat(unfinished.declaration().claims()).isEqualTo(finished.declaration().claims());
    assertThat(unfinished.hash()).isNotEqualTo(finished.hash());
  }
}
