package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.pics.ReferenceProfiles;

/** Runs the suite's command lines of the CI examples, as their matrix and last job would. */
class CiExamplesTest {
  private static final Pattern COMMAND =
      Pattern.compile("java -jar tetra-conformance.jar (.*\\n.*)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"github-actions.yml", "gitlab-ci.yml"})
  void theLastJobIsTheGate(String name) throws IOException {
    String example = Files.readString(Path.of("../adapters/examples/ci", name));
    List<String> commands =
        COMMAND.matcher(example).results().map(match -> match.group(1)).toList();
    ReferenceProfiles.changed(folder.resolve("pics.yaml"), "");
    Path known = Files.createFile(folder.resolve("known-failures.txt"));

    for (int shard = 1; shard <= 4; shard++) {
      List<Object> run = words(commands.get(0).replace("$SHARD", String.valueOf(shard)));
      assertThat(Cli.of(run, "--features", Verdicts.FEATURES).status()).isIn(0, 1);
    }

    assertThat(Cli.of(words(commands.get(1)), "--no-html").status()).isEqualTo(1);
    Files.write(known, List.of(Verdicts.WRONG_FIELD, Verdicts.TIME_OUT, Verdicts.INCONCLUSIVE));
    assertThat(Cli.of(words(commands.get(1)), "--no-html").status()).isZero();
    assertThat(folder.resolve("conformance-results/junit.xml")).isNotEmptyFile();
  }

  /** What a shell in the temporary folder makes of a command. */
  private List<Object> words(String command) throws IOException {
    List<Object> words = new ArrayList<>();
    for (String word : command.replace("\"", "").split("\\s+")) {
      switch (word) {
        case "$IUT" -> words.add("reference");
        case "$PICS" -> words.add(folder.resolve("pics.yaml"));
        case "$KNOWN_FAILURES" -> words.add(folder.resolve("known-failures.txt"));
        case "shards/*" -> {
          try (Stream<Path> shards = Files.list(folder.resolve("shards"))) {
            shards.forEach(words::add);
          }
        }
        default ->
            words.add(word.matches("shards/.*|conformance-results") ? folder.resolve(word) : word);
      }
    }
    return words;
  }
}
