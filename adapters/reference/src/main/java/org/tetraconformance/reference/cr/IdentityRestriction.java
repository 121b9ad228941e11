package org.tetraconformance.reference.cr;

import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** CLIR: hides the caller from the called user in the call, though not in a report (5.6.7). */
final class IdentityRestriction implements SwmiService {
  private static final int HIDE = 3;

  private final Swmi swmi;

  IdentityRestriction(Swmi swmi) {
    this.swmi = swmi;
  }

  @Override
  public Signal sending(Leg to, Signal signal) {
    if (signal.name().equals("D-SETUP")
        && swmi.environment().supports("CR.clir")
        && isHidden(to.call())) {
      return Elements.with(
          Elements.with(signal, "calling_party_ssi", null), "calling_party_extension", null);
    }
    return signal;
  }

  private static boolean isHidden(Call call) {
    Subscriber caller = call.caller().user();
    return call.request().elements().integer("clir_control", 0) == HIDE
        || (caller != null && caller.settings().flag("identity_restricted", false));
  }
}
