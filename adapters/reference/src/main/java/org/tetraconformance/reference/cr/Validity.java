package org.tetraconformance.reference.cr;

import java.time.Duration;
import java.util.stream.IntStream;
import org.tetraconformance.reference.core.Environment;

/** The validity period of a request (table 17), running from now. */
final class Validity {
  /** One attempt, and no more. */
  static final int NONE = 0;

  private static final int INFINITE = 31;

  private final Environment environment;
  private final int code;
  private final long end;

  Validity(int code, Environment environment) {
    this.environment = environment;
    this.code = code;
    end = environment.now() + period(code).toMillis();
  }

  long millisLeft() {
    return end - environment.now();
  }

  /** The shortest period of the table that covers what is left. */
  int codeLeft() {
    return code == INFINITE
        ? code
        : IntStream.range(NONE, code)
            .filter(shorter -> period(shorter).toMillis() >= millisLeft())
            .findFirst()
            .orElse(code);
  }

  private Duration period(int value) {
    return switch (value) {
      case NONE, 1, 2, 3, 4, 5, 6 -> Duration.ofSeconds(value * 10L);
      case 7, 8, 9, 10 -> Duration.ofMinutes(value - 5L);
      case 11, 12, 13, 14, 15, 16 -> Duration.ofMinutes((value - 10L) * 10);
      case 17, 18, 19, 20, 21 -> Duration.ofHours(value - 15L);
      case 22, 23, 24 -> Duration.ofHours((value - 20L) * 6);
      case INFINITE -> Duration.ofMillis(environment.pixit().number("CR.longest_validity"));
      default -> Duration.ofDays((value - 24L) * 2);
    };
  }
}
