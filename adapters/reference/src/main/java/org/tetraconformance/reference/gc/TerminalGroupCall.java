package org.tetraconformance.reference.gc;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Grant;
import org.tetraconformance.reference.terminal.Phase;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;

/** Call control of a multipoint call in the terminal, as its caller or as a member. */
public final class TerminalGroupCall extends TerminalCall {

  private boolean owner;
  private boolean talking;

  TerminalGroupCall(Terminal terminal) {
    super(terminal);
  }

  /** Leaves a call that goes on for the others. */
  public void leave(int cause) {
    if (talking) {
      send("U-TX CEASED", Fields.NONE);
    }
    end(cause);
  }

  @Override
  public void request(Signal primitive) {
    String wish = primitive.fields().text("request", "");
    if (primitive.name().equals("TNCC-RELEASE request") && phase() == Phase.ACTIVE && !owner) {
      leave(Cause.USER_REQUESTED.code());

    } else {
      talking &= !wish.equals("cease");
      super.request(primitive);
    }
  }

  @Override
  protected void offered(Fields pdu, @Nullable Tsi address) {
    present(pdu, address);
    enter(Phase.ACTIVE);
  }

  @Override
  protected void receive(Signal pdu, @Nullable Tsi address) {
    Fields fields = pdu.fields();
    owner = fields.integer("call_ownership", owner ? 1 : 0) == 1;
    switch (pdu.name()) {
      case "D-CONNECT", "D-TX GRANTED", "D-TX INTERRUPT" -> {
        if (address != null && talking && isAboutOwnSpeech(fields)) {
          return;
        }
        talking = Grant.of(pdu) == Grant.GRANTED;
      }
      case "D-TX CEASED" -> talking = false;

      case "D-INFO" -> {
        if (fields.integer("poll_request") == 1
            && terminal.environment().supports("GC.terminal_acknowledged")) {
          send("U-INFO", Fields.of("poll_response", 1));
        }
      }
      default -> {}
    }
    super.receive(pdu, address);
  }

  // The talker also hears what its group is told.
  private boolean isAboutOwnSpeech(Fields pdu) {
    Tsi talker = Elements.identity("transmitting_party", pdu, terminal.network());
    return talker == null || talker.equals(terminal.itsi());
  }
}
