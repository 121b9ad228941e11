package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Message;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.template.Fit;
import org.tetraconformance.stepdefs.template.Template;
import org.tetraconformance.stepdefs.template.Templates;
import org.tetraconformance.stepdefs.template.Variables;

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

  /** Call this before the step binds its variables. */
  void add(Description description, @Nullable Message taken, long until) {
    if (exchange.preamble) {
      return;
    }
    Template template = templates.received(description);
    Function<Party, Variables> frozen = exchange.variables.frozen(description);
    all.add(
        new Claim(
            template.describe(exchange.variables),
            taken,
            until,
            message ->
                exchange
                    .imagine(message)
                    .map(arrival -> arrival.fit(template, frozen.apply(arrival.party), true))
                    .filter(Fit.Match.class::isInstance)
                    .isPresent()));
  }
}
