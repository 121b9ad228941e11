package org.tetraconformance.bridge;

/** Threads that never keep the JVM from ending. */
final class Daemons {
  private Daemons() {}

  static Thread create(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  static Thread start(String name, Runnable work) {
    Thread thread = create(name, work);
    thread.start();
    return thread;
  }
}
