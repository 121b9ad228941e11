package org.tetraconformance.bridge;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.AdapterProvider;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Hello;
import org.tetraconformance.support.BadInputException;

/** {@code --iut replay:DIR}: the product as an earlier run recorded it. */
public final class ReplayProvider implements AdapterProvider {
  private static final List<String> PLACES = List.of("traces", "recording/traces", "recording");
  private static final String SUFFIX = ".json";

  @Override
  public String name() {
    return "replay";
  }

  @Override
  public Adapter open(String argument, Declaration declaration) {
    if (argument.isBlank()) {
      throw new IllegalArgumentException(
          "replay needs a run's folder, as in replay:conformance-results");
    }
    Path given = Path.of(argument);
    Path folder =
        PLACES.stream().map(given::resolve).filter(Files::isDirectory).findFirst().orElse(given);
    Map<String, Path> files = traces(folder);
    return new ReplayAdapter(files, product(folder, files.values()));
  }

  private static Map<String, Path> traces(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("cannot replay " + folder + ": no such folder");
    }
    Map<String, Path> files = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[!.]*" + SUFFIX)) {
      for (Path file : entries) {
        String name = file.getFileName().toString();
        files.put(name.substring(0, name.length() - SUFFIX.length()), file);
      }
    } catch (IOException e) {
      throw BadInputException.of("replay", folder, e);
    }
    return files;
  }

  /** Asks the first sound trace: a damaged one should spoil its own test and no other. */
  private static Hello product(Path folder, Collection<Path> files) {
    BadInputException first = null;
    for (Path file : files) {
      try {
        return Recording.read(file).product();
      } catch (BadInputException e) {
        first = first == null ? e : first;
      }
    }
    throw first != null
        ? first
        : new BadInputException("cannot replay " + folder + ": it holds no trace of a test");
  }
}
