package org.tetraconformance.stepdefs.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Role;
import org.tetraconformance.reports.model.TraceEntry;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.script.Row;

/** Clears the calls that a test has left, for equipment whose reset cannot. It judges nothing. */
final class Postamble {
  private static final Set<String> ENDINGS = Set.of("D-RELEASE", "U-RELEASE", "ISI-RELEASE");

  private record Leg(String party, long call) {}

  private Postamble() {}

  static void run(Exchange exchange, Role role, long responseTime) {
    Set<Leg> open = new LinkedHashSet<>();
    for (TraceEntry entry : exchange.trace.entries(null)) {
      leg(entry)
          .ifPresent(
              leg -> {
                if (ENDINGS.contains(entry.name().split(" \\+ ", -1)[0])) {
                  open.remove(leg);
                } else {
                  open.add(leg);
                }
              });
    }
    open.forEach(leg -> exchange.send(clearing(leg, role)));
    long end = exchange.timeline.now() + (open.isEmpty() ? 0 : responseTime);
    while (exchange.timeline.now() < end) {
      try {
        exchange.advance(end);
      } catch (Stop undecodable) {
        // The verdict is given, and the trace shows the message.
      }
    }
  }

  /** A SwMI chooses its call identifiers, so those that only the suite has used mean nothing. */
  private static Optional<Leg> leg(TraceEntry entry) {
    PartyKind kind = PartyKind.find(entry.party()).orElse(PartyKind.OPERATOR);
    Fields fields = Fields.of(entry.decoded()).fields("fields");
    boolean counts =
        switch (kind) {
          case USER -> !entry.sent() || entry.name().startsWith("U-RELEASE");
          case PEER, SWMI -> true;
          default -> false;
        };
    Object call = fields.get(kind == PartyKind.PEER ? "call" : "call_identifier");
    return counts && call instanceof Long number
        ? Optional.of(new Leg(entry.party(), number))
        : Optional.empty();
  }

  private static Description clearing(Leg leg, Role role) {
    String call = Long.toString(leg.call());
    if (PartyKind.played(leg.party(), role) == PartyKind.PEER) {
      return new Description(
          leg.party(),
          "ISI-DISCONNECT",
          List.of(new Row("call", call), new Row("cause", "user requested")));
    }
    return new Description(
        leg.party(),
        role == Role.SWMI ? "U-DISCONNECT" : "D-RELEASE",
        List.of(new Row("call_identifier", call), new Row("disconnect_cause", "user requested")));
  }
}
