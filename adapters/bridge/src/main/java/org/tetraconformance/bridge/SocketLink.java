package org.tetraconformance.bridge;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPromise;
import io.netty.channel.EventLoop;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.support.Daemons;

/** A link over a TCP connection. */
final class SocketLink implements Link {
  static {
    NettySettings.apply();
  }

  private final Inbox inbox = new Inbox();
  private final CallerLoop loop = new CallerLoop();
  private final SocketChannel socket;
  private final Channel channel;
  private boolean backlog;
  private boolean inBackground;
  private volatile boolean closed;

  /** Takes over a connected socket. */
  SocketLink(SocketChannel socket) {
    this.socket = socket;
    Channel wrapped = new NioSocketChannel(socket);
    wrapped.config().setOption(ChannelOption.TCP_NODELAY, true);
    wrapped.config().setOption(ChannelOption.SO_KEEPALIVE, true);
    // A client that has said all it has to say still gets its answers.
    wrapped.config().setOption(ChannelOption.ALLOW_HALF_CLOSURE, true);
    LineReader.install(wrapped.pipeline(), inbox);
    channel = wrapped;
    EventLoop registrar = loop;
    loop.run(() -> endOnFailure(registrar.register(wrapped)), () -> true, Deadline.now());
  }

  @Override
  public boolean write(String lines, Deadline deadline) {
    ByteBuffer bytes = ByteBuffer.wrap(lines.getBytes(StandardCharsets.UTF_8));
    if (!backlog && writeAtOnce(bytes)) {
      return true;
    }
    ChannelPromise written = channel.newPromise();
    Runnable write =
        () -> endOnFailure(channel.writeAndFlush(Unpooled.wrappedBuffer(bytes), written));
    if (inBackground) {
      loop.execute(write);
      // In slices, as a loop that has been closed runs no task.
      while (!written.isDone() && !closed && !deadline.hasPassed()) {
        written.awaitUninterruptibly(50);
      }
    } else {
      loop.run(write, () -> written.isDone() || closed, deadline);
    }
    backlog = !written.isDone();
    return written.isDone() || closed;
  }

  /** The socket nearly always has room, and Netty's queue is a detour then. */
  private boolean writeAtOnce(ByteBuffer bytes) {
    try {
      socket.write(bytes);
    } catch (IOException e) {
      // Netty meets the same fault, and tells the inbox.
    }
    return !bytes.hasRemaining();
  }

  @Override
  public @Nullable Line read(Deadline deadline) {
    if (!inbox.isReady()) {
      if (inBackground) {
        loop.execute(this::resumeReading);
      } else {
        loop.run(this::resumeReading, inbox::isReady, deadline);
      }
    }
    return inbox.take(deadline);
  }

  @Override
  public void timeArrivals() {
    inBackground = true;
    Daemons.start("bridge-socket", () -> loop.run(() -> {}, () -> closed, Deadline.never()));
  }

  @Override
  public void close() {
    closed = true;
    inbox.abort(Inbox.CLOSED_HERE);
    // A task, since a bare wake-up is lost if it comes just before the selector blocks.
    loop.execute(() -> {});
    loop.destroy();
  }

  private void resumeReading() {
    channel.config().setAutoRead(true);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It is the future that was given.
  private void endOnFailure(ChannelFuture future) {
    if (future.isSuccess()) {
      return;
    }
    future.addListener(
        outcome -> {
          if (!outcome.isSuccess()) {
            inbox.end(LineReader.broken(outcome.cause()));
          }
        });
  }
}
