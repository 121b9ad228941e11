package org.tetraconformance.reference.ppc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.gc.GroupCall;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.CallState;
import org.tetraconformance.reference.swmi.Isi;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/**
 * The call control beside FE21 and FE25: checks the priority, and takes channels and called users.
 */
public final class PreEmption implements SwmiService {
  private static final int TAKES_USER = 14;
  private static final int EMERGENCY = 15;

  private final Swmi swmi;
  private final Environment environment;
  private final Definitions definitions;

  /** The calls that have been warned and will lose their channel. */
  private final Set<Call> doomed = new HashSet<>();

  /** The calls that wait for the channel of a doomed one. */
  private final Set<Call> waiting = new HashSet<>();

  public PreEmption(Swmi swmi) {
    this.swmi = swmi;
    environment = swmi.environment();
    definitions = new Definitions(swmi);
  }

  @Override
  public boolean receive(Received received) {
    return definitions.receive(received);
  }

  @Override
  public void setUp(Stage stage, Call call) {
    if (!isPreEmptive(call)) {
      return;
    }
    if (stage == Stage.OUTGOING_PPC) {
      verify(call);
    } else if (stage == Stage.BUSY
        && (call.priority() >= TAKES_USER || environment.supports("PPC.low_takes_user"))) {
      swmi.directory()
          .subscriber(call.called())
          .filter(user -> canTake(call, user))
          .ifPresent(user -> approach(call, user));
    }
  }

  @Override
  public void makeRoom(Call call) {
    List<Call> victims = new ArrayList<>();
    long lacking = swmi.channels().lacking(call);
    for (Call victim : candidates(call)) {
      if (lacking > 0) {
        victims.add(victim);
        lacking -= victim.timeslots();
      }
    }
    // No call ends for one that would still not fit.
    if (lacking <= 0) {
      victims.forEach(victim -> takeChannel(call, victim));
    }
  }

  @Override
  public boolean queues(Call call) {
    return waiting.contains(call);
  }

  @Override
  public void connected(Call call) {
    if (call.intrudes()) {
      swmi.directory().subscriber(call.called()).ifPresent(user -> takeUser(call, user));
    }
  }

  @Override
  public void released(Call call, Cause cause) {
    waiting.remove(call);
  }

  @Override
  public Signal sending(Leg to, Signal signal) {
    Call call = to.call();
    boolean invoked = call.request().elements().integer("call_priority", 0) >= Elements.PRE_EMPTIVE;
    return invoked && signal.name().equals("D-CONNECT")
        ? Elements.with(signal, "call_priority", call.priority())
        : signal;
  }

  /** Clause 5.3.3.1: an emergency priority is never lowered. */
  private void verify(Call call) {
    int allowed = definitions.highest(call);
    if (call.priority() <= allowed
        || call.priority() == EMERGENCY
        || !environment.supports("PPC.subscription")) {
      return;
    }
    if (environment.supports("PPC.downgrade")) {
      call.setPriority(allowed);
    } else {
      call.release(Cause.SUPPLEMENTARY_SERVICE);
    }
  }

  /** The calls that may lose their channel to this one, in the order in which they would. */
  private List<Call> candidates(Call call) {
    return swmi.calls().all().stream()
        .filter(
            other ->
                swmi.channels().isHeldBy(other) && !doomed.contains(other) && beats(call, other))
        // D.4.3.17: a call that the called user holds is safe.
        .filter(
            other ->
                other.legs().stream()
                    .noneMatch(leg -> leg.isHeld() && leg.party().equals(call.called())))
        .sorted(
            Comparator.comparingInt(this::protection)
                .thenComparingInt(Call::retention)
                .thenComparingInt(
                    other -> environment.supports("PPC.oldest_first") ? 0 : other.priority()))
        .toList();
  }

  private void takeChannel(Call call, Call victim) {
    int seconds = warningTime(call);
    if (seconds == 0) {
      victim.release(Cause.PRE_EMPTED);
      return;
    }
    tellAll(victim, warning(seconds));
    doomed.add(victim);
    waiting.add(call);
    environment.after(
        seconds * 1000L,
        () -> {
          doomed.remove(victim);
          // The queue may have given this call another channel, and left another caller in need.
          if (swmi.channels().waiting().stream().anyMatch(waiting::contains)) {
            victim.release(Cause.PRE_EMPTED);
          }
        });
  }

  private void approach(Call call, Subscriber user) {
    int seconds = warningTime(call);
    if (seconds == 0) {
      reach(call, user);
      return;
    }
    for (Call other : callsOf(user, call)) {
      if (other instanceof GroupCall) {
        other.legOf(user).ifPresent(leg -> leg.tell(warning(seconds)));
      } else {
        tellAll(other, warning(seconds));
      }
    }
    tell(call.caller(), warning(seconds));
    call.suspend();
    environment.after(
        seconds * 1000L,
        () -> {
          // D.4.3.21: the user may be in a stronger call by now.
          if (call.state() != CallState.RELEASED && canTake(call, user)) {
            reach(call, user);
          }
          call.resume();
        });
  }

  private void reach(Call call, Subscriber user) {
    if (environment.supports("PPC.offer_first")) {
      call.intrude();
    } else {
      takeUser(call, user);
    }
  }

  private void takeUser(Call call, Subscriber user) {
    for (Call other : callsOf(user, call)) {
      if (other instanceof GroupCall group && outlasts(group, user)) {
        group.remove(user, Cause.PRE_EMPTED);
        if (environment.supports("PPC.tells_group")) {
          Fields party = Fields.of("subscriber", Subscribers.identity(user.itsi()));
          tellAll(other, Part.of("PPC", "USER-PRE-EMPTED", Fields.of("parties", List.of(party))));
        }
      } else {
        swmi.channels().handOver(other, call);
        other.release(Cause.PRE_EMPTED);
      }
    }
  }

  private boolean outlasts(GroupCall call, Subscriber user) {
    return environment.supports("PPC.keeps_group")
        && !call.owner().equals(Optional.of(user.itsi()));
  }

  private boolean canTake(Call call, Subscriber user) {
    return callsOf(user, call).stream().allMatch(other -> beats(call, other));
  }

  private List<Call> callsOf(Subscriber user, Call except) {
    return swmi.calls().occupying(user).stream().filter(other -> !other.equals(except)).toList();
  }

  private boolean beats(Call call, Call other) {
    return call.priority() > protection(other)
        && (call.request().peer() == null || environment.supports("PPC.from_peer"));
  }

  /** The highest priority that a call withstands, by its retention value or its own priority. */
  private int protection(Call call) {
    int byRetention =
        call.retention() == 0
            ? Elements.PRE_EMPTIVE - 1
            : environment.pixit().integer("CRT.priority_over_" + call.retention(), EMERGENCY + 1)
                - 1;
    return isPreEmptive(call) && !environment.supports("PPC.over_ppc")
        ? EMERGENCY
        : Math.max(byRetention, call.priority());
  }

  private int warningTime(Call call) {
    return environment.supports("PPC.warning")
        ? swmi.directory().settings(call.calling()).integer("time_to_pre_emption", 0)
        : 0;
  }

  private static void tellAll(Call call, Part part) {
    call.legs().forEach(leg -> tell(leg, part));
  }

  // The downlink has no routeing, so this counts only towards another network (D.4.4).
  private static void tell(Leg leg, Part part) {
    leg.tell(part.withRouteing(Fields.of("routeing", Isi.TO_PARTICIPANTS)));
  }

  private static Part warning(int seconds) {
    return Part.of("PPC", "IMPENDING-PRE-EMPTION", Fields.of("time_to_pre_emption", seconds));
  }

  private static boolean isPreEmptive(Call call) {
    return call.priority() >= Elements.PRE_EMPTIVE;
  }
}
