package org.tetraconformance.reference.swmi;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Grant;

/** Who may talk in a simplex individual call. The originating SwMI decides; others relay. */
final class Floor {
  private static final int PRE_EMPTIVE = 2;

  private final IndividualCall call;
  private @Nullable Leg talker;
  private boolean otherWaits;

  Floor(IndividualCall call) {
    this.call = call;
  }

  void giveTo(Leg leg) {
    talker = leg;
    otherWaits = false;
  }

  void reset() {
    talker = null;
  }

  Grant grantOf(Leg leg) {
    if (call.isDuplex() || leg.equals(talker)) {
      return Grant.GRANTED;
    }
    return talker == null ? Grant.NOT_GRANTED : Grant.TO_ANOTHER_USER;
  }

  void receive(Leg from, Signal signal) {
    boolean decidedHere = !call.caller().isPeer();
    Leg other = call.other(from);
    switch (signal.name()) {
      case "U-TX DEMAND", "ISI-TX DEMAND" -> {
        if (decidedHere) {
          demand(from, other, signal.fields().integer("tx_demand_priority", 0));
        } else if (other.equals(call.caller())) {
          other.send("ISI-TX DEMAND", Elements.pick(signal.fields(), "tx_demand_priority"));
        }
      }
      case "U-TX CEASED", "ISI-TX CEASED" -> {
        if (decidedHere) {
          cease(from, other);
        } else {
          sendCeased(other);
        }
      }
      case "ISI-TX GRANTED" -> {
        if (from.equals(call.caller())) {
          sendGrant(other, Grant.of(signal));
        }
      }
      default -> {}
    }
  }

  private void demand(Leg from, Leg other, int priority) {
    Environment environment = call.swmi.environment();
    if (talker == null) {
      handOver(from, other);
    } else if (from.equals(talker)) {
      sendGrant(from, Grant.GRANTED);
    } else if (priority >= PRE_EMPTIVE && environment.supports("BASIC.interrupt")) {
      giveTo(from);
      other.send(
          other.isPeer() ? "ISI-TX GRANTED" : "D-TX INTERRUPT",
          Fields.of("transmission_grant", Grant.TO_ANOTHER_USER.code()));
      sendGrant(from, Grant.GRANTED);
    } else {
      otherWaits = environment.supports("BASIC.queue");
      sendGrant(from, otherWaits ? Grant.QUEUED : Grant.NOT_GRANTED);
    }
  }

  private void cease(Leg from, Leg other) {
    if (!from.equals(talker)) {
      otherWaits = false;
    } else if (otherWaits) {
      handOver(other, from);
    } else {
      reset();
      sendCeased(from);
      sendCeased(other);
    }
  }

  private void handOver(Leg to, Leg listener) {
    giveTo(to);
    sendGrant(to, Grant.GRANTED);
    sendGrant(listener, Grant.TO_ANOTHER_USER);
  }

  private static void sendGrant(Leg to, Grant grant) {
    to.send(
        to.isPeer() ? "ISI-TX GRANTED" : "D-TX GRANTED",
        Fields.of("transmission_grant", grant.code()));
  }

  private static void sendCeased(Leg to) {
    to.send(to.isPeer() ? "ISI-TX CEASED" : "D-TX CEASED", Fields.NONE);
  }
}
