package org.tetraconformance.bridge;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.tetraconformance.support.Daemons;

/** A command that runs in the platform's shell, with all that it starts in turn. */
final class ProcessTree {
  private static final long GRACE_MILLIS = 500;
  private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

  /** Gives the child a process group, by which its orphans can still be found. */
  private static final Optional<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> Files.isExecutable(Path.of(path)))
          .findFirst();

  private static final Set<ProcessTree> ALIVE = new HashSet<>();
  private static boolean hooked;
  private static boolean exiting;

  private final Process process;
  private final Set<ProcessHandle> descendants = new HashSet<>();
  private boolean killed;

  private ProcessTree(Process process) {
    this.process = process;
  }

  static ProcessTree start(String commandLine) throws IOException {
    List<String> command = new ArrayList<>(SETSID.stream().toList());
    command.addAll(
        WINDOWS
            ? List.of("cmd.exe", "/s", "/c", '"' + commandLine + '"')
            : List.of("/bin/sh", "-c", commandLine));
    synchronized (ALIVE) {
      hook();
      ProcessTree tree = new ProcessTree(new ProcessBuilder(command).start());
      ALIVE.add(tree);
      Daemons.start("bridge-child", tree::killOnExit);
      return tree;
    }
  }

  Process process() {
    return process;
  }

  /** Notes what the child has started so far, for where there is no process group. */
  synchronized void noteDescendants() {
    if (process.isAlive()) {
      process.descendants().forEach(descendants::add);
    }
  }

  /** Gives the child a moment to end by itself, then asks it to, then makes it. */
  void stop() {
    stop(List.of(this));
  }

  boolean awaitExit(Deadline deadline) {
    try {
      return process.waitFor(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static void stop(List<ProcessTree> trees) {
    awaitExits(trees);
    trees.forEach(ProcessTree::terminate);
    awaitExits(trees);
    trees.forEach(ProcessTree::kill);
    awaitExits(trees);
  }

  private static void awaitExits(List<ProcessTree> trees) {
    Deadline deadline = Deadline.in(GRACE_MILLIS);
    for (ProcessTree tree : trees) {
      tree.awaitExit(deadline);
    }
  }

  /** An orphan would hold the pipes open, and hide the child's end. */
  private void killOnExit() {
    if (awaitExit(Deadline.never())) {
      kill();
    }
  }

  private synchronized void terminate() {
    if (process.isAlive()) {
      noteDescendants();
      descendants.forEach(ProcessHandle::destroy);
      process.toHandle().destroy();
    }
  }

  private synchronized void kill() {
    if (killed) {
      return;
    }
    killed = true;
    noteDescendants();
    if (SETSID.isPresent()) {
      killGroup();
    }
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    synchronized (ALIVE) {
      ALIVE.remove(this);
    }
  }

  private void killGroup() {
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + process.pid())
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start()
          .waitFor(2, TimeUnit.SECONDS);
    } catch (IOException e) {
      // The known descendants are still killed one by one.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void hook() throws IOException {
    if (!hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(ProcessTree::stopAll, "bridge-exit"));
      } catch (IllegalStateException e) {
        exiting = true;
      }
    }
    if (exiting) {
      throw new IOException("the suite is exiting");
    }
  }

  private static void stopAll() {
    List<ProcessTree> trees;
    synchronized (ALIVE) {
      exiting = true;
      trees = List.copyOf(ALIVE);
    }
    stop(trees);
  }
}
