package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.pics.Pics;

class PicsCommandTest {
  private static final String EXAMPLE = "../pics/profiles/example-hand-portable.yaml";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"p.yaml", "p.CSV", "new/p.xlsx"})
  void aConvertedPicsPassesWithTheSameHash(String name) {
    String file = folder.resolve(name).toString();
    assertThat(Cli.run("", "pics", "init", file, "--from", EXAMPLE).status()).isZero();
    Cli check = Cli.run("", "pics", "check", file);
    assertThat(check.status()).isZero();
    assertThat(check.out())
        .contains("Example hand portable 7.10", Pics.read(Path.of(EXAMPLE)).hash())
        .containsPattern("terminal +BASIC, SS, CR")
        .doesNotContainPattern("(?m)^swmi");
  }

  @Test
  void aBlankFormGoesToStandardOutputAndFailsTheCheck() throws IOException {
    Path file = Files.writeString(folder.resolve("p.yaml"), Cli.run("", "pics", "init").out());
    Cli check = Cli.run("", "pics", "check", file.toString());
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("product: no answer", "role.swmi (A.1/1): no answer");
  }

  @Test
  void aFileIsReplacedOnlyOnRequest() throws IOException {
    Path file = Files.writeString(folder.resolve("p.yaml"), "a week's work");
    Cli refused = Cli.run("", "pics", "init", file.toString());
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("exists", "--force");
    assertThat(file).hasContent("a week's work");

    assertThat(Cli.run("", "pics", "init", file.toString(), "--force").status()).isZero();
    assertThat(file).content().contains("role.swmi:");
    assertThat(folder.toFile().list()).containsExactly("p.yaml");
  }

  @ParameterizedTest
  @CsvSource({
    "pics, subcommand",
    "pics init --format xlsx, needs a file name",
    "pics init form.doc, end the name with",
    "pics init form.csv --format xlsx, disagree",
    "pics check missing.yaml, no such file"
  })
  void badUsageGivesOneLine(String args, String message) {
    Cli result = Cli.run("", args.split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(message);
  }

  @Test
  void aFormCanStartFromABuiltInProfile() {
    assertThat(Cli.run("", "pics", "init", "--from", "example-hand-portable").out())
        .contains("Example hand portable");
    assertThat(Cli.run("", "pics", "init", "--from", "no/such.yaml").err())
        .contains("no such file");
  }

  @Test
  void onlyABlankFormIsToBeFilledIn() {
    assertThat(Cli.run("", "pics", "init", folder.resolve("a.csv").toString()).out())
        .contains("Fill it in");
    assertThat(
            Cli.run("", "pics", "init", folder.resolve("b.csv").toString(), "--from", EXAMPLE)
                .out())
        .contains("with the answers of " + EXAMPLE)
        .doesNotContain("Fill it in");
  }
}
