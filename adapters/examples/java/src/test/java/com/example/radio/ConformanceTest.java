package com.example.radio;

import java.nio.file.Path;
import org.junit.platform.suite.api.BeforeSuite;
import org.tetraconformance.stepdefs.cucumber.ConformanceSuite;

class ConformanceTest extends ConformanceSuite {
  @BeforeSuite
  static void nameTheProduct() {
    use("example-radio", Path.of("pics.yaml"));
  }
}
