package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Message;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.template.Difference;
import org.tetraconformance.stepdefs.template.Fit;
import org.tetraconformance.stepdefs.template.Template;
import org.tetraconformance.stepdefs.template.Templates;
import org.tetraconformance.stepdefs.template.Variables;
import org.tetraconformance.support.Durations;

/** The search for the messages of one step that expects some. */
final class Awaiting {
  /** Keeps the search short when an IUT floods. */
  private static final int MAX_CANDIDATES = 32;

  private static final int MAX_LISTED = 3;
  private static final String WHAT_CAME = "what came: ";

  private record Hit(Template template, Arrival arrival, Fit.Match match) {}

  private record Miss(Arrival arrival, Difference difference) {}

  private final List<Template> templates = new ArrayList<>();
  private final List<List<Arrival>> candidates = new ArrayList<>();
  private final Action.Expect step;
  private final Inbox inbox;
  private final Variables variables;
  private final List<Miss> misses = new ArrayList<>();
  private @Nullable Arrival early;
  private int seen;

  Awaiting(Action.Expect step, Templates known, Inbox inbox, Variables variables) {
    this.step = step;
    this.inbox = inbox;
    this.variables = variables;
    for (Description message : step.messages()) {
      templates.add(known.received(message));
      candidates.add(new ArrayList<>());
    }
    seen = step.scope().history() ? 0 : inbox.firstOpen();
  }

  /** Takes the messages if they have all come, and returns the values that they bind. */
  Optional<Map<String, Object>> take(BiConsumer<Description, Message> taken) {
    boolean news = false;
    for (Arrival arrival : inbox.from(seen)) {
      for (int i = 0; i < templates.size(); i++) {
        news |= consider(arrival, templates.get(i), candidates.get(i));
      }
    }
    seen = inbox.size();
    List<Hit> hits = new ArrayList<>();
    if (!news || !(step.all() ? assign(0, hits) : assignAny(hits))) {
      return Optional.empty();
    }
    Map<String, Object> bindings = new HashMap<>();
    for (Hit hit : hits) {
      if (!step.scope().history() && isOrdered(hit.template(), hit.arrival())) {
        inbox.setLastTaken(hit.arrival());
      }
      hit.arrival().excuse(hit.template(), hit.match());
      taken.accept(hit.template().description(), hit.arrival().message);
      bindings.putAll(hit.match().bindings());
    }
    return Optional.of(bindings);
  }

  /** Says what went wrong, once the time is up. */
  Stop timeOut(long waited) {
    String expected = expected();
    if (early != null) {
      Arrival later = Objects.requireNonNull(inbox.lastTaken(early.party));
      String order = early.signal.label() + " before " + later.signal.label();
      return new Stop(
          early.party.name() + " received " + order + ", not after it",
          expected,
          early.describe(),
          null,
          early);
    }
    String awaited = "waited " + Durations.format(waited) + " for " + expected;
    Miss nearest =
        misses.stream()
            .max(
                Comparator.<Miss, Boolean>comparing(miss -> inbox.isStray(miss.arrival()))
                    .thenComparing(miss -> miss.difference().agreed())
                    .thenComparing(miss -> -miss.arrival().number))
            .orElse(null);
    if (nearest == null) {
      String instead = instead();
      return new Stop(
          awaited + "; " + instead,
          expected + ", within " + Durations.format(waited),
          instead.replace(WHAT_CAME, ""),
          null,
          null);
    }
    Arrival arrival = nearest.arrival();
    String wrong =
        "%s received %s: %s"
            .formatted(
                arrival.party.name(), arrival.signal.label(), nearest.difference().inWords());
    // Harmless traffic that merely looks alike is not blamed for a message that never came.
    String reason = inbox.isStray(arrival) ? wrong : awaited + "; the nearest: " + wrong;
    return new Stop(reason, expected, arrival.describe(), nearest.difference().field(), arrival);
  }

  private boolean consider(Arrival arrival, Template template, List<Arrival> found) {
    boolean history = step.scope().history();
    Fit fit = arrival.fit(template, variables, history);
    if (fit instanceof Fit.Near near && misses.size() < MAX_CANDIDATES) {
      misses.add(new Miss(arrival, near.difference()));
    }
    if (!(fit instanceof Fit.Match)) {
      return false;
    }
    Arrival last = inbox.lastTaken(arrival.party);
    if (history) {
      found.clear();
    } else if (last != null && arrival.number < last.number && isOrdered(template, arrival)) {
      early = arrival;
      return false;
    }
    // What is new goes before the late copy of something older.
    int place = found.size();
    while (!arrival.repeat && place > 0 && found.get(place - 1).repeat) {
      place--;
    }
    if (place < MAX_CANDIDATES) {
      found.add(place, arrival);
    }
    return place < MAX_CANDIDATES;
  }

  /** An SS PDU may ride in whichever background carrier is at hand, so these keep no order. */
  private boolean isOrdered(Template template, Arrival arrival) {
    return !template.hasParts()
        || (template.namesCarrier() && !inbox.isBackground(arrival) && !arrival.isCarrierExcused());
  }

  private boolean assign(int index, List<Hit> hits) {
    if (index == templates.size()) {
      return true;
    }
    for (Arrival arrival : candidates.get(index)) {
      if (attempt(templates.get(index), arrival, hits, () -> assign(index + 1, hits))) {
        return true;
      }
    }
    return false;
  }

  /** The table's order says which alternative is meant when several have come. */
  private boolean assignAny(List<Hit> hits) {
    for (int i = 0; i < templates.size(); i++) {
      if (!candidates.get(i).isEmpty()) {
        return attempt(templates.get(i), candidates.get(i).get(0), hits, () -> true);
      }
    }
    return false;
  }

  private boolean attempt(
      Template template, Arrival arrival, List<Hit> hits, BooleanSupplier rest) {
    boolean history = step.scope().history();
    if (!(arrival.fit(template, variables, history) instanceof Fit.Match match)) {
      return false;
    }
    BitSet taken = history ? new BitSet() : arrival.take(template, match);
    if (rest.getAsBoolean()) {
      return hits.add(new Hit(template, arrival, match));
    }
    arrival.giveBack(taken);
    return false;
  }

  private String expected() {
    List<Template> missing =
        IntStream.range(0, templates.size())
            .filter(i -> candidates.get(i).isEmpty())
            .mapToObj(templates::get)
            .toList();
    return (missing.isEmpty() ? templates : missing)
        .stream()
            .map(template -> template.brief(variables))
            .collect(Collectors.joining(step.all() ? ", and " : ", or "));
  }

  private String instead() {
    List<Arrival> open = inbox.from(inbox.firstOpen());
    List<Arrival> strays = open.stream().filter(inbox::isStray).toList();
    if (!strays.isEmpty()) {
      return WHAT_CAME + listed(strays);
    }
    return open.isEmpty()
        ? "nothing came"
        : "only what other steps take or allow came: " + listed(open);
  }

  /** The awaited PDU at another party tells the most, so it goes first. */
  private String listed(List<Arrival> arrivals) {
    List<Arrival> originals =
        arrivals.stream().map(arrival -> arrival.original).distinct().toList();
    String more =
        originals.size() > MAX_LISTED ? " and " + (originals.size() - MAX_LISTED) + " more" : "";
    return originals.stream()
        .sorted(
            Comparator.comparing(
                arrival ->
                    templates.stream().noneMatch(one -> one.namesCarrier(arrival.signal.name()))))
        .limit(MAX_LISTED)
        .map(Arrival::briefWithCause)
        .collect(Collectors.joining(", ", "", more));
  }
}
