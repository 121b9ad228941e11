package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.junit.platform.engine.Constants;
import java.nio.file.Path;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;
import org.tetraconformance.pics.Pics;

/**
 * Runs every test inside a JUnit build. Extend it, and name the product in a {@code BeforeSuite}
 * method with {@link #use}, or in the system properties {@code tetra.iut} and {@code tetra.pics}. A
 * test that does not apply or cannot run is reported as aborted.
 */
@Suite
@IncludeEngines("cucumber")
@SelectPackages("org.tetraconformance.features")
@ConfigurationParameter(key = Constants.GLUE_PROPERTY_NAME, value = CucumberRunner.GLUE)
@ConfigurationParameter(key = Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, value = "true")
@ConfigurationParameter(
    key = Constants.JUNIT_PLATFORM_NAMING_STRATEGY_PROPERTY_NAME,
    value = "long")
public abstract class ConformanceSuite {
  /**
   * Names the product.
   *
   * @param iut as for {@code --iut}
   */
  protected static void use(String iut, Path pics) {
    Stage.standAlone(iut, Pics.read(pics));
  }
}
