package org.tetraconformance.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.cucumber.CucumberRunner;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.run.Campaign;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.Durations;
import picocli.CommandLine.Option;

/** How often, in which order and how many at a time the tests of a run go. */
final class PaceOptions {
  private static final int MAX_JOBS = 1024;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Run N tests at a time, at most bridge.connections of the PIXIT.")
  private int jobs = 1;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Run each test N times. The worst verdict counts.")
  private int repeat = 1;

  @Option(
      names = "--shuffle",
      paramLabel = "SEED",
      description = "Run in the random order that this number gives.")
  private @Nullable Long seed;

  @Option(
      names = "--max-wait",
      paramLabel = "TIME",
      description =
          "With a real clock, leave out tests that wait longer, as in 90s or 2h (default: 5min).")
  private @Nullable String maxWait;

  void check() {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw new BadInputException("--jobs " + jobs + ": give a number from 1 to " + MAX_JOBS);
    }
    if (repeat < 1) {
      throw new BadInputException("--repeat " + repeat + ": give a number from 1 up");
    }
  }

  /** In milliseconds; a bare number is seconds. */
  long maxWait() {
    String text = maxWait;
    return text == null
        ? TestSystem.STANDARD_MAX_WAIT
        : Durations.parse(text.matches("[\\d.]+") ? text + "s" : text)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--max-wait " + text + ": write a time such as 90s, 5min or 2h"));
  }

  int jobs() {
    return jobs;
  }

  int repeat() {
    return repeat;
  }

  void run(Campaign campaign, List<TestCase> tests, int connections) {
    List<TestCase> order = new ArrayList<>(tests);
    Random random = seed == null ? null : new Random(seed);
    for (int round = 0; round < repeat && !campaign.isClosed(); round++) {
      if (random != null) {
        Collections.shuffle(order, random);
      }
      CucumberRunner.run(campaign, order, Math.min(jobs, connections));
    }
  }
}
