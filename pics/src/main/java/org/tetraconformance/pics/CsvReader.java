package org.tetraconformance.pics;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tetraconformance.support.BadInputException;

/** Reads a PICS saved as CSV, with the separator that its header uses. */
final class CsvReader {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MAX_TITLE_LINES = 1000;
  private static final int MAX_HEADER_LENGTH = 100_000;

  private CsvReader() {}

  private record Row(List<String> cells, String where, char separator)
      implements TableReader.Cells {
    @Override
    public int count() {
      return cells.size();
    }

    @Override
    public String text(int column) {
      return column < count() ? FormulaGuard.remove(Typed.clean(cells.get(column))) : "";
    }

    @Override
    public String place(int column) {
      return where;
    }

    @Override
    public boolean decimalCommas(int column) {
      return separator != ',';
    }
  }

  static void read(String text, Proforma proforma, Form form) {
    // Titles are skipped as plain lines, since a stray quote in one would swallow the header.
    List<String> lines = text.lines().limit(MAX_TITLE_LINES).toList();
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).substring(0, Math.min(lines.get(i).length(), MAX_HEADER_LENGTH));
      for (char separator : SEPARATORS) {
        String[] cells = line.replace("\"", "").split("[" + separator + "]");
        if (TableReader.isHeader(Arrays.stream(cells))) {
          rows(text.substring(start), i + 1, separator, new TableReader(proforma, form), form);
          return;
        }
      }
      start += lines.get(i).length() + 1;
    }
    throw new BadInputException(form.source() + ": " + TableReader.NO_HEADER);
  }

  private static void rows(String text, int first, char separator, TableReader table, Form form) {
    int line = first;
    int width = 0;
    try (CsvParser csv =
        new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(text.stripTrailing())) {
      csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      while (csv.nextToken() == JsonToken.START_ARRAY) {
        List<String> cells = new ArrayList<>();
        while (csv.nextToken() == JsonToken.VALUE_STRING) {
          cells.add(csv.getText());
        }
        Row row = new Row(cells, form.source() + ":" + line, separator);
        width = line == first ? cells.size() : width;
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
          form.problem(
              row.where(),
              "more cells than the header has; put a value with '" + separator + "' in quotes");
        }
        if (!cells.stream().allMatch(String::isEmpty)) {
          table.take(row);
        }
        if (!table.foundHeader()) {
          throw new BadInputException(
              row.where() + ": the whole header is one cell; split the text into columns");
        }
        line += 1 + (int) String.join("", cells).chars().filter(c -> c == '\n').count();
      }
    } catch (IOException e) {
      throw new BadInputException(
          "%s:%d: not CSV: a quote is not closed, or text follows a closing quote"
              .formatted(form.source(), line));
    }
  }
}
