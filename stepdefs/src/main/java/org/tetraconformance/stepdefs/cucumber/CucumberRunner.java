package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.core.eventbus.IncrementingUuidGenerator;
import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherConstants;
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

  private static final Set<Programme> STAGED = ConcurrentHashMap.newKeySet();

  private CucumberRunner() {}

  /** Runs the tests, {@code jobs} at a time. The results go to the campaign's listener. */
  public static synchronized void run(Campaign campaign, List<TestCase> tests, int jobs) {
    if (tests.isEmpty()) {
      return;
    }
    try {
      Programme programme = new Programme();
      STAGED.add(programme);
      Stage.set(new Stage(campaign, programme::at));
      LauncherFactory.create(launcher()).execute(request(programme.write(tests), jobs));
    } catch (IOException e) {
      throw BadInputException.of("write to", Path.of(System.getProperty("java.io.tmpdir")), e);
    } finally {
      Stage.set(null);
      cleanUp();
    }
  }

  /** Removes the temporary files of a run, also from a shutdown hook. */
  public static void cleanUp() {
    STAGED.forEach(Programme::close);
    STAGED.clear();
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

  private static LauncherDiscoveryRequest request(List<File> files, int jobs) {
    return LauncherDiscoveryRequestBuilder.request()
        .selectors(files.stream().map(DiscoverySelectors::selectFile).toList())
        // A vendor's own Cucumber settings must not filter the tests or publish them.
        .enableImplicitConfigurationParameters(false)
        .configurationParameter(LauncherConstants.STACKTRACE_PRUNING_ENABLED_PROPERTY_NAME, "false")
        .configurationParameter(Constants.GLUE_PROPERTY_NAME, GLUE)
        .configurationParameter(
            Constants.UUID_GENERATOR_PROPERTY_NAME, IncrementingUuidGenerator.class.getName())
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
