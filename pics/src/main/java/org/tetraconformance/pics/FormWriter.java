package org.tetraconformance.pics;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.support.BadInputException;

/** Writes the proforma as a form to fill in. */
public final class FormWriter {
  private final Proforma proforma;
  private final @Nullable Pics from;

  FormWriter(Proforma proforma, @Nullable Pics from) {
    this.proforma = proforma;
    this.from = from;
  }

  public static FormWriter blank() {
    return new FormWriter(Proforma.standard(), null);
  }

  /** A form that stands alone and holds the answers of {@code pics}, inherited ones included. */
  public static FormWriter filledFrom(Pics pics) {
    return new FormWriter(Proforma.standard(), pics);
  }

  /** The form as YAML or CSV, for the current folder. */
  public String text(FormKind kind) {
    return text(kind, new Questionnaire(proforma, from, Path.of("")));
  }

  /** Saves the form. A file that exists is kept, unless {@code replace} is set. */
  public void write(Path file, FormKind kind, boolean replace) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("cannot write " + file + ": it is a folder");
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    try {
      byte[] bytes = bytes(kind, new Questionnaire(proforma, from, folder));
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.exists(file)) {
        Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
      } else if (replace && Files.isRegularFile(file)) {
        replace(file.toRealPath(), bytes);
      } else {
        throw new BadInputException(file + " exists; choose another name, or add --force");
      }
    } catch (IOException e) {
      throw BadInputException.of("write", file, e);
    }
  }

  /** The old answers survive a full disk. */
  private static void replace(Path file, byte[] bytes) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
      Files.write(draft, bytes);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static byte[] bytes(FormKind kind, Questionnaire form) throws IOException {
    if (kind == FormKind.XLSX) {
      return XlsxWriter.write(form.all());
    }
    // Without the mark, Excel takes a CSV file for the local code page.
    String mark = kind == FormKind.CSV ? "\uFEFF" : "";
    return (mark + text(kind, form)).getBytes(StandardCharsets.UTF_8);
  }

  private static String text(FormKind kind, Questionnaire form) {
    return switch (kind) {
      case YAML -> YamlWriter.write(form);
      case CSV -> CsvWriter.write(form.all());
      case XLSX -> throw new BadInputException("a workbook needs a file name, such as pics.xlsx");
    };
  }
}
