package org.tetraconformance.reference.cr;

import java.time.Duration;
import org.tetraconformance.api.Fields;

/** The validity periods of table 17. */
final class Validity {
  /** One attempt, and no more. */
  static final int NONE = 0;

  private static final int INFINITE = 31;

  private Validity() {}

  static long millis(int code, Fields pixit) {
    Duration period =
        switch (code) {
          case NONE, 1, 2, 3, 4, 5, 6 -> Duration.ofSeconds(code * 10L);
          case 7, 8, 9, 10 -> Duration.ofMinutes(code - 5L);
          case 11, 12, 13, 14, 15, 16 -> Duration.ofMinutes((code - 10L) * 10);
          case 17, 18, 19, 20, 21 -> Duration.ofHours(code - 15L);
          case 22, 23, 24 -> Duration.ofHours((code - 20L) * 6);
          case INFINITE -> Duration.ofMillis(pixit.number("CR.longest_validity"));
          default -> Duration.ofDays((code - 24L) * 2);
        };
    return period.toMillis();
  }
}
