package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tetraconformance.cli.Verdicts.PASSES;
import static org.tetraconformance.cli.Verdicts.WRONG_FIELD;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.pics.ReferenceProfiles;

class ReportCommandTest {
  @TempDir Path folder;

  private Path shard(String shard, Object... options) throws IOException {
    Path out = Files.createTempDirectory(folder, "shard");
    Verdicts.run(out, Stream.concat(Stream.of("--shard", shard), Stream.of(options)).toArray());
    return out;
  }

  private static String withoutWallTime(Path file) throws IOException {
    return Files.readString(file).replaceAll("\"(started_at|wall_ms)\":\\d+|time=\"[\\d.]+\"", "");
  }

  private void assertRefused(String complaint, Object... folders) {
    Path out = folder.resolve("merged");
    Cli report = Verdicts.report(out, folders);
    assertThat(report.status()).isEqualTo(2);
    assertThat(report.err()).contains(complaint).doesNotContain("Exception");
    assertThat(out.resolve("results.json")).doesNotExist();
  }

  private static void edit(Path file, String old, String replacement) throws IOException {
    assertThat(file).content().contains(old);
    Files.writeString(file, Files.readString(file).replace(old, replacement));
  }

  /** With seven shards, two are empty. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7})
  void shardsAddUpToOneRun(int count) throws IOException {
    Path whole = folder.resolve("whole");
    Path merged = folder.resolve("merged");
    List<Path> shards = new ArrayList<>();
    for (int index = count; index > 0; index--) {
      shards.add(shard(index + "/" + count));
    }

    Cli run = Verdicts.run(whole);
    Cli report = Verdicts.report(merged, shards.toArray());

    assertThat(report.status()).isEqualTo(run.status());
    assertThat(report.out().replace(merged.toString(), whole.toString())).isEqualTo(run.out());
    assertThat(Outputs.files(merged)).isEqualTo(Outputs.files(whole));
    for (String name : List.of("results.json", "junit.xml", "traces/" + WRONG_FIELD + ".json")) {
      assertThat(withoutWallTime(merged.resolve(name)))
          .isEqualTo(withoutWallTime(whole.resolve(name)));
    }
  }

  @Test
  void aShardAnswersOnlyForItsOwnTests() {
    assertThat(Verdicts.run(folder, "--shard", "1/5", "--require-complete").status()).isZero();
    assertThat(Verdicts.run(folder, "--shard", "7/7", "--require-complete").status()).isZero();
  }

  @Test
  void requireCompleteFailsForAFilteredTest() {
    assertThat(Verdicts.run(folder, "--test", PASSES).status()).isZero();

    assertThat(Verdicts.report(folder, folder).status()).isZero();
    assertThat(Verdicts.report(folder, folder, "--require-complete").status()).isEqualTo(1);
  }

  @Test
  void runsOfDifferentSelectionsMergeIntoOneOfThem() throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Verdicts.run(first, "--test", PASSES);
    Verdicts.run(second, "--test", WRONG_FIELD);

    assertThat(Verdicts.report(first, first, second).out()).contains("1 pass, 1 fail, 3 not-run");
    assertThat(Outputs.files(first))
        .contains("traces/" + PASSES + ".pcap", "traces/" + WRONG_FIELD + ".pcap");
  }

  @Test
  void aMissingShardIsRefused() throws IOException {
    assertRefused("shard 2/3 is missing", shard("1/3"), shard("3/3"));
  }

  @Test
  void aDoubledShardIsRefused() throws IOException {
    Path first = shard("1/2");
    Path second = shard("2/2");

    assertRefused("shard 1/2 is given twice", first, second, shard("1/2"));
    assertRefused("shard 2/2 is given twice", first, second, second);
  }

  @Test
  void shardsOfDifferentSplitsAreRefused() throws IOException {
    assertRefused("shard 2/2 is missing", shard("1/2"), shard("2/3"), shard("3/3"));
    assertRefused("of '--role swmi' is missing", shard("1/2"), shard("2/2", "--role", "swmi"));
  }

  @Test
  void anotherPicsIsRefused() throws IOException {
    Path pics =
        ReferenceProfiles.changed(
            folder.resolve("other.yaml"), "pixit:\n  BASIC.no_reply_time: 17 s\n");

    assertRefused("has another PICS", shard("1/2"), shard("2/2", "--pics", pics));
  }

  @Test
  void otherFeaturesAreRefused() throws IOException {
    Path features = Files.createDirectory(folder.resolve("features"));
    for (String name : Outputs.files(Path.of(Verdicts.FEATURES))) {
      Files.copy(Path.of(Verdicts.FEATURES, name), features.resolve(name));
    }
    edit(features.resolve("verdicts.feature"), "| 14 |", "| 1 |");
    Path second = folder.resolve("second");
    Cli.of(List.of("run", "--no-html", "--features", features, "--out", second, "--shard", "2/2"));

    assertRefused("has another suite", shard("1/2"), second);
  }

  @Test
  void anotherProductIsRefused() throws IOException {
    Path second = shard("2/2");
    edit(
        second.resolve("results.json"),
        "\"name\":\"tetra-conformance reference\"",
        "\"name\":\"Acme\"");

    assertRefused("has another product", shard("1/2"), second);
  }

  @Test
  void whatIsNoRunIsRefused() throws IOException {
    assertRefused("no such folder", folder.resolve("absent"));
    assertRefused("holds no run", folder);
    assertRefused("give the run's --out folder", shard("1/1").resolve("results.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format\":1|\"format\":2|format 2 is unknown",
        "\"verdict\":\"inconc\"|\"verdict\":\"fine\"|.tests[3].verdict cannot be 'fine'",
        "\"title\":\"Passes\"|\"title\":7|.tests[0].title must be text",
        "\"summary\":|summary:|results.json:3: not JSON",
        "\"verdict\":\"inconc\"|\"verdict\":\"pass\"|is not the trace of this run's BASIC-SWMI-BV-904"
      })
  void damagedResultsAreRefused(String old, String replacement, String complaint)
      throws IOException {
    Path run = shard("1/1");
    edit(run.resolve("results.json"), old, replacement);

    assertRefused(complaint, run);
  }

  @Test
  void aMissingTraceIsRefusedAndNothingIsLost() throws IOException {
    Path run = shard("1/1");
    Files.delete(run.resolve("traces/" + WRONG_FIELD + ".json"));
    List<String> before = Outputs.files(run);

    Cli report = Verdicts.report(run, run);

    assertThat(report.status()).isEqualTo(2);
    assertThat(report.err()).contains(WRONG_FIELD + ".json is missing");
    assertThat(Outputs.files(run)).isEqualTo(before);
  }

  @Test
  void resultsMayBeSavedAgainInUnicodeButNotInACodePage() throws IOException {
    Path run = shard("1/1");
    Path file = run.resolve("results.json");
    String text = Files.readString(file).replace("Passes", "Paßt").replace("\n", "\r\n");

    Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    assertRefused("it is not UTF-8", run);
    Files.writeString(file, text, StandardCharsets.UTF_16);
    assertThat(Verdicts.report(run, run).out()).contains("Paßt");
  }
}
