package org.tetraconformance.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.support.BadInputException;
import org.w3c.dom.Document;

class OutputFolderTest {
  @TempDir Path out;

  @Test
  void resultsAndTracesReadBack() {
    TestResult failed = Samples.failed("CR-2");
    Results written = Samples.write(out, false, Samples.run(), Samples.passed("CR-1"), failed);

    Merge merge = Merge.of(List.of(out));
    List<TestResult> traced = new ArrayList<>();
    merge.forEachTraced(traced::add);

    assertThat(merge.results()).isEqualTo(written);
    assertThat(traced).hasSize(2).contains(failed);
  }

  static Stream<String> awkwardTexts() {
    Random random = new Random(3);
    int[] units = {
      0, '\n', '\r', '"', '\\', '<', '&', 'a', 0x85, 0x2028, 0xd800, 0xdc00, 0xfeff, 0xffff
    };
    return Stream.concat(
        Stream.of("", Hostile.TEXT, "x".repeat(60_000)),
        Stream.generate(
                () ->
                    random
                        .ints(12, 0, units.length)
                        .mapToObj(i -> String.valueOf((char) units[i]))
                        .collect(Collectors.joining()))
            .limit(20));
  }

  @ParameterizedTest(name = "text {index}")
  @MethodSource("awkwardTexts")
  void anyTextGivesFilesThatParse(String text, @TempDir Path again) throws Exception {
    Samples.write(out, false, Hostile.run(text), Hostile.result(text));

    assertThat(
            OutputFolder.open(again, false, KnownFailures.NONE)
                .write(Merge.of(List.of(out)))
                .count(Verdict.FAIL))
        .isOne();
    ObjectMapper json = new ObjectMapper();
    json.getFactory()
        .setStreamReadConstraints(StreamReadConstraints.builder().maxNameLength(100_000).build());
    for (String name : List.of("results.json", "traces/" + Hostile.ID + ".json")) {
      assertThat(json.readTree(out.resolve(name).toFile())).isNotEmpty();
      assertThat(again.resolve(name)).hasSameBinaryContentAs(out.resolve(name));
    }
    for (String name : List.of("junit.xml", "allure-results/" + Hostile.ID + Layout.CHART)) {
      Document xml =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(out.resolve(name).toFile());
      assertThat(xml.getElementsByTagName("script").getLength()).isZero();
    }
  }

  @Test
  void ofRepeatsTheWorstCountsWithItsTrace() {
    TestResult failed = Samples.failed("CR-1");
    Samples.write(
        out, false, Samples.run(), Samples.passed("CR-1"), failed, Samples.passed("CR-1"));

    List<TestResult> traced = new ArrayList<>();
    Merge.of(List.of(out)).forEachTraced(traced::add);
    assertThat(traced).containsExactly(failed);
  }

  @Test
  void ofMergedRunsTheWorstCountsInAnyOrder(@TempDir Path other) {
    Samples.write(out, false, Samples.run(), Samples.passed("CR-1"), Samples.failed("CR-2"));
    Samples.write(other, false, Samples.run(), Samples.failed("CR-1"), Samples.passed("CR-2"));

    assertThat(Merge.of(List.of(out, other)).results().count(Verdict.FAIL)).isEqualTo(2);
    assertThat(Merge.of(List.of(other, out)).results().count(Verdict.FAIL)).isEqualTo(2);
  }

  @Test
  void aFaultInWritingKeepsTheJournal(@TempDir Path rescued) throws IOException {
    TestResult passed = Samples.passed("CR-1");
    OutputFolder folder = Samples.begin(out, false, Samples.run(), List.of(passed));
    folder.add(passed);
    Files.createDirectories(out.resolve("junit.xml/obstacle"));

    assertThatThrownBy(folder::finish)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot write to");
    assertThat(
            OutputFolder.open(rescued, false, KnownFailures.NONE)
                .write(Merge.of(List.of(out)))
                .count(Verdict.PASS))
        .isOne();
  }

  @Test
  void theAllurePageHoldsEveryTestWithItsAttachments() throws IOException {
    int count = 400;
    Samples.write(
        out,
        true,
        Samples.run(),
        IntStream.range(0, count)
            .mapToObj(i -> Samples.passed("CR-" + i))
            .toArray(TestResult[]::new));

    List<String> page = Files.readAllLines(out.resolve(Layout.ALLURE_PAGE));
    assertThat(page.stream().filter(line -> line.startsWith("d('data/test-cases/")).count())
        .isEqualTo(count);
    assertThat(page.stream().filter(line -> line.startsWith("d('data/attachments/")).count())
        .isEqualTo(2 * count);
  }
}
