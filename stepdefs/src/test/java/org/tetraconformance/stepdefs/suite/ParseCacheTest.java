package org.tetraconformance.stepdefs.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParseCacheTest {
  private static final List<SourceFile> SOURCES = SourceFiles.builtIn();
  private static final List<ParsedFile> PARSED = SOURCES.stream().map(ParsedFile::of).toList();

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void fill() {
    file = folder.resolve("cache");
    new ParseCache(new CacheFile(file, 1)).parse(SOURCES);
  }

  @Test
  void givesWhatParsingGives() {
    ParseCache cache = new ParseCache(new CacheFile(file, 1));

    assertThat(cache.read(SOURCES)).hasSameSizeAs(SOURCES);
    assertThat(cache.parse(SOURCES).equals(PARSED)).isTrue();
  }

  @Test
  void anEditOfTheSameLengthIsSeen() {
    SourceFile before = SOURCES.stream().filter(SourceFile::isFeature).findFirst().orElseThrow();
    SourceFile edited =
        new SourceFile(before.path(), before.name(), before.text().replace("\"A\"", "\"B\""));

    assertThat(new ParseCache(new CacheFile(file, 1)).parse(List.of(edited)))
        .containsExactly(ParsedFile.of(edited))
        .doesNotContain(ParsedFile.of(before));
  }

  @Test
  void aBrokenFileIsReportedEveryTime() {
    List<SourceFile> broken = List.of(new SourceFile("x.feature", "x.feature", "not Gherkin"));

    for (int run = 0; run < 2; run++) {
      assertThat(new ParseCache(new CacheFile(file, 1)).parse(broken).get(0).problems())
          .isNotEmpty();
    }
  }

  @Test
  void anotherBuildTakesNothingFromIt() {
    assertThat(new ParseCache(new CacheFile(file, 2)).read(SOURCES)).isEmpty();
  }

  @Test
  void aDamagedCacheIsPassedOver() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(5);
    for (int i = 0; i < 20; i++) {
      byte[] damaged = Arrays.copyOf(whole, i < 10 ? i * i : whole.length);
      if (i >= 10) {
        damaged[random.nextInt(whole.length)] ^= 1;
      }
      Path copy = Files.write(folder.resolve("damaged" + i), damaged);

      assertThat(new ParseCache(new CacheFile(copy, 1)).read(SOURCES)).isEmpty();
    }
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyTime() {
    assertThat(
            new ParseCache(new CacheFile(folder.resolve("missing/cache"), 1))
                .parse(SOURCES)
                .equals(PARSED))
        .isTrue();
  }

  @Test
  void anEmptiedFeatureIsReported() {
    SourceFile before = SOURCES.stream().filter(SourceFile::isFeature).findFirst().orElseThrow();
    SourceFile emptied = new SourceFile(before.path(), before.name(), "");

    assertThat(new ParseCache(new CacheFile(file, 1)).parse(List.of(emptied)).get(0).problems())
        .containsExactly(before.name() + ": the file is empty");
  }
}
