package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.support.TextFile;

/** The same answers, saved in the ways that editors and spreadsheets save them. */
class SavedFormsTest {
  private static final String CSV = Samples.CSV;
  private static final String YAML = Samples.YAML;
  private static final String SEMICOLONS = CSV.replace(',', ';').replace("1.5", "1,5");

  @TempDir Path folder;

  static Stream<Arguments> alike() {
    return Stream.of(
        Arguments.of("p.yaml", YAML.replace("  ", "\t")),
        Arguments.of("p.yaml", YAML.replace("  X.isi", "\tX.isi")),
        Arguments.of("p.yaml", YAML.replace(": ", " :\u00A0 ").replace("\n", "  \r\n")),
        Arguments.of("p.yaml", YAML.replace(": Y", ": Yes").replace(": N", ": 'no'")),
        Arguments.of("p.yaml", YAML.replace("1.5", "1,5").replace("1200", "\"1 200\"")),
        Arguments.of("p.yaml", YAML + "  X.T2: -\n  X.mode: N/A\n  X.shared: null\n"),
        Arguments.of("p.txt", YAML),
        Arguments.of("p.txt", CSV),
        Arguments.of("p.csv", "sep=;\r\n" + SEMICOLONS.replace("\n", "\r\n")),
        Arguments.of("p.csv", SEMICOLONS.replaceAll("(?m)^|;(?! )", "\t").replace("1200", "1.200")),
        Arguments.of("p.csv", "A 19\" rack; PICS\n\n,,,\n" + CSV.replace("\n", "\n\n,,,\n")),
        Arguments.of("p.csv", CSV.replace(",", " , ").replace("Name", " NAME")),
        Arguments.of("p.csv", CSV.replace("\n", ",\r").replace(",Y,", ",TRUE,")),
        Arguments.of("p.csv", CSV.replace("X.late", "Name,Support,Unit\nX.late") + "Page 1 of 1"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("alike")
  void layoutAndSpellingChangeNothing(String name, String text) {
    Samples.assertIsTheSample(Samples.read(Samples.save(folder.resolve(name), text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void norDoesTheEncoding(Charset charset) {
    Path csv = Samples.save(folder.resolve("p.csv"), CSV.getBytes(charset));
    Path yaml = Samples.save(folder.resolve("p.yaml"), YAML.getBytes(charset));
    Samples.assertIsTheSample(Samples.read(csv));
    Samples.assertIsTheSample(Samples.read(yaml));
    assertThat(Samples.read(csv).notes())
        .hasSize(charset.name().equals("windows-1252") ? 1 : 0)
        .allMatch(note -> note.contains("was read as Windows-1252"));
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of(" \n", "p.csv: the file is empty"),
        Arguments.of("a,b\n1,2\n", "p.csv: not a PICS: no row has the headings"),
        Arguments.of("\"Name,Answer\"\n", "p.csv:1: the whole header is one cell"),
        Arguments.of(CSV.replace("Comment", "Value"), "p.csv:1: two columns could be the 'Answer'"),
        Arguments.of(CSV.replace("1.5", "1,5"), "p.csv:14: X.T1: '5' is in the Unit column"),
        Arguments.of(CSV.replace("\"", ""), "p.csv:17: bridge.ports: 'isi' is in the Unit column"),
        Arguments.of(CSV.replace("last", "last,"), "p.csv:10: more cells than the header has"),
        Arguments.of(CSV.replace("isi\"", "isi"), "p.csv:17: not CSV: a quote is not closed"),
        Arguments.of(CSV + "date,46085", "p.csv:18: date: this is a spreadsheet's day number"),
        Arguments.of(CSV + ",Y\n", "p.csv:18: the answer 'Y' is in a row with no name"),
        Arguments.of(SEMICOLONS.replace("1,5", "1.500"), "p.csv:14: X.T1: '1.500' is ambiguous"),
        Arguments.of(
            "Title\n\n" + CSV.replace("since last spring", "\"a\nb\"\n").replace("1200", "0"),
            "p.csv:19: X.limit: 0 is out of range"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refused")
  void whatCannotBeReadSafelyIsNamed(String text, String message) {
    assertThat(Samples.problems(Samples.save(folder.resolve("p.csv"), text)))
        .anySatisfy(problem -> assertThat(problem).startsWith(message));
  }

  @Test
  void anEndlessYamlLineIsRefused() {
    Path file = Samples.save(folder.resolve("p.yaml"), YAML + "#".repeat(600_000));
    assertThat(Samples.problems(file)).containsExactly("p.yaml: a line has over 500000 characters");
  }

  @Test
  void aFileOverTheLimitIsRefused() {
    Path file = Samples.save(folder.resolve("p.csv"), CSV + "\n".repeat(TextFile.MAX_BYTES));
    assertThat(Samples.problems(file))
        .containsExactly("cannot read p.csv: it is larger than 10 MiB");
  }
}
