package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.stepdefs.template.Difference;
import org.tetraconformance.stepdefs.template.Fit;
import org.tetraconformance.stepdefs.template.Template;
import org.tetraconformance.stepdefs.template.Variables;

/**
 * What the IUT has sent in one test. The messages since the last stimulus or wait are open: steps
 * can take them, and each must be accounted for before the next.
 */
final class Inbox {
  private record Allowance(Template template, Bindings.Frozen variables) {}

  private final List<Arrival> arrivals = new ArrayList<>();
  private final Map<Fields, Arrival> lastCopies = new HashMap<>();
  private final List<Allowance> allowances = new ArrayList<>();
  private final Map<String, Arrival> lastTaken = new HashMap<>();
  private final long responseTime;
  private int firstOpen;
  private int firstSinceStimulus;

  Inbox(long responseTime) {
    this.responseTime = responseTime;
  }

  Arrival add(long at, Party party, Message message, Signal signal, boolean preamble) {
    // A repeat may come with or without a channel allocation, and asks for its own acknowledgement.
    Fields content = message.withAt(null).withAck(null).withChannel(null).withCell(null).members();
    Arrival last = lastCopies.get(content);
    Arrival.History history =
        last == null
            ? new Arrival.History(null, false, false)
            : new Arrival.History(
                last.number >= firstOpen ? last.original : null,
                true,
                last.number >= firstSinceStimulus && at - last.at <= responseTime);
    Arrival arrival = new Arrival(arrivals.size(), at, party, message, signal, preamble, history);
    arrivals.add(arrival);
    lastCopies.put(content, arrival);
    return arrival;
  }

  int size() {
    return arrivals.size();
  }

  int firstOpen() {
    return firstOpen;
  }

  List<Arrival> from(int number) {
    return arrivals.subList(number, arrivals.size());
  }

  void allow(Template template, Bindings.Frozen variables) {
    allowances.add(new Allowance(template, variables));
  }

  /** The carrier that a step took last at a party, if it is still open. */
  @Nullable Arrival lastTaken(Party party) {
    return lastTaken.get(party.name());
  }

  void setLastTaken(Arrival arrival) {
    lastTaken.merge(arrival.party.name(), arrival.original, (a, b) -> a.number > b.number ? a : b);
  }

  /** Whether a message, or some part of it, is neither expected nor allowed. */
  boolean isStray(Arrival arrival) {
    for (Allowance allowance : allowances) {
      if (arrival.isExcused()) {
        return false;
      }
      apply(allowance, arrival);
    }
    return !arrival.isExcused();
  }

  /** Whether a message's carrier may come at any time. */
  boolean isBackground(Arrival arrival) {
    for (Allowance allowance : allowances) {
      if (!allowance.template().hasParts() && fit(allowance, arrival) instanceof Fit.Match) {
        return true;
      }
    }
    return false;
  }

  /** Ends the test if a message is stray. */
  void refuseIfStray(Arrival arrival) {
    if (isStray(arrival)) {
      String what = String.join(" + ", arrival.unexcused());
      Optional<Difference> near =
          allowances.stream()
              .map(allowance -> fit(allowance, arrival))
              .flatMap(
                  fit ->
                      fit instanceof Fit.Near miss ? Stream.of(miss.difference()) : Stream.empty())
              .reduce((earlier, later) -> later);
      throw Stop.stray(
          "%s received %s, which no step expects%s"
              .formatted(arrival.party.name(), what, near.map(d -> ": " + d.inWords()).orElse("")),
          "no " + what + " at " + arrival.party.name(),
          arrival.describe(),
          near.map(Difference::field).orElse(null),
          arrival);
    }
  }

  /** Judges the open messages, and puts them out of the reach of later steps. */
  void close(boolean byStimulus) {
    for (int number = firstOpen; number < size(); number++) {
      refuseIfStray(arrivals.get(number));
    }
    firstOpen = arrivals.size();
    lastTaken.clear();
    if (byStimulus) {
      firstSinceStimulus = firstOpen;
    }
  }

  private static void apply(Allowance allowance, Arrival arrival) {
    // One allowance covers any number of like parts in a carrier.
    while (fit(allowance, arrival) instanceof Fit.Match match) {
      arrival.excuse(allowance.template(), match);
      if (match.parts().isEmpty()) {
        return;
      }
    }
  }

  private static Fit fit(Allowance allowance, Arrival arrival) {
    try {
      return arrival.fitRest(allowance.template(), allowance.variables().at(arrival.party));
    } catch (Variables.Unbound notYet) {
      return Fit.OTHER;
    }
  }
}
