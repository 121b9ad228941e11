package org.tetraconformance.stepdefs.suite;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.stepdefs.template.Templates;

/** All that the steps of one role can name: messages, procedures and background traffic. */
public record Language(
    Role role,
    Signals signals,
    Templates templates,
    Procedures procedures,
    List<Procedures.Line> background) {

  /** The language of each role, with a vendor's layouts if {@code signals} has them. */
  public static Function<Role, Language> of(Suite suite, Signals signals) {
    Map<Role, Language> known = new ConcurrentHashMap<>();
    return wanted ->
        known.computeIfAbsent(
            wanted,
            role ->
                new Language(
                    role,
                    signals,
                    new Templates(signals, role),
                    new Procedures(suite.procedures(), role),
                    suite.background().stream()
                        .filter(scenario -> scenario.roles().contains(role))
                        .flatMap(s -> Procedures.lines(s.file(), s.steps()).stream())
                        .toList()));
  }
}
