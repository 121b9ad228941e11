package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.core.eventbus.IncrementingUuidGenerator;
import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherConstants;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.tetraconformance.stepdefs.run.Campaign;
import org.tetraconformance.stepdefs.suite.TestCase;

/** Has Cucumber run tests in a given order. */
public final class CucumberRunner {
  /** The packages with the step definitions and the hooks. */
  public static final String GLUE =
      "org.tetraconformance.stepdefs.glue,org.tetraconformance.stepdefs.cucumber";

  private CucumberRunner() {}

  /** Runs the tests, {@code jobs} at a time. The results go to the campaign's listener. */
  public static synchronized void run(Campaign campaign, List<TestCase> tests, int jobs) {
    if (tests.isEmpty()) {
      return;
    }
    Programme programme = new Programme(tests);
    try {
      ProgrammeParser.stage(programme);
      Stage.set(new Stage(campaign, (file, line) -> programme.at(line)));
      Breakdown breakdown = new Breakdown();
      LauncherFactory.create(launcher()).execute(request(jobs), breakdown);
      if (breakdown.cause != null) {
        throw new IllegalStateException(
            "Cucumber could not run the tests: " + breakdown.cause, breakdown.cause);
      }
    } finally {
      Stage.set(null);
      ProgrammeParser.stage(null);
    }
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

  private static LauncherDiscoveryRequest request(int jobs) {
    return LauncherDiscoveryRequestBuilder.request()
        .selectors(DiscoverySelectors.selectClasspathResource(Programme.RESOURCE))
        // A vendor's own Cucumber settings must not filter the tests or publish them.
        .enableImplicitConfigurationParameters(false)
        .configurationParameter(LauncherConstants.STACKTRACE_PRUNING_ENABLED_PROPERTY_NAME, "false")
        .configurationParameter(Constants.GLUE_PROPERTY_NAME, ProgrammeGlue.PATH)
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

  /** Notes a fault outside the tests, which JUnit tells only its listeners. */
  private static final class Breakdown implements TestExecutionListener {
    private volatile @Nullable Throwable cause;

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
      if (node.isContainer() && cause == null) {
        cause = result.getThrowable().orElse(null);
      }
    }
  }
}
