package org.tetraconformance.reference.retention;

import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.CallState;

/** Why an individual call has not been connected. */
public enum Failure {
  BUSY,
  /** The called user is being alerted, or was when the call ended. */
  NO_REPLY,
  NOT_REACHABLE,
  /** The call was stopped before the state of the called user mattered. */
  OTHER;

  /** Classifies a call that is being released and has not been answered. */
  public static Failure of(Call call, Cause cause) {
    return switch (cause) {
      case BUSY -> BUSY;
      case NOT_REACHABLE -> NOT_REACHABLE;
      default -> call.state() == CallState.ALERTING ? NO_REPLY : OTHER;
    };
  }
}
