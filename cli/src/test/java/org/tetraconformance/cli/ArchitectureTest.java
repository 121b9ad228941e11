package org.tetraconformance.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String ROOT = "org.tetraconformance.";
  private static final List<String> MODULES =
      List.of(
          "support",
          "api",
          "codec",
          "bridge",
          "reference",
          "pics",
          "reports",
          "stepdefs",
          "packager",
          "cli");
  private static final String TESTS =
      ArchitectureTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  private static final ImportOption SOURCE = location -> !location.contains(TESTS);
  private static final JavaClasses CLASSES =
      new ClassFileImporter().withImportOption(SOURCE).importPackages("org.tetraconformance");

  @ParameterizedTest
  @CsvSource({
    "support,   ''",
    "api,       ''",
    "codec,     support api",
    "bridge,    support api",
    "reference, support api codec",
    "pics,      support api",
    "reports,   support",
    "stepdefs,  support api codec pics reports",
    "packager,  support",
    "cli,       support api codec bridge reference pics reports stepdefs"
  })
  void aModuleSeesOnly(String module, String allowed) {
    String[] others =
        MODULES.stream()
            .filter(m -> !m.equals(module) && !List.of(allowed.split(" ")).contains(m))
            .map(m -> ROOT + m + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(ROOT + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(CLASSES);
  }

  @Test
  void stepsWriteNoReport() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "stepdefs..")
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "write reports",
                type ->
                    type.getPackageName().startsWith(ROOT + "reports")
                        && !type.getPackageName().equals(ROOT + "reports.model")))
        .check(CLASSES);
  }

  @Test
  void theStepsPackagesHaveNoCycle() {
    slices().matching(ROOT + "stepdefs.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theReferenceNamesNoTest() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../adapters/reference/src/main"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content(UTF_8)
                      .doesNotContainPattern("-(SWMI|TERM)-(BV|BI|TI|IN)"));
    }
  }
}
