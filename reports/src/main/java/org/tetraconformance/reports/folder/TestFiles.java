package org.tetraconformance.reports.folder;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The files of each test in an output folder. Those of an earlier run are written over, and only
 * the rest are removed: some disks take many seconds to delete ten thousand files. One thread uses
 * this at a time.
 */
public final class TestFiles {
  private static final List<String> TRACE_ENDINGS = List.of(".json", ".pcap");

  private final Shelf traces;
  private final Shelf allure;

  public TestFiles(Layout layout) {
    traces = new Shelf(layout.file(Layout.TRACES));
    allure = new Shelf(layout.file(Layout.ALLURE));
  }

  /** Finds the files of the given tests, and of any other that an earlier run left. */
  public void takeOver(List<String> ids) throws IOException {
    Set<String> stems = new HashSet<>();
    ids.forEach(id -> stems.add(Layout.stem(id)));
    for (String name : allure.open()) {
      if (Layout.isMarked(name)) {
        String stem = name.substring(0, name.lastIndexOf(Layout.MARK));
        stems.add(stem);
        // Should this run be killed, Allure must not find the verdicts of the last.
        allure.adopt(
            name.endsWith(Layout.RESULT) ? allure.move(name, stem + Layout.SPENT_RESULT) : name);
      }
    }
    for (String name : traces.open()) {
      int dot = Math.max(0, name.lastIndexOf('.'));
      if (TRACE_ENDINGS.contains(name.substring(dot)) && stems.contains(name.substring(0, dot))) {
        traces.adopt(name);
      }
    }
  }

  public void writeTrace(String name, byte[] content) throws IOException {
    traces.write(name, content);
  }

  public void writeAttachment(String name, byte[] content) throws IOException {
    allure.write(name, content);
  }

  /** Writes the file that gives Allure a test's verdict. */
  public void writeResult(String stem, byte[] content) throws IOException {
    String spent = stem + Layout.SPENT_RESULT;
    if (allure.reuse(spent, content)) {
      allure.move(spent, stem + Layout.RESULT);
    } else {
      allure.write(stem + Layout.RESULT, content);
    }
  }

  /** Removes what this run has written for a test. */
  public void remove(String id) throws IOException {
    for (String ending : TRACE_ENDINGS) {
      traces.remove(Layout.stem(id) + ending);
    }
    for (String ending : Layout.ALLURE_ENDINGS) {
      allure.remove(Layout.stem(id) + ending);
    }
  }

  /** Removes the earlier files that have not been written over. */
  public void sweep() throws IOException {
    // Traces first: the marked files are what shows that a trace is the suite's.
    traces.sweep();
    allure.sweep();
  }
}
