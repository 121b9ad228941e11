package org.tetraconformance.reports.trace;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.TraceEntry;
import org.tetraconformance.reports.text.Utf8;
import org.tetraconformance.support.Durations;

/** A test's messages for a person to read: each with its bits and its decoded fields. */
public final class Transcript {
  private static final int MARGIN = 4;
  private static final int STEP = 2;

  private final Utf8 text = new Utf8(4096);
  private final BiConsumer<Object, @Nullable Object> eachMember = this::member;
  private int indent = MARGIN;

  private Transcript() {}

  /** Plain lines in UTF-8, with the set-up last. */
  public static byte[] of(Execution execution) {
    Transcript transcript = new Transcript();
    List<TraceEntry> trace = execution.trace();
    Excerpt excerpt = new Excerpt(trace);
    for (int i = 0; i < trace.size(); i++) {
      if (excerpt.shows(i)) {
        transcript.entry(i + 1, trace.get(i));
      } else {
        excerpt.gapAt(i, trace.size()).ifPresent(gap -> transcript.text.raw(gap + "\n\n"));
      }
    }
    transcript.text.raw("Set-up\n");
    execution.setup().forEach(transcript.eachMember);
    return transcript.text.toBytes();
  }

  private void entry(int number, TraceEntry entry) {
    text.number(number).raw(". at ").raw(Durations.format(entry.at())).raw(", ");
    text.plain(entry.sent() ? entry.party() : "IUT").raw(" to ");
    text.plain(entry.sent() ? "IUT" : entry.party()).raw(": ").plain(entry.name());
    text.raw(entry.failing() ? "   *** THE TEST ENDED HERE ***\n" : "\n");
    boolean undecoded = entry.decoded().containsKey("error");
    entry
        .message()
        .forEach(
            (name, value) -> {
              if (undecoded || !isShownElsewhere(name)) {
                line(name, value);
              }
            });
    entry.decoded().forEach(eachMember);
    text.raw('\n');
  }

  /** Whether the heading or the decoded fields already show a member of a frame. */
  private static boolean isShownElsewhere(String member) {
    return switch (member) {
      case "name", "at", "fields", "flows" -> true;
      default -> false;
    };
  }

  private void member(Object key, @Nullable Object value) {
    String name = key.toString();
    if (value instanceof Long || value instanceof String) {
      line(name, value);
    } else if (value instanceof Map<?, ?> inner) {
      block(name, inner);
    } else if (value instanceof List<?> items && name.equals("parts")) {
      for (Object item : items) {
        block("part", item instanceof Map<?, ?> part ? part : Map.of("value", item));
      }
    } else if (value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map) {
      open(name);
      for (Object item : items) {
        start(String.valueOf(item)).raw('\n');
      }
      indent -= STEP;
    } else {
      line(name, value);
    }
  }

  private void block(String name, Map<?, ?> members) {
    if (!members.isEmpty()) {
      open(name);
      members.forEach(eachMember);
      indent -= STEP;
    }
  }

  private void open(String name) {
    start(name).raw(":\n");
    indent += STEP;
  }

  private void line(String name, @Nullable Object value) {
    start(name).raw(':').raw(' ');
    if (value instanceof Long number) {
      text.number(number).raw('\n');
    } else {
      text.plain(String.valueOf(value)).raw('\n');
    }
  }

  private Utf8 start(String line) {
    return text.spaces(indent).plain(line);
  }
}
