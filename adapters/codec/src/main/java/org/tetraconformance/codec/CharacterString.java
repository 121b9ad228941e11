package org.tetraconformance.codec;

/** The character string of EN 300 392-9, 8.4.2: coding scheme, length in bits, characters. */
final class CharacterString {
  /** Ends the name of the field that holds a text's coding scheme, unless that is Latin-1. */
  static final String SCHEME = "_coding_scheme";

  static final int SCHEME_BITS = 7;
  static final long LATIN_1 = 1;
  private static final int LENGTH_BITS = 8;
  private static final long UCS_2 = 26;

  private CharacterString() {}

  static String read(BitReader in, String name, long scheme) {
    BitReader characters = in.slice(name, in.number("the length of " + name, LENGTH_BITS));
    StringBuilder text = new StringBuilder();
    while (characters.left() > 0) {
      text.append((char) characters.number(name, width(scheme)));
    }
    return text.toString();
  }

  static void write(BitWriter out, String name, String text, long scheme) {
    out.number(name + SCHEME, scheme, SCHEME_BITS);
    out.number("the length of " + name, (long) text.length() * width(scheme), LENGTH_BITS);
    text.chars().forEach(c -> out.number("a character of " + name, c, width(scheme)));
  }

  private static int width(long scheme) {
    if (scheme == 0) {
      return 7;
    }
    return scheme == UCS_2 ? 16 : 8;
  }
}
