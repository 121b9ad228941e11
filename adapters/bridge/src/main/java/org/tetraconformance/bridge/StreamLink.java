package org.tetraconformance.bridge;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.support.Daemons;

/** A link over a pair of pipes. A pipe knows no deadline, so each has a thread to block on it. */
final class StreamLink implements Link {
  /** How long a failed write waits for the end of the input, which has the better explanation. */
  private static final long LAST_WORDS_MILLIS = 2000;

  static {
    NettySettings.apply();
  }

  private final Inbox inbox = new Inbox();
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(work -> Daemons.create("bridge-writer", work));
  private final Writer out;
  private volatile CompletableFuture<Boolean> written = CompletableFuture.completedFuture(true);

  /**
   * Starts to read.
   *
   * @param ending says why the input has ended
   */
  StreamLink(InputStream in, Writer out, Supplier<String> ending) {
    this.out = out;
    Daemons.start(
        "bridge-reader",
        () -> {
          try {
            pump(in);
          } catch (IOException e) {
            // A pipe that was closed under the reader has ended like any other.
          } finally {
            inbox.end(ending.get());
          }
        });
  }

  @Override
  public boolean write(String lines, Deadline deadline) {
    CompletableFuture<Boolean> outcome = new CompletableFuture<>();
    written = outcome;
    try {
      writer.execute(() -> outcome.complete(flush(lines)));
      if (!outcome.get(deadline.nanosLeft(), TimeUnit.NANOSECONDS)) {
        inbox.await(inbox::hasEnded, Deadline.in(LAST_WORDS_MILLIS));
        inbox.end("the other side closed its input");
      }
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      inbox.abort("interrupted");
    } catch (ExecutionException | RejectedExecutionException e) {
      inbox.abort(Inbox.CLOSED_HERE);
    }
    return true;
  }

  @Override
  public @Nullable Line read(Deadline deadline) {
    return inbox.take(deadline);
  }

  /** Ends the link at once, for a reason of its owner's. */
  void abort(String reason) {
    inbox.abort(reason);
    written.complete(false);
  }

  /** Closes the output too, but does not wait for that: a write may be stuck in it. */
  @Override
  public synchronized void close() {
    if (!writer.isShutdown()) {
      writer.execute(this::closeOutput);
      writer.shutdown();
    }
    abort(Inbox.CLOSED_HERE);
  }

  private void pump(InputStream in) throws IOException {
    EmbeddedChannel lines = new EmbeddedChannel();
    LineReader.install(lines.pipeline(), inbox);
    byte[] buffer = new byte[16 * 1024];
    for (int n = in.read(buffer); n >= 0 && !inbox.hasEnded(); n = in.read(buffer)) {
      lines.writeInbound(Unpooled.copiedBuffer(buffer, 0, n));
      inbox.await(() -> !inbox.isFull(), Deadline.never());
    }
  }

  private boolean flush(String lines) {
    try {
      out.write(lines);
      out.flush();
      // A PrintWriter keeps its failures to itself.
      return !(out instanceof PrintWriter printer && printer.checkError());
    } catch (IOException e) {
      return false;
    }
  }

  private void closeOutput() {
    try {
      out.close();
    } catch (IOException e) {
      // The other side has gone first.
    }
  }
}
