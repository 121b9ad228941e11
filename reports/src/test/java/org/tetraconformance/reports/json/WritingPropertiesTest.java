package org.tetraconformance.reports.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tetraconformance.reports.text.Text;
import org.tetraconformance.reports.text.Utf8;

/** The one-pass writers against a JSON parser, and against the plain functions of {@link Text}. */
class WritingPropertiesTest {
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> ascii = Arbitraries.strings().withCharRange('\0', '\u007f').ofMaxLength(30);
    Arbitrary<String> rare =
        Arbitraries.of("", "", "\u00e9", "\u2028", "\ud83d\ude92", "\u202e", "x\"".repeat(2100));
    return Combinators.combine(ascii, rare, ascii).as((a, b, c) -> a + b + c);
  }

  @Property(seed = "1", tries = 300)
  void jsonReadsBackAsItWas(@ForAll("texts") String text, @ForAll long number) {
    Map<String, Object> value =
        Map.of("of " + text, List.of(text, number, true, 0.5, Map.of(), List.of(List.of(text))));
    Json.Document document = Json.document(value);

    String line = new String(Json.line(Json.object("inner", document)), UTF_8);

    assertThat(JsonValue.parse(new String(document.bytes(), UTF_8), "f").members())
        .isEqualTo(value);
    assertThat(JsonValue.parse(line, "f").get("inner").members()).isEqualTo(value);
    assertThat(line.indexOf('\n')).isEqualTo(line.length() - 1);
  }

  @Property(seed = "2", tries = 300)
  void bytesAreEscapedAsTextIs(@ForAll("texts") String text, @ForAll long number) {
    assertThat(new Utf8(0).plain(text).number(number).markup(text).raw(text))
        .hasToString(Text.plain(text) + number + Text.markup(text) + text);
  }

  @Example
  void halfASurrogatePairIsSpeltOut() {
    String line = new String(Json.line(Json.object("a", "x\ud83d")), UTF_8);

    assertThat(JsonValue.parse(line, "f").text("a")).isEqualTo("x\\ud83d");
  }
}
