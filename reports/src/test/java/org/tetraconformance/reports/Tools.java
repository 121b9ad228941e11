package org.tetraconformance.reports;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the outside programs that check our files. */
public final class Tools {
  private Tools() {}

  /** Skips the test where none of the names is on the PATH, except in CI, where it fails. */
  public static String find(String... names) {
    Optional<Path> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), names[0] + " is absent");
    return found.orElseThrow(() -> new AssertionError("CI needs " + names[0])).toString();
  }
}
