package org.tetraconformance.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.bridge.BridgeServer;
import org.tetraconformance.stepdefs.run.Iut;
import org.tetraconformance.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Offers the reference over the bridge protocol. */
@Command(
    name = "serve",
    description = "Offer the reference implementation over the bridge protocol.",
    footer = {
      "%nExamples:",
      "  tetra-conformance serve --port 4711",
      "  tetra-conformance serve --stdio --clock real --pics my.yaml"
    })
@SuppressWarnings("NullAway.Init")
final class ServeCommand implements Callable<Integer> {
  private static final int MAX_PORT = 65_535;

  @Spec private CommandSpec spec;
  @ParentCommand private Main main;
  @Mixin private PicsOption pics;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Listen on this TCP port; 0 picks a free one.")
  private @Nullable Integer port;

  @Option(
      names = {"--bind", "--host"},
      paramLabel = "ADDRESS",
      description = "Listen on this address (default: 127.0.0.1).")
  private String bind = "127.0.0.1";

  @Option(names = "--stdio", description = "Serve one client on stdin and stdout.")
  private boolean stdio;

  @Option(names = "--clock", paramLabel = "CLOCK", description = "virtual (default) or real.")
  private Clock clock = Clock.VIRTUAL;

  @Override
  public Integer call() throws InterruptedException {
    Integer wanted = port;
    if (stdio == (wanted != null)) {
      throw new BadInputException("serve needs either --port N or --stdio");
    }
    if (wanted != null && (wanted < 0 || wanted > MAX_PORT)) {
      throw new BadInputException("--port " + wanted + ": give a number from 0 to " + MAX_PORT);
    }
    Supplier<Adapter> reference = Iut.named(Iut.REFERENCE, pics.load().declaration());
    // A fault in a layout file must show now, and not at the first connection.
    reference.get().close();
    if (wanted == null) {
      BridgeServer.serve(main.stdin(), spec.commandLine().getOut(), reference, clock);
    } else {
      listen(new InetSocketAddress(bind, wanted), reference);
    }
    return 0;
  }

  private void listen(InetSocketAddress address, Supplier<Adapter> reference)
      throws InterruptedException {
    if (address.isUnresolved()) {
      throw new BadInputException("--bind " + bind + ": unknown host");
    }
    PrintWriter err = spec.commandLine().getErr();
    try (BridgeServer server =
        BridgeServer.listen(address, reference, clock, line -> Main.say(err, line))) {
      spec.commandLine()
          .getOut()
          .println("listening on " + address.getAddress().getHostAddress() + ":" + server.port());
      server.await();
    } catch (IOException e) {
      throw new BadInputException(
          "cannot listen on " + bind + ":" + address.getPort() + ": " + e.getMessage());
    }
  }
}
