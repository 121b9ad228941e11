package org.tetraconformance.reference.swmi;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tetraconformance.api.Fields;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Installed;

/** The pool of traffic channels, and the one policy that admits calls to it. */
public final class Channels {
  private static final int CALL_IS_QUEUED = 1;

  private final Installed<SwmiService> services;
  private final Set<Call> holders = new LinkedHashSet<>();
  private final Map<Call, Runnable> queue = new LinkedHashMap<>();
  private long capacity;
  private boolean makingRoom;

  Channels(Installed<SwmiService> services, int capacity) {
    this.services = services;
    this.capacity = capacity;
  }

  /** How many channels must come free before a call fits. */
  public long lacking(Call call) {
    return holders.stream().mapToInt(Call::timeslots).sum() + call.timeslots() - capacity;
  }

  private boolean hasRoomFor(Call call) {
    return lacking(call) <= 0;
  }

  public boolean isHeldBy(Call call) {
    return holders.contains(call);
  }

  /** The calls that wait, in the order of service: by priority, then by age. */
  public List<Call> waiting() {
    return queue.keySet().stream()
        .sorted(Comparator.comparingInt(Call::priority).reversed())
        .toList();
  }

  /** The call to pre-empt among those eligible: the oldest with the lowest retention. */
  public Optional<Call> victim(Predicate<Call> eligible) {
    return holders.stream().filter(eligible).min(Comparator.comparingInt(Call::retention));
  }

  /** Gives a call a channel if it has one or one is free, and does nothing otherwise. */
  public boolean take(Call call) {
    if (hasRoomFor(call)) {
      holders.add(call);
    }
    return isHeldBy(call);
  }

  /**
   * Admits a call: to a free channel, to one that a service frees, or to the queue if a service
   * wants that. Otherwise the call is released for congestion.
   */
  public void request(Call call, Runnable granted) {
    if (admit(call)) {
      granted.run();
      serveQueue();
    } else if (services.any(service -> service.queues(call))) {
      queue.put(call, granted);
      if (!call.caller().isPeer()) {
        call.caller().inform(Fields.of("call_status", CALL_IS_QUEUED));
      }
    } else {
      call.release(Cause.CONGESTION);
    }
  }

  /** The same for a running call, which always waits and is told nothing. */
  public void await(Call call, Runnable granted) {
    if (admit(call)) {
      queue.remove(call);
      granted.run();
      serveQueue();
    } else {
      queue.put(call, granted);
    }
  }

  /** Takes away a call's channel or its place in the queue. The call itself goes on. */
  public void free(Call call) {
    holders.remove(call);
    queue.remove(call);
    serveQueue();
  }

  /** Gives the channel of a call that is about to end to another, past the queue. */
  public void handOver(Call from, Call to) {
    if (!isHeldBy(to) && holders.remove(from)) {
      holders.add(to);
    }
  }

  void resize(int change) {
    capacity = Math.max(0, capacity + change);
    serveQueue();
  }

  private boolean admit(Call call) {
    // What is freed for this call must not go to one in the queue.
    makingRoom = true;
    boolean admitted;
    try {
      admitted =
          take(call)
              || services.any(
                  service -> {
                    service.makeRoom(call);
                    return take(call);
                  });
    } finally {
      makingRoom = false;
    }
    return admitted;
  }

  private void serveQueue() {
    while (!makingRoom && !queue.isEmpty() && hasRoomFor(waiting().get(0))) {
      Call next = waiting().get(0);
      holders.add(next);
      Objects.requireNonNull(queue.remove(next)).run();
    }
  }
}
