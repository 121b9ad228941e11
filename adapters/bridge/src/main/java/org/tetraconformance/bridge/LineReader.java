package org.tetraconformance.bridge;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.handler.codec.LineBasedFrameDecoder;
import io.netty.handler.codec.TooLongFrameException;
import java.io.IOException;
import java.util.Objects;

/** The end of a channel's pipeline: it puts the channel's lines, and its fate, into an inbox. */
final class LineReader extends SimpleChannelInboundHandler<ByteBuf> {
  static final String CLOSED = "the other side closed the connection";
  private static final String TOO_LONG = "received a line of over 1 MiB";

  private final Inbox inbox;

  private LineReader(Inbox inbox) {
    super(ByteBuf.class);
    this.inbox = inbox;
  }

  static void install(ChannelPipeline pipeline, Inbox inbox) {
    // One byte more, for a CR whose LF has yet to come.
    pipeline.addLast(
        new LineBasedFrameDecoder(Limits.LINE_BYTES + 1, true, true), new LineReader(inbox));
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, ByteBuf line) {
    if (line.readableBytes() > Limits.LINE_BYTES) {
      inbox.end(TOO_LONG);
    } else {
      inbox.add(new Line(ByteBufUtil.getBytes(line)));
    }
    if (inbox.isFull() || inbox.hasEnded()) {
      context.channel().config().setAutoRead(false);
    }
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent) {
      inbox.end(CLOSED);
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    inbox.end(CLOSED);
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    inbox.end(cause instanceof TooLongFrameException ? TOO_LONG : broken(cause));
    context.channel().config().setAutoRead(false);
  }

  static String broken(Throwable cause) {
    return cause instanceof IOException
        ? CLOSED + " (" + Excerpt.of(Objects.requireNonNullElse(cause.getMessage(), "closed")) + ")"
        : "the connection broke: " + Excerpt.of(cause);
  }
}
