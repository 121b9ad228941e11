package org.tetraconformance.api;

/** An adapter cannot go on with this test, though its link is sound: a replay has diverged, say. */
public final class InconclusiveException extends RuntimeException {
  public InconclusiveException(String reason) {
    super(reason);
  }
}
