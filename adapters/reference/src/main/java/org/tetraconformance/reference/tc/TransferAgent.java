package org.tetraconformance.reference.tc;

import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;
import org.tetraconformance.reference.terminal.TerminalService;

/** Transfer of control in the terminal, for the old owner and for the new one. */
public final class TransferAgent implements TerminalService {
  private final Terminal terminal;

  public TransferAgent(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void request(Signal primitive) {
    switch (primitive.name()) {
      case "TC INVOKE request" -> tell("INVOKE", primitive.fields());
      case "TC INFORM response" -> tell("INFORM ACK", primitive.fields());
      case "TC INTERROGATE request" ->
          terminal.facility(Part.of("TC", "INTERROGATE", primitive.fields()));
      default -> {}
    }
  }

  @Override
  public boolean receive(Downlink downlink) {
    TerminalCall call = downlink.call();
    if (downlink.name().equals("INTERROGATE ACK")) {
      terminal.indicate("TC INTERROGATE indication", downlink.fields());
    } else if (call != null && downlink.name().equals("INVOKE ACK")) {
      call.indicate("TC INVOKE indication", Elements.pick(downlink.fields(), "result"));
    } else if (call != null && downlink.name().equals("INFORM")) {
      call.indicate("TC INFORM indication", Fields.NONE);
    }
    return true;
  }

  private void tell(String flow, Fields primitive) {
    terminal
        .call(primitive.integer("call"))
        .ifPresent(call -> call.tell(Part.of("TC", flow, primitive.with("call", null))));
  }
}
