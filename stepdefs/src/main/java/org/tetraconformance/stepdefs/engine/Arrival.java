package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.stepdefs.template.Fit;
import org.tetraconformance.stepdefs.template.Template;
import org.tetraconformance.stepdefs.template.Variables;
import org.tetraconformance.support.Durations;

/** A message from the IUT, and how much of it the steps have accounted for. */
final class Arrival {
  /** The carrier's position among the parts. */
  private static final int CARRIER = 0;

  private static final BitSet NO_PARTS = new BitSet();

  final int number;
  final long at;
  final Party party;
  final Message message;
  final Signal signal;
  final Fields envelope;

  /** Whether it came in the preamble, where a fault makes the test inconclusive. */
  final boolean preamble;

  /** The first of the copies that came since the last stimulus; this one, if there was none. */
  final Arrival original;

  /** Whether the same has come before. */
  final boolean repeat;

  /** Whether it repeats a message just sent, with nothing in between that could have caused it. */
  final boolean echo;

  private final BitSet taken = new BitSet();
  private final BitSet excused = new BitSet();

  /** How a message stands to its last copy. */
  record History(@Nullable Arrival original, boolean repeat, boolean echo) {}

  Arrival(
      int number,
      long at,
      Party party,
      Message message,
      Signal signal,
      boolean preamble,
      History history) {
    this.number = number;
    this.at = at;
    this.party = party;
    this.message = message;
    this.signal = signal;
    this.preamble = preamble;
    original = Objects.requireNonNullElse(history.original(), this);
    repeat = history.repeat();
    echo = history.echo();
    envelope =
        new Fields.Builder()
            .put("at", at)
            .put("acknowledged", message.ack() != null)
            .put("channel", message.channel())
            .put("cell", message.cell())
            .build();
  }

  /** Compares what no step has taken yet; or, with {@code again}, the whole message. */
  Fit fit(Template template, Variables variables, boolean again) {
    if (!template.concerns(party.name(), party.kind())
        || (!again && !template.hasParts() && taken.get(CARRIER))) {
      return Fit.OTHER;
    }
    return template.fit(signal, envelope, again ? NO_PARTS : parts(taken), variables);
  }

  /** Compares what is not accounted for yet. */
  Fit fitRest(Template template, Variables variables) {
    return template.concerns(party.name(), party.kind())
        ? template.fit(signal, envelope, parts(excused), variables)
        : Fit.OTHER;
  }

  boolean isCarrierExcused() {
    return excused.get(CARRIER);
  }

  /** Reserves what a template matched, and returns what {@link #giveBack} needs. */
  BitSet take(Template template, Fit.Match match) {
    BitSet fresh = pieces(template, match);
    fresh.andNot(taken);
    taken.or(fresh);
    return fresh;
  }

  void giveBack(BitSet pieces) {
    taken.andNot(pieces);
  }

  /** Accounts for what a template matched, though a later step can still take it. */
  void excuse(Template template, Fit.Match match) {
    BitSet pieces = pieces(template, match);
    excused.or(pieces);
    // Copies may differ in their envelope, so the one that a step wants need not be the first.
    original.excused.or(pieces);
  }

  void excuseAll() {
    excused.set(CARRIER, signal.parts().size() + 1);
  }

  /** Whether the carrier and every part are accounted for. */
  boolean isExcused() {
    int first = signal.name().equals(Signal.NO_CARRIER) ? CARRIER + 1 : CARRIER;
    return repeat || excused.nextClearBit(first) > signal.parts().size();
  }

  /** The names of the carrier and the parts that nothing accounts for. */
  List<String> unexcused() {
    List<String> names = new ArrayList<>();
    if (!repeat && !excused.get(CARRIER) && !signal.name().equals(Signal.NO_CARRIER)) {
      names.add(signal.name());
    }
    for (int part = 0; !repeat && part < signal.parts().size(); part++) {
      if (!excused.get(part + 1)) {
        names.add(signal.parts().get(part).label());
      }
    }
    return names;
  }

  /** Such as {@code D-RELEASE at A after 2 s}. */
  String brief() {
    return signal.label() + " at " + party.name() + " after " + Durations.format(at);
  }

  /** The same, and why the call was cleared if the message says so. */
  String briefWithCause() {
    Object cause = signal.fields().get("disconnect_cause");
    return cause == null ? brief() : brief() + " with disconnect_cause " + cause;
  }

  /** The message with its fields. */
  String describe() {
    StringBuilder text = new StringBuilder(brief());
    if (!signal.fields().isEmpty()) {
      text.append(' ').append(signal.fields());
    }
    signal
        .parts()
        .forEach(part -> text.append("; ").append(part.label()).append(' ').append(part.fields()));
    return text.toString();
  }

  private static BitSet pieces(Template template, Fit.Match match) {
    BitSet pieces = new BitSet();
    pieces.set(CARRIER, template.namesCarrier());
    for (int part : match.parts()) {
      pieces.set(part + 1);
    }
    return pieces;
  }

  private static BitSet parts(BitSet pieces) {
    return pieces.length() <= 1 ? NO_PARTS : pieces.get(1, pieces.length());
  }
}
