package org.tetraconformance.reference.ap;

import java.util.HashMap;
import java.util.Map;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.levels.LevelService;
import org.tetraconformance.reference.levels.Scale;
import org.tetraconformance.reference.swmi.Swmi;

/** Broadcasts the least level that may access the uplink, and manages the levels of the users. */
public final class AccessControl extends LevelService {
  private final Map<Tsi, Tsi> activators = new HashMap<>();
  private final Timer period;

  public AccessControl(Swmi swmi) {
    super(swmi, Scale.AP);
    period = swmi.environment().timer();
  }

  @Override
  public void command(Signal command) {
    if (command.name().equals("regulate access")) {
      broadcast(part("BROADCAST", command.fields()));
    }
  }

  @Override
  protected boolean activatesLocally() {
    return supports("local_activation");
  }

  @Override
  protected void activated(Tsi party, Tsi by) {
    activators.put(party, by);
  }

  @Override
  protected Fields details(Tsi party) {
    return Fields.of("activated_by", activators.get(party));
  }

  private void broadcast(Part level) {
    swmi.directory()
        .subscribers()
        .forEach(user -> swmi.air().facility(user, level, Envelope.PLAIN));
    period.start(swmi.environment().pixit().number("AP.broadcast_period"), () -> broadcast(level));
  }
}
