package org.tetraconformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tetraconformance.bridge.Fixtures.PATIENT;
import static org.tetraconformance.bridge.Fixtures.started;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.Role;
import org.tetraconformance.support.Daemons;

@Timeout(60)
class ServerTest {
  private static final Message PDU = Message.air(1, "01");
  private static final String HELLO = "{'type':'hello','protocol':1}\n";

  private final BlockingQueue<String> log = new LinkedBlockingQueue<>();

  @Test
  void givesEachConnectionItsOwnAdapter() throws IOException {
    try (BridgeServer server = listen(Clock.VIRTUAL);
        Adapter one = started(Fixtures.connect(server.port(), PATIENT));
        Adapter two = started(Fixtures.connect(server.port(), PATIENT))) {
      one.send(PDU);
      assertThat(two.advance(1000)).isEqualTo(new Progress(1000, List.of()));
      assertThat(CompletableFuture.supplyAsync(() -> one.advance(1000)).join())
          .isEqualTo(new Progress(57, List.of(PDU.withAt(57L))));
      assertThatThrownBy(() -> one.reset("T", Role.TERMINAL, Fixtures.SETUP))
          .hasMessage("not for me");
      assertServes(one);
    }
    assertThat(log).isEmpty();
  }

  @Test
  void runsAVirtualAdapterByTheWallClock() throws IOException {
    try (BridgeServer server = listen(Clock.REAL);
        Adapter adapter = started(Fixtures.connect(server.port(), PATIENT))) {
      assertThat(adapter.hello()).isEqualTo(new Hello("echo", "1.0", Clock.REAL));
      Deadline sent = Deadline.now();
      adapter.send(PDU);
      Progress progress = adapter.advance(30_000);
      assertThat(progress.messages()).containsExactly(PDU.withAt(progress.at()));
      assertThat(Deadline.now().millisSince(sent)).isGreaterThan(50);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "GET / HTTP/1.1 | not JSON",
        "{'type':'hello','protocol':2} | version 2",
        "{'type':'advance','until':1} | before a reset",
        "{'type':'idle','at':1} | from a client"
      })
  void dropsOnlyTheClientThatDoesWrong(String line, String cause) throws Exception {
    try (BridgeServer server = listen(Clock.VIRTUAL);
        Adapter bystander = Fixtures.connect(server.port(), PATIENT)) {
      converse(server, line + "\n");
      assertThat(log.take()).contains(cause);
      assertServes(bystander);
    }
  }

  @Test
  void survivesAnAdapterThatThrows() throws Exception {
    try (BridgeServer server = listen(Clock.VIRTUAL);
        Adapter unlucky = started(Fixtures.connect(server.port(), PATIENT));
        Adapter bystander = Fixtures.connect(server.port(), PATIENT)) {
      unlucky.send(Message.air(13, "0"));
      assertThatThrownBy(() -> unlucky.advance(1)).isInstanceOf(LinkException.class);
      assertThat(log.take()).contains("the implementation failed", "unlucky");
      assertServes(bystander);
    }
  }

  @Test
  void servesOthersBesideSilentClientsAndOneThatNeverReads() throws IOException {
    List<Socket> pests = new ArrayList<>();
    try (BridgeServer server = listen(Clock.VIRTUAL)) {
      Socket deaf = dial(server);
      pests.add(deaf);
      String reset = "{'type':'reset','token':'" + "x".repeat(500_000) + "'}\n";
      deaf.getOutputStream().write(bytes(reset));
      Daemons.start("deaf-client", () -> repeat(deaf, bytes(reset)));
      while (pests.size() < 260) {
        pests.add(dial(server));
      }
      try (Adapter adapter = Fixtures.connect(server.port(), PATIENT)) {
        assertServes(adapter);
      }
    } finally {
      for (Socket pest : pests) {
        pest.close();
      }
    }
  }

  @Test
  void refusesASetUpThatItCannotReadAndGoesOn() throws IOException {
    try (BridgeServer server = listen(Clock.VIRTUAL)) {
      String reset = "{'type':'reset','token':7,'role':'swmi','setup':{'mni':5}}\r\n\n";
      assertThat(converse(server, reset + HELLO).lines())
          .hasSize(2)
          .startsWith(
              "{\"type\":\"refused\",\"token\":7,"
                  + "\"reason\":\"cannot read the set-up: 'mni' must be text\"}");
    }
  }

  @Test
  void servesAPairOfStreamsUntilTheInputEnds() {
    StringWriter out = new StringWriter();
    BridgeServer.serve(new ByteArrayInputStream(bytes(HELLO)), out, Fixtures.Echo::new, Clock.REAL);
    assertThat(out.toString().replace('"', '\''))
        .isEqualTo("{'type':'hello','protocol':1,'name':'echo','version':'1.0','clock':'real'}\n");
  }

  private BridgeServer listen(Clock clock) throws IOException {
    return BridgeServer.listen(Fixtures.ANY_PORT, Fixtures.Echo::new, clock, log::add);
  }

  private static void assertServes(Adapter adapter) {
    started(adapter).send(PDU);
    assertThat(adapter.advance(1000).messages()).containsExactly(PDU.withAt(57L));
  }

  private static String converse(BridgeServer server, String lines) throws IOException {
    try (Socket socket = dial(server)) {
      socket.getOutputStream().write(bytes(lines));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static void repeat(Socket socket, byte[] bytes) {
    try {
      while (socket.isConnected()) {
        socket.getOutputStream().write(bytes);
      }
    } catch (IOException e) {
      // The test is over.
    }
  }

  private static Socket dial(BridgeServer server) throws IOException {
    return new Socket(InetAddress.getLoopbackAddress(), server.port());
  }

  private static byte[] bytes(String json) {
    return Fixtures.json(json).getBytes(StandardCharsets.UTF_8);
  }
}
