package org.tetraconformance.reference.swmi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;

/** The calls of the SwMI, of every kind, with their identifiers. */
public final class Calls {
  static final int MAX_IDENTIFIER = (1 << 14) - 1;

  private final Swmi swmi;
  private final Map<Integer, Call> calls = new LinkedHashMap<>();
  private int lastIdentifier;

  Calls(Swmi swmi) {
    this.swmi = swmi;
    // Each network starts elsewhere, so that a test cannot lean on the first identifier.
    lastIdentifier = swmi.environment().setup().mni().network() - 1;
  }

  /** Oldest first. */
  public List<Call> all() {
    return List.copyOf(calls.values());
  }

  public Optional<Call> find(int identifier) {
    return Optional.ofNullable(calls.get(identifier));
  }

  /** The open legs to a user who is served here, held ones too. */
  public List<Leg> legsOf(Subscriber user) {
    return legs().filter(leg -> leg.serves(user)).toList();
  }

  /** The calls that make a user busy. */
  public List<Call> occupying(Subscriber user) {
    return all().stream().filter(call -> call.occupies(user)).toList();
  }

  public boolean isBusy(Subscriber user) {
    return !occupying(user).isEmpty();
  }

  /** Starts a call on behalf of a user who is here, as if it had sent U-SETUP. */
  public Call start(Tsi calling, Tsi called, Fields elements) {
    Leg caller = open(new CallRequest(calling, called, elements, null));
    deliver(caller, Signal.of("U-SETUP", elements));
    return caller.call();
  }

  /** Gives the next call this identifier, if it is free. */
  public void prefer(int identifier) {
    lastIdentifier = identifier - 1;
  }

  Stream<Leg> legs() {
    return calls.values().stream().flatMap(call -> call.legs().stream());
  }

  /** Finds or makes the call for a set-up, and returns the caller's leg in it. */
  Leg open(CallRequest request) {
    return swmi.services()
        .first(service -> service.accept(request))
        .orElseGet(() -> new IndividualCall(swmi, request).caller());
  }

  /** Hands a PDU or flow to its call, unless one of its parts has ended that. */
  void deliver(Leg from, Signal signal) {
    if (from.call().state() != CallState.RELEASED
        && !swmi.services().any(service -> service.intercept(from, signal))) {
      from.call().receive(from, signal);
    }
  }

  int add(Call call) {
    if (calls.size() == MAX_IDENTIFIER) {
      throw new IllegalArgumentException("every call identifier is in use");
    }
    do {
      lastIdentifier = Math.floorMod(lastIdentifier, MAX_IDENTIFIER) + 1;
    } while (calls.containsKey(lastIdentifier));
    calls.put(lastIdentifier, call);
    return lastIdentifier;
  }

  void remove(Call call) {
    calls.remove(call.identifier());
  }
}
