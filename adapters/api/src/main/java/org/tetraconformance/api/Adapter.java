package org.tetraconformance.api;

/**
 * One connection to an IUT. It runs many tests, one after another, and one thread uses it at a
 * time; only {@link #close} may come from another. Time is milliseconds since the last reset. Any
 * method may throw {@link LinkException}, after which the suite closes the adapter and opens
 * another.
 */
public interface Adapter extends AutoCloseable {
  Hello hello();

  /**
   * Drops every call and request, takes the given set-up, and sets the time to 0.
   *
   * @throws RefusedException if the IUT cannot be set up so
   */
  void reset(String test, Role role, Setup setup) throws RefusedException;

  /** Hands a message to the IUT. Its answers come out of {@link #advance}. */
  void send(Message message);

  /**
   * Lets time pass up to {@code until}, but returns after the first instant at which the IUT has
   * sent a message. With a real clock this blocks.
   */
  Progress advance(long until);

  @Override
  void close();
}
