package org.tetraconformance.reference.ap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.levels.LevelAgent;
import org.tetraconformance.reference.levels.Scale;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;

/** Keeps the terminal off the uplink while its level is below the broadcast one. */
public final class AccessAgent extends LevelAgent {
  private final Map<Tsi, Integer> levels = new HashMap<>();
  private final List<Signal> waiting = new ArrayList<>();
  private int broadcast;

  public AccessAgent(Terminal terminal) {
    super(terminal, Scale.AP);
    provide(terminal.itsi(), terminal.profile().services(), terminal.profile().settings());
    terminal
        .environment()
        .setup()
        .groups()
        .forEach(group -> provide(group.gtsi(), group.services(), group.settings()));
  }

  @Override
  public boolean intercept(Signal primitive) {
    if (isAdmitted(primitive.fields())) {
      return false;
    }
    if (supports("waits")) {
      waiting.add(primitive);
    } else if (primitive.name().equals("TNCC-SETUP request")) {
      terminal.indicate(
          "TNCC-RELEASE indication", Fields.of("disconnect_cause", Cause.CONGESTION.code()));
    }
    return true;
  }

  @Override
  public boolean receive(Downlink downlink) {
    if (downlink.name().equals("BROADCAST")) {
      broadcast = downlink.fields().integer("level");
    } else if (downlink.name().equals("ASSIGN") && supports("assignment")) {
      levels.put(downlink.fields().tsi("party"), downlink.fields().integer("level"));
    }
    List<Signal> again = List.copyOf(waiting);
    waiting.clear();
    again.forEach(primitive -> terminal.receive(Message.on(Port.USER), primitive));
    return super.receive(downlink);
  }

  private void provide(Tsi party, List<String> services, Fields settings) {
    if (services.contains(Service.AP.name())) {
      levels.put(party, Scale.AP.read(settings).level());
    }
  }

  // A call that exists is not affected, and a pre-emptive one has the highest level.
  private boolean isAdmitted(Fields request) {
    int level = levels.getOrDefault(terminal.itsi(), 0);
    if (request.has("called_party") && supports("groups")) {
      level = levels.getOrDefault(request.tsi("called_party"), level);
    }
    return level >= broadcast
        || request.has("call")
        || request.integer("call_priority", 0) >= Elements.PRE_EMPTIVE;
  }
}
