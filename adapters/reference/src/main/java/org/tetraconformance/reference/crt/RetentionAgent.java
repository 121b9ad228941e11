package org.tetraconformance.reference.crt;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.levels.LevelAgent;
import org.tetraconformance.reference.levels.Scale;
import org.tetraconformance.reference.terminal.Phase;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;

/**
 * FE1 and FE5: a request goes with the set-up or the answer if that is still to come, else at once.
 */
public final class RetentionAgent extends LevelAgent {
  private final Map<TerminalCall, Part> withAnswer = new HashMap<>();
  private @Nullable Part withSetUp;

  public RetentionAgent(Terminal terminal) {
    super(terminal, Scale.CRT);
  }

  @Override
  public void request(Signal primitive) {
    if (!primitive.name().matches("CRT-[FB] request")) {
      super.request(primitive);
      return;
    }
    Fields fields = primitive.fields();
    Part part =
        Part.of(
            "CRT",
            primitive.name().replace(" request", ""),
            supports("value") ? Elements.pick(fields, "crv") : Fields.NONE);
    if (fields.has("call")) {
      terminal.call(fields.integer("call")).ifPresent(call -> send(call, part));
    } else {
      withSetUp = part;
    }
  }

  @Override
  public Signal sending(TerminalCall call, Signal pdu) {
    Part part = null;
    if (pdu.name().equals("U-SETUP")) {
      part = withSetUp;
      withSetUp = null;
    } else if (pdu.name().equals("U-CONNECT")) {
      part = withAnswer.remove(call);
    }
    return part == null ? pdu : pdu.with(part);
  }

  @Override
  public void released(TerminalCall call, int cause) {
    withAnswer.remove(call);
  }

  private void send(TerminalCall call, Part part) {
    if (call.phase() == Phase.ALERTING) {
      withAnswer.put(call, part);
    } else {
      call.tell(part);
    }
  }
}
