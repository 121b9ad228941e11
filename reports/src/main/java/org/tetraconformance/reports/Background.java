package org.tetraconformance.reports;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.support.Daemons;

/** Runs jobs in order on one thread, and makes the caller wait rather than let them pile up. */
final class Background {
  /** In messages: some tens of megabytes of traces. */
  private static final int CAPACITY = 10_000;

  /** Work that may fail as files do. */
  interface Job {
    void run() throws IOException;
  }

  private final Semaphore room = new Semaphore(CAPACITY);
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(jobs -> Daemons.create("report-writer", jobs));
  private volatile @Nullable Throwable fault;

  /** Queues a job that holds on to {@code messages} trace entries. */
  void submit(int messages, Job job) {
    int weight = Math.min(CAPACITY, messages + 1);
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
  void finish() throws IOException {
    room.acquireUninterruptibly(CAPACITY);
    room.release(CAPACITY);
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
