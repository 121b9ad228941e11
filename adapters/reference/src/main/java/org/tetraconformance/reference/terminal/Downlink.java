package org.tetraconformance.reference.terminal;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;

/**
 * An SS PDU or a flow from the SwMI.
 *
 * @param call null if the part is call unrelated, or if its carrier names no call of the terminal
 * @param group the group, if it was addressed to one
 */
public record Downlink(
    Terminal terminal,
    Part part,
    Signal carrier,
    @Nullable TerminalCall call,
    @Nullable Tsi group) {
  public String name() {
    return part.name();
  }

  public Fields fields() {
    return part.fields();
  }

  /** Answers in the call if that goes on, else in U-FACILITY. */
  public void reply(Part answer) {
    if (call == null || carrier.name().equals("D-RELEASE")) {
      terminal.facility(answer);
    } else {
      call.tell(answer);
    }
  }
}
