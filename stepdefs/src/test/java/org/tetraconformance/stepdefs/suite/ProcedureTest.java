package org.tetraconformance.stepdefs.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ProcedureTest {
  @Provide
  Arbitrary<String> calls() {
    return Arbitraries.of("a", " to ", "\"", " now", " ")
        .list()
        .ofMaxSize(7)
        .map(words -> String.join("", words));
  }

  @Property(seed = "1", tries = 5000)
  void takesTheShortestValuesWithoutQuotationMarks(@ForAll("calls") String call) {
    Scenario.Step step = new Scenario.Step(1, "* ", "<x>|<y>", List.of(), false);
    Procedure procedure =
        new Procedure(
            new Scenario(
                new SourceFile("", "", ""), 1, "<x> to <y> now", List.of(), List.of(step)));
    Matcher oracle = Pattern.compile("([^\"]+?) to ([^\"]+?) now").matcher(call);

    assertThat(procedure.fits(call, Procedure.characters(call))).isEqualTo(oracle.matches());
    if (oracle.matches()) {
      assertThat(procedure.steps(call, List.of()).get(0).text())
          .isEqualTo(oracle.group(1) + "|" + oracle.group(2));
    }
  }
}
