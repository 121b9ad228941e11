package org.tetraconformance.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.pics.Proforma;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.Daemons;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. It turns every expected fault into plain lines and an exit status. */
@Command(
    name = Main.NAME,
    description = "Conformance tests for TETRA supplementary services.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Version.class,
    footer = {
      "%nExamples:",
      "  tetra-conformance run",
      "  tetra-conformance pics init my.xlsx",
      "  tetra-conformance run --iut tcp://localhost:4711 --pics my.xlsx",
      "  tetra-conformance help run"
    })
public final class Main {
  static final String NAME = "tetra-conformance";
  static final int BAD_INPUT = 2;
  static final int BROKEN = 3;

  /** In the order of the help. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          ListCommand.class,
          CoverageCommand.class,
          ReportCommand.class,
          ServeCommand.class,
          PicsCommand.class,
          LintCommand.class,
          StepsCommand.class,
          DecodeCommand.class,
          EncodeCommand.class,
          SchemaCommand.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);

  private final InputStream stdin;

  private Main(InputStream stdin) {
    this.stdin = stdin;
  }

  public static void main(String[] args) {
    // Allure logs through SLF4J, which would warn that nothing listens.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    // Picocli would look for Groovy, and for converters that no option uses.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.exit(execute(System.in, utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
  }

  static int execute(InputStream in, PrintWriter out, PrintWriter err, String... args) {
    boolean run = args.length > 0 && args[0].equals("run");
    if (run) {
      Daemons.start("preload", Proforma::standard);
    }
    CommandLine line = new CommandLine(new Main(in));
    // Picocli reads every option of each command that it is given, and a run should start at once.
    (run ? List.of(RunCommand.class) : COMMANDS).forEach(line::addSubcommand);
    int status =
        line.setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, given) -> badUsage(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> fault(e, err))
            .execute(args);
    out.flush();
    err.flush();
    return status;
  }

  InputStream stdin() {
    return stdin;
  }

  private static int badUsage(CommandLine.ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    say(err, e.getMessage() + " (see '" + command + " --help')");
    return BAD_INPUT;
  }

  private static int fault(Exception e, PrintWriter err) {
    if (e instanceof BadInputException bad) {
      bad.problems().forEach(problem -> say(err, problem));
      return BAD_INPUT;
    }
    say(err, e instanceof LinkException ? String.valueOf(e.getMessage()) : "internal error: " + e);
    return BROKEN;
  }

  static void say(PrintWriter err, String line) {
    err.println(NAME + ": " + plain(line));
  }

  /** Keeps a user's or a product's text from steering the terminal. */
  static String plain(String line) {
    return line.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
