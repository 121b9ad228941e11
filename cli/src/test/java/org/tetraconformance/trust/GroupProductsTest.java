package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.pics.Pics;

/**
 * A slow product with one kind of trunking, and timers at their limits, passes what applies to it.
 */
class GroupProductsTest {
  private static final Set<String> TRUNKING =
      Set.of(
          "GC.message_trunking",
          "GC.early_assignment",
          "GC.late_assignment",
          "GC.transmission_trunking",
          "GC.quasi_trunking");

  @ParameterizedTest
  @CsvSource({
    "GC.message_trunking GC.late_assignment, 2000, 15000",
    "GC.message_trunking GC.early_assignment, 5000, 1000",
    "GC.transmission_trunking, 2000, 1000",
    "GC.transmission_trunking, 600000, 15000",
    "GC.quasi_trunking, 2000, 15000",
    "GC.quasi_trunking, 600000, 1000"
  })
  void passes(String trunking, long hangTime, long interval) {
    Declaration reference = Pics.reference().declaration();
    Set<String> claims = new HashSet<>(reference.claims());
    claims.removeAll(TRUNKING);
    claims.addAll(List.of(trunking.split(" ")));
    Fields pixit =
        reference
            .pixit()
            .with("GC.hang_time", hangTime)
            .with("GC.channel_hang_time", 1000)
            .with("GC.talk_time", 60_000)
            .with("GC.presence_time", 2000)
            .with("GC.queue_length", 12)
            .with("LE.interval", interval);
    List<Trial> trials =
        Trial.under(new Declaration(claims, pixit, reference.layouts())).stream()
            .filter(trial -> trial.test().id().matches("(GC|LE)-SWMI-.*"))
            .toList();
    assertThat(
            String.join(
                "",
                Trial.notPassed(
                    trials, trial -> trial.run(iut -> Variation.LATENCY.apply(iut, trial)))))
        .isEmpty();
  }
}
