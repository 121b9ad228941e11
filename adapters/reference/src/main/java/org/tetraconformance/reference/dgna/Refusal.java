package org.tetraconformance.reference.dgna;

/** A request cannot be accepted. The message is the cause, as the catalogue words it. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String cause) {
    super(cause);
  }

  static void unless(boolean condition, String cause) throws Refusal {
    if (!condition) {
      throw new Refusal(cause);
    }
  }
}
