package org.tetraconformance.stepdefs.template;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
  private final List<PartChecks> parts = new ArrayList<>();
  private final List<FieldChecks> sections = new ArrayList<>();
  private final boolean anyParty;

  Template(Description description, Outline outline) {
    this.description = description;
    this.outline = outline;
    carrier = outline.carrier().checks();
    envelope = outline.envelope().checks();
    for (Outline.Piece piece : outline.parts()) {
      PartChecks part = new PartChecks(piece, piece.body().checks(), piece.routeing().checks());
      parts.add(part);
      sections.addAll(List.of(part.body(), part.routeing()));
    }
    sections.addAll(List.of(carrier, envelope));
    anyParty = PartyKind.isWildcard(description.party());
  }

  public Description description() {
    return description;
  }

  public String party() {
    return description.party();
  }

  /** Whether this is about the given party, by its name or by a wildcard. */
  public boolean concerns(String party, PartyKind kind) {
    return kind == outline.kind() && (anyParty || party().equals(party));
  }

  /** Whether a match accounts for the carrier, and not only for parts in it. */
  public boolean namesCarrier() {
    return !outline.carriers().isEmpty();
  }

  public boolean namesCarrier(String name) {
    return outline.carriers().contains(name);
  }

  public boolean hasParts() {
    return !parts.isEmpty();
  }

  public boolean restsOnFlows() {
    return outline.restsOnFlows();
  }

  /** The variables that a match binds. */
  public List<String> binds() {
    List<String> names = new ArrayList<>();
    for (FieldChecks section : sections) {
      section.addBinds(names);
    }
    return names;
  }

  /**
   * Compares a message.
   *
   * @param barred the positions of those of its parts that may not be used
   */
  public Fit fit(Signal signal, Fields around, BitSet barred, Variables variables) {
    if ((hasParts() && signal.parts().isEmpty())
        || (namesCarrier() && !namesCarrier(signal.name()))) {
      return Fit.OTHER;
    }
    Map<String, Object> bindings = new HashMap<>();
    Fit fit = fitParts(signal.parts(), List.of(), barred, variables, bindings);
    if (!(fit instanceof Fit.Match)) {
      return fit;
    }
    Difference difference = both(carrier, signal.fields(), envelope, around, variables, bindings);
    return difference == null
        ? fit
        : new Fit.Near(difference.after(parts.stream().mapToInt(p -> p.body().size()).sum()));
  }

  /** The message in words, without the rows that say little about one that never came. */
  public String brief(Variables variables) {
    return describe(variables, true);
  }

  /** The message in words, with variables filled in. */
  public String describe(Variables variables) {
    return describe(variables, false);
  }

  private String describe(Variables variables, boolean brief) {
    String more =
        description.rows().stream()
            .filter(row -> row.field().equals("with"))
            .map(row -> " + " + row.value())
            .collect(Collectors.joining());
    String rows =
        sections.stream()
            .flatMap(s -> s.describe(variables, brief))
            .collect(Collectors.joining(", "));
    return description.message()
        + more
        + " at "
        + party()
        + (rows.isEmpty() ? "" : " with " + rows);
  }

  private Fit fitParts(
      List<Part> actual,
      List<Integer> used,
      BitSet barred,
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
          && !barred.get(index)
          && !used.contains(index)) {
        Difference difference =
            both(
                wanted.body(),
                part.fields(),
                wanted.routeing(),
                part.routeing(),
                variables,
                bindings);
        List<Integer> more = new ArrayList<>(used);
        more.add(index);
        Fit fit =
            difference == null
                ? fitParts(actual, more, barred, variables, bindings)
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
}
