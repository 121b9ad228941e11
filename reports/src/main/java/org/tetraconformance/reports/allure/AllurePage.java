package org.tetraconformance.reports.allure;

import io.qameta.allure.Aggregator2;
import io.qameta.allure.DefaultConfiguration;
import io.qameta.allure.Extension;
import io.qameta.allure.Reader;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.core.AttachmentsPlugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.environment.Allure1EnvironmentPlugin;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.retry.RetryTrendPlugin;
import io.qameta.allure.severity.SeverityPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import io.qameta.allure.timeline.TimelinePlugin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.tetraconformance.reports.folder.Layout;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;

/** Runs Allure's generator over allure-results, in this process, to give one offline page. */
public final class AllurePage {
  private static final String TITLE = "TETRA conformance";

  private AllurePage() {}

  /**
   * Writes the page, and keeps its history for the next run.
   *
   * @param tests every test of the run, of which {@code results} holds those that it took on
   */
  public static void write(
      Layout layout, RunInfo run, AllureResults results, List<TestResult> tests)
      throws IOException {
    Map<String, String> environment = results.environment(tests);
    long count = tests.stream().filter(test -> !AllureResults.isAbsent(test)).count();
    History history = new History(layout);
    try {
      generate(layout, history, environment, count);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException e) {
      // Allure trusts the shape of its history, which may have come from a damaged cache.
      if (!history.forget()) {
        throw e;
      }
      generate(layout, history, environment, count);
    }
    history.stamp(run);
  }

  private static void generate(
      Layout layout, History history, Map<String, String> environment, long count)
      throws IOException {
    @SuppressWarnings("deprecation") // Its successor is not public.
    Configuration allure = new DefaultConfiguration(TITLE, extensions(), List.of());
    Launch launch = new Launch();
    launch.visitExtra("environment", environment);
    for (Reader reader : allure.getExtensions(Reader.class)) {
      reader.readResults(allure, launch, layout.file(Layout.ALLURE));
    }
    List<LaunchResults> launches = List.of(launch.results());
    int read = launches.get(0).getAllResults().size();
    if (read != count) {
      // Allure skips what it cannot read, and a page without a failure would mislead.
      throw new IOException(
          "Allure read " + read + " of " + count + " results in " + Layout.ALLURE);
    }
    layout.replace(
        Layout.ALLURE_PAGE,
        out -> {
          PageWriter page =
              new PageWriter(out, allure.requireContext(JacksonContext.class).getValue(), history);
          page.begin(TITLE);
          for (Aggregator2 aggregator : allure.getExtensions(Aggregator2.class)) {
            aggregator.aggregate(allure, launches, page);
          }
          page.end();
        });
  }

  /** Named one by one, because the default set has a plugin that reports usage to a server. */
  private static List<Extension> extensions() {
    return List.of(
        new JacksonContext(),
        new RandomUidContext(),
        new TagsPlugin(),
        new RetryTrendPlugin(),
        new SeverityPlugin(),
        new HistoryPlugin(),
        new HistoryTrendPlugin(),
        new CategoriesPlugin(),
        new CategoriesTrendPlugin(),
        new DurationPlugin(),
        new DurationTrendPlugin(),
        new StatusChartPlugin(),
        new TimelinePlugin(),
        new SuitesPlugin(),
        new TestsResultsPlugin(),
        new AttachmentsPlugin(),
        new SummaryPlugin(),
        new ExecutorPlugin(),
        new Allure1EnvironmentPlugin(),
        new Allure2Plugin());
  }
}
