package org.tetraconformance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tetraconformance.reports.model.TestResult;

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
    StringWriter text = new StringWriter();
    new Console(new PrintWriter(text), false, false, KnownFailures.NONE).recount(written, out);
    assertThat(text.toString()).contains("1 pass, 1 fail", "disconnect_cause", "--test CR-2");
  }
}
