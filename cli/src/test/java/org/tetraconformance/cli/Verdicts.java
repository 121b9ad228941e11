package org.tetraconformance.cli;

import java.nio.file.Path;
import java.util.List;

/** Runs the features in src/test/resources/verdicts. */
final class Verdicts {
  static final String FEATURES = "src/test/resources/verdicts";
  static final String PASSES = "BASIC-SWMI-BV-901";
  static final String WRONG_FIELD = "BASIC-SWMI-BV-902";
  static final String TIME_OUT = "BASIC-SWMI-BV-903";
  static final String INCONCLUSIVE = "BASIC-SWMI-BV-904";
  static final String NOT_APPLICABLE = "BASIC-SWMI-BV-906";

  private Verdicts() {}

  static Cli run(Path out, Object... options) {
    return Cli.of(List.of("run", "--features", FEATURES, "--no-html", "--out", out), options);
  }

  static Cli report(Path out, Object... arguments) {
    return Cli.of(List.of("report", "--no-html", "--out", out), arguments);
  }
}
