package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayGuardTest {
  @TempDir Path recorded;
  @TempDir Path other;

  @BeforeEach
  void record() {
    assertThat(Verdicts.run(recorded, "--test", Verdicts.PASSES).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"'', ''", "traces, ''", "'', traces/.."})
  void aReplayIntoItsOwnFolderIsRefusedAndLosesNothing(String from, String into)
      throws IOException {
    List<String> files = Outputs.files(recorded);

    Cli cli = replay(recorded.resolve(from), recorded.resolve(into));

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("would replace its own recording", "--out");
    assertThat(Outputs.files(recorded)).isEqualTo(files);
    assertThat(replay(recorded, recorded.resolve("rerun")).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "traces", "traces/."})
  void aRunThatHasNotFinishedIsNotReplayed(String from) throws IOException {
    Files.createFile(recorded.resolve("journal.jsonl"));

    Cli cli = replay(recorded.resolve(from), other);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("has not finished", "report");
  }

  private static Cli replay(Path from, Path out) {
    return Verdicts.run(
        out, "--test", Verdicts.PASSES, "--iut", "replay:" + from, "--pics", Peers.PICS);
  }
}
