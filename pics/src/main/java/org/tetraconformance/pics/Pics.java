package org.tetraconformance.pics;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.Sha256;

/** A completed PICS and PIXIT that has passed the static conformance review. */
public final class Pics {
  private static final String UNFINISHED =
      "global_statement is N: the product lacks a mandatory capability, so no service is reported as conformant";

  private static @Nullable Pics reference;

  private final Form form;
  private final List<String> notes;
  private final Map<String, String> identification;
  private final List<Row> rows;
  private final Map<String, String> pixitAsText = new LinkedHashMap<>();
  private final Declaration declaration;

  /**
   * An item with its answer.
   *
   * @param number such as {@code A.301/2}
   * @param status m, o, o.1, x, n/a, or a condition such as {@code if CR.isi then m else n/a}
   * @param answer Y, N or N/A
   */
  public record Row(String number, String item, String description, String status, String answer) {}

  private Pics(Proforma proforma, Form form) {
    ValueReview values = new ValueReview(form);
    AnswerReview answers = new AnswerReview(proforma, form);
    this.form = form;
    identification = values.identification();
    answers.check();
    rows =
        proforma.items().stream()
            .map(
                item ->
                    new Row(
                        item.number(),
                        item.name(),
                        item.description(),
                        item.status().toString(),
                        answers.answer(item).text()))
            .toList();
    notes =
        answers.assumed().stream()
            .map(
                item ->
                    "%s (%s) is newer than this PICS and is taken as %s"
                        .formatted(item.name(), item.number(), answers.answer(item).text()))
            .toList();
    Map<String, Object> given = values.pixit(proforma.parameters(), answers.claims());
    proforma.margins().stream()
        .filter(margin -> margin.prerequisite().holds(answers.claims()))
        .forEach(margin -> values.check(margin, given));
    proforma.restrictions().stream()
        .filter(restriction -> restriction.prerequisite().holds(answers.claims()))
        .forEach(restriction -> values.check(restriction, given));
    Fields pixit = Fields.of(given);
    for (Parameter parameter : proforma.parameters()) {
      Object value = pixit.get(parameter.name());
      if (value != null && parameter.prerequisite().holds(answers.claims())) {
        pixitAsText.put(parameter.name(), parameter.type().format(value));
      }
    }
    declaration = new Declaration(answers.claims(), pixit, values.layouts(pixit));
  }

  /** The built-in profile of the reference implementation. */
  public static synchronized Pics reference() {
    if (reference == null) {
      reference = profile("reference.yaml").orElseThrow();
    }
    return reference;
  }

  /** The built-in profile with this name, as {@code extends} finds it. */
  public static Optional<Pics> profile(String name) {
    Proforma proforma = Proforma.standard();
    return new FormReader(proforma).builtIn(name).map(form -> review(proforma, form));
  }

  /** Reads YAML, CSV or xlsx. Throws {@link BadInputException} with every problem of the file. */
  public static Pics read(Path file) {
    return read(Proforma.standard(), file);
  }

  static Pics read(Proforma proforma, Path file) {
    return review(proforma, new FormReader(proforma).read(file));
  }

  private static Pics review(Proforma proforma, Form form) {
    Pics pics = new Pics(proforma, form);
    if (!form.problems().isEmpty()) {
      throw new BadInputException(form.problems());
    }
    return pics;
  }

  public Declaration declaration() {
    return declaration;
  }

  /** The file's name, as the user gave it. */
  public String source() {
    return form.source();
  }

  /** SHA-256, in hex, of the answers and values that apply; the kind of file plays no part. */
  public String hash() {
    Map<String, String> facts = new TreeMap<>(pixitAsText);
    rows.stream()
        .filter(row -> !row.answer().equals(Answer.NOT_APPLICABLE.text()))
        .forEach(row -> facts.put(row.item(), row.answer()));
    if (isUnfinished()) {
      // It changes the outcomes, so runs that differ in it must not be merged.
      facts.put(Detail.GLOBAL_STATEMENT.key(), Answer.NO.text());
    }
    StringBuilder text = new StringBuilder();
    facts.forEach((name, value) -> text.append(name).append('=').append(value).append('\n'));
    return Sha256.of(text.toString());
  }

  /** What was filled in, by key; {@code product} and {@code version} are always there. */
  public Map<String, String> identification() {
    return Collections.unmodifiableMap(identification);
  }

  /** A line for a global statement of N, and for each assumed code page or answer. */
  public List<String> notes() {
    List<String> statement = isUnfinished() ? List.of(UNFINISHED) : List.of();
    return Stream.of(statement, form.notes(), notes).flatMap(List::stream).toList();
  }

  private boolean isUnfinished() {
    return Answer.NO.text().equals(identification.get(Detail.GLOBAL_STATEMENT.key()));
  }

  Form form() {
    return form;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The values of the parameters that apply, with their units and with defaults filled in. */
  public Map<String, String> pixitAsText() {
    return Collections.unmodifiableMap(pixitAsText);
  }
}
