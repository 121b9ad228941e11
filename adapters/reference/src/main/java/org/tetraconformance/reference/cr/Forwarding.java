package org.tetraconformance.reference.cr;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.CallState;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** The four kinds of Call Forwarding, and whom they leave a report for (5.6.3 to 5.6.6). */
final class Forwarding implements SwmiService {
  private final Swmi swmi;
  private final Map<Call, Tsi> firstTried = new WeakHashMap<>();
  private final Map<Call, Tsi> forwardedTo = new WeakHashMap<>();

  Forwarding(Swmi swmi) {
    this.swmi = swmi;
  }

  static Forwarding in(Swmi swmi) {
    return swmi.services().find(Forwarding.class).orElseThrow();
  }

  /** The user who was busy, did not reply or was out of reach, if the call went on from there. */
  Optional<Tsi> firstTried(Call call) {
    return Optional.ofNullable(firstTried.get(call));
  }

  /** Whether some other service has turned the call aside, such as to a dispatcher (5.6.2). */
  boolean isIntercepted(Call call) {
    return !call.called().equals(forwardedTo.getOrDefault(call, call.request().called()));
  }

  @Override
  public void setUp(Stage stage, Call call) {
    switch (stage) {
      case INCOMING_FORWARDING ->
          target(call, "CR.cfu", "forward_unconditional").ifPresent(to -> forward(call, to));
      case BUSY ->
          target(call, "CR.cfb", "forward_on_busy")
              .filter(to -> isStillBusy(call))
              .ifPresent(to -> giveUp(call, to));
      case NOT_REACHABLE ->
          target(call, "CR.cfnrc", "forward_on_not_reachable").ifPresent(to -> giveUp(call, to));
      default -> {}
    }
  }

  @Override
  public void alerting(Call call) {
    target(call, "CR.cfnry", "forward_on_no_reply").ifPresent(to -> awaitReply(call, to));
  }

  /** Pre-emption comes first, and may have made way for the call. */
  private boolean isStillBusy(Call call) {
    return !call.intrudes()
        && swmi.directory().subscriber(call.called()).filter(swmi.calls()::isBusy).isPresent();
  }

  private void awaitReply(Call call, Tsi to) {
    Environment environment = swmi.environment();
    environment.after(
        environment.pixit().number("CR.forwarding_time"),
        () -> {
          if (call.state() == CallState.ALERTING) {
            giveUp(call, to);
          }
        });
  }

  private void giveUp(Call call, Tsi to) {
    if (!isIntercepted(call)) {
      firstTried.putIfAbsent(call, call.called());
    }
    forward(call, to);
  }

  private void forward(Call call, Tsi to) {
    if (!isIntercepted(call)) {
      forwardedTo.put(call, to);
    }
    call.divert(to);
  }

  private Optional<Tsi> target(Call call, String item, String setting) {
    return swmi.directory()
        .subscriber(call.called())
        .map(Subscriber::settings)
        .filter(settings -> swmi.environment().supports(item) && settings.has(setting))
        .map(settings -> settings.tsi(setting));
  }
}
