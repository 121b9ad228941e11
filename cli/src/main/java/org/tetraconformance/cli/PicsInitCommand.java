package org.tetraconformance.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.pics.FormKind;
import org.tetraconformance.pics.FormWriter;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pics init}. */
@Command(
    name = "init",
    description = "Write the PICS and PIXIT proforma as a form to fill in.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tetra-conformance pics init radio.xlsx",
      "  tetra-conformance pics init --format csv > radio.csv",
      "  tetra-conformance pics init radio.yaml --from radio.xlsx"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PicsInitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The form to write: .yaml, .csv or .xlsx. Default: standard output.")
  private @Nullable Path file;

  @Option(
      names = "--format",
      paramLabel = "KIND",
      description = "yaml, csv or xlsx. Default: as the file's name says, or yaml.")
  private @Nullable FormKind format;

  @Option(
      names = "--from",
      paramLabel = "PICS",
      description =
          "Fill in the answers of this PICS, to convert it or bring it up to date; or of a built-in profile.")
  private @Nullable Path from;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  private boolean force;

  @Override
  public Integer call() {
    FormWriter form = from == null ? FormWriter.blank() : FormWriter.filledFrom(source(from));
    PrintWriter out = spec.commandLine().getOut();
    if (file == null) {
      out.print(form.text(format == null ? FormKind.YAML : format));
    } else {
      form.write(file, kind(file), force);
      String next =
          from == null
              ? ". Fill it in, then run"
              : " with the answers of " + from + ". To review it, run";
      out.printf("Wrote %s%s: %s pics check %1$s%n", file, next, Main.NAME);
    }
    return 0;
  }

  private FormKind kind(Path target) {
    Optional<FormKind> named = FormKind.of(target);
    if (format == null) {
      return named.orElseThrow(
          () ->
              new BadInputException(
                  target + ": end the name with .yaml, .csv or .xlsx, or add --format"));
    }
    if (named.isPresent() && named.get() != format) {
      throw new BadInputException(target + ": the name and --format disagree");
    }
    return format;
  }

  private static Pics source(Path from) {
    return Files.exists(from)
        ? Pics.read(from)
        : Pics.profile(from.toString()).orElseGet(() -> Pics.read(from));
  }
}
