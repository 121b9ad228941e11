package org.tetraconformance.stepdefs.suite;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.tetraconformance.api.Role;
import org.tetraconformance.stepdefs.script.Action;

/**
 * Compiles the procedures and templates of linted tests before the tests ask for them. Linting does
 * that on its way, so this is needed only when its findings come from the {@link LintCache}.
 */
public final class Precompiler {
  private final Set<Procedures.Call> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private Precompiler() {}

  public static void compile(List<TestCase> tests, Function<Role, Language> languages) {
    Precompiler precompiler = new Precompiler();
    for (TestCase test : tests) {
      Language language = languages.apply(test.role());
      for (Scenario.Step step : test.scenario().steps()) {
        precompiler.compile(step.action(), language);
      }
    }
  }

  private void compile(Action action, Language language) {
    if (action instanceof Action.Attach attach) {
      Procedures.Call call = language.procedures().expand(attach);
      if (seen.add(call)) {
        call.rounds().forEach(round -> round.forEach(line -> compile(line.action(), language)));
      }
    } else if (action instanceof Action.Send send) {
      language.templates().sent(send.message());
    } else if (action instanceof Action.Expect expect) {
      expect.messages().forEach(language.templates()::received);
    }
  }
}
