package org.tetraconformance.bridge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Keyed;
import org.tetraconformance.api.Message;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.TextFile;

/**
 * What a run recorded of one test: a file of its {@code traces} folder.
 *
 * @param setup the {@code setup} member of the reset frame
 * @param end the protocol time at which the test ended
 */
record Recording(Hello product, String role, Fields setup, long end, List<Entry> entries) {
  private static final long FORMAT = 1;

  /** Room for a message of the greatest depth, and for its decoded form beside it. */
  private static final int DEPTH = 2 * Limits.DEPTH;

  /** One message, without its {@code at}; {@code sent} if the suite sent it. */
  record Entry(long at, boolean sent, Message message) {
    boolean isStimulus() {
      return sent && !message.isDeliveryReport();
    }
  }

  /**
   * Reads a trace.
   *
   * @throws BadInputException if it is missing or damaged
   */
  static Recording read(Path file) {
    String text = TextFile.read(file);
    Fields trace;
    try {
      trace = Json.read(text, DEPTH);
    } catch (IllegalArgumentException e) {
      throw damaged(file, "it is " + e.getMessage());
    }
    try {
      if (trace.number("format") != FORMAT) {
        throw new BadInputException(
            "%s: the recording has format %s, and this suite reads format %s"
                .formatted(file, trace.number("format"), FORMAT));
      }
      return new Recording(
          product(trace.fields("product")),
          trace.text("role"),
          trace.fields("setup"),
          trace.number("protocol_ms"),
          entries(trace));
    } catch (IllegalArgumentException e) {
      throw damaged(file, Excerpt.of(e.getMessage()));
    }
  }

  private static Hello product(Fields product) {
    Clock clock =
        Keyed.find(Clock.class, product.text("clock"))
            .orElseThrow(() -> new IllegalArgumentException("'clock' must be virtual or real"));
    return new Hello(product.text("name"), product.text("version", "unknown"), clock);
  }

  private static List<Entry> entries(Fields trace) {
    if (!trace.has("entries")) {
      throw new IllegalArgumentException("'entries' is missing");
    }
    List<Entry> entries = new ArrayList<>();
    for (Fields entry : trace.list("entries", Fields.class)) {
      try {
        if (!entry.has("sent") || entry.number("at") < 0) {
          throw new IllegalArgumentException("it needs 'sent', and an 'at' of 0 or more");
        }
        Message message = Message.of(entry.fields("message")).withAt(null);
        entries.add(new Entry(entry.number("at"), entry.flag("sent", false), message));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "entry " + (entries.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    return List.copyOf(entries);
  }

  private static BadInputException damaged(Path file, String why) {
    return new BadInputException(file + ": damaged recording: " + why);
  }
}
