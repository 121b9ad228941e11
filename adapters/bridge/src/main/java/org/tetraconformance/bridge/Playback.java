package org.tetraconformance.bridge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.InconclusiveException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.support.Durations;

/** Plays the IUT's side of one recorded test, for as long as the suite keeps to the recording. */
final class Playback {
  // How long silence may be assumed to last after the end of a recording.
  private static final long VIRTUAL_SLACK_MILLIS = 250;
  private static final long REAL_SLACK_MILLIS = 1000;

  private final Recording recording;
  private final Deque<Recording.Entry> ahead;
  private final Deque<Recording.Entry> due = new ArrayDeque<>();
  private long now;
  private int stimuli;

  /** How much later than in the recording the last stimulus came. */
  private long shift;

  Playback(Recording recording) {
    this.recording = recording;
    this.ahead = new ArrayDeque<>(recording.entries());
    scheduleAnswers();
  }

  void send(Message sent) {
    Message message = sent.withAt(null);
    if (message.isDeliveryReport()) {
      checkReport(message);
      return;
    }
    stimuli++;
    Recording.Entry recorded = ahead.poll();
    if (recorded == null) {
      throw diverged("stimulus " + stimuli + " comes after the last one recorded");
    }
    if (!recorded.message().equals(message)) {
      throw diverged(
          "stimulus "
              + stimuli
              + " differs in "
              + difference(recorded.message().members(), message.members()));
    }
    shift = now - recorded.at();
    scheduleAnswers();
  }

  Progress advance(long until) {
    Recording.Entry first = due.peek();
    if (first == null || first.at() > until) {
      boolean real = recording.product().clock() == Clock.REAL;
      long slack = real ? REAL_SLACK_MILLIS : VIRTUAL_SLACK_MILLIS;
      if (first == null && until - shift - slack > recording.end()) {
        throw diverged("it waits past the end, at " + Durations.format(recording.end()));
      }
      now = Math.max(now, until);
      return new Progress(now, List.of());
    }
    now = Math.max(now, first.at());
    List<Message> messages = new ArrayList<>();
    while (!due.isEmpty() && due.element().at() <= now) {
      messages.add(due.remove().message().withAt(now));
    }
    return new Progress(now, messages);
  }

  /** Names the first member in which two objects differ, with both values. */
  static String difference(Fields recorded, Fields present) {
    return Stream.concat(recorded.names().stream(), present.names().stream())
        .filter(name -> !Objects.equals(recorded.get(name), present.get(name)))
        .findFirst()
        .map(
            name ->
                "'%s': %s was recorded, and now it is %s"
                    .formatted(
                        Excerpt.of(name), shown(recorded.get(name)), shown(present.get(name))))
        .orElse("nothing");
  }

  static InconclusiveException diverged(String how) {
    return new InconclusiveException("the test no longer matches its recording: " + how);
  }

  private static String shown(@Nullable Object value) {
    return value == null ? "none" : Excerpt.of(value, 300);
  }

  /** Queues what the IUT sent between the last stimulus and the next. */
  private void scheduleAnswers() {
    while (!ahead.isEmpty() && !ahead.element().isStimulus()) {
      Recording.Entry entry = ahead.remove();
      if (!entry.sent()) {
        due.add(new Recording.Entry(entry.at() + shift, false, entry.message()));
      }
    }
  }

  /** A report may come anywhere, but the IUT must have had the same one. */
  private void checkReport(Message report) {
    if (recording.entries().stream().noneMatch(e -> e.sent() && e.message().equals(report))) {
      throw diverged("'" + report.name() + "' for ack " + report.ack() + " was not recorded");
    }
  }
}
