package org.tetraconformance.cli;

/** Makes sure that a run's ending happens once and whole, whether the run ends or Ctrl-C does. */
final class Interruption implements AutoCloseable {
  private final Thread hook = new Thread(this::interrupted, "interruption");
  private Runnable ending;

  Interruption(Runnable ending) {
    this.ending = ending;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  synchronized void replace(Runnable later) {
    ending = later;
  }

  synchronized void finish() {
    Runnable once = ending;
    ending = () -> {};
    once.run();
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and will end the process.
    }
  }

  private void interrupted() {
    try {
      finish();
    } finally {

      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      // Else the status would be the signal's.
      Runtime.getRuntime().halt(Main.BROKEN);
    }
  }
}
