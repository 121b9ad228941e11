package org.tetraconformance.bridge;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.AdapterProvider;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.LinkException;

/** {@code --iut tcp://HOST:PORT}: a bridge that listens on a socket. */
public final class TcpProvider implements AdapterProvider {
  private static final Pattern ADDRESS =
      Pattern.compile("//(\\[[^\\]\\s]+]|[^\\s:/@\\[\\]]+):(\\d{1,5})/?");
  private static final int MAX_PORT = 65_535;

  @Override
  public String name() {
    return "tcp";
  }

  @Override
  public Adapter open(String argument, Declaration declaration) {
    Matcher address = ADDRESS.matcher(argument);
    int port = address.matches() ? Integer.parseInt(address.group(2)) : 0;
    if (port < 1 || port > MAX_PORT) {
      throw new IllegalArgumentException(
          "'tcp:%s' is not of the form tcp://HOST:PORT, with a port from 1 to %s"
              .formatted(Excerpt.of(argument), MAX_PORT));
    }
    String host = address.group(1);
    long patience = BridgeClient.patience(declaration);
    try {
      return BridgeClient.open(new SocketLink(connect(host, port, patience)), patience);
    } catch (IOException e) {
      String why = e instanceof UnknownHostException ? "unknown host" : Excerpt.of(e.getMessage());
      throw new LinkException("cannot connect to " + host + ":" + port + ": " + why, e);
    }
  }

  /** Tries each address of the host: a bridge on "localhost" may listen on IPv4 or on IPv6. */
  private static SocketChannel connect(String host, int port, long patience) throws IOException {
    InetAddress[] addresses = InetAddress.getAllByName(host);
    int each = (int) Math.min(Integer.MAX_VALUE, Math.max(1, patience / addresses.length));
    IOException failure = null;
    for (InetAddress address : addresses) {
      SocketChannel socket = SocketChannel.open();
      try {
        socket.socket().connect(new InetSocketAddress(address, port), each);
        return socket;
      } catch (IOException e) {
        socket.close();
        failure = failure == null ? e : failure;
      }
    }
    throw Objects.requireNonNull(failure);
  }
}
