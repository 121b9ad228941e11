package org.tetraconformance.reports;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names of the suite's files in an output folder, and how they are replaced. */
record Layout(Path root) {
  static final String JOURNAL = "journal.jsonl";
  static final String RESULTS = "results.json";
  static final String JUNIT = "junit.xml";
  static final String TEST_REPORT = "test-report.html";
  static final String ALLURE_PAGE = "allure-report/index.html";
  static final String TRACES = "traces";
  static final String ALLURE = "allure-results";

  /** Marks the files of a test among Allure results, where other tools may put theirs. */
  private static final String MARK = ".tetra-";

  static final String RESULT = MARK + "result.json";
  static final String CHART = MARK + "attachment.svg";
  static final String MESSAGES = MARK + "attachment.txt";
  static final String CAPTURE = MARK + "attachment.pcap";

  private static final List<String> SUMMARIES = List.of(RESULTS, JUNIT, TEST_REPORT, ALLURE_PAGE);
  private static final List<String> ALLURE_ENDINGS = List.of(RESULT, CHART, MESSAGES, CAPTURE);
  private static final List<String> TRACE_ENDINGS = List.of(".json", ".pcap");

  /** What goes into a file. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A test's id as a file name; an id of the usual form stays as it is. */
  static String stem(String id) {
    return URLEncoder.encode(id, StandardCharsets.UTF_8).replace("*", "%2A");
  }

  Path file(String name) {
    return root.resolve(name);
  }

  Path trace(String id, String ending) {
    return file(TRACES).resolve(stem(id) + ending);
  }

  Path allure(String name) {
    return file(ALLURE).resolve(name);
  }

  /** Proves that every file can be written, and changes none. */
  void probe() throws IOException {
    Files.createDirectories(root);
    for (String name : List.of("", TRACES, ALLURE, ALLURE + "/history", "allure-report")) {
      if (Files.isDirectory(file(name))) {
        Path probe = file(name).resolve(".tetra-" + ProcessHandle.current().pid() + ".tmp");
        Files.delete(Files.write(probe, new byte[1]));
      } else if (Files.exists(file(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new FileAlreadyExistsException(file(name).toString());
      }
    }
    for (String name : Stream.concat(SUMMARIES.stream(), Stream.of(JOURNAL)).toList()) {
      if (Files.isDirectory(file(name))) {
        throw new FileAlreadyExistsException(file(name).toString());
      }
    }
  }

  /** Replaces a file in one move, so that a reader sees the old one or the new one, whole. */
  void replace(String name, Content content) throws IOException {
    Path file = file(name);
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Path draft = file.resolveSibling("." + file.getFileName() + MARK + "draft");
    try {
      Files.deleteIfExists(draft);
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        content.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  void replace(String name, byte[] content) throws IOException {
    replace(name, out -> out.write(content));
  }

  void removeSummaries() throws IOException {
    for (String name : SUMMARIES) {
      Files.deleteIfExists(file(name));
    }
    Path pages = file("allure-report");
    if (Files.isDirectory(pages, LinkOption.NOFOLLOW_LINKS) && names(pages).isEmpty()) {
      Files.delete(pages);
    }
  }

  /** Removes the files of the given tests, and of any other that an earlier run left. */
  void removeTests(List<String> ids) throws IOException {
    Files.createDirectories(file(TRACES));
    Files.createDirectories(file(ALLURE));
    Set<String> stems =
        ids.stream().map(Layout::stem).collect(Collectors.toCollection(HashSet::new));
    List<String> marked = new ArrayList<>();
    for (String name : names(file(ALLURE))) {
      if (ALLURE_ENDINGS.stream().anyMatch(name::endsWith)) {
        marked.add(name);
        stems.add(name.substring(0, name.lastIndexOf(MARK)));
      }
    }
    for (String name : names(file(TRACES))) {
      if (TRACE_ENDINGS.stream().anyMatch(name::endsWith)
          && stems.contains(name.substring(0, name.lastIndexOf('.')))) {
        Files.delete(file(TRACES).resolve(name));
      }
    }
    for (String name : marked) {
      Files.delete(allure(name));
    }
  }

  void removeTest(String id) throws IOException {
    for (String ending : TRACE_ENDINGS) {
      Files.deleteIfExists(trace(id, ending));
    }
    for (String ending : ALLURE_ENDINGS) {
      Files.deleteIfExists(allure(stem(id) + ending));
    }
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
  }
}
