package org.tetraconformance.codec;

/** Writes a string of {@code 0} and {@code 1} characters, and refuses a value that does not fit. */
final class BitWriter {
  private final StringBuilder bits = new StringBuilder(128);

  BitWriter number(String element, long value, int width) {
    if (value < 0 || value >> width != 0) {
      throw error(element, value + " is outside 0 to " + ((1L << width) - 1));
    }
    for (int i = width - 1; i >= 0; i--) {
      flag(((value >> i) & 1) == 1);
    }
    return this;
  }

  BitWriter flag(boolean value) {
    bits.append(value ? '1' : '0');
    return this;
  }

  BitWriter bits(String content) {
    bits.append(content);
    return this;
  }

  CodecException error(String element, String problem) {
    return BitReader.error(element, bits.length(), problem);
  }

  @Override
  public String toString() {
    return bits.toString();
  }
}
