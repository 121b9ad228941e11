package org.tetraconformance.reference.dgna;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.swmi.Move;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Takes each operation's orders to the members, and reports how it ended (H.4.2.2.2). */
final class Distribution implements SwmiService {
  private static final String FULLY_COMPLETED = "fully completed";
  private static final String DELETED = "number deleted";

  private final Swmi swmi;
  private final List<Operation> running = new ArrayList<>();

  private final class Operation {
    final Map<Tsi, Part> pending = new LinkedHashMap<>();
    final Timer timer = swmi.environment().timer();
    final DynamicGroup group;
    final Tsi requester;
    final String success;
    @Nullable String restriction;

    Operation(DynamicGroup group, Tsi requester, String success) {
      this.group = group;
      this.requester = requester;
      this.success = success;
    }

    void settle(Set<Tsi> members) {
      pending.keySet().removeAll(members);
      if (pending.isEmpty()) {
        complete(success);
      }
    }

    void complete(String result) {
      stop();
      Fields completion =
          Fields.of("group", group.gtsi()).with("result", result).with("restriction", restriction);
      swmi.tell(requester, Dgna.part("COMPLETION", completion));
    }

    void stop() {
      timer.stop();
      running.remove(this);
    }
  }

  Distribution(Swmi swmi) {
    this.swmi = swmi;
  }

  /** Changes the members of a group, and tells those concerned. */
  void change(DynamicGroup group, Tsi requester, Composition.Members added, Set<Tsi> removed) {
    Operation operation = new Operation(group, requester, FULLY_COMPLETED);
    operation.restriction = added.restriction();
    start(operation, added.users(), removed);
  }

  void dissolve(DynamicGroup group, Tsi requester) {
    on(group.gtsi()).forEach(earlier -> earlier.complete(DELETED));
    start(new Operation(group, requester, DELETED), Set.of(), new LinkedHashSet<>(group.members()));
  }

  void cancel(Tsi gtsi, Tsi servedUser) {
    on(gtsi).stream()
        .filter(operation -> operation.group.servedUser().equals(servedUser))
        .forEach(Operation::stop);
  }

  boolean isComplete(DynamicGroup group) {
    return on(group.gtsi()).isEmpty();
  }

  @Override
  public boolean receive(Received received) {
    Tsi member = received.source();
    if (member == null || !Set.of("ASSIGN ACK", "DEASSIGN ACK").contains(received.name())) {
      return false;
    }
    for (Fields entry : received.fields().list("groups", Fields.class)) {
      for (Operation operation : on(Dgna.groupOf(entry, swmi.mni()))) {
        Part order = operation.pending.get(member);
        if (order != null && received.name().equals(order.name() + " ACK")) {
          acknowledged(operation, member, entry);
        }
      }
    }
    return true;
  }

  @Override
  public void moved(Subscriber user, Move move) {
    running.stream()
        .map(operation -> operation.pending.get(user.itsi()))
        .filter(Objects::nonNull)
        .forEach(order -> swmi.tell(user.itsi(), order));
  }

  private static void acknowledged(Operation operation, Tsi member, Fields entry) {
    if (entry.integer("result_of_assignment", 1) == 1) {
      operation.group.told().add(member);
    } else {
      operation.restriction = "member not allowed";
    }
    operation.settle(Set.of(member));
  }

  private void start(Operation operation, Set<Tsi> added, Set<Tsi> removed) {
    DynamicGroup group = operation.group;
    Part assign =
        Dgna.order(
            "ASSIGN", List.of(Dgna.assignment(swmi.environment(), group.gtsi(), group.name())));
    Part deassign = Dgna.order("DEASSIGN", List.of(Dgna.entry(group.gtsi())));
    added.forEach(member -> operation.pending.put(member, assign));
    removed.forEach(member -> operation.pending.put(member, deassign));
    group.members().addAll(added);
    group.members().removeAll(removed);
    group.told().removeAll(operation.pending.keySet());
    // A newer order to a member replaces one that has not reached it yet.
    on(group.gtsi()).forEach(earlier -> earlier.settle(operation.pending.keySet()));
    running.add(operation);
    operation.timer.start(
        swmi.environment().pixit().number("DGNA.completion_time"),
        () -> operation.complete("time-out"));
    operation.pending.forEach(swmi::tell);
    swmi.services().each(service -> service.assigned(group.gtsi(), group.servedUser(), added));
    operation.settle(Set.of());
  }

  private List<Operation> on(Tsi gtsi) {
    return running.stream().filter(operation -> operation.group.gtsi().equals(gtsi)).toList();
  }
}
