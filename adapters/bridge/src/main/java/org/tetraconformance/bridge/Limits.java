package org.tetraconformance.bridge;

/** What one side of a link takes from the other before it calls the link broken. */
final class Limits {
  static final int MIB = 1024 * 1024;
  static final int LINE_BYTES = MIB;
  static final int DEPTH = 64;
  static final int MESSAGES_PER_TEST = 100_000;
  static final int INPUT_PER_TEST = 64 * MIB;
  static final int STDERR_PER_TEST = 256 * MIB;

  private Limits() {}
}
