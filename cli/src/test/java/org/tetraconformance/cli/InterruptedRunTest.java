package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Ends a run in a process of its own, which cannot finish because nobody reads its output. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptedRunTest {
  private static final int TESTS = 200;
  private static final int SEEN = 5;

  @TempDir Path folder;
  private Path out;
  private Process process;
  private BufferedReader console;

  @BeforeEach
  void startAndSeeSomeTestsPass() throws IOException {
    Path features = Files.createDirectory(folder.resolve("features"));
    Files.copy(
        Path.of(Verdicts.FEATURES, "requirements.yaml"), features.resolve("requirements.yaml"));
    StringBuilder feature = new StringBuilder("@swmi\nFeature: More output than a pipe holds\n");
    for (int i = 1; i <= TESTS; i++) {
      feature.append("@id:BASIC-SWMI-BV-%03d @req:OWN/1 @req:OWN/2 @req:OWN/3\n".formatted(i));
      feature.append("Scenario: " + "long ".repeat(700) + i + "\nThen + the SwMI is alive\n");
    }
    Files.writeString(features.resolve("long.feature"), feature);
    out = folder.resolve("out");
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "--features",
                features.toString(),
                "--out",
                out.toString())
            .redirectError(folder.resolve("stderr").toFile())
            .start();
    console = process.inputReader();
    assertThat(console.lines().filter(line -> line.startsWith("pass")).limit(SEEN)).hasSize(SEEN);
  }

  @AfterEach
  void stop() {
    process.destroyForcibly().onExit().join();
  }

  private void assertFinishedTestsAreKept() throws IOException {
    JsonNode results = Outputs.results(out);
    int passed = results.at("/summary/pass").asInt();
    assertThat(passed).isBetween(SEEN, TESTS - 1);
    assertThat(results.at("/summary/not-run").asInt()).isEqualTo(TESTS - passed);
    assertThat(results.at("/tests/" + passed + "/cause").asText()).isEqualTo("interrupted");
    assertThat(Outputs.files(out.resolve("traces"))).hasSize(2 * passed);
    assertThat(out.resolve("junit.xml")).content().endsWith("</testsuites>\n");
    assertThat(out.resolve("journal.jsonl")).doesNotExist();
  }

  /** SIGTERM takes the path of Ctrl-C, which a build in the background would ignore. */
  @Test
  void aSignalLeavesWholeReports() throws Exception {
    process.toHandle().destroy();
    while (process.isAlive() && !Files.exists(out.resolve("results.json"))) {
      Thread.sleep(20);
    }

    assertThat(console.lines()).anyMatch(line -> line.startsWith("Not run (interrupted)"));
    assertThat(process.waitFor()).isEqualTo(3);
    assertFinishedTestsAreKept();
    assertThat(out.resolve("test-report.html"))
        .content()
        .contains("incomplete")
        .endsWith("</html>\n");
    assertThat(out.resolve("allure-report/index.html")).content().endsWith("</html>\n");
    assertThat(folder.resolve("stderr")).isEmptyFile();
  }

  @Test
  void reportRecoversAKilledRunEvenWithHalfALine() throws IOException {
    Cli rival = Verdicts.run(out);
    assertThat(rival.status()).isEqualTo(2);
    assertThat(rival.err()).contains("another run is using it");

    stop();
    Files.writeString(out.resolve("journal.jsonl"), "{\"id\":\"BAS", StandardOpenOption.APPEND);

    assertThat(out.resolve("results.json")).doesNotExist();
    assertThat(Verdicts.report(out, out).status()).isEqualTo(3);
    assertFinishedTestsAreKept();
  }

  @Test
  void aConsoleThatNobodyReadsDoesNotHoldUpTheReports() throws Exception {
    Path journal = out.resolve("journal.jsonl");
    for (long size = 0; size != Files.size(journal); Thread.sleep(1000)) {
      size = Files.size(journal);
    }

    process.toHandle().destroy();
    while (process.isAlive() && Files.exists(journal)) {
      Thread.sleep(20);
    }

    assertFinishedTestsAreKept();
    assertThat(console.lines().filter(line -> line.startsWith("pass")))
        .hasSize(Outputs.results(out).at("/summary/pass").asInt() - SEEN);
    assertThat(process.waitFor()).isEqualTo(3);
  }
}
