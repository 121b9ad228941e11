package org.tetraconformance.stepdefs.suite;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tetraconformance.pics.Proforma;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.stepdefs.template.Variables;
import org.tetraconformance.support.Names;

/** Follows which variables have a value as a test goes on, and which parties they name. */
final class VariableNames {
  private static final Set<String> BUILT_IN =
      Set.of(
          "now", "date.month", "date.day", "date.hour", "date.minute", "IUT.mni", "IUT.extension");
  private static final Set<String> OF_PEER = Set.of("mni", "extension");
  private static final Set<String> OF_SUBSCRIBER =
      Set.of("mni", "extension", "ssi", "itsi", "gtsi");
  private static final String PIXIT = "pixit.";

  private final Set<String> bound = new HashSet<>();
  private final Set<String> deferred = new TreeSet<>();
  private final Set<String> parties;

  /** Adds to {@code parties} each one that a variable names. */
  VariableNames(Set<String> parties) {
    this.parties = parties;
  }

  void bind(String name) {
    if (isGiven(name)) {
      throw new ScriptException("$" + name + " is given by the suite and cannot be bound");
    }
    bound.add(name);
  }

  /** Notes a text that is evaluated at once. */
  void use(String text) {
    for (String name : used(text)) {
      if (!bound.contains(name) && !isGiven(name)) {
        throw new ScriptException(
            "$" + name + " has no value here" + Names.suggestion(name, bound));
      }
    }
  }

  /** Notes a text that is evaluated when a message comes, so a later step may bind its names. */
  void useLater(String text) {
    for (String name : used(text)) {
      if (!name.startsWith("party.") && !name.startsWith("received.") && !isGiven(name)) {
        deferred.add(name);
      }
    }
  }

  /** Ends the test. */
  void requireAllBound() {
    deferred.forEach(name -> use("$" + name));
  }

  private static List<String> used(String text) {
    int binding = text.indexOf("->");
    return Variables.named(binding < 0 ? text : text.substring(0, binding));
  }

  private boolean isGiven(String name) {
    if (name.startsWith(PIXIT)) {
      Set<String> known = Proforma.standard().parameterNames();
      String parameter = name.substring(PIXIT.length());
      if (!known.contains(parameter)) {
        throw new ScriptException(
            "unknown PIXIT item '" + parameter + "'" + Names.suggestion(parameter, known));
      }
      return true;
    }
    int dot = name.indexOf('.');
    String party = name.substring(0, Math.max(0, dot));
    PartyKind kind = PartyKind.find(party).filter(PartyKind::hasIdentity).orElse(null);
    if (kind == null) {
      return BUILT_IN.contains(name);
    }
    parties.add(party);
    return (kind == PartyKind.PEER ? OF_PEER : OF_SUBSCRIBER).contains(name.substring(dot + 1));
  }
}
