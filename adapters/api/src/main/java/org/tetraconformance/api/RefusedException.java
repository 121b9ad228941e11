package org.tetraconformance.api;

/** The IUT cannot take a test's set-up. The test is inconclusive, with this message. */
public final class RefusedException extends Exception {
  public RefusedException(String reason) {
    super(reason);
  }
}
