package org.tetraconformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tetraconformance.bridge.Fixtures.HELLO;
import static org.tetraconformance.bridge.Fixtures.PATIENT;
import static org.tetraconformance.bridge.Fixtures.READY;
import static org.tetraconformance.bridge.Fixtures.REAL_HELLO;
import static org.tetraconformance.bridge.Fixtures.started;

import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.AdapterProvider;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;

/** What the client says, and the legal ways in which a bridge may answer. */
@Timeout(60)
class ClientTest {
  private static final Message PDU = Message.air(1, "01");

  @Test
  void writesTheFramesOfTheProtocol() throws IOException {
    try (ScriptedIut iut = new ScriptedIut(HELLO + READY + "{'type':'idle','at':9}\n", "")) {
      try (Adapter adapter = started(iut.connect(PATIENT))) {
        assertThat(adapter.hello()).isEqualTo(new Hello("n", "1", Clock.VIRTUAL));
        adapter.send(PDU);
        assertThat(adapter.advance(9)).isEqualTo(new Progress(9, List.of()));
      }
      assertThat(iut.heard().replace('"', '\''))
          .startsWith(
              "{'type':'hello','protocol':1}\n"
                  + "{'type':'reset','token':1,'test':'T','role':'swmi','setup':{'mni':'262-1',")
          .endsWith(
              "}\n{'type':'message','port':'air','address':1,'bits':'01'}\n"
                  + "{'type':'advance','until':9}\n");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'at':57}\n{'type':'idle','at':57}\n",
        "'at':57.0,'vendor':{'x':[1]}}\r\n\r\n {'at':5.7e1,'type':'idle','why':1} \r\n",
        "'at':57.167}\n{'type':'idle','at':57.167}\n",
        "'at':null,'group':null,'flows':null,'name':null}\n{'type':'idle','at':57}\n",
        "'at':57,'group':false,'name':'','mni':'','fields':[],'flows':{}}\n{'type':'idle'}\n",
      })
  void readsAMessageAsAnyLanguageWritesIt(String rest) throws IOException {
    String script = HELLO + READY + "{'type':'message','port':'air','address':1.0,'bits':'01',";
    try (ScriptedIut iut = new ScriptedIut("\uFEFF" + script + rest, "");
        Adapter adapter = started(iut.connect(PATIENT))) {
      assertThat(adapter.advance(100)).isEqualTo(new Progress(57, List.of(PDU.withAt(57L))));
    }
  }

  @Test
  void discardsWhateverComesBeforeTheAnswerWithItsToken() throws IOException {
    String stale = "{'type':'ready','token':0}\n{'type':'message'}\nbooting\n{'type':'idle'}\n";
    String refusal = "{'type':'refused','token':1.0,'reason':'no\\nroom'}\n";
    try (ScriptedIut iut = new ScriptedIut(HELLO + stale + refusal, "");
        Adapter adapter = iut.connect(PATIENT)) {
      assertThatThrownBy(() -> adapter.reset("T", Role.SWMI, Fixtures.SETUP))
          .isInstanceOf(RefusedException.class)
          .hasMessage("no?room");
    }
  }

  @Test
  void asksForALongWaitInSlices() throws IOException {
    try (ScriptedIut iut = new ScriptedIut(HELLO + READY + "{'type':'idle'}\n".repeat(2), "")) {
      try (Adapter adapter = started(iut.connect(PATIENT))) {
        assertThat(adapter.advance(3_600_001).at()).isEqualTo(3_600_001);
      }
      assertThat(iut.heard()).contains(":3600000}", ":3600001}");
    }
  }

  @Test
  void onARealClockCountsArrivalAndSendsNoAdvance() throws IOException {
    String message = "{'type':'message','port':'air','address':1,'bits':'01','at':'noon'}\n";
    try (ScriptedIut iut = new ScriptedIut(REAL_HELLO + READY + message, "")) {
      try (Adapter adapter = started(iut.connect(PATIENT))) {
        adapter.send(PDU);
        Progress progress = adapter.advance(30_000);
        assertThat(progress.messages()).containsExactly(PDU.withAt(progress.at()));
        assertThat(adapter.advance(progress.at() + 20))
            .isEqualTo(new Progress(progress.at() + 20, List.of()));
      }
      assertThat(iut.heard()).contains("message").doesNotContain("advance");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "//host", "//host:0", "//host:65536", "host:80", "//a b:80", "//:80"})
  void refusesABadAddress(String argument) {
    assertThatThrownBy(() -> new TcpProvider().open(argument, PATIENT))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("tcp://HOST:PORT");
  }

  @Test
  void isFoundByName() {
    assertThat(ServiceLoader.load(AdapterProvider.class))
        .extracting(AdapterProvider::name)
        .contains("tcp", "exec", "replay");
  }
}
