package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormWriterTest {
  @TempDir Path folder;

  private Path written(String name, String text, FormKind kind) {
    Path file = folder.resolve("out/form." + kind);
    Pics from = Samples.read(Samples.save(folder.resolve(name), text));
    new FormWriter(Samples.PROFORMA, from).write(file, kind, true);
    return file;
  }

  @ParameterizedTest
  @EnumSource(FormKind.class)
  void theWholeProformaReadsBackAlike(FormKind kind) {
    Path file = folder.resolve("form." + kind);
    FormWriter.filledFrom(Pics.reference()).write(file, kind, false);
    assertThat(Pics.read(file).declaration()).isEqualTo(Pics.reference().declaration());
    assertThat(Pics.read(file).hash()).isEqualTo(Pics.reference().hash());
  }

  @ParameterizedTest
  @EnumSource(FormKind.class)
  void aBlankFormLacksOnlyItsAnswers(FormKind kind) {
    Path file = folder.resolve("form." + kind);
    new FormWriter(Samples.PROFORMA, null).write(file, kind, false);
    assertThat(Samples.problems(file)).hasSize(5).allMatch(line -> line.contains(": no answer"));
  }

  @Test
  void aTableShowsNumbersStatusesUnitsRangesAndDefaults() {
    assertThat(new FormWriter(Samples.PROFORMA, null).text(FormKind.CSV).replace("\"", "").lines())
        .contains(
            "A.3/1,X.isi,Over the ISI,,,o,,,EN 1, 5.1,",
            "A.3/2,X.transit,In transit,,,c1: if X.isi then o else x,,,EN 1,",
            ",,Prerequisite: X.swmi,,,,,,,",
            ",X.T1,A timer,,s,,100 ms .. 1 h,1 min,,");
  }

  @Test
  void commentsAndLayoutsSurviveAMove() {
    Path layout = Samples.save(folder.resolve("own.yaml"), "");
    Path file = written("p.csv", Samples.CSV + "bridge.layouts,own.yaml\n", FormKind.CSV);
    assertThat(file).content(StandardCharsets.UTF_8).contains("since last spring", "../own.yaml");
    assertThat(Samples.read(file).declaration().layouts().get(0).normalize()).isEqualTo(layout);
  }

  @Test
  void csvKeepsAFormulaAsText() {
    Path file = written("p.yaml", Samples.YAML.replace("Gerät 5", "=1+1"), FormKind.CSV);
    assertThat(file).content(StandardCharsets.UTF_8).startsWith("\uFEFF").contains("'=1+1");
    assertThat(Samples.read(file).identification()).containsEntry("product", "=1+1");
  }

  @Test
  void aWorkbookHasDropDownsAndNoFormulaCell() throws IOException {
    Path file = written("p.yaml", Samples.YAML.replace("Gerät 5", "=1+1"), FormKind.XLSX);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains("<formula1>\"Y,N,N/A\"<", "<formula1>\"queue,reject\"<")
          .doesNotContain("<f>");
    }
    assertThat(Samples.read(file).identification()).containsEntry("product", "=1+1");
  }
}
