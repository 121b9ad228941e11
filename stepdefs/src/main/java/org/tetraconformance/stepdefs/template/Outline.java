package org.tetraconformance.stepdefs.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Field;
import org.tetraconformance.codec.Shape;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.support.Names;

/**
 * A step's message with every name looked up, and each row given to the carrier, a part or the
 * envelope.
 *
 * @param carriers the alternatives; none means any
 */
record Outline(
    PartyKind kind, List<String> carriers, Section carrier, Section envelope, List<Piece> parts) {
  private static final String CARRIER = "carrier.";
  private static final Map<String, Field> ENVELOPE =
      FieldTable.byName(
          FieldTable.plain("channel", Field.Kind.WORD, "traffic", "control"),
          FieldTable.plain("cell", Field.Kind.INTEGER),
          FieldTable.plain("acknowledged", Field.Kind.FLAG),
          FieldTable.plain("at", Field.Kind.INTEGER),
          FieldTable.plain("to", Field.Kind.TEXT));

  /** Some fields, and the rows about them. A later row replaces an earlier one on its field. */
  record Section(Map<String, Field> fields, List<Row> rows) {
    Section(Map<String, Field> fields) {
      this(fields, new ArrayList<>());
    }

    boolean offer(Row row) {
      if (!fields.containsKey(FieldPath.head(row.field()))) {
        return false;
      }
      rows.removeIf(earlier -> earlier.field().equals(row.field()));
      return rows.add(row);
    }

    FieldTable table() {
      return new FieldTable(rows, fields);
    }

    FieldChecks checks() {
      return new FieldChecks(rows, fields);
    }
  }

  /** An SS PDU or a flow. */
  record Piece(String service, String name, boolean coded, Section body, Section routeing) {}

  static Outline of(Description description, Signals signals, Role role, boolean toIut) {
    PartyKind kind = PartyKind.played(description.party(), role);
    List<String> known = signals.carrierNames(kind.port(), role, toIut);
    String text = description.message();
    List<String> carriers = alternatives(text);
    List<Piece> parts = new ArrayList<>();
    if (known.contains(text)) {
      carriers = List.of(text);
    } else if (!known.containsAll(carriers)) {
      int in = find(text, signals).isPresent() ? -1 : text.lastIndexOf(" in ");
      parts.add(piece(in < 0 ? text : text.substring(0, in), signals, known));
      carriers = in < 0 ? List.of() : alternatives(text.substring(in + " in ".length()));
    }
    List<Map<String, Field>> shapes = new ArrayList<>();
    for (String name : carriers.isEmpty() && !toIut ? known : carriers) {
      shapes.add(
          signals
              .carrier(kind.port(), role, toIut, name)
              .orElseThrow(() -> unknown(name, known))
              .fields());
    }
    Outline outline =
        new Outline(
            kind,
            carriers,
            new Section(description.rows().isEmpty() ? Map.of() : union(shapes)),
            new Section(ENVELOPE),
            parts);
    for (Row row : description.rows()) {
      if (row.field().equals("with")) {
        parts.add(piece(row.value(), signals, List.of()));
      } else {
        outline.place(row);
      }
    }
    return outline;
  }

  /** Whether this carries something whose coding is not at hand. */
  boolean restsOnFlows() {
    for (Piece part : parts) {
      if (!part.coded()) {
        return true;
      }
    }
    return parts.isEmpty() && kind == PartyKind.PEER;
  }

  private static Map<String, Field> union(List<Map<String, Field>> shapes) {
    if (shapes.size() == 1) {
      return shapes.get(0);
    }
    Map<String, Field> fields = new HashMap<>();
    shapes.forEach(shape -> shape.forEach(fields::putIfAbsent));
    return fields;
  }

  private static List<String> alternatives(String text) {
    return text.contains(" or ") ? List.of(text.split(" or ")) : List.of(text);
  }

  private void place(Row row) {
    boolean forced = row.field().startsWith(CARRIER);
    List<Section> sections = new ArrayList<>();
    if (!forced && !parts.isEmpty()) {
      sections.add(parts.get(parts.size() - 1).body());
      sections.add(parts.get(parts.size() - 1).routeing());
    }
    sections.addAll(List.of(carrier, envelope));
    Row plain = forced ? new Row(row.field().substring(CARRIER.length()), row.value()) : row;
    for (Section section : sections) {
      if (section.offer(plain)) {
        return;
      }
    }
    List<String> names = sections.stream().flatMap(s -> s.fields().keySet().stream()).toList();
    throw new ScriptException(
        "unknown field '" + row.field() + "'" + Names.suggestion(plain.field(), names));
  }

  private static Piece piece(String label, Signals signals, List<String> carriers) {
    Shape shape =
        find(label, signals)
            .orElseThrow(
                () ->
                    unknown(
                        label,
                        Stream.concat(carriers.stream(), signals.partLabels().stream()).toList()));
    String[] words = label.split(" ", 2);
    return new Piece(
        words[0],
        words[1],
        shape.coded(),
        new Section(shape.fields()),
        new Section(signals.routeing().fields()));
  }

  private static Optional<Shape> find(String label, Signals signals) {
    String[] words = label.split(" ", 2);
    return words.length < 2 ? Optional.empty() : signals.part(words[0], words[1]);
  }

  private static ScriptException unknown(String name, List<String> known) {
    return new ScriptException(
        "unknown PDU or message '%s' for this party and direction%s"
            .formatted(name, Names.suggestion(name, known)));
  }
}
