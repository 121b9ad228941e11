package org.tetraconformance.reports.folder;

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
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The names of the suite's files in an output folder, and how they are replaced. */
public record Layout(Path root) {
  public static final String JOURNAL = "journal.jsonl";
  public static final String RESULTS = "results.json";
  public static final String JUNIT = "junit.xml";
  public static final String TEST_REPORT = "test-report.html";
  public static final String ALLURE_PAGE = "allure-report/index.html";
  public static final String TRACES = "traces";
  public static final String ALLURE = "allure-results";
  public static final String HISTORY = ALLURE + "/history";

  /** Marks the files of a test among Allure results, where other tools may put theirs. */
  static final String MARK = ".tetra-";

  public static final String RESULT = MARK + "result.json";
  public static final String CHART = MARK + "attachment.svg";
  public static final String MESSAGES = MARK + "attachment.txt";
  public static final String CAPTURE = MARK + "attachment.pcap";

  private static final List<String> SUMMARIES = List.of(RESULTS, JUNIT, TEST_REPORT, ALLURE_PAGE);

  /** A result of an earlier run, under a name that Allure does not read. */
  static final String SPENT_RESULT = MARK + "spent";

  static final List<String> ALLURE_ENDINGS =
      List.of(RESULT, SPENT_RESULT, CHART, MESSAGES, CAPTURE);

  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A test's id as a file name; an id of the usual form stays as it is. */
  public static String stem(String id) {
    return URLEncoder.encode(id, StandardCharsets.UTF_8).replace("*", "%2A");
  }

  /** Whether a file among the Allure results belongs to one of the suite's tests. */
  public static boolean isMarked(String name) {
    int mark = name.lastIndexOf(MARK);
    return mark >= 0 && ALLURE_ENDINGS.contains(name.substring(mark));
  }

  public Path file(String name) {
    return root.resolve(name);
  }

  public Path trace(String id, String ending) {
    return file(TRACES).resolve(stem(id) + ending);
  }

  /** Proves that every file can be written, and changes none. */
  public void probe() throws IOException {
    Files.createDirectories(root);
    for (String name : List.of("", TRACES, ALLURE, HISTORY, "allure-report")) {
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
  public void replace(String name, Content content) throws IOException {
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

  public void replace(String name, byte[] content) throws IOException {
    replace(name, out -> out.write(content));
  }

  public void removeSummaries() throws IOException {
    for (String name : SUMMARIES) {
      Files.deleteIfExists(file(name));
    }
    Path pages = file("allure-report");
    if (Files.isDirectory(pages, LinkOption.NOFOLLOW_LINKS) && names(pages).isEmpty()) {
      Files.delete(pages);
    }
  }

  static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
  }
}
