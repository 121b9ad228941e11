package org.tetraconformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tetraconformance.bridge.Fixtures.PATIENT;
import static org.tetraconformance.bridge.Fixtures.started;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.InconclusiveException;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;
import org.tetraconformance.support.BadInputException;

class ReplayTest {
  private static final Message CALL = Message.air(1, "00");
  private static final Message RING = Message.air(2, "01").withAck(5L);
  private static final Message ANSWER = Message.air(2, "10");
  private static final Message CONNECT = Message.air(1, "11");

  @TempDir Path run;
  private Path trace;

  @BeforeEach
  void record() throws IOException {
    List<Fields> entries =
        List.of(
            entry(0, true, CALL),
            entry(57, false, RING),
            entry(57, true, RING.deliveryReport(true)),
            entry(200, true, ANSWER),
            entry(230, false, CONNECT),
            entry(230, false, CONNECT));
    Fields members =
        Fields.of("format", 1)
            .with("role", "swmi")
            .with("product", Map.of("name", "radio", "version", "2", "clock", "real"))
            .with("setup", Fixtures.SETUP.members())
            .with("protocol_ms", 1230)
            .with("entries", entries);
    Outbox json = new Outbox();
    json.add(new Frame("trace", members));
    trace = Files.createDirectory(run.resolve("traces")).resolve("T.json");
    Files.writeString(trace, json.take());
  }

  @Test
  void releasesEachAnswerAtItsDelayAfterTheStimulus() {
    Adapter replay = started(open(run));
    assertThat(replay.hello()).isEqualTo(new Hello("radio", "2", Clock.VIRTUAL));
    replay.send(CALL);
    assertThat(replay.advance(56)).isEqualTo(new Progress(56, List.of()));
    assertThat(replay.advance(90_000)).isEqualTo(new Progress(57, List.of(RING.withAt(57L))));
    replay.advance(1000);
    replay.send(ANSWER);
    replay.send(RING.deliveryReport(true));
    Message late = CONNECT.withAt(1030L);
    assertThat(replay.advance(3000)).isEqualTo(new Progress(1030, List.of(late, late)));
    assertThat(replay.advance(2500)).isEqualTo(new Progress(2500, List.of()));
    assertDiverges(() -> replay.advance(4000), "it waits past the end, at 1.23 s");
  }

  @Test
  void isInconclusiveWhenTheTestHasChanged() {
    Adapter replay = open(run);
    assertDiverges(
        () -> started(replay).send(CALL.withBits("111")),
        "stimulus 1 differs in 'bits': 00 was recorded, and now it is 111");
    assertDiverges(
        () -> started(replay).send(RING.deliveryReport(false)),
        "'undelivered' for ack 5 was not recorded");
    started(replay).send(CALL);
    replay.send(ANSWER);
    assertDiverges(() -> replay.send(ANSWER), "stimulus 3 comes after the last one recorded");
    assertThatThrownBy(() -> replay.reset("T", Role.SWMI, Fixtures.setup("262-7")))
        .isInstanceOf(InconclusiveException.class)
        .hasMessageContaining("the set-up differs in 'mni'");
  }

  @Test
  void refusesATestWithoutARecording() {
    assertThatThrownBy(() -> open(run).reset("../traces/T", Role.SWMI, Fixtures.SETUP))
        .isInstanceOf(RefusedException.class)
        .hasMessage("there is no recording of ../traces/T");
  }

  @Test
  void findsTracesInACopyAndReadsThemAsAnEditorSavedThem() throws IOException {
    Files.writeString(trace, Files.readString(trace) + "\r\n", StandardCharsets.UTF_16);
    Path copy = Files.move(run.resolve("traces"), run.resolve("recording"));
    assertThat(started(open(run)).hello()).isEqualTo(started(open(copy)).hello());
  }

  @ParameterizedTest
  @CsvSource({
    "}]}, '', damaged recording: it is not JSON",
    "\"format\":1, \"format\":2, has format 2",
    "entries, other, entries' is missing",
    "\"sent\", \"other\", entry 1",
    "protocol_ms, other, protocol_ms' is missing"
  })
  void aDamagedTraceSpoilsOnlyItsOwnTest(String sound, String damaged, String cause)
      throws IOException {
    Files.writeString(
        trace.resolveSibling("A.json"), Files.readString(trace).replace(sound, damaged));
    Adapter replay = started(open(run));
    assertThatThrownBy(() -> replay.reset("A", Role.SWMI, Fixtures.SETUP))
        .isInstanceOf(LinkException.class)
        .hasMessageContaining("A.json")
        .hasMessageContaining(cause);
  }

  @Test
  void namesAFolderThatIsMissingOrEmpty() throws IOException {
    assertThatThrownBy(() -> open(run.resolve("absent")))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("absent: no such folder");
    Files.delete(trace);
    assertThatThrownBy(() -> open(run)).hasMessageEndingWith("holds no trace of a test");
  }

  private static void assertDiverges(Runnable action, String how) {
    assertThatThrownBy(action::run)
        .isInstanceOf(InconclusiveException.class)
        .hasMessage("the test no longer matches its recording: " + how);
  }

  private static Adapter open(Path folder) {
    return new ReplayProvider().open(folder.toString(), PATIENT);
  }

  private static Fields entry(long at, boolean sent, Message message) {
    return Fields.of("at", at).with("sent", sent).with("message", message.members());
  }
}
