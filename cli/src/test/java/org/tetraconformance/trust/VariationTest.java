package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Service;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.support.Durations;
import org.tetraconformance.support.TextFile;
import org.tetraconformance.support.YamlNode;

/** A right product passes however it uses its liberties, and a silent one never does. */
class VariationTest {
  private static final List<Trial> TRIALS = Trial.all();

  @Test
  void everyTestAppliesUnderSomeProfile() {
    assertThat(TRIALS)
        .extracting(trial -> trial.test().id())
        .containsExactlyInAnyOrderElementsOf(Trial.tests().stream().map(TestCase::id).toList());
  }

  @ParameterizedTest
  @MethodSource("org.tetraconformance.pics.ReferenceProfiles#all")
  void theReferencePassesUnder(Path profile) {
    Trial.assertPass(
        Trial.under(Pics.read(profile).declaration()),
        trial -> trial.run(UnaryOperator.identity()));
  }

  @ParameterizedTest
  @EnumSource
  void noVerdictChangesWith(Variation variation) {
    Trial.assertPass(TRIALS, trial -> trial.run(iut -> variation.apply(iut, trial)));
  }

  @Test
  void norWithOtherIdentitiesAndCallIdentifiers() {
    Trial.assertPass(
        Trial.all(VariationTest::withOtherIdentities),
        trial -> trial.run(UnaryOperator.identity()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.7})
  void norWithTimersScaledBy(double factor) {
    Trial.assertPass(
        Trial.all(declared -> withTimers(declared, factor)),
        trial -> trial.run(UnaryOperator.identity()));
  }

  @Test
  void aSilentProductPassesNoTest() {
    assertThat(TRIALS)
        .isNotEmpty()
        .filteredOn(
            trial ->
                !Set.of(Verdict.FAIL, Verdict.INCONC)
                    .contains(trial.run(iut -> Relay.each(iut, m -> List.of())).verdict()))
        .extracting(trial -> trial.test().id())
        .isEmpty();
  }

  /** Large SSIs in falling order. The reference numbers its calls from its network code. */
  private static Declaration withOtherIdentities(Declaration declared) {
    Fields pixit = declared.pixit();
    int count = 0;
    for (String name : declared.pixit().names()) {
      if (name.startsWith("party.") || name.equals("network.mni")) {
        count++;
        pixit =
            pixit.with(
                name,
                pixit.get(name) instanceof Long
                    ? (Object) (16_000_000 - 40_961 * count)
                    : new Mni(901, 16_384 - count));
      }
    }
    return new Declaration(declared.claims(), pixit, declared.layouts());
  }

  private static Declaration withTimers(Declaration declared, double factor) {
    Fields pixit = declared.pixit();
    for (Map<String, YamlNode> timer : timers()) {
      String name = timer.get("name").text();
      if (pixit.has(name)) {
        long value = Math.round(pixit.number(name) * factor);
        pixit =
            pixit.with(
                name,
                Math.max(millis(timer, "min", 0), Math.min(millis(timer, "max", value), value)));
      }
    }
    return new Declaration(declared.claims(), pixit, declared.layouts());
  }

  private static long millis(Map<String, YamlNode> timer, String key, long absent) {
    return timer.containsKey(key) ? Durations.parse(timer.get(key).text()).orElseThrow() : absent;
  }

  private static List<Map<String, YamlNode>> timers() {
    return Arrays.stream(Service.values())
        .map(service -> Path.of("../pics/proforma/" + service.folder() + ".yaml"))
        .filter(Files::exists)
        .map(file -> YamlNode.parse(TextFile.read(file), file.toString()).map().get("pixit"))
        .filter(Objects::nonNull)
        .flatMap(pixit -> pixit.list().stream())
        .map(YamlNode::map)
        .filter(parameter -> parameter.get("type").text().equals("duration"))
        .toList();
  }
}
