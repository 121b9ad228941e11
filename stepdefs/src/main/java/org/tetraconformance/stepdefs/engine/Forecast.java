package org.tetraconformance.stepdefs.engine;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.Limit;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.suite.Language;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.stepdefs.template.Value;
import org.tetraconformance.stepdefs.template.Variables;

/** Works out how long a test's explicit waits take, without running it. */
final class Forecast {
  private final Language language;
  private final Bindings variables;
  private long now;

  private Forecast(Language language, Cast cast) {
    this.language = language;
    variables = new Bindings(cast, () -> now);
  }

  /** In milliseconds. A wait whose length the IUT will choose counts as none. */
  static long of(TestCase test, Language language, Cast cast) {
    Forecast forecast = new Forecast(language, cast);
    test.scenario().steps().forEach(step -> forecast.read(step.action()));
    return forecast.now;
  }

  private void read(Action action) {
    try {
      if (action instanceof Action.Attach attach) {
        language.procedures().expand(attach).lines(variables).forEach(line -> read(line.action()));
      } else if (action instanceof Action.Bind bind) {
        variables.bind(bind.variable(), Value.of(bind.value()).in(variables));
      } else if (action instanceof Action.Wait wait) {
        pass(wait.limit());
      } else if (action instanceof Action.Quiet quiet) {
        pass(quiet.limit());
      } else if (action instanceof Action.Forbid forbid) {
        pass(forbid.scope().limit());
      } else if (action instanceof Action.Expect expect) {
        pass(expect.scope().limit());
        expect.messages().forEach(this::bindTimes);
      }
    } catch (Variables.Unbound chosenByTheIut) {
      // The run itself stops if that wait turns out to be too long.
    }
  }

  private void pass(@Nullable Limit limit) {
    now = limit == null ? now : Math.max(now, variables.time(limit));
  }

  private void bindTimes(Description message) {
    for (Row row : message.rows()) {
      if (row.field().equals("at")) {
        Variables.boundBy(row.value()).ifPresent(name -> variables.bind(name, now));
      }
    }
  }
}
