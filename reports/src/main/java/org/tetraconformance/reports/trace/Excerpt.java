package org.tetraconformance.reports.trace;

import java.util.List;
import java.util.Optional;
import org.tetraconformance.reports.model.TraceEntry;
import org.tetraconformance.reports.text.Text;

/** Picks the messages worth showing when a product has sent thousands. */
final class Excerpt {
  private static final int FIRST = 100;
  private static final int AROUND = 100;

  private final int centre;

  Excerpt(List<TraceEntry> trace) {
    int at = 0;
    while (at < trace.size() - 1 && !trace.get(at).failing()) {
      at++;
    }
    centre = at;
  }

  /** Whether a message is among the first, or near the failing one or else the last. */
  boolean shows(int index) {
    return index < FIRST || Math.abs(index - centre) <= AROUND;
  }

  /** The line that stands for the messages left out from {@code index} on, if they start there. */
  Optional<String> gapAt(int index, int size) {
    if (shows(index) || !shows(index - 1)) {
      return Optional.empty();
    }
    int end = index < centre ? centre - AROUND : size;
    return Optional.of(Text.count(end - index, "more message") + " in the trace file");
  }
}
