package org.tetraconformance.packager;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tetraconformance.support.TextFile;
import org.tetraconformance.support.YamlNode;
import org.tetraconformance.support.YamlResources;

/** Makes the runnable jar from the shaded one: it links classes, and parses the YAML files. */
public final class Packager {
  private static final String OWN = "org/tetraconformance";

  /** The code that every run goes through. */
  private static final List<String> LINKED =
      List.of(
          OWN,
          "io/cucumber/core",
          "io/cucumber/cucumberexpressions",
          "io/cucumber/junit",
          "io/netty",
          "org/junit/platform");

  /** The launcher's trial run has no link, so it does not show that these are needed. */
  private static final List<String> OF_LINKS =
      List.of(OWN + "/bridge", "com/fasterxml/jackson/core", "io/netty");

  /** These are read from a checkout as well, and have a cache of their own. */
  private static final String FEATURES = OWN + "/features";

  private Packager() {}

  /** Takes the jar to read, the jar to write, and a file for the names of the classes of links. */
  public static void main(String[] files) throws IOException {
    Path draft = Path.of(files[1] + ".draft");
    Files.copy(Path.of(files[0]), draft, StandardCopyOption.REPLACE_EXISTING);
    try (FileSystem jar = FileSystems.newFileSystem(draft)) {
      link(jar);
      packYaml(jar);
      listLinks(jar, Path.of(files[2]));
    }
    Files.move(draft, Path.of(files[1]), StandardCopyOption.ATOMIC_MOVE);
  }

  private static void link(FileSystem jar) throws IOException {
    List<byte[]> classes = new ArrayList<>();
    for (String folder : LINKED) {
      for (Path file : files(jar.getPath(folder), ".class")) {
        classes.add(Files.readAllBytes(file));
      }
    }
    for (Map.Entry<String, byte[]> linked : Linker.link(classes).entrySet()) {
      Files.write(jar.getPath(linked.getKey() + ".class"), linked.getValue());
    }
  }

  private static void packYaml(FileSystem jar) throws IOException {
    Map<String, YamlNode> parsed = new HashMap<>();
    for (Path file : files(jar.getPath(OWN), ".yaml")) {
      if (!file.startsWith(FEATURES)) {
        parsed.put(file.toString(), YamlNode.parse(TextFile.read(file), file.toString()));
      }
    }
    Files.write(jar.getPath(YamlResources.PACK), YamlResources.pack(parsed));
  }

  private static void listLinks(FileSystem jar, Path list) throws IOException {
    List<String> names = new ArrayList<>();
    for (String folder : OF_LINKS) {
      files(jar.getPath(folder), ".class")
          .forEach(file -> names.add(file.toString().replaceFirst("\\.class$", "")));
    }
    Files.write(list, names);
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
