package org.tetraconformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.tetraconformance.api.Clock;
import org.tetraconformance.bridge.BridgeServer;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.pics.ReferenceProfiles;
import org.tetraconformance.stepdefs.run.Iut;

/** The reference behind the bridge protocol, and a go-between that rewrites its lines. */
final class Peers {
  static final String PICS = ReferenceProfiles.FULLEST.toString();

  private Peers() {}

  static BridgeServer reference(Path pics, Clock clock) throws IOException {
    return BridgeServer.listen(
        new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
        Iut.named(Iut.REFERENCE, Pics.read(pics).declaration()),
        clock,
        line -> {});
  }

  /** Passes each line of the server through {@code rewrite}; null closes the connection. */
  static ServerSocket between(BridgeServer server, UnaryOperator<String> rewrite)
      throws IOException {
    return between(server, UnaryOperator.identity(), rewrite);
  }

  /** The same, and passes each line of the suite through {@code toServer}. */
  static ServerSocket between(
      BridgeServer server, UnaryOperator<String> toServer, UnaryOperator<String> rewrite)
      throws IOException {
    ServerSocket listener = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    inBackground(
        () -> {
          while (true) {
            Socket near = listener.accept();
            Socket far = new Socket(InetAddress.getLoopbackAddress(), server.port());
            near.setTcpNoDelay(true);
            far.setTcpNoDelay(true);
            inBackground(() -> copy(near, far, toServer));
            inBackground(() -> copy(far, near, rewrite));
          }
        });
    return listener;
  }

  /** The command line that starts this build in a process of its own. */
  static String command() {
    return "'%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s"
        .formatted(
            System.getProperty("java.home"),
            System.getProperty("java.class.path"),
            Main.class.getName());
  }

  private static Void copy(Socket from, Socket to, UnaryOperator<String> rewrite)
      throws IOException {
    try (from;
        to) {
      BufferedReader lines =
          new BufferedReader(new InputStreamReader(from.getInputStream(), UTF_8));
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String rewritten = rewrite.apply(line);
        if (rewritten == null) {
          break;
        }
        to.getOutputStream().write((rewritten + "\n").getBytes(UTF_8));
      }
    }
    return null;
  }

  /** The work ends, with an exception that nobody needs, when its socket is closed. */
  private static void inBackground(Callable<?> work) {
    Thread thread = new Thread(new FutureTask<>(work));
    thread.setDaemon(true);
    thread.start();
  }
}
