package org.tetraconformance.reports.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Builds a file's bytes. A run writes 30 MB of reports, nearly all of it ASCII that needs no
 * escaping, so each text is checked and copied in one pass.
 */
public final class Utf8 {
  private static final Escaping NONE = new Escaping(text -> text);
  private static final Escaping PLAIN = new Escaping(Text::plain);
  private static final Escaping MARKUP = new Escaping(Text::markup);

  private byte[] bytes;
  private int size;

  /** A way to make text safe, which treats each character of a short ASCII text by itself. */
  public static final class Escaping {
    private final boolean[] kept = new boolean[128];
    private final byte[][] replacements = new byte[kept.length][];
    private final UnaryOperator<String> escape;

    public Escaping(UnaryOperator<String> escape) {
      this.escape = escape;
      for (char unit = 0; unit < kept.length; unit++) {
        replacements[unit] = encode(String.valueOf(unit));
        kept[unit] = replacements[unit].length == 1 && replacements[unit][0] == unit;
      }
    }

    private byte[] encode(String text) {
      return escape.apply(text).getBytes(StandardCharsets.UTF_8);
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
    int start = size;
    int length = text.length();
    int at = length > Text.LONGEST ? 0 : copy(text, 0, escaping.kept);
    while (at < length) {
      char unit = text.charAt(at);
      if (unit >= escaping.kept.length || length > Text.LONGEST) {
        size = start;
        return raw(escaping.encode(text));
      }
      at = raw(escaping.replacements[unit]).copy(text, at + 1, escaping.kept);
    }
    return this;
  }

  public Utf8 spaces(int count) {
    byte[] to = room(count);
    for (int end = size + count; size < end; size++) {
      to[size] = ' ';
    }
    return this;
  }

  public Utf8 number(long number) {
    return number >= 0 && number <= 9 ? raw((char) ('0' + number)) : raw(Long.toString(number));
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

  /** Returns the position of the first character that it could not copy. */
  private int copy(String text, int from, boolean[] kept) {
    int length = text.length();
    byte[] to = room(length - from);
    int offset = size - from;
    int at = from;
    for (; at < length; at++) {
      char unit = text.charAt(at);
      if (unit >= kept.length || !kept[unit]) {
        break;
      }
      to[offset + at] = (byte) unit;
    }
    size = offset + at;
    return at;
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
