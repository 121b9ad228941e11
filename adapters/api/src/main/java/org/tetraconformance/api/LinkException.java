package org.tetraconformance.api;

/** The link to the IUT broke. The test gets the verdict {@code error}, with this message. */
public final class LinkException extends RuntimeException {
  public LinkException(String message) {
    super(message);
  }

  public LinkException(String message, Throwable cause) {
    super(message, cause);
  }
}
