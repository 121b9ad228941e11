package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtendsTest {
  @TempDir Path folder;

  private Path child(String rest) {
    Samples.save(folder.resolve("common/base.yaml"), Samples.YAML);
    return Samples.save(folder.resolve("p.yaml"), "format: 1\nextends: common/base.yaml\n" + rest);
  }

  @Test
  void whatIsNotSaidIsInherited() {
    Samples.assertIsTheSample(Samples.read(child("")));
  }

  @Test
  void denyingARoleDropsEverythingUnderIt() {
    Pics pics = Samples.read(child("pics: {role.swmi: N, role.terminal: Y}"));
    assertThat(pics.declaration().claims()).containsExactly("role.terminal");
  }

  @Test
  void anInheritedClaimThatBecomesProhibitedLapses() {
    assertThat(Samples.read(child("pics: {X.isi: N}")).declaration().claims())
        .doesNotContain("X.isi", "X.transit")
        .contains("X.early");
  }

  @Test
  void aClaimOfItsOwnDoesNotLapse() {
    assertThat(Samples.problems(child("pics: {X.swmi: N, X.isi: Y}")))
        .singleElement()
        .asString()
        .startsWith("p.yaml:3: X.isi (A.3/1): Y contradicts");
  }

  @Test
  void layoutsAreFoundBesideTheFileThatNamesThem() {
    Path file = child("");
    Path layout = Samples.save(folder.resolve("common/own.yaml"), "");
    Samples.save(folder.resolve("common/base.yaml"), Samples.YAML + "  bridge.layouts: own.yaml");
    assertThat(Samples.read(file).declaration().layouts()).containsExactly(layout);
  }

  @Test
  void aCircleIsRefused() {
    Path file = child("");
    Samples.save(folder.resolve("common/base.yaml"), "format: 1\nextends: ../p.yaml");
    assertThat(Samples.problems(file)).singleElement().asString().contains("in a circle");
  }

  @Test
  void aMissingBaseIsNamed() {
    assertThat(Samples.problems(Samples.save(folder.resolve("p.yaml"), "format: 1\nextends: x")))
        .singleElement()
        .asString()
        .startsWith("p.yaml:2: extends: 'x' is neither");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference", "reference.yaml"})
  void aBuiltInProfileIsFoundFromAnyFolder(String name) {
    Path file = Samples.save(folder.resolve("reference.yaml"), "format: 1\nextends: " + name);
    assertThat(Pics.read(file).hash()).isEqualTo(Pics.reference().hash());
  }
}
