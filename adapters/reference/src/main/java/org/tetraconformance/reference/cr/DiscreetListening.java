package org.tetraconformance.reference.cr;

import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Grant;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Discreet Listening: connects an authorized listener, unknown to the monitored user (5.6.8). */
final class DiscreetListening implements SwmiService {
  private final Swmi swmi;
  private final Set<Call> monitoring = Collections.newSetFromMap(new WeakHashMap<>());

  DiscreetListening(Swmi swmi) {
    this.swmi = swmi;
  }

  static DiscreetListening in(Swmi swmi) {
    return swmi.services().find(DiscreetListening.class).orElseThrow();
  }

  boolean monitors(Call call) {
    return monitoring.contains(call);
  }

  @Override
  public boolean receive(Received received) {
    Leg leg = received.leg();
    return received.name().equals("DL-MONITOR")
        && swmi.environment().supports("CR.dl")
        && leg != null
        && monitoring.add(leg.call());
  }

  @Override
  public void setUp(Stage stage, Call call) {
    if (stage != Stage.OUTGOING_BARRING || !monitors(call)) {
      return;
    }
    Subscriber listener = Objects.requireNonNull(call.caller().user());
    if (!listener.settings().flag("discreet_listener", false)) {
      call.release(Cause.NOT_ALLOWED);
    } else if (swmi.directory()
        .subscriber(call.called())
        .filter(Subscriber::isReachable)
        .isEmpty()) {
      call.release(Cause.NOT_REACHABLE);
    } else {
      // The set-up goes no further, so the monitored user is never offered the call.
      call.suspend();
      Fields grant = Fields.of("transmission_grant", Grant.TO_ANOTHER_USER.code());
      call.caller().send(Signal.of("D-CONNECT", grant), Envelope.TRAFFIC);
    }
  }
}
