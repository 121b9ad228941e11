package org.tetraconformance.pics;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tetraconformance.support.BadInputException;

/** Reads the rows of a CSV file or of a sheet into a form. Rows above the header are titles. */
final class TableReader {
  static final String NO_HEADER = "not a PICS: no row has the headings 'Name' and 'Answer'";

  private static final Set<Column> READ =
      EnumSet.of(Column.NAME, Column.ANSWER, Column.UNIT, Column.COMMENT);

  private final Proforma proforma;
  private final Form form;
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);

  /** A row of either kind of file. */
  interface Cells {
    int count();

    /** Clean text; empty beyond the row's end. */
    String text(int column);

    String place(int column);

    /** Whether a point in the cell might group thousands. */
    boolean decimalCommas(int column);
  }

  TableReader(Proforma proforma, Form form) {
    this.proforma = proforma;
    this.form = form;
  }

  static boolean isHeader(Stream<String> cells) {
    return cells
        .flatMap(cell -> Column.titled(cell).stream())
        .collect(Collectors.toSet())
        .containsAll(List.of(Column.NAME, Column.ANSWER));
  }

  boolean foundHeader() {
    return !columns.isEmpty();
  }

  void take(Cells row) {
    // A header may come again, as on each page of a printed form.
    boolean candidate = !foundHeader() || Column.titled(text(row, Column.NAME)).isPresent();
    if (candidate && isHeader(IntStream.range(0, row.count()).mapToObj(row::text))) {
      header(row);
    } else if (foundHeader()) {
      answer(row);
    }
  }

  private void header(Cells row) {
    columns.clear();
    for (int i = 0; i < row.count(); i++) {
      Optional<Column> column = Column.titled(row.text(i)).filter(READ::contains);
      if (column.isPresent() && columns.put(column.get(), i) != null) {
        throw new BadInputException(
            "%s: two columns could be the '%s' column; rename or remove one"
                .formatted(row.place(i), column.get().title()));
      }
    }
  }

  private void answer(Cells row) {
    String name = text(row, Column.NAME);
    String answer = text(row, Column.ANSWER);
    if (answer.isEmpty() && !Proforma.NAME.matcher(name).matches()) {
      return;
    }
    int column = Objects.requireNonNull(columns.get(Column.ANSWER));
    String place = row.place(column);
    if (name.isEmpty()) {
      form.problem(place, "the answer " + Typed.quote(answer) + " is in a row with no name");
      return;
    }
    String unit = text(row, Column.UNIT);
    if (!fits(unit, name)) {
      form.problem(
          place,
          "%s: %s is in the Unit column; an answer belongs in one cell, in quotes if it has a comma"
              .formatted(name, Typed.quote(unit)));
    }
    String comment = text(row, Column.COMMENT);
    form.add(new Entry(name, answer, place, null, unit, row.decimalCommas(column), comment), null);
  }

  /** Catches an answer that was typed one cell too far, or that a bare comma cut in two. */
  private boolean fits(String unit, String name) {
    Optional<Parameter> parameter = proforma.parameter(name);
    if (parameter.filter(p -> p.type().kind() == ValueType.Kind.DURATION).isPresent()) {
      return unit.isEmpty() || Numbers.isTimeUnit(unit);
    }
    return unit.isEmpty()
        || parameter.map(p -> p.unit().equalsIgnoreCase(unit)).orElseGet(() -> !form.knows(name));
  }

  private String text(Cells row, Column column) {
    Integer index = columns.get(column);
    return index == null ? "" : row.text(index);
  }
}
