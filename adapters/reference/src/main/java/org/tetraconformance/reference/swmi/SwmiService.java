package org.tetraconformance.reference.swmi;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;

/** The hooks of a service in the SwMI. Each does nothing unless overridden. */
public interface SwmiService {
  /**
   * A part of this service, addressed to this SwMI. It comes before its carrier is acted on. An SS
   * PDU that is malformed or of an unknown type comes as {@code SS RAW}.
   *
   * @return false to have it refused as an unsupported action or, in a transit call, passed on
   */
  default boolean receive(Received received) {
    return false;
  }

  /**
   * A terminal or a peer has refused a part of this service. The part is a generic refusal.
   *
   * @return false to have a peer's refusal passed to the user concerned
   */
  default boolean refused(Received refusal) {
    return false;
  }

  /** An operator command, before the core acts on it. */
  default void command(Signal command) {}

  /**
   * An ISI flow of no known call, before its parts. Returns true if the core must not act on it.
   */
  default boolean flow(Mni peer, Signal signal) {
    return false;
  }

  /** A user has moved. Its data is up to date; calls that it has lost end afterwards. */
  default void moved(Subscriber user, Move move) {}

  /**
   * Claims a set-up for another kind of call.
   *
   * @return the caller's leg in a new or running call, which then receives the set-up
   */
  default Optional<Leg> accept(CallRequest request) {
    return Optional.empty();
  }

  /** A basic call PDU or flow, after its parts. Returns true if the call must not act on it. */
  default boolean intercept(Leg from, Signal signal) {
    return false;
  }

  /** A set-up is at a stage. The service may suspend, divert or release the call. */
  default void setUp(Stage stage, Call call) {}

  /** A call finds no free channel. The service may free one by ending or moving another call. */
  default void makeRoom(Call call) {}

  /** A user has put members into a dynamic group, and they have been sent their orders. */
  default void assigned(Tsi group, Tsi by, Set<Tsi> members) {}

  /** Whether a call that still finds no free channel waits for one. */
  default boolean queues(Call call) {
    return false;
  }

  /** The called user is alerted. Parts told to the caller now travel with that news. */
  default void alerting(Call call) {}

  /** The call has been connected. */
  default void connected(Call call) {}

  /**
   * The call is about to end, and still has its state. Parts told now travel with the clearing.
   *
   * @param by the leg that cleared, or null if this SwMI did
   */
  default void releasing(Call call, Cause cause, @Nullable Leg by) {}

  /** The call is gone, and its users and channel are free. */
  default void released(Call call, Cause cause) {}

  /** A PDU or flow is about to go out on a leg. Returns it, changed if need be. */
  default Signal sending(Leg to, Signal signal) {
    return signal;
  }
}
