package org.tetraconformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;

class FramePropertiesTest {
  private static final String SOUND =
      "{'type':'message','port':'air','address':1001,'group':true,'bits':'0101','at':57,'ack':3,"
          + "'ss':['01'],'flows':[{'service':'HOLD','name':'INVOKE','fields':{'a':[1,{'b':2}]}}]}";

  @Property(seed = "11", tries = 300)
  void anyBytesGiveAFrameOrOnePlainLine(@ForAll byte[] bytes) {
    readOrRefuse(bytes);
  }

  @Property(seed = "12", tries = 1500)
  void aDamagedFrameGivesAMessageOrOnePlainLine(
      @ForAll @IntRange(max = 150) int from,
      @ForAll @IntRange(max = 8) int length,
      @ForAll("splinters") String splinter) {
    String line = SOUND.substring(0, from) + splinter + SOUND.substring(from + length);
    readOrRefuse(Fixtures.json(line).getBytes(StandardCharsets.UTF_8));
  }

  @Property(seed = "13", tries = 200)
  void aWrittenMessageIsReadAsItWas(@ForAll("fields") Fields fields) {
    Message message = Message.named(Port.USER, "X", fields);
    Outbox outbox = new Outbox();
    outbox.add(Frame.of(message));
    String out = outbox.take();
    assertThat(out.indexOf('\n')).isEqualTo(out.length() - 1);
    byte[] bytes = out.getBytes(StandardCharsets.UTF_8);
    assertThat(new Line(bytes).frame().message()).isEqualTo(message);
  }

  @Provide
  Arbitrary<String> splinters() {
    return Arbitraries.of(
        "",
        "'",
        "{",
        "}",
        "[",
        "]",
        ",",
        ":",
        "null",
        "1e999",
        "-0.5",
        "9".repeat(30),
        "\\ud800",
        "\\u001b",
        "\u2028",
        "[]",
        "{}",
        "true",
        "''",
        "\0");
  }

  @Provide
  Arbitrary<Fields> fields() {
    return fields(2);
  }

  private static Arbitrary<Fields> fields(int depth) {
    Arbitrary<String> text = Arbitraries.strings().withChars("a \"\\\n\r\0é\u2028").ofMaxLength(6);
    Arbitrary<Object> value = Arbitraries.oneOf(text, Arbitraries.longs(), Arbitraries.of(true));
    if (depth > 0) {
      value = Arbitraries.oneOf(value, value.list().ofMaxSize(3), fields(depth - 1));
    }
    return Arbitraries.maps(text, value).ofMaxSize(3).map(Fields::of);
  }

  private static void readOrRefuse(byte[] bytes) {
    try {
      Frame frame = new Line(bytes).frame();
      if (frame != null) {
        assertThat(StandardCharsets.UTF_8.newEncoder().canEncode(frame.message().toString()))
            .isTrue();
      }
    } catch (LinkException e) {
      assertThat(e.getMessage()).startsWith("received ").matches("[^\\p{Cc}\\p{Zl}]{20,250}");
    }
  }
}
