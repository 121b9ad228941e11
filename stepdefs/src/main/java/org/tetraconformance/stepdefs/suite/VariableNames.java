package org.tetraconformance.stepdefs.suite;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.tetraconformance.pics.Proforma;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.stepdefs.template.Variables;
import org.tetraconformance.support.Names;

/** Follows which variables have a value as a test goes on, and which parties they name. */
final class VariableNames {
  private static final Pattern BUILT_IN =
      Pattern.compile("now|date\\.(month|day|hour|minute)|IUT\\.(mni|extension)");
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
    used(text).stream()
        .filter(name -> !name.startsWith("party.") && !name.startsWith("received."))
        .filter(name -> !isGiven(name))
        .forEach(deferred::add);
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
    String[] words = name.split("\\.", 2);
    Optional<PartyKind> kind = PartyKind.find(words[0]).filter(PartyKind::hasIdentity);
    if (words.length < 2 || kind.isEmpty()) {
      return BUILT_IN.matcher(name).matches();
    }
    parties.add(words[0]);
    return (kind.get() == PartyKind.PEER ? OF_PEER : OF_SUBSCRIBER).contains(words[1]);
  }
}
