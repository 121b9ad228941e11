package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tetraconformance.reports.Console;
import org.tetraconformance.reports.KnownFailures;
import org.tetraconformance.reports.Merge;
import org.tetraconformance.reports.OutputFolder;
import org.tetraconformance.reports.Results;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestResult;

class PublisherTest {
  @TempDir Path earlier;
  @TempDir Path out;

  @Test
  void aResultThatCannotBeSavedCostsNoOtherItsReports() throws IOException {
    Verdicts.run(earlier);
    Results results = Merge.of(List.of(earlier)).results();
    List<TestResult> ran = results.tests().stream().filter(TestResult::wasExecuted).toList();
    OutputFolder folder = OutputFolder.open(out, false);
    Outcome pending = Outcome.notRun(NotRunCause.INTERRUPTED, "not yet");
    folder.begin(
        results.run(),
        ran.stream().map(result -> new TestResult(result.test(), pending, null)).toList());
    StringWriter text = new StringWriter();
    Publisher publisher =
        new Publisher(
            folder, new Console(new PrintWriter(text), false, false, KnownFailures.NONE), false);

    publisher.accept(ran.get(0).withTrace(Map.of("unwritable", new Unwritable()), List.of()));
    publisher.accept(ran.get(1));

    assertThatThrownBy(() -> publisher.finish(out)).hasMessageContaining("out of order");
    assertThat(Outputs.results(out).at("/tests/0/verdict").asText()).isEqualTo("not-run");
    assertThat(Outputs.results(out).at("/tests/1/verdict").asText())
        .isEqualTo(ran.get(1).outcome().verdict().key());
    assertThat(text.toString())
        .doesNotContain(ran.get(0).test().title())
        .contains(ran.get(1).test().title());
  }

  private static final class Unwritable extends AbstractMap<String, Object> {
    @Override
    public Set<Entry<String, Object>> entrySet() {
      throw new IllegalStateException("out of order");
    }
  }
}
