package org.tetraconformance.trust;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.stepdefs.engine.Claim;

/**
 * Breaks what one test claims to check, a message at a time, in any implementation that passes it.
 */
final class Saboteur {
  private static final int STRANGER = 7777;

  /**
   * One broken run.
   *
   * @param element for an alteration, the message and its field
   */
  record Attempt(String kind, String element, String claim, Verdict verdict) {
    boolean isCaught() {
      return verdict == Verdict.FAIL;
    }
  }

  private final Trial trial;
  private final List<Message> sent = new ArrayList<>();
  private final List<Claim> claims;
  private final Alterations alterations;

  Saboteur(Trial trial) {
    this.trial = trial;
    alterations = new Alterations(trial.signals(), trial.test().role());
    try (Adapter adapter =
        Relay.each(
            slowed(trial.open()),
            message -> {
              sent.add(message);
              return List.of(message);
            })) {
      claims = trial.system().claims(trial.test(), adapter);
    }
  }

  /** What the implementation sends when nothing is broken. */
  List<Message> sent() {
    return sent;
  }

  List<Alterations.Alteration> alterations(Message message) {
    return alterations.of(message);
  }

  /**
   * Whether the test fails, or warns of a missed "should", if a message and its copies come
   * altered.
   */
  boolean notices(Message message, Message altered) {
    Function<Message, List<Message>> fault =
        m ->
            List.of(
                content(m).equals(content(message)) ? altered.withAt(m.at()).withAck(m.ack()) : m);
    TestResult result = trial.result(iut -> Relay.each(slowed(iut), fault));
    return result.outcome().verdict() == Verdict.FAIL || !result.warnings().isEmpty();
  }

  /** Tries every sabotage. A forbidden message is taken from {@code stock}, if that has one. */
  List<Attempt> attempts(Collection<Message> stock) {
    List<Attempt> attempts = new ArrayList<>();
    for (Claim claim : claims) {
      if (claim.taken() != null) {
        attempts.addAll(against(claim));
      } else {
        Stream.concat(sent.stream(), stock.stream())
            .map(message -> message.withAt(claim.until()).withAck(null))
            .filter(message -> claim.fits().test(message) && !isEcho(message))
            .findFirst()
            .ifPresent(
                forbidden -> attempts.add(add("add the forbidden", claim.template(), forbidden)));
      }
    }
    attempts.add(add("add a stray", "a message that no step expects", stray()));
    return attempts;
  }

  private List<Attempt> against(Claim claim) {
    List<Attempt> attempts = new ArrayList<>();
    attempts.add(replace("drop", "", claim, m -> List.of()));
    attempts.add(
        replace("delay", "", claim, m -> List.of(m.withAt(Math.max(m.at(), claim.until() + 1)))));
    if (claim.taken().port() == Port.ISI) {
      attempts.add(replace("misaddress", "", claim, m -> List.of(m.withPeer(new Mni(7, 7)))));
    } else if (claim.taken().port() == Port.AIR) {
      attempts.add(replace("misaddress", "", claim, m -> List.of(m.withAddress(STRANGER))));
    }
    Set<String> done = new HashSet<>();
    for (Alterations.Alteration wrong : alterations.of(claim.taken())) {
      if (!claim.fits().test(wrong.message())
          && !isChosenByTheIut(wrong, claim)
          && done.add(wrong.element())) {
        attempts.add(
            replace(
                "alter",
                wrong.element(),
                claim,
                m -> List.of(wrong.message().withAt(m.at()).withAck(m.ack()))));
      }
    }
    return attempts;
  }

  /**
   * Treats the message that met the claim, and all that could stand in for it, as a faulty product
   * would.
   */
  private Attempt replace(
      String kind, String element, Claim claim, Function<Message, List<Message>> fault) {
    Predicate<Message> hit =
        m ->
            m.at() <= claim.until()
                && (m.equals(claim.taken())
                    || (m.at() >= claim.taken().at() && claim.fits().test(m)));
    Outcome outcome =
        trial.run(iut -> Relay.each(slowed(iut), m -> hit.test(m) ? fault.apply(m) : List.of(m)));
    return new Attempt(kind, element, claim.template(), outcome.verdict());
  }

  private Attempt add(String kind, String claim, Message message) {
    Outcome outcome =
        trial.run(iut -> new Relay(slowed(iut), UnaryOperator.identity(), List.of(message)));
    return new Attempt(kind, "", claim, outcome.verdict());
  }

  /** A prompt repeat is legal, so it is no sabotage. */
  private boolean isEcho(Message message) {
    long span = trial.declaration().pixit().number("bridge.response_time");
    return sent.stream()
        .anyMatch(
            m ->
                m.at() <= message.at()
                    && message.at() - m.at() <= span
                    && content(m).equals(content(message)));
  }

  static Message content(Message message) {
    return message.withAt(null).withAck(null).withChannel(null).withCell(null);
  }

  /** A PDU of a call that does not exist, just after the last that the implementation sends. */
  private Message stray() {
    boolean swmi = trial.test().role() == Role.SWMI;
    Signal signal =
        Signal.of(
            swmi ? "D-CONNECT ACKNOWLEDGE" : "U-ALERT", Fields.of("call_identifier", STRANGER));
    long last =
        claims.stream()
            .map(Claim::taken)
            .filter(Objects::nonNull)
            .mapToLong(Message::at)
            .max()
            .orElseThrow();
    return trial
        .signals()
        .encode(signal, Port.AIR, trial.test().role(), false)
        .withAddress(trial.declaration().pixit().integer("party.A"))
        .withAt(last + 1);
  }

  /** Whether an earlier step took the value from this very message, so that any would do. */
  private boolean isChosenByTheIut(Alterations.Alteration wrong, Claim claim) {
    String field = wrong.element().substring(wrong.element().indexOf(": ") + 2);
    return claims.subList(0, claims.indexOf(claim)).stream()
        .anyMatch(
            earlier ->
                claim.taken().equals(earlier.taken())
                    && earlier.template().contains(field + " any value"));
  }

  /** Keeps an answer apart from its stimulus, so that an added message falls after the stimulus. */
  private static Adapter slowed(Adapter iut) {
    return Relay.each(iut, m -> List.of(m.withAt(m.at() + 1)));
  }
}
