package org.tetraconformance.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.reports.Console;
import org.tetraconformance.reports.Gate;
import org.tetraconformance.reports.KnownFailures;
import org.tetraconformance.reports.OutputFolder;
import org.tetraconformance.reports.Publisher;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.run.Campaign;
import org.tetraconformance.stepdefs.run.Connections;
import org.tetraconformance.stepdefs.run.Iut;
import org.tetraconformance.stepdefs.run.Plan;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.Daemons;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Runs the selected tests and writes the reports. */
@Command(
    name = "run",
    description = "Run the tests that a PICS and the filters select, and write the reports.",
    footer = {
      "%nExit status: 0 passed, 1 failed or inconclusive, 2 bad input, 3 link error or"
          + " interrupted.",
      "%nExamples:",
      "  tetra-conformance run",
      "  tetra-conformance run --iut tcp://localhost:4711 --pics my.yaml --service CR",
      "  tetra-conformance run --iut 'exec:./bridge' --pics my.xlsx --shard 2/4"
    })
@SuppressWarnings("NullAway.Init")
final class RunCommand implements Callable<Integer> {
  /** What a test's verdict depends on, and so what running it again needs. */
  private static final List<String> RERUN_OPTIONS =
      List.of("--iut", "--pics", "--features", "--max-wait");

  @Spec private CommandSpec spec;
  @ParentCommand private Main main;

  @Option(
      names = "--iut",
      paramLabel = "IUT",
      description =
          "What to test: reference (default), tcp://HOST:PORT, exec:COMMAND, replay:DIR, or the"
              + " name of an adapter on the class path.")
  private String iut = Iut.REFERENCE;

  @Mixin private PicsOption picsOption;
  @Mixin private SelectionOptions filters;
  @Mixin private FeaturesOption features;
  @Mixin private ReportOptions reports;
  @Mixin private PaceOptions pace;

  @Override
  public Integer call() {
    pace.check();
    ReplayGuard.check(iut, reports.out());
    CompletableFuture<Suite> tests = Daemons.supply("preload", features::load);
    Pics pics = picsOption.load();
    Supplier<Adapter> opener = Iut.named(iut, pics.declaration());
    if (!picsOption.isGiven() && !iut.equals(Iut.REFERENCE)) {
      throw new BadInputException("--iut " + iut + " needs --pics; 'pics init' writes a blank one");
    }
    // The layouts, too, are read while the features still are.
    Signals.with(pics.declaration().layouts());
    Suite suite = Daemons.await(tests);
    TestSystem system =
        new TestSystem(
            suite,
            pics.declaration(),
            pace.maxWait(),
            new Prompt(main.stdin(), spec.commandLine().getErr()));
    Plan plan = filters.plan(suite, system);
    if (plan.isEmpty()) {
      throw new BadInputException(
          "nothing to run: the PICS, the bridge and the filters leave no test; 'list' says why");
    }
    system.prepare(plan.selected());
    KnownFailures known =
        reports.knownFailures(suite.tests().stream().map(TestCase::id).collect(Collectors.toSet()));
    OutputFolder folder = OutputFolder.open(reports.out(), reports.html(), known);
    Function<Hello, RunInfo> info =
        hello -> RunInfos.of(suite, pics, iut, hello, filters, rerunOptions());
    try (Connections connections = new Connections(opener);
        Interruption interruption = new Interruption(connections::close)) {
      Hello hello = connect(connections, plan, info, known);
      Console console = reports.console(spec.commandLine().getOut(), known);
      RunInfo run = info.apply(hello);
      folder.begin(run, plan.results());
      console.begin(run, plan.selected().size() * pace.repeat());
      Publisher publisher =
          system.needsPerson()
              ? Publisher.atOnce(folder, console)
              : Publisher.inBackground(folder, console);
      Campaign campaign = new Campaign(system, connections, hello.clock(), publisher::add);
      interruption.replace(
          () -> {
            campaign.close();
            publisher.finish(reports.out());
          });
      pace.run(campaign, plan.selected(), system.needsPerson() ? 1 : connections(pics));
      interruption.finish();
      return Gate.status(folder.finish(), known, reports.requireComplete());
    }
  }

  /** Without a link the results say so, lest a CI job publish those of an earlier run. */
  private Hello connect(
      Connections connections, Plan plan, Function<Hello, RunInfo> info, KnownFailures known) {
    try {
      return connections.connect();
    } catch (LinkException e) {
      Outcome noLink = Outcome.notRun(NotRunCause.NO_LINK, String.valueOf(e.getMessage()));
      OutputFolder folder = OutputFolder.open(reports.out(), false, known);
      folder.begin(
          info.apply(new Hello("not reached", "", Clock.VIRTUAL)),
          plan.results().stream()
              .map(r -> Plan.isSelected(r) ? new TestResult(r.test(), noLink, null) : r)
              .toList());
      folder.finish();
      throw e;
    }
  }

  private int connections(Pics pics) {
    int connections = pics.declaration().pixit().integer("bridge.connections");
    if (pace.jobs() > connections) {
      spec.commandLine()
          .getErr()
          .printf(
              "%s: running %d at a time, as bridge.connections allows%n", Main.NAME, connections);
    }
    return connections;
  }

  private List<String> rerunOptions() {
    return RERUN_OPTIONS.stream()
        .flatMap(
            name ->
                spec.findOption(name).originalStringValues().stream()
                    .flatMap(value -> Stream.of(name, value)))
        .toList();
  }
}
