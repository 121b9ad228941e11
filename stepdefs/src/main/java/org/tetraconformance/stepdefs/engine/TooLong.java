package org.tetraconformance.stepdefs.engine;

import org.tetraconformance.support.Durations;

/** A step wants to wait for longer than a real clock is allowed to. */
final class TooLong extends RuntimeException {
  TooLong(long needed, long allowed) {
    super(reason(needed, allowed), null, false, false);
  }

  static String reason(long needed, long allowed) {
    return "needs %s on a real clock; --max-wait is %s"
        .formatted(Durations.format(needed), Durations.format(allowed));
  }
}
