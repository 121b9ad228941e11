package org.tetraconformance.pics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The shipped profiles under which the reference runs. */
public final class ReferenceProfiles {
  public static final Path FULLEST = Path.of("../pics/profiles/reference.yaml");

  private ReferenceProfiles() {}

  /** The shortest name first, which is that of {@link #FULLEST}. */
  public static List<Path> all() {
    try (Stream<Path> files = Files.list(FULLEST.getParent())) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("reference"))
          .sorted(
              Comparator.comparing((Path file) -> file.toString().length())
                  .thenComparing(Path::toString))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the reference's PICS, changed by some lines of YAML. */
  public static Path changed(Path file, String changes) throws IOException {
    Files.writeString(file.resolveSibling("base.yaml"), Files.readString(FULLEST));
    return Files.writeString(file, "format: 1\nextends: base.yaml\n" + changes);
  }
}
