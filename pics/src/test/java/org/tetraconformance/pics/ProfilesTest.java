package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;

class ProfilesTest {
  static List<Path> profiles() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("profiles"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void everyProfilePassesTheReviewWithNothingAssumed(Path profile) {
    assertThat(Pics.read(profile).notes()).isEmpty();
  }

  @Test
  void theBuiltInReferenceIsTheProfileOfThatName() {
    assertThat(Pics.reference().hash())
        .isEqualTo(Pics.read(Path.of("profiles/reference.yaml")).hash());
  }

  @ParameterizedTest
  @EnumSource(
      value = Service.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"BASIC", "SS"})
  void denyingAServiceTakesNoFurtherAnswer(Service service, @TempDir Path folder) {
    String text = "format: 1\nextends: reference\npics: {%s.swmi: no, %<s.terminal: no}";
    Pics pics = Pics.read(Samples.save(folder.resolve("p.yaml"), text.formatted(service.name())));
    assertThat(pics.declaration().claims()).noneMatch(c -> c.startsWith(service.name() + "."));
  }

  /** Every run reads YAML as it starts. */
  @Test
  void yamlLoadsNoSpreadsheetCode() throws Exception {
    List<String> asked = new ArrayList<>();
    URL[] classes = {Pics.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader =
        new URLClassLoader(classes, getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            asked.add(name);
            return name.startsWith(Pics.class.getPackageName())
                ? findClass(name)
                : super.loadClass(name, resolve);
          }
        }) {
      loader
          .loadClass(Pics.class.getName())
          .getMethod("read", Path.class)
          .invoke(null, Path.of("profiles/reference.yaml"));
    }
    assertThat(asked)
        .contains(YamlReader.class.getName())
        .noneMatch(name -> name.matches("(?i).*(csv|xlsx|fastexcel|compress).*"));
  }

  @Test
  void denyingAnItemCanFixTheValueThatItGoverns(@TempDir Path folder) {
    String text = "format: 1\nextends: reference-plain-call-report\npics: {CR.queue_a_several: no}";
    Fields pixit = Pics.read(Samples.save(folder.resolve("p.yaml"), text)).declaration().pixit();
    assertThat(pixit.integer("CR.queue_a")).isEqualTo(1);
    assertThat(pixit.integer("CR.queue_b")).isEqualTo(2);
  }

  @Test
  void retentionValuesMayYieldToOnePriorityButNotInReverse(@TempDir Path folder) {
    String text = "format: 1\nextends: reference\npixit: {CRT.priority_over_1: %d}";
    Path same = Samples.save(folder.resolve("same.yaml"), text.formatted(14));
    Path reverse = Samples.save(folder.resolve("reverse.yaml"), text.formatted(15));

    assertThat(Pics.read(same).declaration().pixit().integer("CRT.priority_over_2")).isEqualTo(14);
    assertThatThrownBy(() -> Pics.read(reverse))
        .hasMessageContaining(
            "CRT.priority_over_1 (15) must not be above CRT.priority_over_2 (14)");
  }
}
