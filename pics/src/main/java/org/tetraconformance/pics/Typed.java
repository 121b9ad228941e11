package org.tetraconformance.pics;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tidies text as people type it and as office programs correct it. */
final class Typed {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u0085]+");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u200B\\u2060\\uFEFF\\u00AD\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
  private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
  private static final int QUOTED_LENGTH = 60;

  private Typed() {}

  /** One line with single, plain spaces, none around it, and nothing that steers a terminal. */
  static String clean(String text) {
    if (isPlain(text)) {
      return text;
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    String line = SPACES.matcher(visible).replaceAll(" ");
    return Normalizer.normalize(
        CONTROLS.matcher(line).replaceAll("?").strip(), Normalizer.Form.NFC);
  }

  /** Clean, in lower case and with plain hyphens, for comparing with a known word. */
  static String word(String text) {
    return DASHES.matcher(clean(text)).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  /** For a message: in quotes, and cut if long. */
  static String quote(String text) {
    return "'"
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "'";
  }

  /** Nearly all text is, and every start reads the whole proforma. */
  private static boolean isPlain(String text) {
    char last = ' ';
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ' || next > '~' || (next == ' ' && last == ' ')) {
        return false;
      }
      last = next;
    }
    return last != ' ';
  }
}
