package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tetraconformance.cli.Verdicts.INCONCLUSIVE;
import static org.tetraconformance.cli.Verdicts.NOT_APPLICABLE;
import static org.tetraconformance.cli.Verdicts.PASSES;
import static org.tetraconformance.cli.Verdicts.TIME_OUT;
import static org.tetraconformance.cli.Verdicts.WRONG_FIELD;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownFailuresTest {
  private static final String ALL = WRONG_FIELD + "\n" + TIME_OUT + "\n" + INCONCLUSIVE + "\n";

  @TempDir Path folder;

  private Cli run(String list, Charset charset) throws IOException {
    Path file = Files.writeString(folder.resolve("known.txt"), list, charset);
    return Verdicts.run(folder.resolve("out"), "--known-failures", file);
  }

  private Cli run(String list) throws IOException {
    return run(list, StandardCharsets.UTF_8);
  }

  @Test
  void listedTestsStillShowAsFailedButPassTheGate() throws IOException {
    Cli run = run(ALL + NOT_APPLICABLE);

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("2 fail", "[known failure]", "not conformant");
    JsonNode test = Outputs.results(folder.resolve("out")).at("/tests/1");
    assertThat(test.get("verdict").asText()).isEqualTo("fail");
    assertThat(test.get("known_failure").asBoolean()).isTrue();
    assertThat(folder.resolve("out/junit.xml"))
        .content()
        .contains("<failure message=\"fail [known failure]");
  }

  @Test
  void aFailureThatIsNotListedFailsTheGate() throws IOException {
    Cli run = run(WRONG_FIELD + "\n" + INCONCLUSIVE);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("Did not pass: " + TIME_OUT)
        .endsWith(TIME_OUT + System.lineSeparator());
  }

  @Test
  void aListedTestThatPassesFailsTheGate() throws IOException {
    Cli run = run(ALL + PASSES);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("take them off the known failures: " + PASSES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BASIC-SWMI-BV-9011|known.txt:4: unknown test 'BASIC-SWMI-BV-9011'",
        "BASIC-SWMI-BV-901, see ticket 7|write one id a line",
        "format: 2|format 2 is unknown"
      })
  void aBadLineIsRefusedBeforeAnyTest(String line, String complaint) throws IOException {
    Cli run = run(ALL + line);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(complaint);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void theListReadsAlikeHoweverItWasSaved(String charset) throws IOException {
    String list = "# Für später\r\nformat: 1\r\n\r\n" + ALL.replace("\n", "\u00a0\t# open\r\n  ");

    assertThat(run(list, Charset.forName(charset)).status()).isZero();
  }

  @Test
  void reportAppliesItsOwnList() throws IOException {
    run(ALL);
    Path out = folder.resolve("out");

    assertThat(Verdicts.report(out, out).status()).isEqualTo(1);
    assertThat(Verdicts.report(out, out, "--known-failures", folder.resolve("known.txt")).status())
        .isZero();
  }
}
