package org.tetraconformance.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupportPropertiesTest {
  private static final String TEXT = "Größe: 5 €\nZeile 2\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void textReadsAlikeHoweverItWasSaved(String charset, boolean mark) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] saved =
          ((mark ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
      assertThat(TextFile.decode(saved, "x")).isEqualTo(TEXT);
    }
  }

  @Property(seed = "1")
  void anyBytesGiveTextOrNameTheFile(@ForAll byte[] bytes) {
    assertClear(() -> TextFile.decode(bytes, "x.yaml"));
  }

  @Provide
  Arbitrary<String> yaml() {
    return Arbitraries.of(
            "a", ": ", "- ", "\n", "  ", "[", "]", "{", "}", "&x ", "*x", "!!t ", "\"", "\\U", "? ",
            "---", "\t", "|", ",")
        .list()
        .ofMaxSize(12)
        .map(words -> String.join("", words));
  }

  @Property(seed = "2", tries = 3000)
  void anyYamlGivesAMappingOrNamesTheFile(@ForAll("yaml") String text) {
    assertClear(() -> YamlNode.parse(text, "x.yaml").map());
  }

  @Property(seed = "3")
  void aTimeReadsBackAsItWasWritten(@ForAll int millis) {
    long span = Math.abs((long) millis);
    assertThat(Durations.parse(Durations.format(span))).hasValue(span);
  }

  private static void assertClear(Runnable reading) {
    Throwable thrown = catchThrowable(reading::run);
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(BadInputException.class).hasMessageStartingWith("x.yaml");
    }
  }
}
