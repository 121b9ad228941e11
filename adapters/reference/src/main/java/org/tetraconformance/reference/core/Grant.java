package org.tetraconformance.reference.core;

import java.util.Arrays;
import org.tetraconformance.codec.Signal;

/** The values of the transmission grant element, in the order of their codes. */
public enum Grant {
  GRANTED(0, "granted"),
  NOT_GRANTED(1, "not granted"),
  QUEUED(2, "queued"),
  TO_ANOTHER_USER(3, "granted to another user");

  private final int code;
  private final String word;

  Grant(int code, String word) {
    this.code = code;
    this.word = word;
  }

  public int code() {
    return code;
  }

  /** The transmission status of a TNCC-TX indication. */
  public String word() {
    return word;
  }

  /** The grant in a PDU or ISI flow; one that has none leaves the floor to another user. */
  public static Grant of(Signal signal) {
    int code = signal.fields().integer("transmission_grant", TO_ANOTHER_USER.code);
    return Arrays.stream(values())
        .filter(grant -> grant.code == code)
        .findFirst()
        .orElse(NOT_GRANTED);
  }
}
