package org.tetraconformance.stepdefs.engine;

import org.tetraconformance.api.InconclusiveException;

/** Whoever works the manual ports of equipment on a test bench. */
@FunctionalInterface
public interface Person {
  /** For a run that has no way to ask. */
  Person ABSENT =
      question -> {
        throw new InconclusiveException("a manual port needs a person; use the 'run' command");
      };

  /**
   * Waits for one line.
   *
   * @throws InconclusiveException if none will come
   */
  String ask(String question);
}
