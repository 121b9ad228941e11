package org.tetraconformance.reference.hold;

import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.swmi.IndividualCall;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** FE25, actions 251 and 252: follows a hold that another SwMI or a gateway has granted. */
final class Fe25AffectedUserSwmi implements SwmiService {
  private final boolean savesChannel;

  Fe25AffectedUserSwmi(Swmi swmi) {
    savesChannel = swmi.environment().supports("HOLD.saves_channel");
  }

  @Override
  public boolean receive(Received received) {
    Leg from = received.leg();
    boolean onHold = received.name().equals(Flows.INFORM_1);
    if (from == null
        || !from.isPeer()
        || !(from.call() instanceof IndividualCall call)
        || !(onHold || received.name().equals(Flows.INFORM_2))) {
      return false;
    }
    Leg affected = call.other(from);
    if (affected.isPeer()) {
      affected.tell(received.part());
    } else if (savesChannel && !affected.isHeld()) {
      affected.send(Signal.of("D-INFO", Fields.NONE), onHold ? Envelope.CONTROL : Envelope.TRAFFIC);
    }
    return true;
  }

  /** CALL RESTORATION goes on, with its parts, as far as the affected user's SwMI. */
  @Override
  public boolean intercept(Leg from, Signal signal) {
    if (signal.name().equals(Flows.RESTORATION) && from.call() instanceof IndividualCall call) {
      Leg affected = call.other(from);
      affected.send(
          affected.isPeer() ? Flows.RESTORATION : "D-INFO",
          Elements.pick(signal.fields(), "notification_indicator"));
    }
    return false;
  }
}
