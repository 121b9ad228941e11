package org.tetraconformance.stepdefs.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.codec.CodecException;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.suite.Language;
import org.tetraconformance.stepdefs.template.Fit;
import org.tetraconformance.stepdefs.template.Stimulus;
import org.tetraconformance.stepdefs.template.Template;
import org.tetraconformance.stepdefs.template.Variables;

/** The parties' side of the link: it sends for them, and files and answers what they receive. */
final class Exchange {
  private record Reaction(Template trigger, @Nullable Stimulus reply) {}

  private record Withheld(Party party, Message message) {}

  private final Deque<Reaction> reactions = new ArrayDeque<>();
  private final Map<String, Action.Layer2> layer2 = new HashMap<>();
  private final List<Withheld> withheld = new ArrayList<>();
  private final Adapter adapter;
  private final Language language;
  private final Cast cast;
  private final boolean sharedNetwork;
  private final List<String> manualPorts;
  private long acks;
  private long lastArrival = Long.MIN_VALUE;

  final Trace trace = new Trace();
  final Timeline timeline;
  final Inbox inbox;
  final Bindings variables;

  /** Whether what comes now belongs to the preamble. */
  boolean preamble = true;

  Exchange(Adapter adapter, Language language, Cast cast) {
    Fields pixit = cast.pixit();
    this.adapter = adapter;
    this.language = language;
    this.cast = cast;
    sharedNetwork = pixit.flag("network.shared", false);
    manualPorts = pixit.list(Bench.MANUAL_PORTS, String.class);
    timeline = new Timeline(adapter, trace);
    inbox = new Inbox(pixit.number("bridge.response_time"));
    variables = new Bindings(cast, timeline::now);
  }

  long lastArrival() {
    return lastArrival;
  }

  void send(Description description) {
    Stimulus stimulus = language.templates().sent(description);
    Port port = PartyKind.played(description.party(), language.role()).port();
    Fields envelope = stimulus.envelope(variables);
    Message message = encode(stimulus, port, variables, envelope);
    transmit(description.party(), cast.address(message, description.party(), envelope));
  }

  void sendBits(String party, String bits) {
    transmit(party, cast.address(Message.on(Port.AIR).withBits(bits), party, Fields.NONE));
  }

  /** A later reaction to the same message replaces an earlier one. */
  void react(Action.React step) {
    Description reply = step.reply();
    reactions.push(
        new Reaction(
            language.templates().received(step.trigger()),
            reply == null ? null : language.templates().sent(reply)));
  }

  boolean hasWithheld(String party) {
    return withheld.stream().anyMatch(kept -> isMeant(party, kept.party()));
  }

  /** Sets how a party's layer 2 answers, from the acknowledgements that it kept back on. */
  void acknowledge(Action.Acknowledge step) {
    if (PartyKind.isWildcard(step.party())) {
      layer2.clear();
    }
    layer2.put(step.party(), step.answer());
    List<Withheld> due = List.copyOf(withheld);
    withheld.clear();
    due.forEach(kept -> acknowledge(kept.party(), kept.message()));
  }

  /** Lets time pass up to {@code until} or the next messages, and files those. */
  void advance(long until) {
    List<Arrival> unanswered = new ArrayList<>();
    Stop undecodable = null;
    for (Message message : timeline.advance(until)) {
      try {
        receive(message, unanswered);
      } catch (Stop stop) {
        // The rest of the instant still belongs in the trace.
        undecodable = undecodable == null ? stop : undecodable;
      }
    }
    if (undecodable != null) {
      throw undecodable;
    }
    for (Arrival arrival : unanswered) {
      answer(arrival);
    }
  }

  private void receive(Message message, List<Arrival> unanswered) {
    long at = Objects.requireNonNullElse(message.at(), timeline.now());
    Party party = cast.receiver(message);
    if (message.isDeliveryReport()) {
      trace.addDeliveryReport(at, false, party.name(), message);
      return;
    }
    // At a manual port the person is the judge, whatever the bridge reports there.
    boolean ignored =
        (party.stranger() && sharedNetwork) || manualPorts.contains(message.port().key());
    Signal signal = Signal.of("undecodable", Fields.NONE);
    String problem;
    try {
      signal = language.signals().decode(message, language.role(), false);
      trace.add(at, false, party.name(), message, signal);
      problem = problem(signal);
    } catch (CodecException e) {
      problem = String.valueOf(e.getMessage());
      trace.addUndecodable(at, false, party.name(), message, problem);
    }
    if (ignored) {
      return;
    }
    Arrival arrival = inbox.add(at, party, message, signal, preamble);
    if (problem != null) {
      String reason = party.name() + " received a message that cannot be decoded: " + problem;
      throw Stop.stray(reason, "a well-formed message", problem, null, arrival);
    }
    lastArrival = at;
    unanswered.add(arrival);
  }

  private static @Nullable String problem(Signal signal) {
    for (Part part : signal.parts()) {
      if (part.problem() != null) {
        return part.problem();
      }
    }
    return null;
  }

  /** How a message would arrive, were it sent; empty if it cannot be decoded. */
  Optional<Arrival> imagine(Message message) {
    try {
      Signal signal = language.signals().decode(message, language.role(), false);
      long at = Objects.requireNonNullElse(message.at(), 0L);
      Arrival.History none = new Arrival.History(null, false, false);
      return Optional.of(new Arrival(0, at, cast.receiver(message), message, signal, false, none));
    } catch (CodecException e) {
      return Optional.empty();
    }
  }

  private void answer(Arrival arrival) {
    if (arrival.party.kind() == PartyKind.GROUP) {
      return;
    }
    if (arrival.message.ack() != null && arrival.message.port() == Port.AIR) {
      acknowledge(arrival.party, arrival.message);
    }
    for (Reaction reaction : reactions) {
      if (!arrival.echo
          && arrival.fit(reaction.trigger(), variables, true) instanceof Fit.Match match) {
        if (reaction.reply() != null) {
          reply(arrival, match, reaction.reply());
        }
        return;
      }
    }
  }

  private void reply(Arrival arrival, Fit.Match match, Stimulus reply) {
    Fields fields = arrival.signal.fields();
    for (int part : match.parts()) {
      fields = fields.with(arrival.signal.parts().get(part).fields());
    }
    Fields received = fields;
    Variables known =
        variables
            .of(arrival.party)
            .or(
                name ->
                    name.startsWith("received.")
                        ? received.get(name.substring("received.".length()))
                        : null);
    Message to = arrival.message;
    Fields envelope = reply.envelope(known);
    Message message = encode(reply, to.port(), known, envelope);
    transmit(
        arrival.party.name(),
        arrival.party.stranger()
            ? Message.of(message.members().with("address", to.address()).with("peer", to.peer()))
            : cast.address(message, arrival.party.name(), envelope));
  }

  private void acknowledge(Party party, Message message) {
    Action.Layer2 answer =
        layer2.getOrDefault(party.name(), layer2.getOrDefault("any user", Action.Layer2.GIVES));
    if (answer == Action.Layer2.WITHHOLDS) {
      withheld.add(new Withheld(party, message));
    } else {
      Message report = message.deliveryReport(answer == Action.Layer2.GIVES);
      trace.addDeliveryReport(timeline.now(), true, party.name(), report);
      adapter.send(report);
    }
  }

  private Message encode(Stimulus stimulus, Port port, Variables known, Fields envelope) {
    Message message =
        language.signals().encode(stimulus.signal(known), port, language.role(), true);
    return envelope.isEmpty()
        ? message
        : message
            .withChannel((String) envelope.get("channel"))
            .withCell(envelope.has("cell") ? envelope.integer("cell") : null)
            .withAck(envelope.flag("acknowledged", false) ? ++acks : null);
  }

  private void transmit(String party, Message message) {
    try {
      // Decoding shows the elements that the step left to their defaults.
      trace.add(
          timeline.now(),
          true,
          party,
          message,
          language.signals().decode(message, language.role(), true));
    } catch (CodecException onPurpose) {
      trace.addUndecodable(
          timeline.now(), true, party, message, String.valueOf(onPurpose.getMessage()));
    }
    adapter.send(message);
  }

  private static boolean isMeant(String name, Party party) {
    return PartyKind.isWildcard(name) || name.equals(party.name());
  }
}
