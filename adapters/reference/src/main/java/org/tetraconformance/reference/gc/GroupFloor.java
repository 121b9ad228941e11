package org.tetraconformance.reference.gc;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Grant;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Swmi;

/** Who talks in a group call, and the PDUs that say so. */
abstract sealed class GroupFloor permits ControllingFloor, ParticipatingFloor {
  static final String GRANT = "transmission_grant";
  static final String TALKER = "transmitting_party";

  final Swmi swmi;
  final GroupCall call;

  GroupFloor(Swmi swmi, GroupCall call) {
    this.swmi = swmi;
    this.call = call;
  }

  abstract Optional<Tsi> talker();

  /** Gives the floor without a word, since the PDUs of the set-up say so. */
  abstract void open(@Nullable Demand first);

  abstract void demand(Demand demand);

  /** The user stops talking, or withdraws its demand. */
  abstract void cease(Tsi user);

  /** Acts on ISI-TX GRANTED or ISI-TX CEASED. */
  abstract void fromPeer(Leg from, Signal signal);

  /** What a user, or with null the group, is told of the floor. */
  final Grant grantOf(@Nullable Tsi user) {
    return talker()
        .map(talker -> talker.equals(user) ? Grant.GRANTED : Grant.TO_ANOTHER_USER)
        .orElse(Grant.NOT_GRANTED);
  }

  /** Sends D-TX GRANTED or ISI-TX GRANTED about a user. */
  final void tell(Leg to, Grant grant, Tsi user, Envelope envelope) {
    Fields fields = Fields.of(GRANT, grant.code());
    if (to.isPeer()) {
      to.send("ISI-TX GRANTED", fields.with(TALKER, user));
    } else {
      Fields talker =
          grant == Grant.TO_ANOTHER_USER ? Elements.address(TALKER, user, swmi.mni()) : Fields.NONE;
      to.send(Signal.of("D-TX GRANTED", fields.with(talker)), envelope);
    }
  }

  final void tellCeased(Envelope envelope) {
    call.groupLeg().send(Signal.of("D-TX CEASED", Fields.NONE), envelope);
  }

  final void tellInterrupted(Leg talker, Tsi by) {
    talker.send(
        "D-TX INTERRUPT",
        Elements.address(TALKER, by, swmi.mni()).with(GRANT, Grant.TO_ANOTHER_USER.code()));
  }
}
