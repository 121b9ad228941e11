package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A terminal that shares no code with the suite passes, also when it takes other liberties. */
class PythonExampleTest {
  private static final Path EXAMPLE = Path.of("../adapters/examples/python");

  @TempDir Path folder;

  @Test
  void passesEveryTestThatApplies() throws IOException {
    Cli cli = run(EXAMPLE, "--require-complete");

    assertThat(cli.status()).as(cli.out() + cli.err()).isZero();
    assertThat(tests())
        .filteredOn(test -> !test.get("verdict").asText().equals("not-applicable"))
        .extracting(
            test ->
                test.get("service").asText()
                    + " "
                    + test.get("verdict").asText()
                    + " "
                    + test.at("/execution/warnings"))
        .containsOnly("BASIC pass []", "SS pass []", "CR pass []");
  }

  @Test
  void passesWhenItTellsItsUserEarlyReleasesLateAndIgnoresASecondCall() throws IOException {
    Path other = copy();
    String call = "call.py";
    replace(
        other,
        call,
        "self._cause = cause",
        "self._tell(\"TNCC-RELEASE indication\", disconnect_cause=cause)");
    replace(
        other,
        call,
        "self.end(self._cause)",
        "self._radio.transmit(uplink.release(self._on_air, TIMER_EXPIRY)); self.identifier = None; self._enter(State.IDLE)");
    replace(other, call, "self._radio.transmit(uplink.disconnect(pdu[\"call\"], BUSY))", "pass");

    Cli cli = run(other);

    assertThat(cli.status()).as(cli.out() + cli.err()).isZero();
  }

  @Test
  void failsWhenItSendsAnotherCri() throws IOException {
    Path broken = copy();
    replace(broken, "call_report.py", "field(cri, 3)", "field(1, 3)");

    Cli cli = run(broken, "--test", "CR-TERM-BV-027");

    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.out()).contains("cri");
  }

  private Path copy() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("terminal"));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(EXAMPLE, "*.{py,yaml}")) {
      for (Path file : files) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy;
  }

  private static void replace(Path terminal, String module, String old, String text)
      throws IOException {
    Path file = terminal.resolve(module);
    String source = Files.readString(file);
    assertThat(source).containsOnlyOnce(old);
    Files.writeString(file, source.replace(old, text));
  }

  private Cli run(Path terminal, Object... options) {
    String iut = "exec:python3 -B '" + terminal.resolve("bridge.py") + "'";
    return Cli.of(
        List.of(
            "run",
            "--no-html",
            "--out",
            folder.resolve("out"),
            "--iut",
            iut,
            "--pics",
            terminal.resolve("pics.yaml")),
        options);
  }

  private Iterable<JsonNode> tests() throws IOException {
    return Outputs.results(folder.resolve("out")).get("tests");
  }
}
