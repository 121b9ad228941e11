package org.tetraconformance.pics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.TextFile;

/** Opens a PICS of any kind, and the profiles that it extends. */
final class FormReader {
  private static final int MAX_DEPTH = 16;

  private final Proforma proforma;

  FormReader(Proforma proforma) {
    this.proforma = proforma;
  }

  Form read(Path file) {
    return read(file, 0);
  }

  /** A profile that ships with the suite. */
  Optional<Form> builtIn(String name) {
    if (!Proforma.NAME.matcher(name).matches() || !name.endsWith(".yaml")) {
      return Optional.empty();
    }
    return TextFile.resource(FormReader.class, "profiles/" + name)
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
    YamlReader.read(TextFile.decode(bytes, file.toString()), form);
    form.checkVersion();
    form.own(Form.EXTENDS).ifPresent(base -> form.inherit(base(base, file, depth)));
    return form;
  }

  private Form base(Entry base, Path file, int depth) {
    if (depth == MAX_DEPTH) {
      throw new BadInputException(
          base.place() + ": extends: the profiles extend each other in a circle");
    }
    try {
      Path beside = file.resolveSibling(base.text());
      // A vendor's own reference.yaml may extend the built-in one.
      return Files.exists(beside) && !Files.isSameFile(beside, file)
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
