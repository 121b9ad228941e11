package org.tetraconformance.pics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** A row of a sheet, with each cell as the text that it stands for. No formula is run. */
record XlsxRow(Row row, String sheet) implements TableReader.Cells {
  /** What spreadsheets show, and so hide the binary noise in 0.1 + 0.2. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[ydhms]");

  @Override
  public int count() {
    return row.getCellCount();
  }

  @Override
  public String text(int column) {
    return cell(column).map(cell -> Typed.clean(shown(cell))).orElse("");
  }

  @Override
  public String place(int column) {
    return sheet + "!" + new CellAddress(row.getRowNum() - 1, column);
  }

  @Override
  public boolean decimalCommas(int column) {
    return cell(column).filter(cell -> cell.getValue() instanceof BigDecimal).isEmpty();
  }

  private Optional<Cell> cell(int column) {
    return column < count() ? Optional.ofNullable(row.getCell(column)) : Optional.empty();
  }

  private static String shown(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      if (isDate(cell) && cell.getType() == CellType.NUMBER) {
        return cell.asDate().toString().replace("T00:00", "");
      }
      return new BigDecimal(number.doubleValue(), SHOWN).stripTrailingZeros().toPlainString();
    }
    if (cell.getValue() != null) {
      return cell.getText();
    }
    // An error, or a formula with no stored result, must not pass for a blank.
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    }
    return cell.getFormula() == null ? "" : "=" + cell.getFormula();
  }

  private static boolean isDate(Cell cell) {
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    return (builtIn >= 14 && builtIn <= 22)
        || (builtIn >= 45 && builtIn <= 47)
        || DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }
}
