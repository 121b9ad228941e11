package org.tetraconformance.reference.oc;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.gc.GroupCall;
import org.tetraconformance.reference.gc.GroupCalls;
import org.tetraconformance.reference.gc.Trunking;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Gives the call of a reserved group address the traits of an open channel (5, 6.1, 8.1.1). */
public final class OpenChannels implements SwmiService {
  private static final String KIND = "open_channel";

  private final Swmi swmi;
  private final Environment environment;
  private final Map<Tsi, Integer> modifiedPriorities = new HashMap<>();

  public OpenChannels(Swmi swmi) {
    this.swmi = swmi;
    environment = swmi.environment();
  }

  @Override
  public void setUp(Stage stage, Call call) {
    Fields settings = settings(call);
    // After the outgoing stages, since what the address brings needs no right of the caller.
    if (stage != Stage.INCOMING_PPC
        || !settings.has(KIND)
        || !(call instanceof GroupCall channel)) {
      return;
    }
    if (settings.has("oc_set_up_by")
        && channel.owner().isPresent()
        && !lists(settings, "oc_set_up_by", call.calling())) {
      call.release(Cause.NOT_ALLOWED);
      return;
    }
    boolean keeps = settings.text(KIND).equals("static");
    if (keeps) {
      channel.setTrunking(Trunking.MESSAGE);
    } else if (channel.trunking() == Trunking.MESSAGE) {
      channel.setTrunking(Trunking.QUASI_TRANSMISSION);
    }
    channel.setEndless(keeps || environment.supports("OC.pseudo_endless"));
    call.setPriority(
        Math.max(
            call.priority(),
            modifiedPriorities.getOrDefault(call.called(), settings.integer("oc_priority", 0))));
    call.setRetention(Math.max(call.retention(), settings.integer("oc_retention", 0)));
  }

  @Override
  public boolean intercept(Leg from, Signal signal) {
    if (signal.name().equals("U-DISCONNECT")
        && lists(settings(from.call()), "oc_authorized_users", from.party())) {
      from.call().release(Cause.of(signal), from);
      return true;
    }
    return false;
  }

  /** Interrupts an unprotected group call. Whatever else must go is left to pre-emption. */
  @Override
  public void makeRoom(Call call) {
    if (environment.supports("OC.interruption")
        && settings(call).has(KIND)
        && call.priority() >= Elements.PRE_EMPTIVE) {
      swmi.channels()
          .victim(
              other ->
                  other instanceof GroupCall
                      && other.priority() < Elements.PRE_EMPTIVE
                      && other.retention() == 0)
          .map(GroupCall.class::cast)
          .ifPresent(
              borrower -> {
                borrower.pause();
                environment.after(0, borrower::carryOn);
              });
    }
  }

  @Override
  public void command(Signal command) {
    Fields fields = command.fields();
    Optional<GroupCalls> calls = swmi.services().find(GroupCalls.class);
    if (command.name().equals("set up open channel")) {
      calls.ifPresent(found -> found.start(fields.tsi("group"), Fields.NONE));
    } else if (command.name().equals("modify open channel")) {
      modifiedPriorities.put(fields.tsi("group"), fields.integer("priority"));
      calls
          .flatMap(found -> found.of(fields.tsi("group")))
          .ifPresent(call -> call.setPriority(fields.integer("priority")));
    }
  }

  private Fields settings(Call call) {
    return swmi.directory().group(call.called()).map(Group::settings).orElse(Fields.NONE);
  }

  private static boolean lists(Fields settings, String name, Tsi user) {
    return settings.list(name, String.class).contains(user.toString());
  }
}
