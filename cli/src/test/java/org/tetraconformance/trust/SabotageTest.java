package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Role;

/** A product that breaks what a test checks fails that test. */
class SabotageTest {
  private static final int SAMPLE = 10;

  /** Flows that the texts leave to the sender, so that no test can miss them. */
  private static final Set<String> OPTIONAL = Set.of("swmi sends PPC USER-PRE-EMPTED: parties");

  private static final Map<Trial, Saboteur> SABOTEURS = new LinkedHashMap<>();

  @BeforeAll
  static void watchTheReference() {
    Trial.all().forEach(trial -> SABOTEURS.put(trial, new Saboteur(trial)));
  }

  @AfterAll
  static void forget() {
    SABOTEURS.clear();
  }

  @Test
  void everySabotageFailsItsTest() {
    Map<Role, Set<Message>> stock = new EnumMap<>(Role.class);
    SABOTEURS.forEach(
        (trial, saboteur) ->
            saboteur.sent().stream()
                .filter(m -> !m.isDeliveryReport())
                .forEach(
                    m ->
                        stock
                            .computeIfAbsent(trial.test().role(), r -> new LinkedHashSet<>())
                            .add(Saboteur.content(m))));
    Map<String, Integer> tried = new TreeMap<>();
    Set<String> missed = new LinkedHashSet<>();
    List<Trial> trials = Trial.sample(List.copyOf(SABOTEURS.keySet()), SAMPLE);
    for (Trial trial : trials) {
      for (Saboteur.Attempt attempt :
          SABOTEURS.get(trial).attempts(stock.get(trial.test().role()))) {
        tried.merge(attempt.kind(), 1, Integer::sum);
        if (!attempt.isCaught()) {
          missed.add(
              "\n%s is %s after: %s %s; the step: %s"
                  .formatted(
                      trial.test().id(),
                      attempt.verdict().key(),
                      attempt.kind(),
                      attempt.element(),
                      attempt.claim()));
        }
      }
    }
    System.out.printf(
        "sabotage of %d tests: %s; %d not caught%n", trials.size(), tried, missed.size());
    assertThat(tried).containsKeys("drop", "delay", "alter", "misaddress", "add a stray");
    assertThat(String.join("", missed)).isEmpty();
  }

  @Test
  void someTestChecksEveryMandatoryElementOfAService() {
    Set<String> unchecked = new TreeSet<>();
    Set<String> checked = new HashSet<>();
    SABOTEURS.forEach(
        (trial, saboteur) -> {
          for (Message message : saboteur.sent()) {
            for (Alterations.Alteration wrong : saboteur.alterations(message)) {
              String name = trial.test().role().key() + " sends " + wrong.element();
              if (wrong.ofPart()
                  && isInScope(wrong.element())
                  && wrong.mandatory()
                  && !checked.contains(name)) {
                unchecked.add(name);
                if (saboteur.notices(message, wrong.message())) {
                  checked.add(name);
                }
              }
            }
          }
        });
    unchecked.removeAll(checked);
    unchecked.removeAll(OPTIONAL);
    System.out.printf("mandatory elements: %d checked, %d not%n", checked.size(), unchecked.size());
    assertThat(checked).isNotEmpty();
    assertThat(String.join("\n", unchecked)).isEmpty();
  }

  /** Under {@code -Dtetra.only}, the tests that check another service's elements are missing. */
  private static boolean isInScope(String element) {
    String only = System.getProperty("tetra.only");
    return only == null || List.of(only.split("[,-]")).contains(element.split(" ")[0]);
  }
}
