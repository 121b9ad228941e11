package org.tetraconformance.pics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of a form, blank or with the answers of a PICS, for every kind of file alike. */
final class Questionnaire {
  static final String TITLE = "PICS and PIXIT for TETRA supplementary services";

  private static final List<String> ANSWERS =
      Arrays.stream(Answer.values()).map(Answer::text).toList();

  private final Proforma proforma;
  private final @Nullable Pics from;
  private final Path folder;

  /** The form is to be saved in {@code folder}, which the names of other files start from. */
  Questionnaire(Proforma proforma, @Nullable Pics from, Path folder) {
    this.proforma = proforma;
    this.from = from;
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** The rows about the file itself. */
  List<Line> head() {
    return List.of(
        Line.question(Form.FORMAT, "Version of the file format; leave as it is", List.of())
            .with(Column.ANSWER, String.valueOf(Form.VERSION)),
        Line.question(Form.EDITION, "Edition of the proforma; leave as it is", List.of())
            .with(Column.ANSWER, String.valueOf(proforma.edition())));
  }

  List<Line> section(Section section) {
    List<Line> lines =
        switch (section) {
          case IDENTIFICATION -> identification();
          case PICS -> items();
          case PIXIT -> parameters();
        };
    if (from != null) {
      Form form = from.form();
      lines.forEach(line -> line.with(Column.COMMENT, form.comment(line.get(Column.NAME))));
    }
    return lines;
  }

  /** Every row, for the kinds of file that are one table. */
  List<Line> all() {
    List<Line> lines = new ArrayList<>(head());
    Arrays.stream(Section.values()).map(this::section).forEach(lines::addAll);
    return lines;
  }

  private List<Line> identification() {
    List<Line> lines = new ArrayList<>(List.of(Line.heading("", "Identification")));
    Map<String, String> given = from == null ? Map.of() : from.identification();
    for (Detail detail : Detail.values()) {
      List<String> choices = detail == Detail.GLOBAL_STATEMENT ? List.of("Y", "N") : List.of();
      lines.add(
          Line.question(detail.key(), detail.description(), choices)
              .with(Column.STATUS, detail.required() ? "m" : "o")
              .with(Column.ANSWER, given.getOrDefault(detail.key(), "")));
    }
    return lines;
  }

  private List<Line> items() {
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.heading("", "PICS: answer Y or N. Where an item does not apply, N/A or nothing."));
    lines.add(
        Line.heading(
            "",
            "Status: m mandatory, o optional, o.1 one of a group, c1 conditional, x prohibited."));
    Map<String, String> given = answers();
    for (Table table : proforma.tables()) {
      lines.add(Line.heading(table.number(), table.title()));
      table.notes().forEach(note -> lines.add(Line.heading("", note)));
      List<String> conditions = new ArrayList<>();
      for (Item item : table.items()) {
        lines.add(
            Line.question(item.name(), item.description(), ANSWERS)
                .with(Column.ITEM, item.number())
                .with(Column.STATUS, status(item.status(), conditions))
                .with(Column.REFERENCE, item.reference())
                .with(Column.ANSWER, given.getOrDefault(item.name(), "")));
      }
    }
    return lines;
  }

  /** An answer that was only assumed stays blank, for the vendor to give. */
  private Map<String, String> answers() {
    if (from == null) {
      return Map.of();
    }
    Form form = from.form();
    return from.rows().stream()
        .filter(row -> form.given(row.item()).isPresent())
        .collect(Collectors.toMap(Pics.Row::item, Pics.Row::answer));
  }

  /** Conditions are numbered within their table. */
  private static String status(Status status, List<String> conditions) {
    String text = status.toString();
    if (status instanceof Status.Fixed) {
      return text;
    }
    if (!conditions.contains(text)) {
      conditions.add(text);
    }
    return "c" + (conditions.indexOf(text) + 1) + ": " + text;
  }

  private List<Line> parameters() {
    List<Line> lines = new ArrayList<>();
    lines.add(Line.heading("", "PIXIT: a value that is left blank takes its default."));
    for (Parameter parameter : proforma.parameters()) {
      Expression prerequisite = parameter.prerequisite();
      lines.add(
          Line.question(parameter.name(), parameter.description(), parameter.type().choices())
              .with(Column.UNIT, parameter.unit())
              .with(Column.STATUS, prerequisite.items().isEmpty() ? "" : "if " + prerequisite)
              .with(Column.ALLOWED, parameter.type().allowed())
              .with(Column.DEFAULT, parameter.standardText())
              .with(Column.REFERENCE, parameter.reference())
              .with(Column.ANSWER, value(parameter)));
    }
    return lines;
  }

  private String value(Parameter parameter) {
    if (from == null) {
      return "";
    }
    ValueType type = parameter.type();
    Optional<Object> value = ValueReview.given(parameter, from.form()).map(type::parse);
    if (value.isPresent() && parameter.name().equals(ValueReview.LAYOUTS)) {
      return type.format(from.declaration().layouts().stream().map(this::fromHere).toList());
    }
    return value.map(type::format).orElse("");
  }

  private String fromHere(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    boolean sameDrive = Objects.equals(whole.getRoot(), folder.getRoot());
    return (sameDrive ? folder.relativize(whole) : whole).toString().replace('\\', '/');
  }
}
