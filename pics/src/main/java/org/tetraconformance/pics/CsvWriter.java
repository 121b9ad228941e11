package org.tetraconformance.pics;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;

/** Writes a form as CSV. */
final class CsvWriter {
  private CsvWriter() {}

  static String write(List<Line> lines) {
    StringWriter text = new StringWriter();
    try (CsvGenerator csv = new CsvFactory().createGenerator(text)) {
      csv.setSchema(CsvSchema.emptySchema().withLineSeparator("\r\n"));
      row(csv, Column::title);
      for (Line line : lines) {
        row(csv, line::get);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void row(CsvGenerator csv, Function<Column, String> cells) throws IOException {
    csv.writeStartArray();
    for (Column column : Column.values()) {
      csv.writeString(FormulaGuard.add(cells.apply(column)));
    }
    csv.writeEndArray();
  }
}
