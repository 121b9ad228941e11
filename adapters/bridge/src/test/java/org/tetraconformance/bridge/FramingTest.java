package org.tetraconformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {
  static {
    NettySettings.apply();
  }

  private final Inbox inbox = new Inbox();
  private final EmbeddedChannel channel = new EmbeddedChannel();

  @BeforeEach
  void install() {
    LineReader.install(channel.pipeline(), inbox);
  }

  @Test
  void joinsALineThatComesByteByByte() {
    for (byte b : "\uFEFF{\"type\":\"é€\"}\r\n".getBytes(StandardCharsets.UTF_8)) {
      assertThat(inbox.isReady()).isFalse();
      channel.writeInbound(Unpooled.wrappedBuffer(new byte[] {b}));
    }
    assertThat(next().type()).isEqualTo("é€");
  }

  @Test
  void findsNoFrameInABlankLine() {
    feed("\n \t\r\n{'type':'a'}\n");
    assertThat(next()).isNull();
    assertThat(next()).isNull();
    assertThat(next().type()).isEqualTo("a");
  }

  @Test
  void takesExactlyOneMebibyteEvenIfItsLineEndIsSplit() {
    feed("{'type':'a'}" + " ".repeat(Limits.LINE_BYTES - 12) + "\r");
    feed("\n");
    assertThat(next().type()).isEqualTo("a");
  }

  @ParameterizedTest
  @ValueSource(strings = {" \n", "  "})
  void refusesALongerLineWithoutWaitingForItsEnd(String rest) {
    feed("{'type':'a'}\n" + " ".repeat(Limits.LINE_BYTES) + rest);
    assertThat(next().type()).isEqualTo("a");
    assertThatThrownBy(this::next).hasMessage("received a line of over 1 MiB");
  }

  @Test
  void deliversWhatCameBeforeTheEnd() {
    feed("{'type':'a'}\n{'type'");
    channel.close();
    assertThat(next().type()).isEqualTo("a");
    assertThatThrownBy(this::next).hasMessage("the other side closed the connection");
  }

  @Test
  void stopsReadingWhileNobodyTakesTheLines() {
    feed("\n".repeat(1000));
    assertThat(channel.config().isAutoRead()).isTrue();
    feed("\n".repeat(20_000));
    assertThat(channel.config().isAutoRead()).isFalse();
  }

  @Test
  void namesBytesThatAreNotUtf8() {
    channel.writeInbound(
        Unpooled.wrappedBuffer("{\"type\":\"é\"}\n".getBytes(StandardCharsets.ISO_8859_1)));
    assertThatThrownBy(this::next).hasMessageStartingWith("received a line that is not UTF-8");
  }

  @Test
  void nestsSixtyFourDeepAndNoDeeper() {
    for (int lists : List.of(63, 64, 100_000)) {
      feed("{'type':'a','x':" + "[".repeat(lists) + "]".repeat(lists) + "}\n");
      if (lists == 63) {
        assertThat(next().type()).isEqualTo("a");
      } else {
        assertThatThrownBy(this::next).hasMessageContaining("nested over 64 deep");
      }
    }
  }

  private void feed(String text) {
    channel.writeInbound(Unpooled.copiedBuffer(Fixtures.json(text), StandardCharsets.UTF_8));
  }

  private Frame next() {
    return inbox.take(Deadline.now()).frame();
  }
}
