package org.tetraconformance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;

class ConsoleTest {
  private static String shown(boolean terminal, boolean colour, RunInfo run, TestResult... tests) {
    StringWriter text = new StringWriter();
    new Console(new PrintWriter(text), terminal, colour, KnownFailures.NONE)
        .recount(new Results(run, List.of(tests)), Path.of("my out"));
    return text.toString();
  }

  private static String shown(boolean terminal, boolean colour) {
    return shown(terminal, colour, Samples.run(), Samples.failed("CR-1"), Samples.passed("CR-2"));
  }

  @Test
  void aTerminalShowsProgress() {
    assertThat(shown(true, true)).contains("[0/2]", "[1/2] 1 did not pass", "\u001b[31mfail");
  }

  @Test
  void withoutColourOnlyTheProgressLineIsErased() {
    assertThat(shown(true, false).replace("\r\u001b[K", ""))
        .contains("[1/2]")
        .doesNotContain("\u001b");
  }

  @Test
  void aPipeGetsPlainLines() {
    assertThat(shown(false, false).lines())
        .noneMatch(line -> line.contains("\u001b") || line.contains("[1/2]"))
        .endsWith(
            "  ./tetra-conformance run --out '" + Path.of("my out", "rerun") + "' --test CR-1");
  }

  @Test
  void aProductCannotSteerTheTerminal() {
    assertThat(shown(false, false, Hostile.run(Hostile.TEXT), Hostile.result(Hostile.TEXT)).lines())
        .anyMatch(line -> line.contains("\\u001b[2J"))
        .allMatch(line -> line.matches("\\P{C}*"));
  }

  @Test
  void protocolTimeIsRounded() {
    assertThat(
            shown(
                false,
                false,
                Samples.run(),
                Samples.passed("CR-1"),
                Samples.passed("CR-2"),
                Samples.passed("CR-3")))
        .contains("; 4 s of protocol time");
  }
}
