package org.tetraconformance.reference.le;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.gc.GroupCall;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;

/** Repeats the D-SETUP of one call, as a broadcast, an acknowledgement request or paging. */
final class Announcer {
  static final String NOTIFICATION = "notification_indicator";
  static final int BROADCAST = 0;
  static final int ACKNOWLEDGEMENT = 1;
  static final int PAGING = 2;

  private final Swmi swmi;
  private final Environment environment;
  private final GroupCall call;
  private final String form;
  private final Timer timer;

  /** With paging, the cells in which the call has a channel. */
  private final Set<Integer> served = new HashSet<>();

  Announcer(Swmi swmi, GroupCall call, String form) {
    this.swmi = swmi;
    this.call = call;
    this.form = form;
    environment = swmi.environment();
    timer = environment.timer();
    Optional.ofNullable(call.caller().user()).ifPresent(caller -> served.add(caller.cell()));
    schedule();
  }

  /** A paged member wants the channel in its cell. */
  void serve(int cell) {
    served.add(cell);
    announceIn(cell);
  }

  void stop() {
    timer.stop();
  }

  private void schedule() {
    timer.start(environment.pixit().number("LE.interval"), this::announce);
  }

  private void announce() {
    if (form.equals("paging") && environment.supports("LE.paging")) {
      swmi.directory().subscribers().stream()
          .filter(call::includes)
          .map(Subscriber::cell)
          .distinct()
          .forEach(this::announceIn);
    } else {
      send(mark(), call.channel());
    }
    schedule();
  }

  private void announceIn(int cell) {
    Envelope there = message -> message.withCell(cell);
    if (served.contains(cell)) {
      send(mark(), there.and(call.channel()));
    } else {
      send(PAGING, there);
    }
  }

  private @Nullable Integer mark() {
    if (call.isAcknowledged()
        && !form.equals("broadcast")
        && environment.supports("LE.acknowledgement")) {
      return ACKNOWLEDGEMENT;
    }
    return environment.supports("LE.notification") ? BROADCAST : null;
  }

  private void send(@Nullable Integer mark, Envelope envelope) {
    call.groupLeg()
        .send(Signal.of("D-SETUP", call.description().with(NOTIFICATION, mark)), envelope);
  }
}
