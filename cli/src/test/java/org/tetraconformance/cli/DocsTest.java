package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocsTest {
  private static final Path ROOT = Path.of("..");

  @ParameterizedTest
  @CsvSource({
    "steps.md, steps",
    "coverage.md, coverage --summary",
    "messages.md, schema --markdown",
    "bridge.schema.json, schema"
  })
  void aGeneratedPageIsCurrent(String page, String command) throws IOException {
    String expected = Cli.run("", command.split(" ")).out().replace("\r", "");
    assertThat(expected).isNotBlank();
    assertThat(Files.readString(ROOT.resolve("docs").resolve(page)).endsWith(expected))
        .as("%s is current; run docs/generate", page)
        .isTrue();
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<String> broken = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(ROOT.resolve("README.md")), docs)
              .filter(f -> f.toString().endsWith(".md"))
              .toList()) {
        Pattern.compile("]\\(([^)#:]+)[)#]")
            .matcher(Files.readString(page))
            .results()
            .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
            .forEach(link -> broken.add(page + ": " + link.group(1)));
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theExampleOfWritingTestsPasses(@TempDir Path folder) throws IOException {
    String page = Files.readString(ROOT.resolve("docs/writing-tests.md"));
    Files.writeString(folder.resolve("own.feature"), page.split("```(gherkin)?\n")[1]);
    Cli cli = Cli.runInto(folder.resolve("out"), "--features", folder);
    assertThat(cli.out() + cli.err()).contains("1 test: 1 pass");
  }
}
