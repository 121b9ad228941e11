package org.tetraconformance.stepdefs.template;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.PartyKind;

/** The messages that a step accepts at one party. */
public final class Template {
  private record PartChecks(Outline.Piece piece, FieldChecks body, FieldChecks routeing) {}

  private final Description description;
  private final Outline outline;
  private final FieldChecks carrier;
  private final FieldChecks envelope;
  private final List<PartChecks> parts;

  Template(Description description, Outline outline) {
    this.description = description;
    this.outline = outline;
    carrier = outline.carrier().checks();
    envelope = outline.envelope().checks();
    parts =
        outline.parts().stream()
            .map(part -> new PartChecks(part, part.body().checks(), part.routeing().checks()))
            .toList();
  }

  public Description description() {
    return description;
  }

  public String party() {
    return description.party();
  }

  /** Whether this is about the given party, by its name or by a wildcard. */
  public boolean concerns(String party, PartyKind kind) {
    return kind == outline.kind() && (party().equals(party) || PartyKind.isWildcard(party()));
  }

  /** Whether a match accounts for the carrier, and not only for parts in it. */
  public boolean namesCarrier() {
    return !outline.carriers().isEmpty();
  }

  public boolean hasParts() {
    return !parts.isEmpty();
  }

  public boolean restsOnFlows() {
    return outline.restsOnFlows();
  }

  /** The variables that a match binds. */
  public List<String> binds() {
    return sections().flatMap(FieldChecks::binds).toList();
  }

  /**
   * Compares a message.
   *
   * @param free tells by position which of its parts may be used
   */
  public Fit fit(Signal signal, Fields around, IntPredicate free, Variables variables) {
    if (namesCarrier() && !outline.carriers().contains(signal.name())) {
      return Fit.OTHER;
    }
    Map<String, Object> bindings = new HashMap<>();
    Fit fit = fitParts(signal.parts(), List.of(), free, variables, bindings);
    if (!(fit instanceof Fit.Match)) {
      return fit;
    }
    Difference difference = both(carrier, signal.fields(), envelope, around, variables, bindings);
    return difference == null
        ? fit
        : new Fit.Near(difference.after(parts.stream().mapToInt(p -> p.body().size()).sum()));
  }

  /** The message in words, with variables filled in. */
  public String describe(Variables variables) {
    String more =
        description.rows().stream()
            .filter(row -> row.field().equals("with"))
            .map(row -> " + " + row.value())
            .collect(Collectors.joining());
    String rows = sections().flatMap(s -> s.describe(variables)).collect(Collectors.joining(", "));
    return description.message()
        + more
        + " at "
        + party()
        + (rows.isEmpty() ? "" : " with " + rows);
  }

  private Fit fitParts(
      List<Part> actual,
      List<Integer> used,
      IntPredicate free,
      Variables variables,
      Map<String, Object> bindings) {
    if (used.size() == parts.size()) {
      return new Fit.Match(used, bindings);
    }
    PartChecks wanted = parts.get(used.size());
    Fit nearest = Fit.OTHER;
    for (int index = 0; index < actual.size(); index++) {
      Part part = actual.get(index);
      if (part.is(wanted.piece().service(), wanted.piece().name())
          && free.test(index)
          && !used.contains(index)) {
        Difference difference =
            both(
                wanted.body(),
                part.fields(),
                wanted.routeing(),
                part.routeing(),
                variables,
                bindings);
        List<Integer> more = Stream.concat(used.stream(), Stream.of(index)).toList();
        Fit fit =
            difference == null
                ? fitParts(actual, more, free, variables, bindings)
                : new Fit.Near(difference);
        if (fit instanceof Fit.Match) {
          return fit;
        }
        nearest = nearest instanceof Fit.Near ? nearest : fit;
      }
    }
    return nearest;
  }

  private static @Nullable Difference both(
      FieldChecks first,
      Fields firstFields,
      FieldChecks second,
      Fields secondFields,
      Variables variables,
      Map<String, Object> bindings) {
    Difference difference = first.compare(firstFields, variables, bindings);
    if (difference != null) {
      return difference;
    }
    difference = second.compare(secondFields, variables, bindings);
    return difference == null ? null : difference.after(first.size());
  }

  private Stream<FieldChecks> sections() {
    return Stream.concat(
        parts.stream().flatMap(part -> Stream.of(part.body(), part.routeing())),
        Stream.of(carrier, envelope));
  }
}
