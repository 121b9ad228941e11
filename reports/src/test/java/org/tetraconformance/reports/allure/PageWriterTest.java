package org.tetraconformance.reports.allure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tetraconformance.reports.folder.Layout;

class PageWriterTest {
  @Test
  void dataFromManyThreadsStaysApart(@TempDir Path folder) throws Exception {
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    PageWriter page = new PageWriter(html, new ObjectMapper(), new History(new Layout(folder)));
    ExecutorService threads = Executors.newFixedThreadPool(8);
    Callable<Object> job = Executors.callable(() -> page.addDataBinary("data/a", new byte[9000]));

    threads.invokeAll(Collections.nCopies(2000, job));
    threads.shutdown();
    page.end();

    String whole = "d('data/a','" + "A".repeat(12_000) + "');";
    assertThat(html.toString(StandardCharsets.UTF_8).lines().filter(whole::equals).count())
        .isEqualTo(2000);
  }
}
