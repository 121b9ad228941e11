package org.tetraconformance.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.support.Daemons;

/**
 * Offers an {@link Adapter} over the bridge protocol. Each connection has an adapter and a thread
 * of its own, so whatever goes wrong in one ends only that one.
 */
public final class BridgeServer implements AutoCloseable {
  private static final int MAX_CONNECTIONS = 256;

  private final ServerSocketChannel listener;
  private final Supplier<Adapter> adapters;
  private final Clock clock;
  private final Consumer<String> log;
  private final Set<Link> links = ConcurrentHashMap.newKeySet();
  private final Queue<Link> silent = new ConcurrentLinkedQueue<>();
  private final CountDownLatch closed = new CountDownLatch(1);

  private BridgeServer(
      ServerSocketChannel listener, Supplier<Adapter> adapters, Clock clock, Consumer<String> log) {
    this.listener = listener;
    this.adapters = adapters;
    this.clock = clock;
    this.log = log;
  }

  /**
   * Starts to serve over TCP.
   *
   * @param clock with {@code REAL}, an adapter with a virtual clock is run by the wall clock
   * @param log gets one line for each connection that ends on a fault
   */
  public static BridgeServer listen(
      InetSocketAddress address, Supplier<Adapter> adapters, Clock clock, Consumer<String> log)
      throws IOException {
    ServerSocketChannel listener = ServerSocketChannel.open();
    try {
      listener.bind(address, MAX_CONNECTIONS);
    } catch (IOException e) {
      listener.close();
      throw e;
    }
    BridgeServer server = new BridgeServer(listener, adapters, clock, log);
    Daemons.start("bridge-accept", server::acceptAll);
    return server;
  }

  /**
   * Serves one client over a pair of streams, until the input ends.
   *
   * @throws LinkException if the client or the adapter does wrong
   */
  public static void serve(InputStream in, Writer out, Supplier<Adapter> adapters, Clock clock) {
    serve(new StreamLink(in, out, () -> LineReader.CLOSED), adapters, clock);
  }

  public int port() {
    return listener.socket().getLocalPort();
  }

  /** Waits until the server is closed. */
  public void await() throws InterruptedException {
    closed.await();
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      listener.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      links.forEach(Link::close);
    }
  }

  private static void serve(Link link, Supplier<Adapter> adapters, Clock clock) {
    try (link) {
      Line first = link.read(Deadline.never());
      try (Adapter adapter = adapters.get()) {
        new Session(link, adapter, clock).run(first);
      }
    } catch (LinkException e) {
      if (!String.valueOf(e.getMessage()).startsWith(LineReader.CLOSED)) {
        throw e;
      }
    } catch (RuntimeException | StackOverflowError e) {
      throw new LinkException("the implementation failed: " + Excerpt.of(e, 300), e);
    }
  }

  private void acceptAll() {
    while (listener.isOpen()) {
      try {
        admit(listener.accept());
      } catch (IOException | RuntimeException e) {
        report("cannot accept a connection: " + Excerpt.of(e.getMessage()));
        // Most likely out of file descriptors, which closing connections will free.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
      }
    }
  }

  private void admit(SocketChannel socket) throws IOException {
    if (links.size() >= MAX_CONNECTIONS && !dropSilentClient()) {
      socket.close();
      report("turned a connection away: " + MAX_CONNECTIONS + " are open");
      return;
    }
    Link link;
    try {
      link = new SocketLink(socket);
    } catch (RuntimeException e) {
      socket.close();
      throw e;
    }
    links.add(link);
    silent.add(link);
    if (closed.getCount() == 0) {
      link.close();
    }
    Daemons.start("bridge-session", () -> attend(link));
  }

  /** Clients that connect and say nothing must not keep the others out. */
  private boolean dropSilentClient() {
    Link oldest = silent.poll();
    if (oldest != null) {
      oldest.close();
    }
    return oldest != null;
  }

  private void attend(Link link) {
    Supplier<Adapter> onFirstLine =
        () -> {
          silent.remove(link);
          return adapters.get();
        };
    try {
      serve(link, onFirstLine, clock);
    } catch (LinkException e) {
      report("dropped a connection: " + e.getMessage());
    } finally {
      links.remove(link);
      silent.remove(link);
    }
  }

  private void report(String line) {
    if (closed.getCount() > 0) {
      log.accept(line);
    }
  }
}
