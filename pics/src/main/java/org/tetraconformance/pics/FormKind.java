package org.tetraconformance.pics;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a PICS comes in. */
public enum FormKind {
  YAML,
  CSV,
  XLSX;

  /** The kind that a file's name stands for, if any. */
  public static Optional<FormKind> of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".yaml", ".yml" -> Optional.of(YAML);
      case ".csv" -> Optional.of(CSV);
      case ".xlsx" -> Optional.of(XLSX);
      default -> Optional.empty();
    };
  }
}
