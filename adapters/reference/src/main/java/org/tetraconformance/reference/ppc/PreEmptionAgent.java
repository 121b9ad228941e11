package org.tetraconformance.reference.ppc;

import java.util.List;
import java.util.Objects;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;
import org.tetraconformance.reference.terminal.TerminalService;

/** The terminal's entities: FE1, FE3, FE5, FE8 and FE9, and the call control beside FE5. */
public final class PreEmptionAgent implements TerminalService {
  private final Terminal terminal;

  public PreEmptionAgent(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void request(Signal primitive) {
    String name = primitive.name();
    switch (name) {
      case "PPC DEFINE request", "PPC WITHDRAW request", "PPC INTERROGATE request" ->
          ask(name.split(" ", 3)[1], primitive.fields());
      case "PPC ASSIGN response", "PPC REMOVE response" ->
          send(name.split(" ", 3)[1] + " ACK", primitive.fields().with("subscriber", null));
      default -> {}
    }
  }

  @Override
  public boolean receive(Downlink downlink) {
    Fields fields = downlink.fields();
    return switch (downlink.name()) {
      case "DEFINE ACK", "WITHDRAW ACK", "INTERROGATE ACK" -> {
        terminal.indicate(
            "PPC " + downlink.name().replace(" ACK", " confirm"),
            fields
                .with(Subscribers.LIST, Subscribers.read(fields, terminal.network()))
                .with("range", Subscribers.isRange(fields))
                .with("range_type", null));
        yield true;
      }
      case "ASSIGN", "REMOVE" ->
          supports(downlink.name().equals("ASSIGN") ? "assignment" : "removal")
              && indicate(
                  downlink,
                  fields.with(
                      "subscriber", Objects.requireNonNullElse(downlink.group(), terminal.itsi())));
      case "IMPENDING-PRE-EMPTION" -> supports("warning") && indicateInCall(downlink, fields);
      case "USER-PRE-EMPTED" ->
          supports("pre_empted")
              && indicateInCall(
                  downlink,
                  Fields.of(
                      Subscribers.LIST,
                      fields.list("parties", Fields.class).stream()
                          .filter(party -> party.has("subscriber"))
                          .map(
                              party ->
                                  Subscribers.tsi(party.fields("subscriber"), terminal.network()))
                          .toList()));
      default -> false;
    };
  }

  /** Clause 5.2.9.2: to accept a pre-emptive call is to leave the earlier one. */
  @Override
  public Signal sending(TerminalCall call, Signal pdu) {
    if (pdu.name().equals("U-CONNECT")
        && call.setup().integer("call_priority", 0) >= Elements.PRE_EMPTIVE) {
      terminal.calls().stream()
          .filter(other -> !other.equals(call) && !other.isHeld())
          .forEach(other -> other.end(Cause.PRE_EMPTED.code()));
    }
    return pdu;
  }

  private void ask(String name, Fields request) {
    List<Tsi> parties =
        request.list(Subscribers.LIST, String.class).stream().map(Tsi::parse).toList();
    send(
        name,
        request.with("range", null).with(Subscribers.write(parties, request.flag("range", false))));
  }

  private void send(String name, Fields fields) {
    terminal.facilityToHome(Part.of("PPC", name, fields));
  }

  private boolean indicateInCall(Downlink downlink, Fields fields) {
    TerminalCall call = downlink.call();
    return call == null || indicate(downlink, fields.with("call", call.identifier()));
  }

  private boolean indicate(Downlink downlink, Fields fields) {
    terminal.indicate("PPC " + downlink.name() + " indication", fields);
    return true;
  }

  private boolean supports(String option) {
    return terminal.environment().supports("PPC.terminal_" + option);
  }
}
