package org.tetraconformance.stepdefs.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.stepdefs.suite.Language;
import org.tetraconformance.stepdefs.suite.LintCache;
import org.tetraconformance.stepdefs.suite.Linter;
import org.tetraconformance.stepdefs.suite.Needs;
import org.tetraconformance.stepdefs.suite.Precompiler;
import org.tetraconformance.stepdefs.suite.Scenario;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.support.Daemons;

/** The suite as it applies to one product: which tests can run, and running them. Thread-safe. */
public final class TestSystem {
  /** Five minutes. */
  public static final long STANDARD_MAX_WAIT = 300_000;

  private final Map<String, Needs> needs = new ConcurrentHashMap<>();
  private final Function<Role, Language> languages;
  private final Suite suite;
  private final Declaration declaration;
  private final long maxWait;
  private final Person person;
  private final Bench bench;

  /** Whether the linter, which compiles what it reads, has read nothing. */
  private volatile boolean uncompiled;

  /** For an IUT whose clock is virtual, or worth any wait. */
  public TestSystem(Suite suite, Declaration declaration) {
    this(suite, declaration, Long.MAX_VALUE, Person.ABSENT);
  }

  /** With a real clock, a test that waits for more than {@code maxWait} ms is not run. */
  public TestSystem(Suite suite, Declaration declaration, long maxWait, Person person) {
    this.suite = suite;
    this.person = person;
    bench = new Bench(declaration.pixit());
    this.declaration = declaration;
    this.maxWait = maxWait;
    languages = Language.of(suite, Signals.with(declaration.layouts()));
  }

  /** What is wrong with the steps of some tests, or with the background traffic. */
  public List<String> problems(List<TestCase> tests) {
    // Reading the cache costs more than linting a few tests.
    boolean cached = tests.size() == suite.tests().size() && declaration.layouts().isEmpty();
    if (cached) {
      needs.putAll(LintCache.read(suite));
    }
    List<TestCase> unread = tests.stream().filter(test -> !needs.containsKey(test.id())).toList();
    unread.parallelStream().forEach(this::needs);
    uncompiled = cached && unread.isEmpty();
    if (cached && !unread.isEmpty()) {
      LintCache.write(suite, needs);
    }
    return Stream.concat(
            tests.stream()
                .map(TestCase::role)
                .distinct()
                .flatMap(role -> Linter.readBackground(languages.apply(role)).stream()),
            tests.stream().flatMap(test -> needs(test).problems().stream()))
        .distinct()
        .toList();
  }

  /** Has another thread get tests ready that are about to run. */
  public void prepare(List<TestCase> tests) {
    if (uncompiled) {
      Daemons.start("precompiler", () -> Precompiler.compile(tests, languages));
    }
  }

  public Optional<Outcome> notApplicable(TestCase test) {
    return test.whyNotApplicable(declaration.claims())
        .map(why -> Outcome.of(Verdict.NOT_APPLICABLE, why));
  }

  /** Says which port, command or identity a test needs that the bridge does not offer. */
  public Optional<Outcome> noInterface(TestCase test) {
    return Optional.ofNullable(lack(needs(test), test.role()))
        .map(lack -> Outcome.notRun(NotRunCause.NO_INTERFACE, lack));
  }

  private @Nullable String lack(Needs needs, Role role) {
    List<String> manual = manualPorts();
    List<String> ports = declaration.pixit().list("bridge.ports", String.class);
    List<String> commands =
        manual.contains(Port.OPERATOR.key())
            ? List.of("all")
            : declaration.pixit().list("bridge.commands", String.class);
    for (Port port : needs.ports()) {
      if (!ports.contains(port.key()) && !manual.contains(port.key())) {
        return "needs the " + port.key() + " port, which bridge.ports does not list";
      }
    }
    for (String command : needs.commands()) {
      if (!commands.contains("all") && !commands.contains(command)) {
        return "needs the operator command '" + command + "', which bridge.commands does not list";
      }
    }
    if (needs.usesFlows() && !declaration.pixit().flag("bridge.flows", true)) {
      return "needs flows, and bridge.flows is no";
    }
    return bench.cast(needs, role).lack();
  }

  /** Whether someone must work a port by hand, and so only one test can run at a time. */
  public boolean needsPerson() {
    return !manualPorts().isEmpty();
  }

  /** Says that a test would wait for too long on the given clock. */
  public Optional<Outcome> tooLong(TestCase test, Clock clock) {
    long needed =
        clock == Clock.REAL ? Forecast.of(test, languages.apply(test.role()), cast(test)) : 0;
    return needed > maxWait
        ? Optional.of(Outcome.notRun(NotRunCause.TOO_LONG, TooLong.reason(needed, maxWait)))
        : Optional.empty();
  }

  public TestInfo info(TestCase test) {
    return listing(test, needs(test).restsOnFlows() ? "flows" : "bits");
  }

  /** Describes a test without reading its steps, which a run of one test must not wait for. */
  public static TestInfo listing(TestCase test, String coding) {
    return new TestInfo(
        test.id(),
        test.scenario().title(),
        test.service().name(),
        test.role().key(),
        test.requirements(),
        coding,
        test.isOptional(),
        test.scenario().place());
  }

  /** Starts a test whose steps Cucumber will hand over. */
  public Tester start(TestCase test, Adapter adapter) {
    long limit = adapter.hello().clock() == Clock.REAL ? maxWait : Long.MAX_VALUE;
    return new Tester(
        test, info(test), languages.apply(test.role()), cast(test), adapter, limit, person);
  }

  /** Runs a whole test at once, whether or not it applies. */
  public TestResult run(TestCase test, Adapter adapter) {
    return run(test, start(test, adapter));
  }

  /** Runs a test, and returns what its steps checked. */
  public List<Claim> claims(TestCase test, Adapter adapter) {
    Tester tester = start(test, adapter);
    Claims claims = tester.collectClaims();
    run(test, tester);
    return claims.all();
  }

  private static TestResult run(TestCase test, Tester tester) {
    for (Scenario.Step step : test.scenario().steps()) {
      if (tester.step(step.action()).verdict() != Verdict.PASS) {
        break;
      }
    }
    return tester.finish();
  }

  private Cast cast(TestCase test) {
    return new Cast(
        needs(test).parties(), bench.cast(needs(test), test.role()).pixit(), test.role());
  }

  private List<String> manualPorts() {
    return declaration.pixit().list(Bench.MANUAL_PORTS, String.class);
  }

  private Needs needs(TestCase test) {
    Needs known = needs.get(test.id());
    return known != null
        ? known
        : needs.computeIfAbsent(test.id(), id -> Linter.read(test, languages.apply(test.role())));
  }
}
