package org.tetraconformance.reference.levels;

import java.util.Map;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalService;

/**
 * The terminal's side of management: requests go up as flows, and what comes down goes to the user.
 */
public class LevelAgent implements TerminalService {
  private static final Map<String, String> OPTIONS =
      Map.of("ACTIVATE", "activation", "DEFINE", "definition", "INTERROGATE", "interrogation");

  protected final Terminal terminal;
  private final Scale scale;

  public LevelAgent(Terminal terminal, Scale scale) {
    this.terminal = terminal;
    this.scale = scale;
  }

  @Override
  public void request(Signal primitive) {
    for (Map.Entry<String, String> option : OPTIONS.entrySet()) {
      if (primitive.name().equals(scale + " " + option.getKey() + " request")
          && supports(option.getValue())) {
        terminal.facility(Part.of(scale.name(), option.getKey(), primitive.fields()));
      }
    }
  }

  @Override
  public boolean receive(Downlink downlink) {
    if (downlink.name().endsWith(" ACK")) {
      terminal.indicate(
          scale + " " + downlink.name().replace(" ACK", " confirm"), downlink.fields());
    } else if (downlink.name().equals("ASSIGN") && supports("assignment")) {
      terminal.indicate(scale + " ASSIGN indication", downlink.fields());
    }
    return !downlink.part().is("SS", "RAW");
  }

  protected final boolean supports(String option) {
    return terminal.environment().supports(scale + ".terminal_" + option);
  }
}
