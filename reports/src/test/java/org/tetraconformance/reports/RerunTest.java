package org.tetraconformance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.folder.TestFiles;

/** A run in the folder of an earlier one. */
class RerunTest {
  @TempDir Path out;
  @TempDir Path other;

  @Test
  void leavesTheFilesOfAFirstRun() throws IOException {
    Samples.write(
        out,
        false,
        Samples.run(),
        Samples.failed("CR-1"),
        Samples.passed("CR-2"),
        Samples.failed("CR-3"));

    for (Path folder : List.of(out, other)) {
      Samples.write(folder, false, Samples.run(), Samples.passed("CR-1"), Samples.failed("CR-2"));
    }

    assertThat(names(out)).isEqualTo(names(other));
    for (Path name : names(other)) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(other.resolve(name));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void changesNothingThatIsLinkedToAnEarlierFile() throws IOException {
    Samples.write(out, false, Samples.run(), Samples.failed("CR-1"));
    Path trace = out.resolve("traces/CR-1.json");
    Path chart = out.resolve("allure-results/CR-1" + Layout.CHART);
    String earlier = Files.readString(trace);
    Path backup = Files.createLink(other.resolve("backup.json"), trace);
    Path notes = Files.writeString(other.resolve("notes.txt"), "mine");
    Files.delete(chart);
    Files.createSymbolicLink(chart, notes);

    Samples.write(out, false, Samples.run(), Samples.passed("CR-1"));

    assertThat(backup).hasContent(earlier);
    assertThat(notes).hasContent("mine");
    assertThat(trace).content().contains("\"pass\"");
    assertThat(chart).content().startsWith("<svg");
  }

  @Test
  void hidesEarlierVerdictsFromAllureAtOnce() throws IOException {
    Samples.write(out, false, Samples.run(), Samples.passed("CR-1"));

    new TestFiles(new Layout(out)).takeOver(List.of("CR-1"));

    assertThat(names(out)).noneMatch(name -> name.toString().endsWith("-result.json"));
  }

  @Test
  void clearsUpAfterARunThatWasKilled() throws IOException {
    Samples.write(out, false, Samples.run(), Samples.passed("CR-1"), Samples.passed("CR-2"));
    new TestFiles(new Layout(out)).takeOver(List.of("CR-1", "CR-2"));

    for (Path folder : List.of(out, other)) {
      Samples.write(folder, false, Samples.run(), Samples.passed("CR-1"));
    }

    assertThat(names(out)).isEqualTo(names(other));
  }

  private static List<Path> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }
}
