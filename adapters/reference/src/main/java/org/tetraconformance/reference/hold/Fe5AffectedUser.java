package org.tetraconformance.reference.hold;

import java.util.Map;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;
import org.tetraconformance.reference.terminal.TerminalService;

/** FE5, actions 501 to 503: tells the affected user what the served user has done. */
final class Fe5AffectedUser implements TerminalService {
  private static final Set<String> INFORMS = Set.of(Flows.INFORM_1, Flows.INFORM_2, Flows.INFORM_3);
  private static final Map<Integer, String> NOTIFICATIONS =
      Map.of(11, Flows.INFORM_1, 12, Flows.INFORM_2);

  private final boolean readsNotifications;

  Fe5AffectedUser(Terminal terminal) {
    readsNotifications = terminal.environment().supports("HOLD.terminal_notification");
  }

  @Override
  public boolean receive(Downlink downlink) {
    TerminalCall call = downlink.call();
    boolean inform = INFORMS.contains(downlink.name());
    if (inform && call != null) {
      indicate(call, downlink.name());
    }
    return inform;
  }

  @Override
  public void receiving(TerminalCall call, Signal pdu) {
    String inform = NOTIFICATIONS.get(pdu.fields().integer("notification_indicator", 0));
    if (readsNotifications && inform != null) {
      indicate(call, inform);
    }
  }

  private static void indicate(TerminalCall call, String inform) {
    call.indicate("HOLD " + inform + " indication", Fields.NONE);
  }
}
