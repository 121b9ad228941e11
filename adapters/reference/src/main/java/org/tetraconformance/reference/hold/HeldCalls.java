package org.tetraconformance.reference.hold;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;

/** The calls on hold in a SwMI, each known by its served user's leg. FE21 and FE21' share them. */
final class HeldCalls {
  private final Swmi swmi;
  private final Set<Leg> migrated = Collections.newSetFromMap(new WeakHashMap<>());

  HeldCalls(Swmi swmi) {
    this.swmi = swmi;
  }

  List<Leg> of(Subscriber user) {
    return swmi.calls().legsOf(user).stream().filter(Leg::isHeld).toList();
  }

  boolean isAtLimit(Subscriber user) {
    Environment environment = swmi.environment();

    return environment.supports("HOLD.limit")
        && of(user).size() >= environment.pixit().integer("HOLD.max_calls");
  }

  /** Holds a call that came from another SwMI with its served user. */
  void addMigrated(Leg served) {
    served.setHeld(true);
    migrated.add(served);
  }

  /** Ends a hold. Returns whether the served user has migrated here during it. */
  boolean remove(Leg served) {
    served.setHeld(false);
    return migrated.remove(served);
  }

  /** The other side of an individual call. */
  static Leg other(Leg leg) {
    return leg.call().beyond(leg).get(0);
  }
}
