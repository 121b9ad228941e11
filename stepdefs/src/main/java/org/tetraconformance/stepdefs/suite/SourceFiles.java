package org.tetraconformance.stepdefs.suite;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.TextFile;

/** Finds the files of a suite, in a folder or in the jar. */
final class SourceFiles {
  static final String BACKGROUND = "basic/background.gherkin";

  /** The launcher points this at the checkout, so that an edit needs no build. */
  private static final String FOLDER_PROPERTY = "tetra.features";

  private static final String RESOURCES = "org/tetraconformance/features/";
  private static final String SHOWN = "features/";

  /** Hidden files and build output are no part of a suite. */
  private static final Pattern WANTED =
      Pattern.compile(
          "(?!target/|(?:.*/)?\\.)(?:.*\\.(?:feature|gherkin)|(?:.*/)?requirements[^/]*\\.ya?ml)");

  private SourceFiles() {}

  static List<SourceFile> builtIn() {
    String folder = System.getProperty(FOLDER_PROPERTY);
    if (folder != null) {
      return in(Path.of(folder), SHOWN);
    }
    URL known = SourceFiles.class.getResource("/" + RESOURCES + BACKGROUND);
    if (known == null) {
      throw new IllegalStateException("the features are not on the class path");
    }
    try {
      return known.openConnection() instanceof JarURLConnection jar
          ? in(jar.getJarFile())
          : in(Path.of(known.toURI()).resolve("../..").normalize(), SHOWN);
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read the features at " + known, e);
    }
  }

  static List<SourceFile> in(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("cannot read " + folder + ": no such folder");
    }
    return in(folder, folder + "/");
  }

  private static List<SourceFile> in(Path folder, String shown) {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .filter(WANTED.asMatchPredicate())
          .sorted()
          .map(
              path ->
                  new SourceFile(path, shown + path, TextFile.readUnicode(folder.resolve(path))))
          .toList();
    } catch (IOException e) {
      throw BadInputException.of("read", folder, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of("read", folder, new IOException(e.getMessage(), e));
    }
  }

  private static List<SourceFile> in(JarFile jar) {
    return jar.stream()
        .map(JarEntry::getName)
        .filter(name -> name.startsWith(RESOURCES))
        .map(name -> name.substring(RESOURCES.length()))
        .filter(WANTED.asMatchPredicate())
        .sorted()
        .map(
            path ->
                new SourceFile(
                    path,
                    SHOWN + path,
                    TextFile.resource(SourceFiles.class, "/" + RESOURCES + path).orElseThrow()))
        .toList();
  }
}
