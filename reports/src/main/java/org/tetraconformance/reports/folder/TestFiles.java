package org.tetraconformance.reports.folder;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The files of each test in an output folder. Those of an earlier run are written over, and only
 * the rest are removed: some disks take many seconds to delete ten thousand files. One thread uses
 * this at a time.
 */
public final class TestFiles {
  private static final List<String> TRACE_ENDINGS = List.of(".json", ".pcap");

  private final Layout layout;
  private final boolean countsLinks;

  /** Traces first: the marked files are what shows that a trace is the suite's. */
  private final Set<Path> leftOver = new LinkedHashSet<>();

  public TestFiles(Layout layout) {
    this.layout = layout;
    countsLinks = layout.root().getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  /** Finds the files of the given tests, and of any other that an earlier run left. */
  public void takeOver(List<String> ids) throws IOException {
    Path traces = Files.createDirectories(layout.file(Layout.TRACES));
    Path allure = Files.createDirectories(layout.file(Layout.ALLURE));
    Set<String> stems =
        ids.stream().map(Layout::stem).collect(Collectors.toCollection(HashSet::new));
    List<Path> marked = new ArrayList<>();
    for (String name : Layout.names(allure)) {
      if (Layout.isMarked(name)) {
        String stem = name.substring(0, name.lastIndexOf(Layout.MARK));
        stems.add(stem);
        // Should this run be killed, Allure must not find the verdicts of the last.
        marked.add(
            name.endsWith(Layout.RESULT)
                ? move(allure.resolve(name), allure.resolve(stem + Layout.SPENT_RESULT))
                : allure.resolve(name));
      }
    }
    for (String name : Layout.names(traces)) {
      int dot = Math.max(0, name.lastIndexOf('.'));
      if (TRACE_ENDINGS.contains(name.substring(dot)) && stems.contains(name.substring(0, dot))) {
        leftOver.add(traces.resolve(name));
      }
    }
    leftOver.addAll(marked);
  }

  public void write(Path file, byte[] content) throws IOException {
    if (!leftOver.remove(file) || !overwrite(file, content)) {
      Files.write(file, content);
    }
  }

  /** Writes the file that gives Allure a test's verdict. */
  public void writeResult(String stem, byte[] content) throws IOException {
    Path spent = layout.allure(stem + Layout.SPENT_RESULT);
    Path result = layout.allure(stem + Layout.RESULT);
    if (leftOver.remove(spent) && overwrite(spent, content)) {
      move(spent, result);
    } else {
      Files.write(result, content);
    }
  }

  /** Removes what this run has written for a test. */
  public void remove(String id) throws IOException {
    for (String ending : TRACE_ENDINGS) {
      Files.deleteIfExists(layout.trace(id, ending));
    }
    for (String ending : Layout.ALLURE_ENDINGS) {
      Files.deleteIfExists(layout.allure(Layout.stem(id) + ending));
    }
  }

  /** Removes the earlier files that have not been written over. */
  public void sweep() throws IOException {
    for (Path file : leftOver) {
      Files.deleteIfExists(file);
    }
    leftOver.clear();
  }

  /**
   * Removes the file instead if it is read-only or a link, whose other name must keep its content.
   */
  private boolean overwrite(Path file, byte[] content) throws IOException {
    if (countsLinks) {
      try {
        Map<String, Object> facts =
            Files.readAttributes(file, "unix:nlink,isRegularFile,size", LinkOption.NOFOLLOW_LINKS);
        if (facts.get("nlink") instanceof Integer names
            && names == 1
            && Boolean.TRUE.equals(facts.get("isRegularFile"))) {
          try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(content);
            if (facts.get("size") instanceof Long size && size > content.length) {
              out.setLength(content.length);
            }
          }
          return true;
        }
      } catch (IOException e) {
        // A new file may still be possible; if not, writing that names the cause.
      }
    }
    Files.deleteIfExists(file);
    return false;
  }

  private static Path move(Path from, Path to) throws IOException {
    return Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }
}
