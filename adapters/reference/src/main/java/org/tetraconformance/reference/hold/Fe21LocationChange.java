package org.tetraconformance.reference.hold;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Move;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** FE21, actions 214 to 216: hands on or clears the calls on hold of a user that moves. */
final class Fe21LocationChange implements SwmiService {
  private final Swmi swmi;
  private final Environment environment;
  private final HeldCalls held;

  /** The legs to a new SwMI that has yet to answer. */
  private final Map<Leg, Timer> offered = new HashMap<>();

  Fe21LocationChange(Swmi swmi, HeldCalls held) {
    this.swmi = swmi;
    this.held = held;
    environment = swmi.environment();
  }

  @Override
  public void moved(Subscriber user, Move move) {
    List<Leg> calls = held.of(user);
    boolean migrated = move == Move.MIGRATED_OUT;
    if (migrated
        && environment.supports("HOLD.migration_out")
        && swmi.isi().reaches(user.location())) {
      calls.forEach(served -> offer(served, user, calls.size()));
    } else if (migrated || (move == Move.ROAMED && !environment.supports("HOLD.roaming"))) {
      calls.forEach(this::clear);
    }
  }

  /** The response is acted on together with its carrier. */
  @Override
  public boolean receive(Received received) {
    return received.name().equals(Flows.RE_LOCATION_CHANGE_RESPONSE);
  }

  /** A refusal of the request is not for the affected user. The answer or the timer follows. */
  @Override
  public boolean refused(Received refusal) {
    return offered.containsKey(refusal.leg());
  }

  @Override
  public boolean intercept(Leg from, Signal signal) {
    if (signal.name().equals(Flows.RESTORE_PREPARE_RESPONSE) && stopWaiting(from)) {
      answered(from, signal);
    }
    return false;
  }

  @Override
  public void releasing(Call call, Cause cause, @Nullable Leg by) {
    if (by != null && stopWaiting(by)) {
      informOfLoss(by);
    }
    call.legs().forEach(this::stopWaiting);
  }

  private void offer(Leg served, Subscriber user, int count) {
    Fields prepare =
        Elements.pick(
                served.call().request().elements(),
                "basic_service_information",
                "simplex_duplex_selection")
            .with("migrated_user", user.itsi())
            .with("call_identifier", served.number())
            .with("other_party", HeldCalls.other(served).party())
            .with("migrated_user_is_caller", served.equals(served.call().caller()));
    held.remove(served);
    served.openTo(user.location());
    served.tell(Flows.part(Flows.RE_LOCATION_CHANGE, Fields.of("number_of_calls_on_hold", count)));
    served.send(Flows.RESTORE_PREPARE, prepare);
    offered.put(
        served,
        environment.after(environment.pixit().number("HOLD.restore_timer"), () -> clear(served)));
  }

  private void answered(Leg leg, Signal answer) {
    if (answer.fields().text("pisn_flow", "").equals("release")) {
      leg.close();
    }
    boolean takenOver =
        answer
            .part(Flows.SERVICE, Flows.RE_LOCATION_CHANGE_RESPONSE)
            .filter(response -> response.fields().flag("location_change_support", false))
            .isPresent();
    if (!takenOver || !leg.isOpen()) {
      clear(leg);
    }
  }

  private boolean stopWaiting(Leg leg) {
    Timer timer = offered.remove(leg);
    if (timer != null) {
      timer.stop();
    }
    return timer != null;
  }

  private void clear(Leg served) {
    informOfLoss(served);
    served.call().release(Cause.SUPPLEMENTARY_SERVICE);
  }

  private static void informOfLoss(Leg served) {
    Leg affected = HeldCalls.other(served);
    affected.tell(Flows.forAffectedUser(Flows.INFORM_3, affected));
  }
}
