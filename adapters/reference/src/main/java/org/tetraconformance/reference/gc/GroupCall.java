package org.tetraconformance.reference.gc;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.CallRequest;
import org.tetraconformance.reference.swmi.CallState;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;

/**
 * Call control of a multipoint call. The group's home controls it; any other SwMI takes part. A
 * member gets a leg of its own when one is first needed.
 */
public final class GroupCall extends Call {
  static final String SERVICE = "basic_service_information";
  static final int GROUP_SPEECH = 4;
  private static final int KIND = 0b1100;
  private static final int ACKNOWLEDGED = 8;
  private static final int BROADCAST = 12;
  private static final int CIRCUIT_MODE = 0b11100000;

  private final Environment environment;
  private final GroupFloor floor;
  private final GroupSetUp setUp;
  private final Leg groupLeg;

  private final Set<Tsi> absent = new HashSet<>();
  private @Nullable Tsi owner;
  private Trunking trunking;
  private boolean endless;

  GroupCall(Swmi swmi, CallRequest request) {
    super(swmi, request);
    environment = swmi.environment();
    groupLeg = new Leg(this, request.called());
    floor =
        isControlledHere() ? new ControllingFloor(swmi, this) : new ParticipatingFloor(swmi, this);
    setUp = new GroupSetUp(swmi, this, floor);

    trunking = Trunking.of(environment);
    owner = request.calling();
  }

  /** The leg to the group address. It opens with the first D-SETUP. */
  public Leg groupLeg() {
    return groupLeg;
  }

  /** The open legs to other SwMIs. */
  public List<Leg> peers() {
    return legs().stream().filter(Leg::isPeer).toList();
  }

  public boolean isControlledHere() {
    return request().called().mni().equals(swmi.mni());
  }

  /** The basic service information. */
  public int basicService() {
    return request().elements().integer(SERVICE);
  }

  public boolean isAcknowledged() {
    return (basicService() & KIND) == ACKNOWLEDGED;
  }

  public boolean isBroadcast() {
    return (basicService() & KIND) == BROADCAST;
  }

  /** Who may clear the call: at first the caller. */
  public Optional<Tsi> owner() {
    return Optional.ofNullable(owner);
  }

  /** Changes the owner, and tells nobody. */
  public void setOwner(@Nullable Tsi owner) {
    this.owner = owner;
  }

  public Optional<Tsi> talker() {
    return floor.talker();
  }

  public Trunking trunking() {
    return trunking;
  }

  public void setTrunking(Trunking trunking) {
    this.trunking = trunking;
  }

  /** An endless call outlasts the hang time and the call time-out. */
  public void setEndless(boolean endless) {
    this.endless = endless;
  }

  public boolean hasChannel() {
    return swmi.channels().isHeldBy(this);
  }

  /** Sends terminals to the traffic channel, if the call has one. */
  public Envelope channel() {
    return hasChannel() ? Envelope.TRAFFIC : Envelope.PLAIN;
  }

  /** Whether a user is here and in the call, as a member that has not left or by its own leg. */
  public boolean includes(Subscriber user) {
    return user.isReachable()
        && !absent.contains(user.itsi())
        && (super.legOf(user).isPresent() || isMember(user));
  }

  /** Releases one user, even the owner, from a call that goes on. */
  public void remove(Subscriber user, Cause cause) {
    Leg leg = legFor(user.itsi());
    leg.clear(cause, false);
    lose(leg);
  }

  /** The elements of a D-SETUP that describes the call as it is now. */
  public Fields description() {
    return (calling().equals(called())
            ? Fields.NONE
            : Elements.address("calling_party", calling(), swmi.mni()))
        .with(SERVICE, basicService())
        .with("call_priority", priority())
        .with(GroupFloor.GRANT, floor.grantOf(null).code())
        .with("transmission_request_permission", isBroadcast() ? 1 : 0);
  }

  /** Withdraws the permission to transmit with D-TX WAIT, and frees the channel. */
  public void pause() {
    control(ControllingFloor::pause);
  }

  /** Ends a pause, as soon as there is a channel if one is needed. */
  public void carryOn() {
    control(ControllingFloor::carryOn);
  }

  /** The group address and the other SwMIs. */
  @Override
  public List<Leg> beyond(Leg from) {
    return super.beyond(from).stream().filter(leg -> leg.user() == null).toList();
  }

  @Override
  public Optional<Leg> legOf(Subscriber user) {
    return super.legOf(user)
        .or(
            () ->
                isMember(user)
                    ? Optional.of(new Leg(this, user.itsi()).openOnAir())
                    : Optional.empty());
  }

  /** Members are busy only while the call has a channel. */
  @Override
  public boolean occupies(Subscriber user) {
    return groupLeg.isOpen() ? hasChannel() && includes(user) : super.occupies(user);
  }

  @Override
  protected void receive(Leg from, Signal signal) {
    switch (signal.name()) {
      case "U-SETUP", "ISI-SETUP" -> {
        setUp.requested(from, signal);
        if (state() == CallState.NEW) {
          admit();
        }
      }
      case "ISI-CONNECT" -> setUp.answered(from);
      case "U-INFO" -> setUp.informed(from, signal);
      case "U-DISCONNECT", "ISI-DISCONNECT", "U-RELEASE", "ISI-RELEASE" ->
          disconnected(from, signal);
      default -> {
        if (state() == CallState.ACTIVE) {
          inCall(from, signal);
        }
      }
    }
  }

  @Override
  protected void route() {
    if (isControlledHere() && swmi.directory().group(called()).isEmpty()) {
      release(Cause.UNKNOWN_IDENTITY);
    } else if (!isControlledHere() && !setUp.reaches(called().mni())) {
      release(Cause.NOT_REACHABLE);
    } else {
      swmi.channels().request(this, setUp::offer);
    }
  }

  @Override
  protected void lose(Leg leg) {

    leg.close();
    if (!leg.isPeer()) {
      absent.add(leg.party());
    }
    if (floor instanceof ControllingFloor controlling) {
      controlling.forget(leg);
    } else if (talker().filter(leg.party()::equals).isPresent()) {
      floor.cease(leg.party());
    }
  }

  @Override
  protected void clear(Cause cause, @Nullable Leg by) {

    if (floor instanceof ControllingFloor controlling) {
      controlling.stop();
    }
    super.clear(cause, by);
  }

  void startWithoutCaller() {
    owner = null;
    caller().close();
    admit();
  }

  /** The leg for a further set-up to the group. */
  Leg join(CallRequest further) {
    return further.peer() == null ? legFor(further.calling()) : Leg.from(this, further);
  }

  void activate() {
    setState(CallState.ACTIVE);
    if (isControlledHere() && environment.supports("GC.time_out")) {
      environment.after(environment.pixit().number("GC.call_time_out"), this::expire);
    }
  }

  void expire() {
    if (!endless) {
      release(Cause.TIMER_EXPIRY);
    }
  }

  private boolean isSpeech() {
    return (basicService() & CIRCUIT_MODE) == 0;
  }

  private void admit() {
    boolean served =
        (!isAcknowledged() || environment.supports("GC.acknowledged"))
            && (!isBroadcast() || environment.supports("GC.broadcast"))
            && (isSpeech() || environment.supports("GC.data"));
    if (served) {
      begin();
    } else {
      release(Cause.SERVICE_NOT_AVAILABLE);
    }
  }

  private void inCall(Leg from, Signal signal) {
    switch (signal.name()) {
      case "U-TX DEMAND", "ISI-TX DEMAND" -> {
        absent.remove(from.party());
        floor.demand(Demand.of(from, signal));
      }
      case "U-TX CEASED" -> floor.cease(from.party());
      case "ISI-TX GRANTED", "ISI-TX CEASED" -> floor.fromPeer(from, signal);
      case "U-CALL RESTORE" -> {
        if (environment.supports("GC.restore")) {
          from.send(
              Signal.of(
                  "D-CALL RESTORE",
                  Fields.of(GroupFloor.GRANT, floor.grantOf(from.party()).code())),
              channel());
        }
      }
      default -> {}
    }
  }

  private void disconnected(Leg from, Signal signal) {
    if (signal.name().endsWith("RELEASE")) {
      from.close();
    }
    if (mayClear(from)) {
      release(Cause.of(signal), from);
    } else {
      from.clear(Cause.of(signal), true);
      lose(from);
    }
  }

  private boolean mayClear(Leg from) {
    if (!from.isPeer()) {
      return from.party().equals(owner);
    }
    return !isControlledHere()
        || !environment.supports("GC.partial_release")
        || (owner != null && swmi.directory().nextHop(owner).equals(from.peer()));
  }

  private Leg legFor(Tsi user) {
    absent.remove(user);
    return swmi.directory()
        .subscriber(user)
        .flatMap(super::legOf)
        .orElseGet(() -> new Leg(this, user).openOnAir());
  }

  private boolean isMember(Subscriber user) {
    return groupLeg.isOpen()
        && user.isHere()
        && swmi.directory()
            .group(called())
            .filter(group -> group.members().contains(user.itsi()))
            .isPresent();
  }

  private void control(Consumer<ControllingFloor> action) {
    if (state() == CallState.ACTIVE && floor instanceof ControllingFloor controlling) {
      action.accept(controlling);
    }
  }

  /** Circuit mode data takes up to four. */
  @Override
  public int timeslots() {
    return isSpeech() ? 1 : (basicService() & 0b11) + 1;
  }
}
