package org.tetraconformance.reference.hold;

import org.tetraconformance.api.Service;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.terminal.Terminal;

/** Places the functional entities in a SwMI or a terminal (clause 7). */
public final class CallHold {
  private CallHold() {}

  public static void install(Swmi swmi) {
    HeldCalls held = new HeldCalls(swmi);
    Subscriptions subscriptions = new Subscriptions(swmi);
    swmi.install(Service.HOLD, unused -> new Fe21ServedUserSwmi(swmi, held, subscriptions));
    swmi.install(Service.HOLD, unused -> new Fe21LocationChange(swmi, held));
    swmi.install(Service.HOLD, unused -> new Fe21PrimeNewSwmi(swmi, held));
    swmi.install(Service.HOLD, Fe25AffectedUserSwmi::new);
    if (swmi.environment().supports("HOLD.profile")) {
      swmi.install(Service.HOLD, unused -> subscriptions);
    }
  }

  public static void install(Terminal terminal) {
    if (terminal.environment().supports("HOLD.served_user")) {
      terminal.install(Service.HOLD, Fe1ServedUser::new);
    }
    if (terminal.environment().supports("HOLD.affected_user")) {
      terminal.install(Service.HOLD, Fe5AffectedUser::new);
    }
  }
}
