package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Message;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.template.Fit;
import org.tetraconformance.stepdefs.template.Template;
import org.tetraconformance.stepdefs.template.Templates;

/** Collects the claims of a test while it runs. */
final class Claims {
  private final List<Claim> all = new ArrayList<>();
  private final Exchange exchange;
  private final Templates templates;

  Claims(Exchange exchange, Templates templates) {
    this.exchange = exchange;
    this.templates = templates;
  }

  List<Claim> all() {
    return List.copyOf(all);
  }

  /**
   * Call this before the step binds its variables.
   *
   * @param accepted the description and its alternatives
   */
  void add(
      Description description, List<Description> accepted, @Nullable Message taken, long until) {
    if (exchange.preamble) {
      return;
    }
    List<Predicate<Arrival>> alternatives = accepted.stream().map(this::matcher).toList();
    all.add(
        new Claim(
            templates.received(description).describe(exchange.variables),
            taken,
            until,
            message ->
                exchange
                    .imagine(message)
                    .filter(arrival -> alternatives.stream().anyMatch(one -> one.test(arrival)))
                    .isPresent()));
  }

  private Predicate<Arrival> matcher(Description description) {
    Template template = templates.received(description);
    Bindings.Frozen frozen = exchange.variables.frozen(description);
    return arrival -> arrival.fit(template, frozen.at(arrival.party), true) instanceof Fit.Match;
  }
}
