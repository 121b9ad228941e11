package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.pics.RandomPics;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.stepdefs.suite.TestCase;

/**
 * The reference does what its PICS says, so it passes under every PICS that the review accepts.
 * {@code -Dtetra.draws} says how many to try, and {@code -Dtetra.seed} the number of the first.
 */
class AnyPicsTest {
  private static final int DRAWS = 3;

  @TempDir Path folder;

  @Test
  void theReferencePassesUnderAnyPicsThatIsAccepted() {
    Map<String, String> wrong = new TreeMap<>();
    long first = Long.getLong("tetra.seed", 1);
    int draws = Integer.getInteger("tetra.draws", DRAWS);
    int runs = 0;
    for (long seed = first; seed < first + draws; seed++) {
      RandomPics pics = accepted(seed);
      for (Trial trial : Trial.sample(Trial.under(review(pics).orElseThrow()), 100)) {
        if (trial.system().noInterface(trial.test()).isEmpty()) {
          runs++;
          if (!passes(trial) && !wrong.containsKey(trial.test().id())) {
            wrong.put(trial.test().id(), "seed " + seed + ", " + explain(trial.test(), pics));
          }
        }
      }
    }
    System.out.printf(
        "%d PICS, %d runs, %d tests with a wrong verdict%n", draws, runs, wrong.size());
    assertThat(runs).isPositive();
    assertThat(wrong).isEmpty();
  }

  private RandomPics accepted(long seed) {
    // Random itself starts alike for neighbouring seeds.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    return Stream.generate(() -> RandomPics.draw(random))
        .limit(1000)
        .filter(pics -> review(pics).isPresent())
        .findFirst()
        .orElseThrow();
  }

  /** Says what goes wrong, with as few values as it takes. */
  private String explain(TestCase test, RandomPics drawn) {
    RandomPics pics = drawn;
    for (int size = drawn.values().size() / 2; size > 0; size /= 2) {
      List<String> names = List.copyOf(pics.values().keySet());
      for (int from = 0; from < names.size(); from += size) {
        RandomPics simpler = pics.without(names.subList(from, Math.min(from + size, names.size())));
        if (review(simpler).filter(declared -> !passes(Trial.of(test, declared))).isPresent()) {
          pics = simpler;
        }
      }
    }
    Outcome outcome = Trial.of(test, review(pics).orElseThrow()).run(UnaryOperator.identity());
    return outcome.verdict().key() + ": " + outcome.reason() + ", with " + pics.pixit();
  }

  private static boolean passes(Trial trial) {
    return trial.run(UnaryOperator.identity()).verdict() == Verdict.PASS;
  }

  private Optional<Declaration> review(RandomPics pics) {
    return pics.review(folder.resolve("pics.yaml")).map(Pics::declaration);
  }
}
