package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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
      long at,
      boolean sent,
      String party,
      Message message,
      String name,
      Supplier<Map<String, Object>> decoded) {}

  private final List<Line> lines = new ArrayList<>();

  void add(long at, boolean sent, String party, Message message, Signal signal) {
    lines.add(new Line(at, sent, party, message, signal.label(), () -> decoded(signal)));
  }

  private static Map<String, Object> decoded(Signal signal) {
    Map<String, Object> decoded = new LinkedHashMap<>();
    decoded.put("fields", signal.fields().toMap());
    if (!signal.parts().isEmpty()) {
      decoded.put("parts", signal.parts().stream().map(Trace::decoded).toList());
    }
    return decoded;
  }

  void addUndecodable(long at, boolean sent, String party, Message message, String why) {
    lines.add(new Line(at, sent, party, message, "undecodable", () -> Map.of("error", why)));
  }

  void addDeliveryReport(long at, boolean sent, String party, Message message) {
    lines.add(new Line(at, sent, party, message, String.valueOf(message.name()), Map::of));
  }

  void cutFlood() {
    lines.subList(Math.min(KEPT_OF_FLOOD, lines.size()), lines.size()).clear();
  }

  /** The entries, with the very message {@code failing} marked. */
  @SuppressWarnings("ReferenceEquality") // Its copies are equal to it, and not to blame.
  List<TraceEntry> entries(@Nullable Message failing) {
    return lines.stream()
        .map(
            line ->
                new TraceEntry(
                    line.at(),
                    line.sent(),
                    line.party(),
                    line.name(),
                    line.message().members().toMap(),
                    line.decoded().get(),
                    line.message() == failing))
        .toList();
  }

  private static Map<String, Object> decoded(Part part) {
    return Fields.of("name", part.label())
        .with("fields", part.routeing().with(part.fields()))
        .with("error", part.problem())
        .toMap();
  }
}
