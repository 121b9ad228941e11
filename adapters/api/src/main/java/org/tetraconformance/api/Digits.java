package org.tetraconformance.api;

/** Reads the numbers of an identity. Nearly every message has one, so this uses no pattern. */
final class Digits {
  private Digits() {}

  /** The number in a part of a text, or -1 unless that has from one to {@code most} digits. */
  static int read(String text, int start, int end, int most) {
    if (end <= start || end - start > most) {
      return -1;
    }
    int number = 0;
    for (int i = start; i < end; i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      number = 10 * number + (digit - '0');
    }
    return number;
  }
}
