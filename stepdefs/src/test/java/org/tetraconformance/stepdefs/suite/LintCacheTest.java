package org.tetraconformance.stepdefs.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Signals;

class LintCacheTest {
  @Test
  void keepsTheNeedsOfEveryTestForTheSameSuiteOnly() {
    Suite suite = Suite.builtIn();
    Function<Role, Language> languages = Language.of(suite, Signals.standard());
    Map<String, Needs> found = new HashMap<>();
    suite
        .tests()
        .forEach(test -> found.put(test.id(), Linter.read(test, languages.apply(test.role()))));

    byte[] bytes = LintCache.pack(found, suite.hash());
    Map<String, Needs> kept = LintCache.unpack(bytes, suite.hash());

    assertThat(kept).isNotEmpty().isEqualTo(found);
    found.forEach(
        (id, needs) ->
            assertThat(List.copyOf(kept.get(id).parties()))
                .isEqualTo(List.copyOf(needs.parties())));
    assertThat(LintCache.unpack(bytes, "after an edit")).isEmpty();
  }
}
