package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Message;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.pics.ReferenceProfiles;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.run.Iut;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.stepdefs.suite.TestCase;

/** A test, with the first shipped profile under which it applies. */
record Trial(TestCase test, Declaration declaration, TestSystem system, Supplier<Adapter> iut) {
  static final Suite SUITE = Suite.builtIn();

  /** Every test, or those whose id starts as {@code -Dtetra.only=CR,HOLD-SWMI} says. */
  static List<TestCase> tests() {
    List<String> starts = List.of(System.getProperty("tetra.only", "").split(","));
    return SUITE.tests().stream()
        .filter(
            test ->
                starts.stream().anyMatch(s -> s.isEmpty() || (test.id() + "-").startsWith(s + "-")))
        .toList();
  }

  static List<Trial> all() {
    return all(UnaryOperator.identity());
  }

  static List<Trial> all(UnaryOperator<Declaration> change) {
    Map<String, Trial> trials = new TreeMap<>();
    for (Path profile : ReferenceProfiles.all()) {
      under(change.apply(Pics.read(profile).declaration()))
          .forEach(trial -> trials.putIfAbsent(trial.test().id(), trial));
    }
    return List.copyOf(trials.values());
  }

  /** The tests that apply to a product with this PICS. */
  static List<Trial> under(Declaration declaration) {
    TestSystem system = new TestSystem(SUITE, declaration);
    Supplier<Adapter> iut = Iut.named(System.getProperty("tetra.iut", Iut.REFERENCE), declaration);
    return tests().stream()
        .filter(test -> system.notApplicable(test).isEmpty())
        .map(test -> new Trial(test, declaration, system, iut))
        .toList();
  }

  /** One test, whether or not it applies. */
  static Trial of(TestCase test, Declaration declaration) {
    return new Trial(
        test,
        declaration,
        new TestSystem(SUITE, declaration),
        Iut.named(Iut.REFERENCE, declaration));
  }

  /** A seeded share of the trials; {@code -Dtetra.sample=100} takes them all. */
  static List<Trial> sample(List<Trial> trials, int percent) {
    int wanted =
        Integer.getInteger(
            "tetra.sample", System.getProperty("tetra.only") == null ? percent : 100);
    Random random = new Random(Long.getLong("tetra.seed", 1));
    return trials.stream().filter(trial -> random.nextInt(100) < wanted).toList();
  }

  /** The reference, unless {@code -Dtetra.iut} names another implementation. */
  Adapter open() {
    return iut.get();
  }

  Signals signals() {
    return Signals.with(declaration.layouts());
  }

  /** The content of a message from the implementation. */
  Signal decode(Message message) {
    return signals().decode(message, test.role(), false);
  }

  /** The message with other content, and the same address and time. */
  Message recode(Message message, Signal content) {
    return new Alterations(signals(), test.role()).with(message, content);
  }

  Outcome run(UnaryOperator<Adapter> wrapper) {
    return result(wrapper).outcome();
  }

  TestResult result(UnaryOperator<Adapter> wrapper) {
    try (Adapter adapter = wrapper.apply(open())) {
      return system.run(test, adapter);
    }
  }

  /** Fails with each trial that does not pass, and why. */
  static void assertPass(List<Trial> trials, Function<Trial, Outcome> run) {
    List<String> lines = new ArrayList<>();
    for (Trial trial : trials) {
      Outcome outcome = run.apply(trial);
      if (outcome.verdict() != Verdict.PASS) {
        lines.add(
            "\n" + trial.test().id() + " " + outcome.verdict().key() + ": " + outcome.reason());
      }
    }
    assertThat(String.join("", lines)).isEmpty();
  }
}
