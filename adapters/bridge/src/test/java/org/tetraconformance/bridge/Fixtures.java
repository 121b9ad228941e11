package org.tetraconformance.bridge;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;
import org.tetraconformance.api.Tsi;

/** What the tests of this module share. JSON is written with single quotes. */
final class Fixtures {
  static final String HELLO =
      "{'type':'hello','protocol':1,'name':'n','version':'1','clock':'virtual'}\n";
  static final String REAL_HELLO = HELLO.replace("virtual", "real");
  static final String READY = "{'type':'ready','token':1}\n";
  static final Setup SETUP = setup("262-1");
  static final Declaration PATIENT = declaration(20_000);
  static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  private Fixtures() {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  static Setup setup(String mni) {
    Setup.Subscriber user =
        new Setup.Subscriber(
            "A", Tsi.parse("262-1-1001"), Mni.parse(mni), true, List.of("CR"), Fields.of("x", 3));
    return new Setup(
        Mni.parse(mni),
        LocalDateTime.parse("2030-06-15T10:20:00"),
        List.of(user),
        List.of(),
        List.of(),
        Fields.NONE);
  }

  static Declaration declaration(long resetTime) {
    return new Declaration(Set.of(), Fields.of("bridge.reset_time", resetTime), List.of());
  }

  static Adapter connect(int port, Declaration declaration) {
    return new TcpProvider().open("//127.0.0.1:" + port, declaration);
  }

  static Adapter started(Adapter adapter) {
    try {
      adapter.reset("T", Role.SWMI, SETUP);
    } catch (RefusedException e) {
      throw new AssertionError(e);
    }
    return adapter;
  }

  /** Sends each message back after 57 ms; throws on address 13, and refuses to be a terminal. */
  static final class Echo implements Adapter {
    private final Deque<Message> due = new ArrayDeque<>();
    private long now;

    @Override
    public Hello hello() {
      return new Hello("echo", "1.0", Clock.VIRTUAL);
    }

    @Override
    public void reset(String test, Role role, Setup setup) throws RefusedException {
      if (role == Role.TERMINAL || !setup.equals(SETUP)) {
        throw new RefusedException("not for me");
      }
      due.clear();
      now = 0;
    }

    @Override
    public void send(Message message) {
      if (Objects.equals(message.address(), 13)) {
        throw new IllegalStateException("unlucky");
      }
      due.add(message.withAt(now + 57));
    }

    @Override
    public Progress advance(long until) {
      now = due.isEmpty() ? until : Math.min(until, due.element().at());
      List<Message> sent = new ArrayList<>();
      while (!due.isEmpty() && due.element().at() == now) {
        sent.add(due.remove());
      }
      return new Progress(now, sent);
    }

    @Override
    public void close() {}
  }
}
