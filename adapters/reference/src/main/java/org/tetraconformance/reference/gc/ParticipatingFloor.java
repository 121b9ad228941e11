package org.tetraconformance.reference.gc;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Grant;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Swmi;

/** The floor of another SwMI's group: demands go to that SwMI, and its decisions come back. */
final class ParticipatingFloor extends GroupFloor {
  private @Nullable Tsi talker;

  ParticipatingFloor(Swmi swmi, GroupCall call) {
    super(swmi, call);
  }

  @Override
  Optional<Tsi> talker() {
    return Optional.ofNullable(talker);
  }

  @Override
  void open(@Nullable Demand first) {
    talker = first == null ? null : first.user();
  }

  @Override
  void demand(Demand demand) {
    toHome(
        "ISI-TX DEMAND",
        Fields.of(TALKER, demand.user()).with("tx_demand_priority", demand.priority()));
  }

  @Override
  void cease(Tsi user) {
    if (user.equals(talker)) {
      talker = null;
    }
    toHome("ISI-TX CEASED", Fields.of(TALKER, user));
  }

  @Override
  void fromPeer(Leg from, Signal signal) {
    if (signal.name().equals("ISI-TX CEASED")) {
      talker = null;
      tellCeased(Envelope.PLAIN);
      return;
    }
    Grant grant = Grant.of(signal);
    Tsi user = signal.fields().has(TALKER) ? signal.fields().tsi(TALKER) : call.calling();
    if (grant != Grant.TO_ANOTHER_USER) {
      legOf(user).ifPresent(leg -> tell(leg, grant, user, Envelope.PLAIN));
    }
    if (grant == Grant.GRANTED || grant == Grant.TO_ANOTHER_USER) {
      talker()
          .filter(former -> !former.equals(user))
          .flatMap(this::legOf)
          .ifPresent(leg -> tellInterrupted(leg, user));
      talker = user;
      tell(call.groupLeg(), Grant.TO_ANOTHER_USER, user, Envelope.PLAIN);
    }
  }

  private void toHome(String name, Fields fields) {
    call.peers().forEach(home -> home.send(name, fields));
  }

  private Optional<Leg> legOf(Tsi user) {
    return swmi.directory().subscriber(user).flatMap(call::legOf);
  }
}
