package org.tetraconformance.reference.swmi;

import java.util.Map;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;

/** Follows the operator's mobility commands, and ends the calls of a user who is gone. */
final class Mobility {
  private static final Map<String, Move> MOVES =
      Map.of(
          "register",
          Move.REGISTERED,
          "deregister",
          Move.DEREGISTERED,
          "lose coverage",
          Move.LOST_COVERAGE,
          "regain coverage",
          Move.REGAINED_COVERAGE,
          "roam",
          Move.ROAMED,
          "migrate out",
          Move.MIGRATED_OUT,
          "migrate in",
          Move.MIGRATED_IN);

  private final Swmi swmi;

  Mobility(Swmi swmi) {
    this.swmi = swmi;
  }

  void command(Signal command) {
    Move move = MOVES.get(command.name());
    if (move != null) {
      swmi.directory()
          .subscriber(command.fields().tsi("user"))
          .ifPresent(user -> move(user, move, command.fields()));
    }
  }

  private void move(Subscriber user, Move move, Fields details) {
    switch (move) {
      case REGISTERED, MIGRATED_IN -> user.registerIn(swmi.mni());
      case DEREGISTERED -> user.deregister();
      case LOST_COVERAGE -> user.setInCoverage(false);
      case REGAINED_COVERAGE -> user.setInCoverage(true);
      case ROAMED -> user.roamTo(details.integer("cell"));
      case MIGRATED_OUT -> user.registerIn(details.mni("to"));
    }
    swmi.services().each(service -> service.moved(user, move));
    if (!user.isReachable()) {
      swmi.calls().legsOf(user).forEach(leg -> leg.call().lose(leg));
    }
  }
}
