package org.tetraconformance.bridge;

import java.io.IOException;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.support.Daemons;

/** A loopback server that writes a script to its one client, whatever that client says. */
final class ScriptedIut implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket();
  private volatile Socket socket;

  /** Writes the script, then {@code endless} for ever if it is not empty; null ends its output. */
  ScriptedIut(String script, String endless) throws IOException {
    listener.bind(Fixtures.ANY_PORT);
    Daemons.start("scripted-iut", () -> play(script, endless));
  }

  Adapter connect(Declaration declaration) {
    return Fixtures.connect(listener.getLocalPort(), declaration);
  }

  /** All that the client wrote before it closed the connection. */
  String heard() throws IOException {
    return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  private void play(String script, String endless) {
    try {
      socket = listener.accept();
      OutputStream out = socket.getOutputStream();
      out.write(Fixtures.json(script).getBytes(StandardCharsets.UTF_8));
      if (endless == null) {
        socket.shutdownOutput();
        return;
      }
      byte[] block = Fixtures.json(endless).repeat(1000).getBytes(StandardCharsets.UTF_8);
      while (block.length > 0) {
        out.write(block);
      }
    } catch (IOException e) {
      // The client has had enough.
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    if (socket != null) {
      socket.close();
    }
  }
}
