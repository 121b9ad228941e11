package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tetraconformance.support.TextFile;

class XlsxReaderTest {
  private static final int T1 = 15;
  private static final int MNI = 17;

  @TempDir Path folder;

  /** The sample under a title, one column in, behind a cover sheet. */
  private Path workbook(Consumer<Worksheet> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("Cover").value(0, 0, "Our PICS");
      Worksheet sheet = workbook.newWorksheet("Form");
      sheet.value(0, 0, "A title");
      List<String> lines = Samples.CSV.replace("\"air, isi\"", "air;isi").lines().toList();
      for (int row = 0; row < lines.size(); row++) {
        String[] cells = lines.get(row).split(",");
        for (int column = 0; column < cells.length; column++) {
          sheet.value(row + 2, column + 1, cells[column]);
        }
      }
      change.accept(sheet);
    }
    return Samples.save(folder.resolve("p.xlsx"), bytes.toByteArray());
  }

  private Path zip(String part, int size) throws IOException {
    Path file = folder.resolve("p.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(part));
      zip.write(new byte[size]);
    }
    return file;
  }

  @Test
  void typedCellsReadLikeText() throws IOException {
    Samples.assertIsTheSample(Samples.read(workbook(sheet -> {})));
    Path typed =
        workbook(
            sheet -> {
              sheet.value(3, 2, 1.0);
              sheet.value(7, 2, true);
              sheet.value(T1, 2, 1.5000000000000002);
              sheet.value(T1 + 1, 2, 1200.0);
              sheet.style(T1 + 1, 2).format("#,##0 \"calls\"").set();
              sheet.value(30, 1, "date");
              sheet.value(30, 2, LocalDate.of(2026, 3, 4));
              sheet.style(30, 2).format("dd/mm/yyyy").set();
            });
    Samples.assertIsTheSample(Samples.read(typed));
    assertThat(Samples.read(typed).identification()).containsEntry("date", "2026-03-04");
  }

  @Test
  void anMniThatBecameADateIsNamedWithItsCell() throws IOException {
    Path file =
        workbook(
            sheet -> {
              sheet.value(MNI, 2, LocalDate.of(2026, 1, 2));
              sheet.style(MNI, 2).format("d-mmm").set();
            });
    assertThat(Samples.problems(file))
        .singleElement()
        .asString()
        .startsWith("p.xlsx:Form!C18: X.mni: '2026-01-02' looks like an MNI");
  }

  @Test
  void aFormulaWithNoStoredResultDoesNotPassForABlank() throws IOException {
    assertThat(Samples.problems(workbook(sheet -> sheet.formula(T1, 2, "1+1"))))
        .singleElement()
        .asString()
        .startsWith("p.xlsx:Form!C16: X.T1: '=1+1' is not a time");
  }

  @Test
  void aSmallFileThatUnpacksPastTheLimitIsRefused() throws IOException {
    assertThat(Samples.problems(zip("xl/sharedStrings.xml", TextFile.MAX_BYTES + 1)))
        .containsExactly("cannot read p.xlsx: it is larger than 10 MiB once unpacked");
  }

  @Test
  void otherKindsOfWorkbookAreNamed() throws IOException {
    assertThat(Samples.problems(zip("content.xml", 1)).get(0)).contains("OpenDocument");
    assertThat(Samples.problems(zip("word/document.xml", 1)).get(0)).contains("not one at all");
    Path old = Samples.save(folder.resolve("p.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
    assertThat(Samples.problems(old).get(0)).contains("an old .xls workbook");
  }
}
