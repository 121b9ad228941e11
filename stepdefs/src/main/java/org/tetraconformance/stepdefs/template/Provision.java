package org.tetraconformance.stepdefs.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tetraconformance.codec.Field;
import org.tetraconformance.codec.Scope;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.script.ScriptException;

/** The rows of a set-up step: who a party is, and its settings from the catalogue. */
public record Provision(FieldTable identity, FieldTable settings) {
  private static final Field HOME = FieldTable.plain("home", Field.Kind.MNI);
  private static final Map<String, Field> USER =
      FieldTable.byName(
          HOME,
          FieldTable.plain("location", Field.Kind.MNI),
          FieldTable.plain("registered", Field.Kind.FLAG));
  private static final Map<String, Field> GROUP =
      FieldTable.byName(HOME, FieldTable.plain("members", Field.Kind.TEXT));

  public static Provision of(Action.Configure step, Signals signals) {
    Scope scope = scope(step.party());
    Map<String, Field> own =
        switch (scope) {
          case SUBSCRIBER -> USER;
          case GROUP -> GROUP;
          case IUT, PEER -> Map.of();
        };
    List<Row> identity = new ArrayList<>();
    List<Row> settings = new ArrayList<>();
    for (Row row : step.rows()) {
      (own.containsKey(row.field()) ? identity : settings).add(row);
    }
    return new Provision(
        new FieldTable(identity, own), new FieldTable(settings, signals.settings(scope).fields()));
  }

  /** The users that a {@code members} row lists. */
  public static List<String> members(String cell) {
    List<String> members =
        cell.isEmpty() || cell.equals("none") ? List.of() : List.of(cell.split(", *"));
    for (String member : members) {
      if (scope(member) != Scope.SUBSCRIBER) {
        throw new ScriptException("\"" + member + "\" is no user, so it is no member of a group");
      }
    }
    return members;
  }

  private static Scope scope(String party) {
    if (party.equals(Action.IUT)) {
      return Scope.IUT;
    }
    return switch (PartyKind.find(party).orElse(PartyKind.OPERATOR)) {
      case USER -> Scope.SUBSCRIBER;
      case GROUP -> Scope.GROUP;
      case PEER -> Scope.PEER;
      default -> throw new ScriptException("\"" + party + "\" is no user, group or peer");
    };
  }
}
