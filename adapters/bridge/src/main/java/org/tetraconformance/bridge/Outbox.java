package org.tetraconformance.bridge;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Frames that wait to go out in one write, a line each. */
final class Outbox {
  private final CharArrayWriter lines = new CharArrayWriter();

  /** Making one for each frame would cost more than writing the frame. */
  private final JsonGenerator json = Json.generator(lines);

  void add(Frame frame) {
    Json.writeLine(json, frame.type(), frame.members());
  }

  /** Empties it. */
  String take() {
    try {
      json.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String all = lines.toString();
    lines.reset();
    return all;
  }
}
