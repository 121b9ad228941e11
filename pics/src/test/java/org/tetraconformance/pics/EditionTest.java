package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A stored PICS meets a proforma that has grown since. */
class EditionTest {
  private static final Proforma GROWN =
      Samples.proforma(
          Samples.proformaText()
              .replace(
                  "pixit:\n",
                  """
                    - title: Later
                      since: 2
                      prerequisite: role.swmi
                      items:
                        - {name: Y.swmi, description: A new service, status: o}
                        - {name: Y.duty, description: A new duty, status: m}
                        - {name: Y.sub, description: Its duty, prerequisite: Y.swmi, status: m}
                        - {name: Y.one, description: One way, status: o.1}
                  pixit:
                    - {name: Y.T, description: A new timer, type: duration, default: 5 s}
                  """));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(FormKind.class)
  void anOlderFormOpensAndSaysWhatWasAssumed(FormKind kind) {
    Path stored = folder.resolve("stored." + kind);
    Pics then = Samples.read(Samples.save(folder.resolve("p.yaml"), Samples.YAML));
    new FormWriter(Samples.PROFORMA, then).write(stored, kind, false);

    Pics now = Pics.read(GROWN, stored);

    assertThat(now.declaration().claims())
        .containsAll(then.declaration().claims())
        .filteredOn(name -> name.startsWith("Y."))
        .containsExactly("Y.duty");
    assertThat(now.pixitAsText()).containsEntry("Y.T", "5 s");
    assertThat(now.notes())
        .containsExactly(
            "Y.swmi (A.4/1) is newer than this PICS and is taken as N",
            "Y.duty (A.4/2) is newer than this PICS and is taken as Y",
            "Y.one (A.4/4) is newer than this PICS and is taken as N");
  }

  @Test
  void aFormBroughtUpToDateAsksTheNewQuestions() {
    Pics old = Pics.read(GROWN, Samples.save(folder.resolve("p.yaml"), Samples.YAML));
    Path fresh = folder.resolve("fresh.csv");
    new FormWriter(GROWN, old).write(fresh, FormKind.CSV, false);
    assertThatThrownBy(() -> Pics.read(GROWN, fresh))
        .hasMessageContaining("Y.swmi (A.4/1): no answer")
        .hasMessageNotContaining("X.");
  }

  @Test
  void aFormOfALaterEditionAsksForALaterRelease() {
    Path file = Samples.save(folder.resolve("p.yaml"), "edition: 2\n" + Samples.YAML);
    assertThat(Samples.problems(file))
        .containsExactly(
            "p.yaml:1: edition 2 of the proforma needs a later release; this one knows up to 1");
  }
}
