package org.tetraconformance.reference.gc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Grant;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Swmi;

/** The floor in the group's home SwMI, with the channel and the timers that follow it. */
final class ControllingFloor extends GroupFloor {
  private static final int PRE_EMPTIVE = 2;
  private static final String PERMISSION = "transmission_request_permission";

  private final Environment environment;
  private final List<Demand> queue = new ArrayList<>();

  /** Runs for the talk time while someone talks, and for the hang time otherwise. */
  private final Timer limit;

  private final Timer channelHang;
  private @Nullable Demand holder;
  private boolean paused;

  ControllingFloor(Swmi swmi, GroupCall call) {
    super(swmi, call);
    environment = swmi.environment();
    limit = environment.timer();
    channelHang = environment.timer();
  }

  @Override
  Optional<Tsi> talker() {
    return Optional.ofNullable(holder).filter(demand -> call.hasChannel()).map(Demand::user);
  }

  @Override
  void open(@Nullable Demand first) {
    holder = first;
    supervise();
  }

  @Override
  void demand(Demand demand) {
    Demand current = holder;
    if (paused || (call.isBroadcast() && !demand.user().equals(call.calling()))) {
      answer(demand, Grant.NOT_GRANTED);
    } else if (current == null) {
      award(demand);
    } else if (current.user().equals(demand.user())) {
      answer(demand, call.hasChannel() ? Grant.GRANTED : Grant.QUEUED);
    } else if (interrupts(demand, current)) {
      interrupt(current, demand);
    } else {
      answer(demand, enqueue(demand) ? Grant.QUEUED : Grant.NOT_GRANTED);
    }
  }

  @Override
  void cease(Tsi user) {
    queue.removeIf(demand -> demand.user().equals(user));
    if (holder == null || !holder.user().equals(user)) {
      return;
    }
    holder = null;
    if (!paused) {
      passOn();
    }
  }

  @Override
  void fromPeer(Leg from, Signal signal) {
    if (signal.name().equals("ISI-TX CEASED")) {
      if (signal.fields().has(TALKER)) {
        cease(signal.fields().tsi(TALKER));
      } else if (holder != null && holder.leg().equals(from)) {
        cease(holder.user());
      }
    }
  }

  /** Forgets the demands that came on a leg which has closed. */
  void forget(Leg leg) {
    queue.removeIf(demand -> demand.leg().equals(leg));
    if (holder != null && holder.leg().equals(leg)) {
      cease(holder.user());
    }
  }

  void pause() {
    paused = true;
    stop();
    call.groupLeg().send(Signal.of("D-TX WAIT", Fields.of(PERMISSION, 1)), Envelope.CONTROL);
    swmi.channels().free(call);
  }

  void carryOn() {
    if (paused && holder == null && call.trunking() != Trunking.MESSAGE) {
      resume();
    } else if (paused) {
      swmi.channels().await(call, this::resume);
    }
  }

  void giveUpChannel() {
    tellCeased(Envelope.CONTROL);
    swmi.channels().free(call);
  }

  void stop() {
    limit.stop();
    channelHang.stop();
  }

  private void resume() {
    paused = false;
    call.groupLeg()
        .send(
            Signal.of("D-TX CONTINUE", Fields.of("continue", holder == null ? 0 : 1)),
            call.channel());
    if (holder != null) {
      tell(holder.leg(), Grant.GRANTED, holder.user(), Envelope.TRAFFIC);
      supervise();
    } else {
      passOn();
    }
  }

  private void passOn() {
    if (!queue.isEmpty()) {
      award(queue.remove(0));
      return;
    }
    if (call.trunking() == Trunking.TRANSMISSION || !call.hasChannel()) {
      giveUpChannel();
    } else {
      tellCeased(Envelope.PLAIN);
    }
    call.peers().forEach(peer -> peer.send("ISI-TX CEASED", Fields.NONE));
    supervise();
  }

  private void award(Demand demand) {
    Envelope envelope = call.hasChannel() ? Envelope.PLAIN : Envelope.TRAFFIC;
    holder = demand;
    stop();
    swmi.channels().await(call, () -> grant(demand, envelope));
    if (!call.hasChannel()) {
      answer(demand, Grant.QUEUED);
    }
  }

  private void grant(Demand demand, Envelope envelope) {
    tell(demand.leg(), Grant.GRANTED, demand.user(), envelope);
    call.beyond(demand.leg())
        .forEach(leg -> tell(leg, Grant.TO_ANOTHER_USER, demand.user(), envelope));
    supervise();
  }

  private boolean interrupts(Demand demand, Demand current) {
    return environment.supports("GC.interrupt")
        && demand.priority() >= PRE_EMPTIVE
        && demand.priority() > current.priority();
  }

  private void interrupt(Demand current, Demand demand) {
    if (!current.leg().isPeer()) {
      tellInterrupted(current.leg(), demand.user());
    }
    award(demand);
  }

  private boolean enqueue(Demand demand) {
    if (queue.stream().anyMatch(waiting -> waiting.user().equals(demand.user()))) {
      return true;
    }
    return environment.supports("GC.queue")
        && queue.size() < environment.pixit().integer("GC.queue_length")
        && queue.add(demand);
  }

  private void answer(Demand demand, Grant grant) {
    tell(demand.leg(), grant, demand.user(), Envelope.PLAIN);
  }

  private void supervise() {
    Fields pixit = environment.pixit();
    Demand current = holder;
    if (current != null) {
      // Without GC.talk_limit, this is when the speech of a talker that has vanished is missed.
      limit.start(pixit.number("GC.talk_time"), () -> cease(current.user()));
      return;
    }
    if (environment.supports("GC.hang_release")) {
      limit.start(pixit.number("GC.hang_time"), call::expire);
    }
    if (call.trunking() == Trunking.QUASI_TRANSMISSION && call.hasChannel()) {
      channelHang.start(pixit.number("GC.channel_hang_time"), this::giveUpChannel);
    }
  }
}
