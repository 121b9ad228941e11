package org.tetraconformance.reference.core;

import java.util.Arrays;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;

/** Why a call ends, with its disconnect cause on the air and its word on the ISI. */
public enum Cause {
  UNSPECIFIED(0, "unspecified"),
  USER_REQUESTED(1, "user requested"),
  BUSY(2, "busy"),
  NOT_REACHABLE(3, "not reachable"),
  CONGESTION(5, "congestion"),
  NOT_ALLOWED(6, "not allowed"),
  INCOMPATIBLE(7, "incompatible"),
  SERVICE_NOT_AVAILABLE(8, "service not available"),
  PRE_EMPTED(9, "pre-empted"),
  INVALID_CALL(10, "invalid call"),
  REJECTED(11, "rejected"),
  TIMER_EXPIRY(13, "timer expiry"),
  NO_REPLY(13, "no reply"),
  SWMI_REQUESTED(14, "swmi requested"),
  UNKNOWN_IDENTITY(16, "unknown identity"),
  SUPPLEMENTARY_SERVICE(17, "supplementary service");

  private final int code;
  private final String word;

  Cause(int code, String word) {
    this.code = code;
    this.word = word;
  }

  public int code() {
    return code;
  }

  public String word() {
    return word;
  }

  /** The cause in a clearing PDU or ISI flow. */
  public static Cause of(Signal clearing) {
    Fields fields = clearing.fields();
    return Arrays.stream(values())
        .filter(
            cause ->
                cause.code == fields.integer("disconnect_cause", -1)
                    || cause.word.equals(fields.get("cause")))
        .findFirst()
        .orElse(UNSPECIFIED);
  }
}
