package org.tetraconformance.pics;

import java.util.Arrays;
import java.util.Optional;

/** The columns of a PICS in CSV or xlsx, in the order in which they are written. */
enum Column {
  ITEM("Item", 10),
  NAME("Name", 30),
  DESCRIPTION("Description", 62),
  ANSWER("Answer", 24),
  UNIT("Unit", 8),
  STATUS("Status", 30),
  ALLOWED("Allowed", 22),
  DEFAULT("Default", 14),
  REFERENCE("Reference", 26),
  COMMENT("Comment", 30);

  private final String title;
  private final int width;

  Column(String title, int width) {
    this.title = title;
    this.width = width;
  }

  /** The column with a heading; printed proformas call the answer "support" or "value". */
  static Optional<Column> titled(String heading) {
    String word = Typed.word(heading);
    return switch (word) {
      case "support", "value" -> Optional.of(ANSWER);
      case "comments" -> Optional.of(COMMENT);
      default -> Arrays.stream(values()).filter(c -> c.title.equalsIgnoreCase(word)).findFirst();
    };
  }

  String title() {
    return title;
  }

  /** In characters. */
  int width() {
    return width;
  }
}
