package org.tetraconformance.reports.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Builds a file's bytes. A run writes 30 MB of reports, nearly all of it ASCII that needs no
 * escaping, so each text is checked and copied in one pass.
 */
public final class Utf8 {
  private static final Escaping NONE = new Escaping("\n", "", text -> text);
  private static final Escaping PLAIN = new Escaping("", "", Text::plain);
  private static final Escaping MARKUP = new Escaping("", "&<>\"'", Text::markup);

  private byte[] bytes;
  private int size;

  /** A way to make text safe, and the characters that it is known to leave alone. */
  public static final class Escaping {
    private final boolean[] kept = new boolean[128];
    private final UnaryOperator<String> escape;

    /** Printable ASCII stays as it is, with {@code alsoKept} and without {@code changed}. */
    public Escaping(String alsoKept, String changed, UnaryOperator<String> escape) {
      this.escape = escape;
      Arrays.fill(kept, ' ', '~' + 1, true);
      alsoKept.chars().forEach(unit -> kept[unit] = true);
      changed.chars().forEach(unit -> kept[unit] = false);
    }
  }

  public Utf8(int capacity) {
    bytes = new byte[capacity];
  }

  /** Adds text that the suite itself made. */
  public Utf8 raw(String text) {
    return escaped(text, NONE);
  }

  public Utf8 raw(char ascii) {
    room(1)[size++] = (byte) ascii;
    return this;
  }

  public Utf8 raw(byte[] encoded) {
    System.arraycopy(encoded, 0, room(encoded.length), size, encoded.length);
    size += encoded.length;
    return this;
  }

  /** Adds what {@link Text#plain} makes of a text. */
  public Utf8 plain(String text) {
    return escaped(text, PLAIN);
  }

  /** Adds what {@link Text#markup} makes of a text. */
  public Utf8 markup(String text) {
    return escaped(text, MARKUP);
  }

  public Utf8 escaped(String text, Escaping escaping) {
    int length = text.length();
    byte[] to = room(length);
    boolean[] kept = escaping.kept;
    int start = size;
    int copied = 0;
    for (int most = Math.min(length, Text.LONGEST); copied < most; copied++) {
      char unit = text.charAt(copied);
      if (unit >= kept.length || !kept[unit]) {
        break;
      }
      to[start + copied] = (byte) unit;
    }
    if (copied < length) {
      return raw(escaping.escape.apply(text).getBytes(StandardCharsets.UTF_8));
    }
    size += length;
    return this;
  }

  public Utf8 number(long number) {
    if (number < 0) {
      return raw(Long.toString(number));
    }
    if (number > 9) {
      number(number / 10);
    }
    return raw((char) ('0' + number % 10));
  }

  public int size() {
    return size;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  private byte[] room(int more) {
    if (size + more > bytes.length) {
      grow(more);
    }
    return bytes;
  }

  private void grow(int more) {
    bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
  }
}
