package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reports.model.TraceEntry;

/** Every message of one test, in both directions. */
final class Trace {
  /** A flood is an error whatever it held, so its start is evidence enough. */
  private static final int KEPT_OF_FLOOD = 500;

  private record Line(
      long at, boolean sent, String party, Message message, String name, Fields decoded) {}

  private final List<Line> lines = new ArrayList<>();

  void add(long at, boolean sent, String party, Message message, Signal signal) {
    lines.add(new Line(at, sent, party, message, signal.label(), decoded(signal)));
  }

  void addUndecodable(long at, boolean sent, String party, Message message, String why) {
    lines.add(new Line(at, sent, party, message, "undecodable", Fields.of("error", why)));
  }

  void addDeliveryReport(long at, boolean sent, String party, Message message) {
    lines.add(new Line(at, sent, party, message, String.valueOf(message.name()), Fields.NONE));
  }

  void cutFlood() {
    lines.subList(Math.min(KEPT_OF_FLOOD, lines.size()), lines.size()).clear();
  }

  /** The entries, with the very message {@code failing} marked. */
  @SuppressWarnings("ReferenceEquality") // Its copies are equal to it, and not to blame.
  List<TraceEntry> entries(@Nullable Message failing) {
    List<TraceEntry> entries = new ArrayList<>(lines.size());
    for (Line line : lines) {
      entries.add(
          new TraceEntry(
              line.at(),
              line.sent(),
              line.party(),
              line.name(),
              line.message().members().toMap(),
              line.decoded().toMap(),
              line.message() == failing));
    }
    return entries;
  }

  private static Fields decoded(Signal signal) {
    List<Fields> parts = new ArrayList<>();
    for (Part part : signal.parts()) {
      parts.add(
          Fields.of("name", part.label())
              .with("fields", part.routeing().with(part.fields()))
              .with("error", part.problem()));
    }
    return Fields.of("fields", signal.fields()).with("parts", parts.isEmpty() ? null : parts);
  }
}
