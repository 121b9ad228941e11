package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.tetraconformance.support.BadInputException;

class ParserPropertiesTest {
  private static final String NOISE = "ab01 ,;:-.'\"#=+@[]{}&*!|>%\\\n\tä€";

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("pics");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars(NOISE).ofMinLength(1).ofMaxLength(12);
  }

  private Path write(String yaml, FormKind kind) {
    Path file = folder.resolve("form." + kind);
    Pics from = Samples.read(Samples.save(folder.resolve("p.yaml"), yaml));
    new FormWriter(Samples.PROFORMA, from).write(file, kind, true);
    return file;
  }

  private static void assertReadsOrExplains(Path file) {
    Throwable thrown = catchThrowable(() -> Samples.read(file));
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(BadInputException.class);
      assertThat(((BadInputException) thrown).problems())
          .isNotEmpty()
          .allMatch(line -> line.contains(file.toString()) && !line.contains("\n"));
    }
  }

  @Property(seed = "1", tries = 90)
  void anyTextSurvivesEveryKindOfFile(@ForAll("noise") String text, @ForAll FormKind kind) {
    Assume.that(!text.isBlank());
    String quoted = "'" + Typed.clean(text).replace("'", "''") + "'";
    assertThat(Samples.read(write(Samples.YAML.replace("Gerät 5", quoted), kind)).identification())
        .containsEntry("product", Typed.clean(text));
  }

  @Property(seed = "2", tries = 600)
  void damagedTextReadsOrIsExplained(
      @ForAll boolean csv, @ForAll @IntRange(max = 280) int at, @ForAll("noise") String noise) {
    String text = csv ? Samples.CSV : Samples.YAML;
    String damaged = new StringBuilder(text).insert(at % text.length(), noise).toString();
    assertReadsOrExplains(Samples.save(folder.resolve(csv ? "p.csv" : "p.yaml"), damaged));
  }

  @Property(seed = "3", tries = 60)
  void aDamagedWorkbookReadsOrIsExplained(@ForAll Random random) throws IOException {
    Path file = write(Samples.YAML, FormKind.XLSX);
    byte[] bytes = Files.readAllBytes(file);
    bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
    int length = random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length;
    assertReadsOrExplains(Samples.save(file, Arrays.copyOf(bytes, length)));
  }

  @Property(seed = "4")
  void aWrittenTimeReadsBackInAnyCountry(
      @ForAll @LongRange(max = 999_999_999_999L) long millis, @ForAll boolean commas) {
    assertThat(Numbers.millis(Numbers.time(millis), "", commas)).isEqualTo(millis);
  }

  @Property(seed = "5")
  void aGroupedNumberIsReadRightOrRefused(@ForAll @IntRange(max = 16_777_214) int number) {
    for (Locale country : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE)) {
      String text = String.format(country, "%,d", number);
      try {
        assertThat(Numbers.integer(text, !country.equals(Locale.US))).isEqualTo(number);
      } catch (IllegalArgumentException e) {
        assertThat(text).matches("\\d+[.,]000");
        assertThat(e).hasMessageContaining("ambiguous");
      }
    }
  }
}
