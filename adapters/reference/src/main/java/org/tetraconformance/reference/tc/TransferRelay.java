package org.tetraconformance.reference.tc;

import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.gc.GroupCall;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** In a call that another SwMI controls: relays the flows, and follows who owns it (J.4.4). */
final class TransferRelay implements SwmiService {
  private final Swmi swmi;

  TransferRelay(Swmi swmi) {
    this.swmi = swmi;
  }

  @Override
  public boolean receive(Received received) {
    Leg from = received.leg();
    if (from == null || !(from.call() instanceof GroupCall call) || call.isControlledHere()) {
      return false;
    }
    Fields fields = received.fields();
    Object result = fields.get(TransferOfControl.RESULT);
    if (!from.isPeer()) {
      Part part = Part.of("TC", received.name(), fields.with(TransferOfControl.USER, from.party()));
      call.peers().forEach(home -> home.tell(part));
      if (TransferOfControl.ACCEPTED.equals(result)) {
        TransferOfControl.handOver(swmi, call, from.party());
      }
    } else if (fields.has(TransferOfControl.USER)) {
      Tsi user = fields.tsi(TransferOfControl.USER);
      Part part = Part.of("TC", received.name(), fields.with(TransferOfControl.USER, null));
      TransferOfControl.legOnAir(swmi, call, user).ifPresent(leg -> leg.tell(part));
      if (TransferOfControl.SUCCESSFUL.equals(result) && call.owner().equals(Optional.of(user))) {
        TransferOfControl.handOver(swmi, call, null);
      }
    }
    return true;
  }
}
