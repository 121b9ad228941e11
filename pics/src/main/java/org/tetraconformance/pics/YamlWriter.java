package org.tetraconformance.pics;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a form as YAML, with each question as a comment above its name. */
final class YamlWriter {
  /** A version such as 7.10 gets quotes, or other YAML tools would make it 7.1. */
  private static final Pattern PLAIN = Pattern.compile("(?!\\d+\\.\\d+$)\\w[\\w ,./-]*");

  private YamlWriter() {}

  static String write(Questionnaire form) {
    StringBuilder out = new StringBuilder("# " + Questionnaire.TITLE + "\n");
    out.append("# Write each answer after its colon and a space; give a time its unit: 30 s.\n");
    out.append("# Then run: tetra-conformance pics check FILE\n");
    form.head().forEach(line -> question(line, "", out));
    for (Section section : Section.values()) {
      out.append('\n').append(section.key()).append(":\n");
      for (Line line : form.section(section)) {
        if (line.isHeading()) {
          String number = line.get(Column.ITEM);
          out.append(number.isEmpty() ? "  # " : "\n  # Table " + number + ": ");
          out.append(line.get(Column.DESCRIPTION)).append('\n');
        } else {
          question(line, "  ", out);
        }
      }
    }
    return out.toString();
  }

  private static void question(Line line, String indent, StringBuilder out) {
    String facts =
        Stream.of(
                labelled("", line.get(Column.STATUS)),
                labelled("", line.get(Column.REFERENCE)),
                labelled("", (line.get(Column.ALLOWED) + " " + countedIn(line)).strip()),
                labelled("default ", line.get(Column.DEFAULT)))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("; "));
    out.append(indent)
        .append("# ")
        .append((line.get(Column.ITEM) + " " + line.get(Column.DESCRIPTION)).strip())
        .append(facts.isEmpty() ? "" : " [" + facts + "]")
        .append('\n')
        .append(indent)
        .append(line.get(Column.NAME))
        .append(':')
        .append(scalar(line.get(Column.ANSWER)))
        .append(labelled(" # ", line.get(Column.COMMENT)).orElse(""))
        .append('\n');
  }

  /** The range of a time shows its units already. */
  private static String countedIn(Line line) {
    return line.get(Column.ALLOWED).matches(".*\\d") ? line.get(Column.UNIT) : "";
  }

  private static Optional<String> labelled(String label, String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(label + text);
  }

  private static String scalar(String text) {
    if (text.isEmpty()) {
      return "";
    }
    return PLAIN.matcher(text).matches() ? " " + text : " '" + text.replace("'", "''") + "'";
  }
}
