package org.tetraconformance.reference.gc;

import java.util.Arrays;
import org.tetraconformance.reference.core.Environment;

/** How a group call uses its traffic channel while nobody talks. */
public enum Trunking {
  /** It keeps the channel (A.1). */
  MESSAGE("message", "GC.message_trunking"),
  /** It gives the channel up at once (A.2). */
  TRANSMISSION("transmission", "GC.transmission_trunking"),
  /** It gives the channel up after the channel hang time (A.3). */
  QUASI_TRANSMISSION("quasi-transmission", "GC.quasi_trunking");

  private final String setting;
  private final String item;

  Trunking(String setting, String item) {
    this.setting = setting;
    this.item = item;
  }

  /** The mode of the set-up, else the first that the PICS claims. */
  static Trunking of(Environment environment) {
    String wanted = environment.setup().settings().text("trunking", "");
    return Arrays.stream(values())
        .filter(
            mode ->
                wanted.isEmpty() ? environment.supports(mode.item) : mode.setting.equals(wanted))
        .findFirst()
        .orElse(MESSAGE);
  }
}
