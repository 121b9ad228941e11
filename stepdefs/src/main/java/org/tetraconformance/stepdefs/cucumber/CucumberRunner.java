package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.tetraconformance.stepdefs.run.Campaign;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.support.BadInputException;

/** Has Cucumber run tests in a given order. */
public final class CucumberRunner {
  /** The packages with the step definitions and the hooks. */
  public static final String GLUE =
      "org.tetraconformance.stepdefs.glue,org.tetraconformance.stepdefs.cucumber";

  private static final Set<Path> STAGED = ConcurrentHashMap.newKeySet();

  private CucumberRunner() {}

  /** Runs the tests, {@code jobs} at a time. The results go to the campaign's listener. */
  public static synchronized void run(Campaign campaign, List<TestCase> tests, int jobs) {
    if (tests.isEmpty()) {
      return;
    }
    Programme programme = new Programme(tests);
    Stage.set(new Stage(campaign, (file, line) -> programme.at(line)));
    try {
      Path file = Files.createTempFile("tetra-", ".feature");
      STAGED.add(file);
      Files.writeString(file, programme.text());
      LauncherFactory.create(launcher()).execute(request(file, jobs));
    } catch (IOException e) {
      throw BadInputException.of("write to", Path.of(System.getProperty("java.io.tmpdir")), e);
    } finally {
      Stage.set(null);
      cleanUp();
    }
  }

  /** Removes the temporary file of a run, also from a shutdown hook. */
  public static void cleanUp() {
    STAGED.removeIf(file -> file.toFile().delete());
  }

  private static LauncherConfig launcher() {
    return LauncherConfig.builder()
        .enableTestEngineAutoRegistration(false)
        .enableLauncherSessionListenerAutoRegistration(false)
        .enableLauncherDiscoveryListenerAutoRegistration(false)
        .enablePostDiscoveryFilterAutoRegistration(false)
        .enableTestExecutionListenerAutoRegistration(false)
        .addTestEngines(new CucumberTestEngine())
        .build();
  }

  private static LauncherDiscoveryRequest request(Path file, int jobs) {
    return LauncherDiscoveryRequestBuilder.request()
        .selectors(DiscoverySelectors.selectFile(file.toFile()))
        // A vendor's own Cucumber settings must not filter the tests or publish them.
        .enableImplicitConfigurationParameters(false)
        .configurationParameter(Constants.GLUE_PROPERTY_NAME, GLUE)
        .configurationParameter(Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true")
        .configurationParameter(
            Constants.PARALLEL_EXECUTION_ENABLED_PROPERTY_NAME, String.valueOf(jobs > 1))
        .configurationParameter(Constants.PARALLEL_CONFIG_STRATEGY_PROPERTY_NAME, "fixed")
        .configurationParameter(
            Constants.PARALLEL_CONFIG_FIXED_PARALLELISM_PROPERTY_NAME, String.valueOf(jobs))
        .configurationParameter(
            Constants.PARALLEL_CONFIG_FIXED_MAX_POOL_SIZE_PROPERTY_NAME, String.valueOf(jobs))
        .build();
  }
}
