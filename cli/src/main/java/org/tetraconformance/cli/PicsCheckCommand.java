package org.tetraconformance.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.pics.Pics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pics check}. */
@Command(
    name = "check",
    description = "Run the static conformance review of a PICS and list every error.",
    footerHeading = "%nExample:%n",
    footer = "  tetra-conformance pics check radio.xlsx")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PicsCheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The PICS and PIXIT, as YAML, CSV or xlsx.")
  private Path file;

  @Override
  public Integer call() {
    Pics pics = Pics.read(file);
    // A fault in a layout file would otherwise wait for the first run.
    Signals.with(pics.declaration().layouts());
    PrintWriter out = spec.commandLine().getOut();
    out.println(file + " passes the static conformance review.");
    Map<String, String> details = pics.identification();
    out.printf("%-9s %s %s%n", "product", details.get("product"), details.get("version"));
    for (Role role : Role.values()) {
      List<String> services =
          Arrays.stream(Service.values())
              .map(Service::name)
              .filter(service -> pics.declaration().supports(service + "." + role.key()))
              .toList();
      if (!services.isEmpty()) {
        out.printf("%-9s %s%n", role.key(), String.join(", ", services));
      }
    }
    out.printf("%-9s %s%n", "SHA-256", pics.hash());
    pics.notes().forEach(note -> out.printf("%-9s %s%n", "note", note));
    return 0;
  }
}
