package org.tetraconformance.reports;

import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.support.Daemons;

/**
 * Saves results and then shows them, in order, on a thread of its own. Whoever gets too far ahead
 * of that thread does the work instead. Thread-safe.
 */
public final class Publisher {
  /** In messages; about a hundred tests. */
  private static final int MOST_WAITING = 2000;

  private static final int LEAST_WEIGHT = 10;

  /** Waking the thread for each result would cost each test a system call. */
  private static final long POLL_MILLIS = 10;

  private final Queue<TestResult> unsaved = new ConcurrentLinkedQueue<>();
  private final Queue<TestResult> unshown = new ConcurrentLinkedQueue<>();
  private final AtomicInteger waiting = new AtomicInteger();
  private final OutputFolder folder;
  private final Console console;
  private final int mostWaiting;
  private volatile boolean closed;

  private Publisher(OutputFolder folder, Console console, int mostWaiting) {
    this.folder = folder;
    this.console = console;
    this.mostWaiting = mostWaiting;
  }

  /** For a folder and a console that have begun. */
  public static Publisher inBackground(OutputFolder folder, Console console) {
    Publisher publisher = new Publisher(folder, console, MOST_WAITING);
    Daemons.start("publisher", publisher::poll);
    return publisher;
  }

  /** The same without a thread, so that a verdict is shown before the next test asks a person. */
  public static Publisher atOnce(OutputFolder folder, Console console) {
    return new Publisher(folder, console, 0);
  }

  public void add(TestResult result) {
    waiting.addAndGet(weight(result));
    unsaved.add(result);
    boolean more = true;
    while (more && waiting.get() > mostWaiting) {
      more = saveNext();
      show();
    }
  }

  /** Writes the reports before it prints any more, since nobody may be reading the console. */
  public void finish(Path shownFolder) {
    synchronized (unsaved) {
      while (!closed) {
        closed = !saveNext();
      }
    }
    Results results = folder.finish();
    show();
    console.finish(results, shownFolder);
  }

  private void poll() {
    boolean last = false;
    while (!last) {
      last = closed;
      if (!saveNext()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
      show();
    }
  }

  private boolean saveNext() {
    synchronized (unsaved) {
      TestResult result = closed ? null : unsaved.poll();
      if (result != null) {
        folder.add(result);
        unshown.add(result);
      }
      return result != null;
    }
  }

  private void show() {
    synchronized (unshown) {
      for (TestResult result = unshown.poll(); result != null; result = unshown.poll()) {
        console.add(result);
        waiting.addAndGet(-weight(result));
      }
    }
  }

  private static int weight(TestResult result) {
    Execution execution = result.execution();
    return LEAST_WEIGHT + (execution == null ? 0 : execution.trace().size());
  }
}
