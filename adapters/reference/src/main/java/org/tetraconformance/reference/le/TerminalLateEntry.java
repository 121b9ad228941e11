package org.tetraconformance.reference.le;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.gc.TerminalGroupCall;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Phase;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;
import org.tetraconformance.reference.terminal.TerminalService;

/** Answers late entry indications, and carries the user's management requests. */
public final class TerminalLateEntry implements TerminalService {
  private static final List<String> REQUESTS = List.of("DEFINE", "ACTIVATE", "INTERROGATE");

  private final Terminal terminal;
  private final Environment environment;

  public TerminalLateEntry(Terminal terminal) {
    this.terminal = terminal;
    environment = terminal.environment();
  }

  @Override
  public void receiving(TerminalCall call, Signal pdu) {
    if (pdu.name().equals("D-SETUP")
        && call instanceof TerminalGroupCall
        && call.phase() == Phase.NEW) {
      int mark = pdu.fields().integer(Announcer.NOTIFICATION, Announcer.BROADCAST);
      if (mark == Announcer.ACKNOWLEDGEMENT
          && environment.supports("LE.terminal_acknowledgement")) {
        respond(call, "INFORM2 ACK");
      } else if (mark == Announcer.PAGING && environment.supports("LE.terminal_paging")) {
        respond(call, "INFORM3 ACK");
      }
    }
  }

  @Override
  public void request(Signal primitive) {
    managed(name -> primitive.name().equals("LE " + name + " request"))
        .ifPresent(name -> terminal.facility(Part.of("LE", name, primitive.fields())));
  }

  @Override
  public boolean receive(Downlink downlink) {
    Optional<String> flow = managed(name -> downlink.name().equals(name + " ACK"));
    flow.ifPresent(name -> terminal.indicate("LE " + name + " indication", downlink.fields()));
    return flow.isPresent();
  }

  private Optional<String> managed(Predicate<String> meant) {
    return REQUESTS.stream()
        .filter(meant)
        .filter(name -> environment.supports("LE.terminal_management"))
        .findFirst();
  }

  private static void respond(TerminalCall call, String flow) {
    call.tell(Part.of("LE", flow, Fields.NONE));
  }
}
