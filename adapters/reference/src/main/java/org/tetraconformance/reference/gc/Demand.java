package org.tetraconformance.reference.gc;

import java.util.stream.Stream;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.swmi.Leg;

/**
 * A user's wish for the floor.
 *
 * @param leg the way to the user: its own leg, or that of its SwMI
 */
record Demand(Leg leg, Tsi user, int priority) {
  /** The demand in U-TX DEMAND, ISI-TX DEMAND or a set-up. */
  static Demand of(Leg from, Signal signal) {
    Fields fields = signal.fields();
    Tsi user =
        Stream.of("transmitting_party", "calling_party")
            .filter(fields::has)
            .map(fields::tsi)
            .findFirst()
            .orElse(from.party());
    return new Demand(from, user, fields.integer("tx_demand_priority", 0));
  }
}
