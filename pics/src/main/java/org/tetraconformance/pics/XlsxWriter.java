package org.tetraconformance.pics;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a form as a workbook of one sheet, so that saving it as CSV loses nothing. */
final class XlsxWriter {
  /** Excel's limit for a list that is written out in the rule. */
  private static final int MAX_LIST_LENGTH = 255;

  private static final List<Column> COLUMNS = List.of(Column.values());

  private XlsxWriter() {}

  static byte[] write(List<Line> lines) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "tetra-conformance", "1.0")) {
      workbook.properties().setTitle(Questionnaire.TITLE);
      Worksheet sheet = workbook.newWorksheet("PICS");
      for (int c = 0; c < COLUMNS.size(); c++) {
        sheet.width(c, COLUMNS.get(c).width());
        sheet.value(0, c, COLUMNS.get(c).title());
        sheet.style(0, c).bold().fontColor("FFFFFF").fillColor("1F3864").set();
      }
      sheet.freezePane(0, 1);
      sheet.pageOrientation("landscape");
      sheet.setFitToPage(true);
      sheet.fitToHeight((short) 0);
      for (int i = 0; i < lines.size(); i++) {
        row(sheet, i + 1, lines.get(i));
      }
    }
    return bytes.toByteArray();
  }

  private static void row(Worksheet sheet, int row, Line line) {
    for (int c = 0; c < COLUMNS.size(); c++) {
      Column column = COLUMNS.get(c);
      if (!line.get(column).isEmpty()) {
        sheet.value(row, c, line.get(column));
      }
      // In a text cell 1-2 does not become a date, nor 1.10 a number.
      StyleSetter style = sheet.style(row, c).format("@").verticalAlignment("top");
      if (line.isHeading()) {
        style.bold().fillColor("D9E2F3");
      } else if (column == Column.ANSWER) {
        style.wrapText(true).fillColor("FFF9E5").borderStyle(BorderStyle.THIN);
        dropDown(sheet, row, c, line.choices());
      } else {
        style.wrapText(true);
      }
      style.set();
    }
  }

  private static void dropDown(Worksheet sheet, int row, int column, List<String> choices) {
    String list = String.join(",", choices);
    if (!list.isEmpty() && list.length() <= MAX_LIST_LENGTH) {
      sheet
          .range(row, column, row, column)
          .validateWithListByFormula('"' + list + '"')
          .allowBlank(true)
          .showDropdown(true)
          .showErrorMessage(true)
          .errorStyle(DataValidationErrorStyle.WARNING)
          .errorTitle("Not in the list")
          .error("Choose an answer from the list.");
    }
  }
}
