package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.pics.Pics;

/**
 * What users stored in format 1 still opens whole. Never write these files again; add newer ones.
 */
class StoredFilesTest {
  private static final Path STORED = Path.of("src/test/resources/stored/1");

  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"pics.yaml", "pics.csv", "pics.xlsx"})
  void aPicsKeepsItsClaimsAndValues(String file) {
    Pics pics = Pics.read(STORED.resolve(file));
    assertThat(pics.identification()).containsEntry("product", "Example hand portable");
    assertThat(pics.declaration().claims())
        .contains("CR.terminal", "HOLD.terminal")
        .doesNotContain("role.swmi", "TC.terminal");
    assertThat(pics.pixitAsText())
        .containsEntry("party.A", "70001")
        .containsEntry("bridge.reset_time", "30 s");
    assertThat(pics.declaration()).isEqualTo(Pics.read(STORED.resolve("pics.yaml")).declaration());
  }

  @Test
  void resultsAndKnownFailuresGiveTheSameReport() throws IOException {
    Path run = STORED.resolve("run");
    assertThat(Verdicts.report(out, run).status()).isEqualTo(1);
    assertThat(Outputs.results(out).get("tests")).isEqualTo(Outputs.results(run).get("tests"));
    assertThat(
            Verdicts.report(out, run, "--known-failures", STORED.resolve("known-failures.txt"))
                .status())
        .isZero();
  }

  @Test
  void aRecordingAndItsFeaturesGiveTheSameVerdicts() throws IOException {
    Path run = STORED.resolve("run");
    Cli.of(
        List.of(
            "run",
            "--no-html",
            "--out",
            out,
            "--features",
            STORED.resolve("features"),
            "--iut",
            "replay:" + run,
            "--pics",
            STORED.resolve("pics.yaml")));
    assertThat(Outputs.results(out).get("tests"))
        .extracting(test -> test.get("verdict").asText())
        .containsExactly("pass", "fail");
  }

  @Test
  void aLayoutStillCodesItsFlow() {
    Signals signals = Signals.with(List.of(STORED.resolve("layout.yaml")));
    Signal inform =
        Signal.of("D-FACILITY", Fields.NONE).with(Part.of("HOLD", "INFORM 1", Fields.NONE));
    assertThat(signals.encode(inform, Port.AIR, Role.SWMI, false).bits())
        .isEqualTo("10000" + "0001" + "00000001100" + "001100" + "10100" + "0" + "0");
  }
}
