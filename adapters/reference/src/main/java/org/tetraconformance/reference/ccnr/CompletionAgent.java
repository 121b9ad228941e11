package org.tetraconformance.reference.ccnr;

import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Phase;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;
import org.tetraconformance.reference.terminal.TerminalService;

/** User A's terminal: it passes on the request and the recall, and takes the call that follows. */
public final class CompletionAgent implements TerminalService {
  /** An outgoing call that the SwMI starts, so it has no U-SETUP. */
  private static final class CompletedCall extends TerminalCall {
    CompletedCall(Terminal terminal) {
      super(terminal);
      enter(Phase.CALLING);
    }
  }

  private final Terminal terminal;

  public CompletionAgent(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void request(Signal primitive) {
    switch (primitive.name()) {
      case "CCNR-REQUEST request" ->
          terminal.facility(Part.of("CCNR", "REQUEST", primitive.fields()));
      case "CCNR-RECALL response" -> acceptRecall(primitive.fields());
      default -> {}
    }
  }

  @Override
  public boolean receive(Downlink downlink) {
    switch (downlink.name()) {
      case "REQUEST ACK" -> terminal.indicate("CCNR-REQUEST confirm", downlink.fields());
      case "RECALL" -> terminal.indicate("CCNR-RECALL indication", downlink.fields());
      default -> {
        return false;
      }
    }
    return true;
  }

  private void acceptRecall(Fields recall) {
    TerminalCall call = new CompletedCall(terminal);
    terminal.add(call);
    terminal.facility(Part.of("CCNR", "RECALL ACCEPT", recall));
    terminal
        .environment()
        .after(
            terminal.environment().pixit().number("BASIC.T303"),
            () -> {
              if (call.identifier() == null && call.phase() == Phase.CALLING) {
                call.end(Cause.TIMER_EXPIRY.code());
              }
            });
  }
}
