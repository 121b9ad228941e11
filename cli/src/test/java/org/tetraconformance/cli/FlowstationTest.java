package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the verdicts of the live run against flowstation, by judging its traces again. */
class FlowstationTest {
  private static final Path EXAMPLE = Path.of("../adapters/examples/flowstation");
  private static final Map<String, String> REPLAYED = new TreeMap<>();
  private static final Map<String, String> RECORDED = new TreeMap<>();

  @BeforeAll
  static void replay(@TempDir Path out) throws IOException {
    Cli cli =
        Cli.of(
            List.of("run", "--no-html", "--out", out),
            "--iut",
            "replay:" + EXAMPLE.resolve("recording"),
            "--pics",
            EXAMPLE.resolve("pics.yaml"));
    assertThat(cli.status()).as(cli.err()).isEqualTo(1);
    for (JsonNode test : Outputs.results(out).get("tests")) {
      REPLAYED.put(test.get("id").asText(), test.get("verdict").asText());
    }
    for (String line : Files.readAllLines(EXAMPLE.resolve("verdicts.txt"))) {
      String[] words = line.split(" ");
      RECORDED.put(words[0], words[1]);
    }
  }

  /** A test that is newer than the recording has no verdict to keep. */
  @Test
  void everyRecordedVerdictIsKept() {
    assertThat(REPLAYED).containsAllEntriesOf(RECORDED);
    assertThat(RECORDED.values())
        .filteredOn(v -> v.matches("pass|fail"))
        .hasSizeGreaterThanOrEqualTo(40);
  }

  @Test
  void thePageExplainsEveryFailedAndInconclusiveTest() throws IOException {
    List<String> trouble =
        RECORDED.keySet().stream()
            .filter(id -> RECORDED.getOrDefault(id, "").matches("fail|inconc"))
            .toList();
    assertThat(Files.readString(EXAMPLE.resolve("README.md"))).contains(trouble);
  }
}
