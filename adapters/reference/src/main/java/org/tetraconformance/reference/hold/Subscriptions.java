package org.tetraconformance.reference.hold;

import java.util.HashMap;
import java.util.Map;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.swmi.Move;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Who has the service, and the PROFILE UPDATE by which a visited SwMI learns that (clause 8). */
final class Subscriptions implements SwmiService {
  private static final String UPDATE = "ISI-PROFILE UPDATE";
  private static final String SUBSCRIBED = "hold_subscribed";

  private final Swmi swmi;
  private final Map<Tsi, Boolean> visitors = new HashMap<>();

  Subscriptions(Swmi swmi) {
    this.swmi = swmi;
  }

  boolean cover(Subscriber user) {
    return visitors.getOrDefault(user.itsi(), user.has(Service.HOLD));
  }

  @Override
  public void moved(Subscriber user, Move move) {
    if (move == Move.MIGRATED_OUT && user.isOwn()) {
      swmi.isi()
          .send(
              user.location(),
              Signal.of(UPDATE, Fields.of("user", user.itsi()).with(SUBSCRIBED, cover(user))));
    }
  }

  @Override
  public boolean flow(Mni peer, Signal signal) {
    if (signal.name().equals(UPDATE)) {
      Tsi user = signal.fields().tsi("user");
      visitors.put(user, signal.fields().flag(SUBSCRIBED, false));
      swmi.isi()
          .send(
              peer,
              Signal.of(
                  UPDATE + " response", Fields.of("user", user).with("hold_supported", true)));
    }
    return false;
  }
}
