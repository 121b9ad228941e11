package org.tetraconformance.reference.terminal;

/** The times, in milliseconds, for which the two time-out elements stand. */
final class TimeOuts {
  private static final int[] SET_UP_SECONDS = {0, 1, 2, 5, 10, 20, 30, 60};
  private static final int[] CALL_SECONDS = {
    0, 30, 45, 60, 120, 180, 240, 300, 360, 480, 600, 720, 900, 1200, 1800, 0
  };

  private TimeOuts() {}

  /** T301 or T302; the code 0 stands for the terminal's own value. */
  static long setUpPhase(int code, long preset) {
    return code == 0 ? preset : SET_UP_SECONDS[code] * 1000L;
  }

  /** T310, or 0 for a call without a limit. */
  static long call(int code) {
    return CALL_SECONDS[code] * 1000L;
  }
}
