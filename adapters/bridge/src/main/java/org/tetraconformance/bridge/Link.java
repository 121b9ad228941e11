package org.tetraconformance.bridge;

import org.jspecify.annotations.Nullable;

/** Carries lines both ways. One thread uses it at a time; {@link #close} may come from another. */
interface Link extends AutoCloseable {
  /**
   * Writes whole lines. If the other side is gone, {@link #read} says so, after the lines that it
   * sent before it went: they tell more than a broken pipe does.
   *
   * @return false if the other side had not taken the lines by the deadline
   */
  boolean write(String lines, Deadline deadline);

  /**
   * Takes the next line, or returns null if none has come by the deadline.
   *
   * @throws LinkException if there will be no more
   */
  @Nullable Line read(Deadline deadline);

  /** From now on notes when each line arrives, also while nobody reads. */
  default void timeArrivals() {}

  /** Starts the limits that hold per test again. */
  default void newTest() {}

  /** What else is known that may explain a fault, to be added to its text. */
  default String evidence() {
    return "";
  }

  @Override
  void close();
}
