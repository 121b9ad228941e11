package org.tetraconformance.stepdefs.suite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.pics.Expression;
import org.tetraconformance.pics.Proforma;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.support.Names;

/**
 * One test.
 *
 * @param requirements ids, the chief one first
 * @param conditions the PICS expressions that select it, its service and role first
 */
public record TestCase(
    String id,
    Service service,
    Role role,
    List<String> requirements,
    List<Expression> conditions,
    Scenario scenario) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w-]{0,79}");
  private static final Map<String, Expression> EXPRESSIONS = new ConcurrentHashMap<>();
  private static final Set<String> KNOWN_TAGS = Set.of("@id", "@req", "@pics");

  /**
   * Reads a scenario's tags.
   *
   * @throws ScriptException if one is missing or names what does not exist
   */
  static TestCase of(Scenario scenario, Set<String> requirements, Set<String> picsItems) {
    String id = id(scenario);
    List<Role> roles = scenario.roles();
    if (roles.size() != 1) {
      throw new ScriptException(id + " needs either @swmi or @terminal");
    }
    Role role = roles.get(0);
    if (id.contains(role == Role.SWMI ? "-TERM" : "-SWMI-")) {
      throw new ScriptException(id + " is tagged @" + role.key() + ", which its id denies");
    }
    Service service =
        Service.find(id.split("-", -1)[0])
            .or(scenario.file()::service)
            .orElseThrow(
                () -> new ScriptException(id + ": start the id with a service, as in CR-"));
    List<String> cited = List.copyOf(new LinkedHashSet<>(scenario.tagged("req")));
    if (cited.isEmpty()) {
      throw new ScriptException(id + " has no requirement; add @req:");
    }
    requireKnown("requirement", cited, requirements);
    List<Expression> conditions = new ArrayList<>();
    conditions.add(expression(service + "." + role.key()));
    for (String text : scenario.tagged("pics")) {
      conditions.add(expression(text));
    }
    for (Expression condition : conditions) {
      requireKnown("PICS item", condition.items(), picsItems);
    }
    return new TestCase(id, service, role, cited, List.copyOf(conditions), scenario);
  }

  /** Why a PICS with these claims deselects the test, if it does. */
  public Optional<String> whyNotApplicable(Set<String> claims) {
    for (Expression condition : conditions) {
      if (!condition.holds(claims)) {
        return condition.unmet(claims);
      }
    }
    return Optional.empty();
  }

  /** Whether it tests an option, rather than what every product with the service has. */
  public boolean isOptional() {
    for (Expression condition : conditions.subList(1, conditions.size())) {
      for (String item : condition.items()) {
        if (Proforma.standard().isOptional(item)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String id(Scenario scenario) {
    for (String tag : scenario.tags()) {
      // A misspelt @pics: would silently select the test for every product.
      int colon = tag.indexOf(':');
      if (colon >= 0 && (tag.endsWith(":") || !KNOWN_TAGS.contains(tag.substring(0, colon)))) {
        throw new ScriptException(
            "unknown tag " + tag + "; with a colon there are @id, @req and @pics");
      }
    }
    List<String> ids = scenario.tagged("id");
    if (ids.size() != 1) {
      throw new ScriptException("a test needs one id: an @id: tag, or an outline's column 'id'");
    }
    if (!ID.matcher(ids.get(0)).matches()) {
      throw new ScriptException("'" + ids.get(0) + "' is no id: use letters, digits and hyphens");
    }
    return ids.get(0);
  }

  private static Expression expression(String text) {
    try {
      return EXPRESSIONS.computeIfAbsent(text, Expression::parse);
    } catch (IllegalArgumentException e) {
      throw new ScriptException("@pics:" + text + ": " + e.getMessage());
    }
  }

  private static void requireKnown(String what, Collection<String> names, Set<String> known) {
    for (String name : names) {
      if (!known.contains(name)) {
        throw new ScriptException(
            "unknown " + what + " '" + name + "'" + Names.suggestion(name, known));
      }
    }
  }
}
