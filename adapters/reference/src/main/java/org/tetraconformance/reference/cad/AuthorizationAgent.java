package org.tetraconformance.reference.cad;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;
import org.tetraconformance.reference.terminal.TerminalService;

/** The terminal of a caller, a dispatcher or a served user: it relays between user and SwMI. */
public final class AuthorizationAgent implements TerminalService {
  private static final Pattern REQUEST = Pattern.compile("CAD-(.+) request");

  private final Terminal terminal;

  public AuthorizationAgent(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void request(Signal primitive) {
    Matcher name = REQUEST.matcher(primitive.name());
    if (name.matches()) {
      terminal.facility(Part.of("CAD", name.group(1), primitive.fields()));
    }
  }

  @Override
  public boolean receive(Downlink downlink) {
    String name = downlink.name();
    TerminalCall call = downlink.call();
    switch (name) {
      case "INTERCEPTED", "REJECTED" -> {
        if (call != null) {
          call.indicate("CAD-" + name + " indication", downlink.fields());
        }
      }
      case "AUTHORIZATION REQUEST",
          "CANCELLED",
          "BYPASSED",
          "INVOCATION FAILURE",
          "DEACTIVATED",
          "PROVISION",
          "RESTRICTED" ->
          terminal.indicate("CAD-" + name + " indication", downlink.fields());
      case "ACTIVATE ACK", "DEACTIVATE ACK", "INTERROGATE ACK" ->
          terminal.indicate("CAD-" + name.replace("ACK", "confirm"), downlink.fields());
      default -> {
        return false;
      }
    }
    return true;
  }
}
