package org.tetraconformance.reference.cr;

import java.time.LocalDateTime;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;

/** What one called terminal is sent for one report (5.4.3.1.1, 5.4.3.2.2). */
final class Presentation {
  private final Swmi swmi;
  private final Environment environment;
  private final Subscriber user;
  private final boolean busy;
  private final Part reporting;

  /** Fixes the time stamp. {@code busy} says whether the caller found the user busy. */
  Presentation(Swmi swmi, Tsi caller, Subscriber user, boolean busy) {
    this.swmi = swmi;
    this.user = user;
    this.busy = busy;
    environment = swmi.environment();
    reporting = Pdus.part(Pdus.REPORTING, Pdus.address("calling_party", caller).with(timeStamp()));
  }

  Subscriber user() {
    return user;
  }

  boolean lacksService() {
    return environment.supports("CR.knows_terminals") && !user.settings().flag("cr_terminal", true);
  }

  /** Makes one attempt. {@code presented} runs if and when that counts as a success. */
  void attempt(Runnable presented) {
    if (lacksService() && (!busy || environment.supports("CR.busy_notification"))) {
      swmi.air().facility(user, Pdus.part("NOTIFICATION", Fields.NONE), Envelope.PLAIN);
    }
    if (lacksService() && !busy) {
      presented.run();
    } else if (busy && !environment.supports("CR.busy_acknowledged")) {
      swmi.air().facility(user, reporting, Envelope.PLAIN);
      presented.run();
    } else {
      Envelope acknowledged =
          environment.acknowledged(
              delivered -> {
                if (delivered) {
                  presented.run();
                }
              });
      swmi.air().facility(user, reporting, acknowledged);
    }
  }

  private Fields timeStamp() {
    if (!environment.supports("CR.time_stamp")) {
      return Fields.of("time_stamp_used", 0);
    }
    LocalDateTime date = environment.date();
    return Fields.of("time_stamp_used", 1)
        .with(
            "time_stamp",
            Fields.of("reserved", 0)
                .with("month", date.getMonthValue())
                .with("day", date.getDayOfMonth())
                .with("hour", date.getHour())
                .with("minute", date.getMinute()));
  }
}
