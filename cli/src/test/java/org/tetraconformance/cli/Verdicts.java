package org.tetraconformance.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.support.TextFile;

/** Runs the features in src/test/resources/verdicts, and reads what a run leaves. */
final class Verdicts {
  static final String FEATURES = "src/test/resources/verdicts";
  static final String PASSES = "BASIC-SWMI-BV-901";
  static final String WRONG_FIELD = "BASIC-SWMI-BV-902";
  static final String TIME_OUT = "BASIC-SWMI-BV-903";
  static final String INCONCLUSIVE = "BASIC-SWMI-BV-904";
  static final String NOT_APPLICABLE = "BASIC-SWMI-BV-906";

  private Verdicts() {}

  static Cli run(Path out, Object... options) {
    return cli(List.of("run", "--features", FEATURES, "--no-html", "--out", out), options);
  }

  static Cli report(Path out, Object... arguments) {
    return cli(List.of("report", "--no-html", "--out", out), arguments);
  }

  static Cli cli(List<Object> start, Object... rest) {
    return Cli.run(
        "",
        Stream.concat(start.stream(), Stream.of(rest))
            .map(Object::toString)
            .toArray(String[]::new));
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  static JsonNode results(Path out) throws IOException {
    return json(out.resolve("results.json"));
  }

  /** The reference's PICS, changed by some lines of YAML. */
  static Path pics(Path file, String changes) throws IOException {
    String reference = TextFile.resource(Pics.class, "profiles/reference.yaml").orElseThrow();
    Files.writeString(file.resolveSibling("base.yaml"), reference);
    return Files.writeString(file, "format: 1\nextends: base.yaml\n" + changes);
  }

  static List<String> files(Path out) throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> out.relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
