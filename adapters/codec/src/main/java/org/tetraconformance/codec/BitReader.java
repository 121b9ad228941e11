package org.tetraconformance.codec;

/** Reads a string of {@code 0} and {@code 1} characters, and says where it went wrong. */
final class BitReader {
  private final String bits;
  private final int end;
  private int position;

  BitReader(String bits) {
    this(bits, 0, bits.length());
    int stranger = firstStranger(bits);
    if (stranger >= 0) {
      throw new CodecException("the character at bit " + stranger + " is neither 0 nor 1");
    }
  }

  private BitReader(String bits, int position, int end) {
    this.bits = bits;
    this.position = position;
    this.end = end;
  }

  /** Where the first character stands that is no bit, or -1. */
  static int firstStranger(String bits) {
    for (int i = 0; i < bits.length(); i++) {
      char bit = bits.charAt(i);
      if (bit != '0' && bit != '1') {
        return i;
      }
    }
    return -1;
  }

  int position() {
    return position;
  }

  int left() {
    return end - position;
  }

  long number(String element, int width) {
    long number = 0;
    for (int i = skip(element, width); i < position; i++) {
      number = (number << 1) | (bits.charAt(i) - '0');
    }
    return number;
  }

  /** Reads one bit, whose name comes in two pieces, as only an error needs it whole. */
  boolean flag(String prefix, String element) {
    return bits.charAt(skip(left() == 0 ? prefix + element : element, 1)) == '1';
  }

  String bits(String element, long length) {
    int start = skip(element, length);
    return bits.substring(start, position);
  }

  /** Takes the next bits as a reader of their own, which keeps counting from the same origin. */
  BitReader slice(String element, long length) {
    int start = skip(element, length);
    return new BitReader(bits, start, position);
  }

  void expectEnd(String what) {
    if (left() > 0) {
      throw error("the end of " + what, position, count(left()) + " left over");
    }
  }

  static CodecException error(String element, int offset, String problem) {
    return new CodecException(element + " at bit " + offset + ": " + problem);
  }

  private int skip(String element, long length) {
    if (length > left()) {
      throw error(element, position, "needs " + count(length) + ", found " + left());
    }
    int start = position;
    position += (int) length;
    return start;
  }

  private static String count(long bits) {
    return bits == 1 ? "1 bit" : bits + " bits";
  }
}
