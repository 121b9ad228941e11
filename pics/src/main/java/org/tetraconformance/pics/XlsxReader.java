package org.tetraconformance.pics;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.TextFile;

/** Reads a PICS saved as a workbook: every visible sheet that has the header. */
final class XlsxReader {
  private XlsxReader() {}

  static void read(byte[] bytes, Proforma proforma, Form form) {
    boolean found = false;
    try {
      inspect(bytes, form.source());
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        for (Sheet sheet : workbook.getSheets().toList()) {
          if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
            found |= sheet(sheet, new TableReader(proforma, form), form.source());
          }
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged part with whatever exception it happens to cause.
      throw new BadInputException(
          form.source() + ": a damaged workbook, or not one at all; save it again as .xlsx");
    }
    if (!found) {
      throw new BadInputException(form.source() + ": " + TableReader.NO_HEADER);
    }
  }

  private static boolean sheet(Sheet sheet, TableReader table, String source) throws IOException {
    String where = source + ":" + Typed.clean(sheet.getName());
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEach(row -> table.take(new XlsxRow(row, where)));
    }
    return table.foundHeader();
  }

  /** Counts what really comes out, since the sizes that an archive states may be false. */
  private static void inspect(byte[] bytes, String source) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      int left = TextFile.MAX_BYTES;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          left -= part.readNBytes(left + 1).length;
        }
        if (left < 0) {
          throw new BadInputException(
              "cannot read " + source + ": it is larger than 10 MiB once unpacked");
        }
      }
      if (zip.getEntry("content.xml") != null) {
        throw new BadInputException(source + ": an OpenDocument file; save it as .xlsx or CSV");
      }
    }
  }
}
