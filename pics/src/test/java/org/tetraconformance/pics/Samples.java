package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.TextFile;
import org.tetraconformance.support.YamlNode;

/** One PICS for the test proforma, as YAML and as CSV, and ways to read a changed copy. */
final class Samples {
  static final String YAML =
      """
      format: 1
      identification:
        product: Gerät 5
        version: 1.10
        global_statement: Y
      pics:
        role.swmi: Y
        role.terminal: N
        X.basic: Y
        X.swmi: Y
        X.isi: Y
        X.transit: Y
        X.early: Y
        X.late: N
      pixit:
        X.T1: 1.5 s
        X.limit: 1200
        X.mni: 1-2
        bridge.ports: [isi, air]
      """;
  static final String CSV =
      """
      Name,Answer,Unit,Comment
      format,1,,
      product,Gerät 5,,
      version,1.10,,
      global_statement,Y,,
      role.swmi,Y,,
      role.terminal,N,,
      X.basic,Y,,
      X.swmi,Y,,
      X.isi,Y,,since last spring
      X.transit,Y,,
      X.early,Y,,
      X.late,N,,
      X.T1,1.5,s,
      X.limit,1200,calls,
      X.mni,1-2,,
      bridge.ports,"air, isi",,
      """;
  static final Proforma PROFORMA = proforma(proformaText());

  private Samples() {}

  static String proformaText() {
    return TextFile.resource(Samples.class, "/proforma.yaml").orElseThrow();
  }

  static Proforma proforma(String text) {
    return new ProformaReader().add(YamlNode.parse(text, "proforma.yaml"), 0).finish();
  }

  static Path save(Path file, String text) {
    return save(file, text.getBytes(StandardCharsets.UTF_8));
  }

  static Path save(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Pics read(Path file) {
    return Pics.read(PROFORMA, file);
  }

  /** What the review says, with the folder left out. */
  static List<String> problems(Path file) {
    Throwable thrown = catchThrowable(() -> read(file));
    assertThat(thrown).isInstanceOf(BadInputException.class);
    return ((BadInputException) thrown)
        .problems().stream()
            .map(problem -> problem.replace(file.getParent() + File.separator, ""))
            .toList();
  }

  static void assertIsTheSample(Pics pics) {
    assertThat(pics.declaration().claims())
        .containsExactlyInAnyOrder(
            "role.swmi", "X.basic", "X.swmi", "X.isi", "X.transit", "X.early");
    assertThat(pics.identification())
        .containsEntry("product", "Gerät 5")
        .containsEntry("version", "1.10");
    assertThat(pics.pixitAsText())
        .containsEntry("X.T1", "1500 ms")
        .containsEntry("X.T2", "2 h")
        .containsEntry("X.limit", "1200")
        .containsEntry("X.mni", "1-2")
        .containsEntry("bridge.ports", "air, isi");
  }
}
