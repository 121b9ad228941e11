package org.tetraconformance.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Reads on another core what a command is about to need. */
final class Preload {
  private Preload() {}

  static <T> Supplier<T> of(Supplier<T> reading) {
    CompletableFuture<T> result = CompletableFuture.supplyAsync(reading, Preload::start);
    return () -> {
      try {
        return result.join();
      } catch (CompletionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    };
  }

  /** For a reading that keeps its own result. */
  static void start(Runnable work) {
    Thread thread = new Thread(work, "preload");
    thread.setDaemon(true);
    thread.start();
  }
}
