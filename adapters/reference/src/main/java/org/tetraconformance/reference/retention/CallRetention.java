package org.tetraconformance.reference.retention;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.CallState;
import org.tetraconformance.reference.swmi.IndividualCall;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/**
 * Keeps each caller's last unsuccessful individual call: while it alerts, and for T321 after its
 * release. The timer always runs out, so that one service leaves the call to another (5.7, note 2).
 */
public final class CallRetention implements SwmiService {
  private final Environment environment;
  private final Map<Tsi, RetainedCall> calls = new HashMap<>();

  public CallRetention(Swmi swmi) {
    environment = swmi.environment();
  }

  /** The one in a SwMI. Its hooks run before those of the services that use it. */
  public static CallRetention in(Swmi swmi) {
    return swmi.services().find(CallRetention.class).orElseThrow();
  }

  /** The call that is retained for a user who has called from this SwMI. */
  public Optional<RetainedCall> of(Tsi caller) {
    return Optional.ofNullable(calls.get(caller));
  }

  @Override
  public void alerting(Call call) {
    retain(new RetainedCall(call, Failure.NO_REPLY));
  }

  @Override
  public void connected(Call call) {
    calls.remove(call.calling(), new RetainedCall(call, Failure.NO_REPLY));
  }

  @Override
  public void releasing(Call call, Cause cause, @Nullable Leg by) {
    if (call.state() != CallState.ACTIVE) {
      RetainedCall failed = new RetainedCall(call, Failure.of(call, cause));
      retain(failed);
      environment.after(
          environment.pixit().number("CR.T321"), () -> calls.remove(call.calling(), failed));
    }
  }

  private void retain(RetainedCall retained) {
    Call call = retained.call();
    if (call instanceof IndividualCall && !call.caller().isPeer()) {
      calls.put(call.calling(), retained);
    }
  }
}
