package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.tetraconformance.api.Message;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;

/**
 * Gives the reference one known fault on the wire, and checks that a test fails it and says why.
 */
final class WireFault {
  private static final List<Trial> TRIALS = Trial.all();

  private final Trial trial;
  private final Outcome outcome;

  private WireFault(Trial trial, BiFunction<Message, Signal, List<Message>> fault) {
    this.trial = trial;
    Function<Message, List<Message>> rewrite =
        message ->
            message.isDeliveryReport()
                ? List.of(message)
                : fault.apply(message, trial.decode(message));
    outcome = trial.run(iut -> Relay.each(iut, rewrite));
  }

  /** Replaces each message by any others. The fault also gets the decoded content. */
  static WireFault rewriting(String testId, BiFunction<Message, Signal, List<Message>> fault) {
    return new WireFault(trial(testId), fault);
  }

  /** Loses the messages with such content. */
  static WireFault dropping(String testId, Predicate<Signal> lost) {
    return rewriting(testId, (message, signal) -> lost.test(signal) ? List.of() : List.of(message));
  }

  /** Changes the content of each carrier with this name, and keeps its address and time. */
  static WireFault changing(String testId, String carrier, UnaryOperator<Signal> change) {
    Trial trial = trial(testId);
    return new WireFault(
        trial,
        (message, signal) ->
            List.of(
                signal.name().equals(carrier)
                    ? trial.recode(message, change.apply(signal))
                    : message));
  }

  /** Gives one field of each carrier with this name another value. */
  static WireFault setting(String testId, String carrier, String field, Object value) {
    return changing(
        testId,
        carrier,
        signal -> new Signal(carrier, signal.fields().with(field, value), signal.parts()));
  }

  /** The test passes without the fault, and fails with it for a reason that has all these words. */
  void failsSaying(String... words) {
    assertThat(trial.run(UnaryOperator.identity())).isEqualTo(Outcome.PASS);
    assertThat(outcome.verdict()).as(outcome.reason()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.reason()).contains(words);
  }

  private static Trial trial(String testId) {
    return TRIALS.stream()
        .filter(trial -> trial.test().id().equals(testId))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no profile selects " + testId));
  }
}
