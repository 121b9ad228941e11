package org.tetraconformance.bridge;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.tetraconformance.bridge.Fixtures.HELLO;
import static org.tetraconformance.bridge.Fixtures.PATIENT;
import static org.tetraconformance.bridge.Fixtures.READY;
import static org.tetraconformance.bridge.Fixtures.REAL_HELLO;
import static org.tetraconformance.bridge.Fixtures.started;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.LinkException;

/** Each fault of a TCP link ends in one line that names it. */
@Timeout(60)
class LinkFaultsTest {
  private static final String STARTED = HELLO + READY;

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", null, "the other side closed the connection"),
        arguments(STARTED + message(1), null, "the other side closed the connection"),
        arguments(REAL_HELLO + READY, null, "the other side closed the connection"),
        arguments("Welcome!\u001b\n", "", "a line that is not JSON: Welcome!?"),
        arguments(STARTED + "[1]\n", "", "not one JSON object"),
        arguments(STARTED + "{'type':'idle'}{}\n", "", "not one JSON object"),
        arguments(STARTED + "{'at':1}\n", "", "without a 'type'"),
        arguments(STARTED, "xxxxxxxx", "over 1 MiB"),
        arguments(HELLO.replace(":1,", ":2,"), "", "protocol version 2"),
        arguments(HELLO.replace("virtual", "solar"), "", "must be virtual or real, but is solar"),
        arguments(READY, "", "'ready' in place of 'hello'"),
        arguments(STARTED + READY, "", "'ready' in the answer to 'advance'"),
        arguments(REAL_HELLO + READY + idle(0), "", "'idle' during a test on a real clock"),
        arguments(STARTED + "{'type':'message','port':'x'}\n", "", "unknown port 'x'"),
        arguments(STARTED + "{'type':'idle','at':'1'}\n", "", "'at' must be a whole number"),
        arguments(STARTED + idle(-1), "", "time ran back"),
        arguments(STARTED + message(9) + idle(8), "", "time ran back: 'idle' is at 8 ms"),
        arguments(STARTED + message(9) + idle(9) + message(8) + idle(9), "", "time ran back"),
        arguments(STARTED + idle(50_001), "", "time ran past 'until'"),
        arguments(STARTED + message(9) + idle(50_000), "", "must stop at the message sent at 9"),
        arguments(STARTED, message(0), "over 100,000 messages"),
        arguments(STARTED, "\n", "over 64 MiB"),
        arguments(HELLO + "{'type':'ready','token':2}\n", null, "the last line discarded was"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheFault(String script, String endless, String cause) throws IOException {
    try (ScriptedIut iut = new ScriptedIut(script, endless)) {
      assertThatThrownBy(() -> exhaust(iut, PATIENT))
          .isInstanceOf(LinkException.class)
          .hasMessageContaining(cause)
          .hasMessageNotContaining("\n");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void givesUpOnAHang(int answers) throws IOException {
    try (ScriptedIut iut = new ScriptedIut(List.of("", HELLO, STARTED).get(answers), "")) {
      String asked = List.of("hello", "reset", "advance").get(answers);
      assertThatThrownBy(() -> exhaust(iut, Fixtures.declaration(500)))
          .hasMessageStartingWith("no answer to '" + asked + "' within 500 ms");
    }
  }

  @Test
  void namesARefusedConnection() throws IOException {
    try (Socket deaf = new Socket()) {
      deaf.bind(Fixtures.ANY_PORT);
      assertThatThrownBy(() -> Fixtures.connect(deaf.getLocalPort(), PATIENT))
          .isInstanceOf(LinkException.class)
          .hasMessageStartingWith("cannot connect to 127.0.0.1:" + deaf.getLocalPort() + ": ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"virtual", "real"})
  void closeFromAnotherThreadEndsAWait(String clock) throws IOException {
    try (ScriptedIut iut = new ScriptedIut(STARTED.replace("virtual", clock), "")) {
      Adapter adapter = started(iut.connect(Fixtures.declaration(3_600_000)));
      CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(adapter::close);
      assertThatThrownBy(() -> adapter.advance(3_600_000))
          .isInstanceOf(LinkException.class)
          .hasMessage(Inbox.CLOSED_HERE);
      adapter.close();
    }
  }

  private static void exhaust(ScriptedIut iut, Declaration declaration) {
    try (Adapter adapter = iut.connect(declaration)) {
      started(adapter).advance(50_000);
      adapter.advance(50_000);
    }
  }

  private static String message(long at) {
    return "{'type':'message','port':'air','at':" + at + "}\n";
  }

  private static String idle(long at) {
    return "{'type':'idle','at':" + at + "}\n";
  }
}
