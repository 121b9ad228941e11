package org.tetraconformance.stepdefs.suite;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tetraconformance.api.Service;

/**
 * One file of the suite.
 *
 * @param path below its features folder, with forward slashes
 * @param name what errors call it
 */
public record SourceFile(String path, String name, String text) {
  /** The service that the file's folder is named after, if any. */
  Optional<Service> service() {
    List<String> folders = List.of(name.split("[/\\\\]"));
    return folders.size() < 2
        ? Optional.empty()
        : Service.find(folders.get(folders.size() - 2).toUpperCase(Locale.ROOT));
  }

  boolean isFeature() {
    return path.endsWith(".feature");
  }
}
