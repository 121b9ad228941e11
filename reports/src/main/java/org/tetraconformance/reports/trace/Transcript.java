package org.tetraconformance.reports.trace;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.TraceEntry;
import org.tetraconformance.reports.text.Text;
import org.tetraconformance.support.Durations;

/** A test's messages for a person to read: each with its bits and its decoded fields. */
public final class Transcript {
  /** Members of a frame that the heading or the decoded fields already show. */
  private static final Set<String> SHOWN = Set.of("name", "at", "fields", "flows");

  private final StringBuilder text = new StringBuilder(4096);

  private Transcript() {}

  /** Plain lines, with the set-up last. */
  public static String of(Execution execution) {
    Transcript transcript = new Transcript();
    List<TraceEntry> trace = execution.trace();
    Excerpt excerpt = new Excerpt(trace);
    for (int i = 0; i < trace.size(); i++) {
      if (excerpt.shows(i)) {
        transcript.entry(i + 1, trace.get(i));
      } else {
        excerpt.gapAt(i, trace.size()).ifPresent(gap -> transcript.text.append(gap + "\n\n"));
      }
    }
    transcript.text.append("Set-up\n");
    transcript.members(execution.setup(), "    ");
    return transcript.text.toString();
  }

  private void entry(int number, TraceEntry entry) {
    String party = Text.plain(entry.party());
    text.append(number).append(". at ").append(Durations.format(entry.at())).append(", ");
    text.append(entry.sent() ? party : "IUT").append(" to ").append(entry.sent() ? "IUT" : party);
    text.append(": ").append(Text.plain(entry.name()));
    text.append(entry.failing() ? "   *** THE TEST ENDED HERE ***\n" : "\n");
    boolean undecoded = entry.decoded().containsKey("error");
    for (Map.Entry<String, Object> member : entry.message().entrySet()) {
      if (undecoded || !SHOWN.contains(member.getKey())) {
        line("    ", member.getKey(), member.getValue());
      }
    }
    members(entry.decoded(), "    ");
    text.append('\n');
  }

  private void members(Map<?, ?> members, String indent) {
    for (Map.Entry<?, ?> member : members.entrySet()) {
      String name = String.valueOf(member.getKey());
      Object value = member.getValue();
      if (value instanceof Map<?, ?> inner) {
        block(indent, name, inner);
      } else if (value instanceof List<?> items && name.equals("parts")) {
        for (Object item : items) {
          block(indent, "part", item instanceof Map<?, ?> part ? part : Map.of("value", item));
        }
      } else if (value instanceof List<?> items
          && !items.isEmpty()
          && items.get(0) instanceof Map) {
        text.append(indent).append(Text.plain(name)).append(":\n");
        items.forEach(
            item ->
                text.append(indent)
                    .append("  ")
                    .append(Text.plain(String.valueOf(item)))
                    .append('\n'));
      } else {
        line(indent, name, value);
      }
    }
  }

  private void block(String indent, String name, Map<?, ?> members) {
    if (!members.isEmpty()) {
      text.append(indent).append(Text.plain(name)).append(":\n");
      members(members, indent.concat("  "));
    }
  }

  private void line(String indent, String name, @Nullable Object value) {
    text.append(indent).append(Text.plain(name)).append(": ");
    if (value instanceof Long number) {
      text.append(number.longValue()).append('\n');
    } else {
      text.append(Text.plain(String.valueOf(value))).append('\n');
    }
  }
}
