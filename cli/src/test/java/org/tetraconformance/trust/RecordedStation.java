package org.tetraconformance.trust;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.InconclusiveException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.stepdefs.engine.TestSystem;

/**
 * Plays a recording of a real base station to one test. Each stimulus of the test must be the next
 * of the recording, and what the station sent after it follows with the recorded delays. A test
 * that leaves the recording is inconclusive.
 */
final class RecordedStation implements Adapter {
  static final Path FOLDER = Path.of("../adapters/codec/src/test/resources/peer/transcripts");

  // The station answers within a frame, and some recordings end a second after their last PDU.
  private static final long PROMPT = 400;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<Fields> events = new ArrayList<>();
  private final Deque<Fields> ahead = new ArrayDeque<>();
  private final Set<Message> played = new HashSet<>();
  private final List<Message> outbox = new ArrayList<>();
  private final long observedUntil;
  private Fields pixit =
      Fields.of("bridge.response_time", PROMPT).with("bridge.listen_time", PROMPT);
  private long now;
  private long shift;

  /** Reads a recording such as {@code individual_direct}. */
  RecordedStation(String name) {
    List<Fields> lines = read(FOLDER.resolve(name + ".jsonl"));
    observedUntil = lines.get(0).number("observed_until_ms");
    events.addAll(lines.get(0).list("operator_actions", Fields.class));
    events.addAll(lines.subList(1, lines.size()));
    events.sort(Comparator.comparingLong(event -> event.number("t_ms")));
  }

  /** The recordings whose names start so. */
  static List<String> names(String start) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString().replace(".jsonl", ""))
          .filter(name -> name.startsWith(start))
          .sorted()
          .toList();
    }
  }

  /** Declares a PIXIT value of the station, such as a timer in milliseconds or a party's SSI. */
  RecordedStation with(String parameter, Object value) {
    pixit = pixit.with(parameter, value);
    return this;
  }

  /** Runs a test of the suite on this recording, whatever PICS items it needs. */
  Outcome judge(String testId) {
    Declaration reference = Pics.reference().declaration();
    Declaration station =
        new Declaration(reference.claims(), reference.pixit().with(pixit), reference.layouts());
    return new TestSystem(Trial.SUITE, station)
        .run(Trial.SUITE.test(testId).orElseThrow(), this)
        .outcome();
  }

  /** What the last test did not get to; empty if it judged the whole recording. */
  List<String> unplayed() {
    return ahead.stream().map(RecordedStation::describe).toList();
  }

  @Override
  public Hello hello() {
    return new Hello("recorded base station", "1", Clock.VIRTUAL);
  }

  @Override
  public void reset(String test, Role role, Setup setup) {
    ahead.clear();
    ahead.addAll(events);
    played.clear();
    outbox.clear();
    now = 0;
    shift = 0;
  }

  @Override
  public void send(Message message) {
    if (message.isDeliveryReport()) {
      return;
    }
    playDue();
    // A test may be quicker than the recorded terminals, and then misses some repeats.
    while (isDownlinkNext() && played.contains(downlink(ahead.element()))) {
      ahead.remove();
    }
    Fields next = ahead.peek();
    if (next == null || !isSame(next, message)) {
      throw new InconclusiveException(
          "the test sends %s, but the recording has %s"
              .formatted(
                  message, next == null ? "ended" : describe(next) + " " + next.text("bits", "")));
    }
    shift = now - ahead.remove().number("t_ms");
  }

  @Override
  public Progress advance(long until) {
    if (outbox.isEmpty()) {
      if (ahead.isEmpty() && until > observedUntil + shift) {
        throw new InconclusiveException("the test waits beyond the end of the recording");
      }
      now = isDownlinkNext() ? Math.min(due(), until) : until;
    }
    playDue();
    Progress progress = new Progress(now, outbox);
    outbox.clear();
    return progress;
  }

  @Override
  public void close() {}

  private void playDue() {
    while (isDownlinkNext() && due() <= now) {
      Fields event = ahead.remove();
      Message message = downlink(event);
      played.add(message);
      if (event.text("layer2", "").equals("acknowledged")) {
        message = message.withAck((long) events.size() - ahead.size());
      }
      outbox.add(message.withAt(now).withChannel(event.flag("channel", false) ? "traffic" : null));
    }
  }

  private boolean isDownlinkNext() {
    return !ahead.isEmpty() && ahead.element().text("dir", "").equals("down");
  }

  private long due() {
    return ahead.element().number("t_ms") + shift;
  }

  // The station's operator actions have names of their own, so any command stands for the next.
  private static boolean isSame(Fields event, Message stimulus) {
    return event.has("action")
        ? stimulus.port() == Port.OPERATOR
        : event.text("dir").equals("up")
            && event.text("bits").equals(stimulus.bits())
            && Objects.equals(event.integer("ssi"), stimulus.address());
  }

  private static Message downlink(Fields event) {
    return Message.air(event.integer("ssi"), event.text("bits"))
        .withGroup(event.flag("group", false));
  }

  private static String describe(Fields event) {
    return "%s (%d) at %d ms"
        .formatted(
            event.text("pdu", event.text("action", "")),
            event.integer("ssi", 0),
            event.number("t_ms"));
  }

  private static List<Fields> read(Path file) {
    try {
      List<Fields> lines = new ArrayList<>();
      for (String line : Files.readAllLines(file)) {
        lines.add(Fields.of((Map<?, ?>) JSON.readValue(line, Map.class)));
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
