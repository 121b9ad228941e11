package org.tetraconformance.bridge;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.support.Daemons;

/** A link over the stdin and stdout of a child process. */
final class ChildLink implements Link {
  private static final long EXIT_MILLIS = 1000;

  private final StderrLog log = new StderrLog();
  private final ProcessTree child;
  private final StreamLink pipes;
  private final CountDownLatch drained = new CountDownLatch(1);

  private ChildLink(ProcessTree child) {
    this.child = child;
    Process process = child.process();
    pipes =
        new StreamLink(
            process.getInputStream(),
            new OutputStreamWriter(process.getOutputStream(), StandardCharsets.UTF_8),
            this::ending);
    Daemons.start("bridge-stderr", this::drainStderr);
  }

  static ChildLink start(String commandLine) {
    try {
      return new ChildLink(ProcessTree.start(commandLine));
    } catch (IOException e) {
      throw new LinkException("cannot start the child process: " + Excerpt.of(e.getMessage()), e);
    }
  }

  @Override
  public boolean write(String lines, Deadline deadline) {
    return pipes.write(lines, deadline);
  }

  @Override
  public @Nullable Line read(Deadline deadline) {
    return pipes.read(deadline);
  }

  @Override
  public void newTest() {
    log.newTest();
  }

  @Override
  public String evidence() {
    String tail = log.tail();
    return tail.isEmpty() ? "" : "; its stderr ends: " + tail;
  }

  @Override
  public void close() {
    child.noteDescendants();
    pipes.close();
    child.stop();
  }

  private void drainStderr() {
    if (log.drain(child.process().getErrorStream())) {
      pipes.abort("the child process flooded stderr with over 256 MiB in one test");
    }
    drained.countDown();
  }

  private String ending() {
    if (!child.awaitExit(Deadline.in(EXIT_MILLIS))) {
      return "the child process closed its stdout";
    }
    try {
      // Its last words may still be in the pipe; without them the status must do.
      drained.await(EXIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return "the child process exited with status " + child.process().exitValue();
  }
}
