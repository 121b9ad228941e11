package org.tetraconformance.bridge;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.LinkException;

/** One line as it came over a link, without its line end. */
final class Line {
  private static final int OBJECT_BYTES = 64;
  private static final int VALUE_BYTES = 24;

  private final byte[] bytes;
  private final int weight;
  private final boolean ascii;
  private final Deadline arrival = Deadline.now();

  Line(byte[] bytes) {
    this.bytes = bytes;
    int sum = OBJECT_BYTES + bytes.length;
    int bits = 0;
    for (byte b : bytes) {
      sum += b == '{' || b == '[' ? OBJECT_BYTES : b == ',' ? VALUE_BYTES : 0;
      bits |= b;
    }
    weight = sum;
    ascii = bits >= 0;
  }

  Deadline arrival() {
    return arrival;
  }

  /** Roughly the memory that the line takes once it is parsed; an empty one is not free. */
  int weight() {
    return weight;
  }

  /**
   * Reads the frame in this line; there is none in a blank one.
   *
   * @throws LinkException if the line is no frame
   */
  @Nullable Frame frame() {
    String text;
    try {
      text =
          ascii
              ? new String(bytes, StandardCharsets.ISO_8859_1)
              : StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw fault("not UTF-8", e);
    }
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    if (text.isBlank()) {
      return null;
    }
    Fields members;
    try {
      members = Json.read(text, Limits.DEPTH);
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()), e);
    }
    if (!(members.get("type") instanceof String type)) {
      throw new LinkException("received a frame without a 'type': " + this);
    }
    return new Frame(type, members);
  }

  private LinkException fault(String what, Exception cause) {
    return new LinkException("received a line that is " + what + ": " + this, cause);
  }

  @Override
  public String toString() {
    return Excerpt.of(new String(bytes, StandardCharsets.UTF_8));
  }
}
