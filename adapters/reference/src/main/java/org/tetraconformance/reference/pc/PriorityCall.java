package org.tetraconformance.reference.pc;

import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.levels.LevelService;
import org.tetraconformance.reference.levels.Levels;
import org.tetraconformance.reference.levels.Scale;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Swmi;

/**
 * Settles the priority of a call where its caller is, and lets priority calls wait for a channel.
 */
public final class PriorityCall extends LevelService {
  public PriorityCall(Swmi swmi) {
    super(swmi, Scale.PC);
  }

  @Override
  public void setUp(Stage stage, Call call) {
    if (stage != Stage.OUTGOING_PC || isPreEmptive(call) || !supports("ranges")) {
      return;
    }
    int asked = call.priority();
    Optional<Levels> levels = groupLevels(call).or(() -> levels(call.calling(), call));

    if (levels.isPresent()) {
      call.setPriority(asked == 0 ? levels.get().level() : levels.get().nearest(asked));
    } else if (asked != 0
        && swmi.environment().setup().settings().flag("pc_subscribers_only", false)) {
      call.setPriority(0);
      call.caller().tell(part("REJECTION", Fields.of("cause", "not provided")));
    }
  }

  @Override
  public boolean queues(Call call) {
    return supports("queue") && call.priority() > 0 && !isPreEmptive(call);
  }

  @Override
  public void command(Signal command) {
    if (!command.name().equals("register for PC")) {
      return;
    }
    Tsi user = command.fields().tsi("user");
    boolean accepted = supports("registration") && swmi.directory().subscriber(user).isPresent();
    if (accepted) {
      register(user, command.fields().list("authority", String.class));
    }
    swmi.report("PC registration result", Fields.of("user", user).with("accepted", accepted));
  }

  @Override
  protected Fields details(Tsi party) {
    return Fields.of("authority", authority(party));
  }

  private boolean isPreEmptive(Call call) {
    return call.priority() >= Elements.PRE_EMPTIVE && swmi.environment().supports("PPC.swmi");
  }
}
