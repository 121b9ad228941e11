package org.tetraconformance.reference.swmi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;

/**
 * What every kind of call shares: identifier, legs, priority, the stages of set-up, and release.
 */
public abstract class Call {
  private static final int MAX_DIVERSIONS = 5;

  private record Turn(SwmiService service, Stage stage, Call call) implements Runnable {
    @Override
    public void run() {
      service.setUp(stage, call);
    }
  }

  protected final Swmi swmi;
  private final CallRequest request;
  private final int identifier;
  private final List<Leg> legs = new ArrayList<>();
  private final Leg caller;
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private CallState state = CallState.NEW;
  private Tsi called;
  private int priority;
  private int retention;
  private int diversions;
  private boolean intrudes;
  private boolean suspended;
  private boolean stepping;
  private boolean releasing;

  /** Takes an identifier and opens the caller's leg. */
  protected Call(Swmi swmi, CallRequest request) {
    this.swmi = swmi;
    this.request = request;
    called = request.called();
    priority = request.elements().integer("call_priority", 0);
    identifier = swmi.calls().add(this);
    caller = Leg.from(this, request);
  }

  /** Acts on a PDU or ISI flow, the set-up included. Its parts have been dealt with. */
  protected abstract void receive(Leg from, Signal signal);

  /** Takes the call to {@link #called}, once the services have let it pass. */
  protected abstract void route();

  public final int identifier() {
    return identifier;
  }

  public final CallRequest request() {
    return request;
  }

  public final Tsi calling() {
    return request.calling();
  }

  /** Whom the call is for, after any diversion. */
  public final Tsi called() {
    return called;
  }

  public final Leg caller() {
    return caller;
  }

  /** The legs that are open. */
  public final List<Leg> legs() {
    List<Leg> open = new ArrayList<>(legs);
    open.removeIf(leg -> !leg.isOpen());
    return open;
  }

  /** The legs that a part from one leg is relayed on. */
  public List<Leg> beyond(Leg from) {
    return legs().stream().filter(leg -> !leg.equals(from)).toList();
  }

  /** The leg on which a user's PDUs with this call's identifier arrive. */
  public Optional<Leg> legOf(Subscriber user) {
    return legs().stream().filter(leg -> leg.serves(user)).findFirst();
  }

  /** Whether this call makes a user busy. */
  public boolean occupies(Subscriber user) {
    return legs().stream().anyMatch(leg -> leg.serves(user) && !leg.isHeld());
  }

  public final CallState state() {
    return state;
  }

  protected final void setState(CallState state) {
    this.state = state;
  }

  /** The call priority: as asked for, unless a service has changed it. */
  public final int priority() {
    return priority;
  }

  public final void setPriority(int priority) {
    this.priority = priority;
  }

  /** The protection against pre-emption; 0, the least, unless a service has changed it. */
  public final int retention() {
    return retention;
  }

  public final void setRetention(int retention) {
    this.retention = retention;
  }

  /** Lets the call be offered to a user who is busy. */
  public final void intrude() {
    intrudes = true;
  }

  public final boolean intrudes() {
    return intrudes;
  }

  /** Halts the set-up at its present stage, until it is resumed, diverted or released. */
  public final void suspend() {
    suspended = true;
  }

  public final void resume() {
    suspended = false;
    step();
  }

  /** Sends the call to another party, through that party's incoming stages. */
  public final void divert(Tsi target) {
    if (++diversions > MAX_DIVERSIONS) {
      release(Cause.NOT_REACHABLE);
    } else {
      turnTo(target);
      runIncomingStages();
    }
  }

  /** Takes a diverted call back to the party that was dialled, through every stage again. */
  public final void revert() {
    turnTo(request.called());
    begin();
  }

  /** Makes the call one to another party, which has not been offered it yet. */
  protected void turnTo(Tsi target) {
    called = target;
    state = CallState.PROCEEDING;
  }

  /** Ends the call on this SwMI's own account. */
  public final void release(Cause cause) {
    release(cause, null);
  }

  /** Ends the call and clears every open leg; {@code by} is the leg that asked for it. */
  public final void release(Cause cause, @Nullable Leg by) {
    if (releasing) {
      return;
    }
    releasing = true;
    swmi.services().each(service -> service.releasing(this, cause, by));
    state = CallState.RELEASED;
    clear(cause, by);
    swmi.calls().remove(this);
    swmi.channels().free(this);
    swmi.services().each(service -> service.released(this, cause));
  }

  /** Stops the call's timers and tells its parties that it is over. */
  protected void clear(Cause cause, @Nullable Leg by) {
    legs().forEach(leg -> leg.clear(cause, leg.equals(by)));
  }

  /** The user of a leg has detached, lost coverage or migrated. */
  protected void lose(Leg leg) {
    release(Cause.NOT_REACHABLE);
  }

  /** Runs the outgoing and the incoming stages, and then {@link #route}. */
  protected final void begin() {
    state = CallState.PROCEEDING;
    run(caller.isPeer() ? List.of() : Stage.OUTGOING, this::runIncomingStages);
  }

  /** Lets every service act at some stages, and goes on unless one diverts or releases the call. */
  protected final void run(List<Stage> stages, Runnable then) {
    steps.clear();
    for (Stage stage : stages) {
      for (SwmiService service : swmi.services().all()) {
        steps.add(new Turn(service, stage, this));
      }
    }
    steps.add(then);
    resume();
  }

  final void add(Leg leg) {
    legs.add(leg);
  }

  private void runIncomingStages() {
    boolean ours =
        called.mni().equals(swmi.mni()) || swmi.directory().nextHop(called).equals(swmi.mni());
    run(ours ? Stage.INCOMING : List.of(), this::route);
  }

  // A step may itself resume or divert the call; the loop further up the stack then carries on.
  private void step() {
    if (stepping) {
      return;
    }
    stepping = true;
    try {
      while (!suspended && !releasing && !steps.isEmpty()) {
        steps.remove().run();
      }
    } finally {
      stepping = false;
    }
  }

  /** How many traffic channels the call needs. */
  public int timeslots() {
    return 1;
  }
}
