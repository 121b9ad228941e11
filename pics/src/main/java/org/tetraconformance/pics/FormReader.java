package org.tetraconformance.pics;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.TextFile;

/** Opens a PICS of any kind, and the profiles that it extends. */
final class FormReader {
  private static final int MAX_DEPTH = 16;
  private static final Pattern YAML_KEY = Pattern.compile("(?m)^[ {\"]*(format|pics)\"? *:");

  private final Proforma proforma;

  FormReader(Proforma proforma) {
    this.proforma = proforma;
  }

  Form read(Path file) {
    return read(file, 0);
  }

  /** A profile that ships with the suite. */
  Optional<Form> builtIn(String name) {
    if (!Proforma.NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    return TextFile.resource(
            FormReader.class, "profiles/" + name + (name.endsWith(".yaml") ? "" : ".yaml"))
        .map(
            text -> {
              Form form = new Form(proforma, name + " (built in)", Path.of(""));
              YamlReader.read(text, form);
              form.own(Form.EXTENDS).ifPresent(base -> form.inherit(builtInBase(base)));
              return form;
            });
  }

  private Form read(Path file, int depth) {
    byte[] bytes = TextFile.bytes(file);
    Form form = new Form(proforma, file.toString(), file.resolveSibling(""));
    fill(form, bytes, FormKind.of(file));
    form.checkVersion();
    form.own(Form.EXTENDS).ifPresent(base -> form.inherit(base(base, file, depth)));
    return form;
  }

  /** People rename files, so the content decides wherever it can. */
  private void fill(Form form, byte[] bytes, Optional<FormKind> named) {
    if (starts(bytes, "PK\3\4")) {
      XlsxReader.read(bytes, proforma, form);
      return;
    }
    if (starts(bytes, "\320\317\21\340")) {
      throw new BadInputException(
          form.source() + ": an old .xls workbook, or one with a password; save it as plain .xlsx");
    }
    String text = TextFile.decode(bytes, form.source());
    if (text.isBlank()) {
      throw new BadInputException(form.source() + ": the file is empty");
    }
    if (TextFile.isLegacy(bytes, text)) {
      form.note(
          form.source()
              + " is not Unicode and was read as Windows-1252; if names look wrong, save it as"
              + " UTF-8");
    }
    if (named.map(kind -> kind == FormKind.YAML).orElseGet(() -> YAML_KEY.matcher(text).find())) {
      YamlReader.read(text, form);
    } else {
      CsvReader.read(text, proforma, form);
    }
  }

  private static boolean starts(byte[] bytes, String mark) {
    return new String(bytes, 0, Math.min(bytes.length, mark.length()), StandardCharsets.ISO_8859_1)
        .equals(mark);
  }

  private Form base(Entry base, Path file, int depth) {
    if (depth == MAX_DEPTH) {
      throw new BadInputException(
          base.place() + ": extends: the profiles extend each other in a circle");
    }
    try {
      Path beside = file.resolveSibling(base.text().replace('\\', '/'));
      // A vendor's own reference.yaml may extend the built-in one.
      return Files.isRegularFile(beside) && !Files.isSameFile(beside, file)
          ? read(beside, depth + 1)
          : builtInBase(base);
    } catch (InvalidPathException e) {
      return builtInBase(base);
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  private Form builtInBase(Entry base) {
    return builtIn(base.text())
        .orElseThrow(
            () ->
                new BadInputException(
                    base.place()
                        + ": extends: "
                        + Typed.quote(base.text())
                        + " is neither another file beside this one nor a built-in profile"));
  }
}
