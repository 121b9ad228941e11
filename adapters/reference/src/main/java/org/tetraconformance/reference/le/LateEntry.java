package org.tetraconformance.reference.le;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.gc.GroupCall;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Announces each running call of a group that has late entry (G.4.2.2.2). */
public final class LateEntry implements SwmiService {
  private final Swmi swmi;
  private final Definitions definitions;
  private final Map<Call, Announcer> announcers = new HashMap<>();

  /** What the home of another SwMI's group has said. */
  private final Map<Call, Boolean> ordered = new HashMap<>();

  public LateEntry(Swmi swmi) {
    this.swmi = swmi;
    definitions = new Definitions(swmi);
  }

  @Override
  public boolean receive(Received received) {
    Leg leg = received.leg();
    switch (received.name()) {
      case "INFORM4" -> {
        if (leg != null) {
          ordered.put(leg.call(), received.fields().flag("applied", false));
        }
      }
      case "INFORM3 ACK" -> {
        Announcer announcer = leg == null ? null : announcers.get(leg.call());
        Subscriber user = received.user();
        if (announcer != null && user != null) {
          announcer.serve(user.cell());
        }
      }
      // In the group's home the call itself counts the poll response in the carrier.
      case "INFORM2 ACK" -> {
        if (leg != null && leg.call() instanceof GroupCall call && !call.isControlledHere()) {
          call.peers().forEach(home -> home.tell(received.part()));
        }
      }
      default -> {
        return definitions.manage(received);
      }
    }
    return true;
  }

  @Override
  public Signal sending(Leg to, Signal signal) {
    boolean opens = signal.name().equals("ISI-SETUP") || signal.name().equals("ISI-CONNECT");
    if (opens
        && to.call() instanceof GroupCall call
        && call.isControlledHere()
        && swmi.environment().supports("LE.isi")
        && applies(call)) {
      return signal.with(Part.of("LE", "INFORM4", Fields.of("applied", true)));
    }
    return signal;
  }

  @Override
  public void command(Signal command) {
    if (command.name().equals("withdraw LE")) {
      definitions.withdraw(command.fields().tsi("group"));
    }
  }

  @Override
  public void connected(Call call) {
    if (call instanceof GroupCall groupCall && applies(groupCall)) {
      announcers.put(call, new Announcer(swmi, groupCall, definitions.form(call.called())));
    }
  }

  @Override
  public void released(Call call, Cause cause) {
    ordered.remove(call);
    Optional.ofNullable(announcers.remove(call)).ifPresent(Announcer::stop);
  }

  private boolean applies(GroupCall call) {
    return ordered.getOrDefault(call, definitions.isActive(call.called(), call.basicService()));
  }
}
