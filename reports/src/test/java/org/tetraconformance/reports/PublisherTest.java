package org.tetraconformance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tetraconformance.reports.model.TestResult;

class PublisherTest {
  private static final List<String> IDS =
      IntStream.range(100, 400).mapToObj(n -> "CR-" + n).toList();

  @TempDir Path out;
  private final StringWriter shown = new StringWriter();
  private final List<TestResult> results = IDS.stream().map(Samples::passed).toList();
  private OutputFolder folder;
  private Console console;

  @BeforeEach
  void begin() {
    folder = OutputFolder.open(out, false, KnownFailures.NONE);
    folder.begin(Samples.run(), results);
    console = new Console(new PrintWriter(shown), false, false, KnownFailures.NONE);
  }

  @Test
  void savesAndShowsEveryResultInOrder() {
    Publisher publisher = Publisher.inBackground(folder, console);

    results.forEach(publisher::add);
    publisher.finish(out);

    assertThat(shownIds()).isEqualTo(IDS);
    assertThat(IDS).allSatisfy(id -> assertThat(out.resolve("traces/" + id + ".json")).exists());
  }

  @Test
  void beforeAPersonIsAskedAgainTheVerdictIsSavedAndShown() {
    Publisher.atOnce(folder, console).add(results.get(0));

    assertThat(shownIds()).containsExactly("CR-100");
    assertThat(out.resolve("traces/CR-100.json")).exists();
    folder.finish();
  }

  @Test
  void dropsWhatComesAfterTheEnd() {
    Publisher publisher = Publisher.inBackground(folder, console);
    publisher.finish(out);

    results.forEach(publisher::add);

    assertThat(shownIds()).isEmpty();
    assertThat(out.resolve("traces")).isEmptyDirectory();
  }

  private List<String> shownIds() {
    return shown
        .toString()
        .lines()
        .filter(line -> line.startsWith("pass"))
        .map(line -> line.split(" +")[1])
        .toList();
  }
}
