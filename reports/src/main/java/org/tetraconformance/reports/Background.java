package org.tetraconformance.reports;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.support.Daemons;

/** Runs jobs in order on one thread, and makes the caller wait rather than let them pile up. */
public final class Background {
  /** In messages: some tens of megabytes of traces. */
  private static final int CAPACITY = 10_000;

  /** Work that may fail as files do. */
  public interface Job {
    void run() throws IOException;
  }

  private final int capacity;
  private final Semaphore room;
  private final ExecutorService thread;
  private volatile @Nullable Throwable fault;

  public Background(String name) {
    this(name, CAPACITY);
  }

  /** Holds at most {@code capacity} jobs, and fewer if they hold messages. */
  public Background(String name, int capacity) {
    this.capacity = capacity;
    room = new Semaphore(capacity);
    thread = Executors.newSingleThreadExecutor(jobs -> Daemons.create(name, jobs));
  }

  /** Queues a job that holds on to a result. */
  public void submit(TestResult result, Job job) {
    submit(result.execution() == null ? 0 : result.execution().trace().size(), job);
  }

  /** Queues a job that holds on to {@code messages} trace entries. */
  public void submit(int messages, Job job) {
    int weight = Math.min(capacity, messages + 1);
    room.acquireUninterruptibly(weight);
    thread.execute(
        () -> {
          try {
            job.run();
          } catch (IOException | RuntimeException | Error e) {
            fault = Objects.requireNonNullElse(fault, e);
          } finally {
            room.release(weight);
          }
        });
  }

  /** Waits for every job, even if interrupted, and throws what the first failed one threw. */
  public void finish() throws IOException {
    room.acquireUninterruptibly(capacity);
    room.release(capacity);
    thread.shutdown();
    Throwable first = fault;
    if (first instanceof IOException e) {
      throw e;
    }
    if (first != null) {
      throw new IllegalStateException("a report could not be written: " + first, first);
    }
  }
}
