package org.tetraconformance.stepdefs.suite;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.Limit;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.stepdefs.template.Condition;
import org.tetraconformance.stepdefs.template.Provision;
import org.tetraconformance.stepdefs.template.Template;
import org.tetraconformance.stepdefs.template.Value;

/** Reads a test's steps without running them, to find what is wrong and what it needs. */
public final class Linter {
  private static final int MAX_DEPTH = 16;

  private final Set<String> parties = new TreeSet<>();
  private final Set<String> foreigners = new HashSet<>();
  private final Map<String, Set<String>> services = new HashMap<>();
  private final Set<Port> ports = EnumSet.noneOf(Port.class);
  private final Set<String> commands = new TreeSet<>();
  private final VariableNames variables = new VariableNames(parties);
  private final Language language;
  private boolean preamble;
  private boolean started;
  private boolean answered;
  private boolean restsOnFlows;
  private boolean usesFlows;
  private boolean hasSettings;

  private Linter(Language language) {
    this.language = language;
  }

  public static Needs read(TestCase test, Language language) {
    Linter linter = new Linter(language);
    Scenario scenario = test.scenario();
    List<String> problems = new ArrayList<>();
    int line = scenario.line();
    try {
      for (Scenario.Step step : scenario.steps()) {
        line = step.line();
        linter.preamble = step.preamble();
        linter.check(step.action(), 0);
      }
      line = scenario.line();
      linter.finish();
    } catch (ScriptException e) {
      problems.add(scenario.file().name() + ":" + line + ": " + e.getMessage());
    }
    return new Needs(
        linter.parties,
        linter.foreigners,
        linter.services,
        linter.hasSettings,
        linter.ports,
        linter.commands,
        linter.restsOnFlows,
        linter.usesFlows,
        problems);
  }

  /** What is wrong with the table of background traffic. */
  public static List<String> readBackground(Language language) {
    try {
      new Linter(language).check(language.background(), 0);
      return List.of();
    } catch (ScriptException e) {
      return List.of(String.valueOf(e.getMessage()));
    }
  }

  private void finish() {
    variables.requireAllBound();
    if (!answered) {
      throw new ScriptException(
          "silence proves nothing alone: after the preamble and the last stimulus, some party must"
              + " receive something");
    }
    if (language.role() == Role.TERMINAL) {
      parties.add(PartyKind.TERMINAL);
    }
  }

  private void check(List<Procedures.Line> lines, int depth) {
    for (Procedures.Line line : lines) {
      try {
        check(line.action(), depth);
      } catch (ScriptException e) {
        String problem = String.valueOf(e.getMessage());
        throw problem.startsWith("in ")
            ? e
            : new ScriptException("in " + line.place() + ": " + problem);
      }
    }
  }

  private void check(Action action, int depth) {
    if (action instanceof Action.Attach attach) {
      attach(attach, depth);
    } else if (action instanceof Action.Subscribe subscribe) {
      subscribe(subscribe);
    } else if (action instanceof Action.Configure configure) {
      configure(configure);
    } else if (action instanceof Action.Bind bind) {
      Value.of(bind.value());
      variables.use(bind.value());
      variables.bind(bind.variable());
    } else if (action instanceof Action.Check check) {
      Condition.parse(check.template(), null);
      variables.use("$" + check.variable() + " " + check.template());
    } else if (action instanceof Action.Allow allow) {
      standing(allow.message());
      language.templates().received(allow.message());
    } else if (action instanceof Action.React react) {
      standing(react.trigger());
      language.templates().received(react.trigger());
      if (react.reply() != null) {
        standing(react.reply());
        language.templates().sent(react.reply());
      }
    } else if (action instanceof Action.Acknowledge acknowledge) {
      requireAir(acknowledge.party());
    } else {
      started = true;
      exchange(action);
    }
  }

  private void exchange(Action action) {
    if (action instanceof Action.Send send) {
      send(send.message());
    } else if (action instanceof Action.SendBits send) {
      requireAir(send.party());
      Value.bits(send.bits());
      variables.use(send.bits());
      ports.add(Port.AIR);
      answered = false;
    } else if (action instanceof Action.Expect expect) {
      expect(expect);
    } else if (action instanceof Action.Forbid forbid) {
      limit(forbid.scope().limit());
      use(forbid.message());
      language.templates().received(forbid.message());
    } else if (action instanceof Action.Quiet quiet) {
      limit(quiet.limit());
      party(quiet.party());
    } else if (action instanceof Action.Wait wait) {
      limit(wait.limit());
    }
  }

  private void attach(Action.Attach attach, int depth) {
    if (depth == MAX_DEPTH) {
      throw new ScriptException("the procedure '" + attach.text() + "' calls itself");
    }
    Procedures.Call call = language.procedures().expand(attach);
    if (call.count() != null) {
      limit(new Limit(call.count(), false));
    }
    for (List<Procedures.Line> round : call.rounds()) {
      check(round, depth + 1);
    }
  }

  private void subscribe(Action.Subscribe subscribe) {
    configure(new Action.Configure(subscribe.party(), List.of()));
    for (String service : subscribe.services()) {
      if (Service.find(service).isEmpty()) {
        throw new ScriptException("unknown service '" + service + "'");
      }
      services.computeIfAbsent(subscribe.party(), none -> new HashSet<>()).add(service);
    }
  }

  private void configure(Action.Configure configure) {
    if (started) {
      throw new ScriptException("set-up steps come before the first message or wait");
    }
    hasSettings |= !Provision.of(configure, language.signals()).settings().isEmpty();
    if (!configure.party().equals(Action.IUT)) {
      parties.add(configure.party());
    }
    for (Row row : configure.rows()) {
      variables.use(row.value());
      if (row.field().equals("home")) {
        foreigners.add(configure.party());
      }
      if (row.field().equals("members")) {
        parties.addAll(Provision.members(row.value()));
      }
    }
  }

  private void send(Description message) {
    PartyKind kind = use(message);
    if (kind == PartyKind.GROUP || PartyKind.isWildcard(message.party())) {
      throw new ScriptException("\"" + message.party() + "\" cannot send; name one user");
    }
    boolean flow = language.templates().sent(message).restsOnFlows();
    usesFlows |= flow;
    restsOnFlows |= flow && !preamble;
    ports.add(kind.port());
    if (kind == PartyKind.OPERATOR) {
      commands.add(message.message());
    }
    for (Row row : message.rows()) {
      if (kind == PartyKind.SWMI && row.field().equals("to")) {
        PartyKind.played(row.value(), Role.SWMI);
        parties.add(row.value());
      }
    }
    answered = false;
  }

  private void expect(Action.Expect expect) {
    limit(expect.scope().limit());
    List<String> binds = new ArrayList<>();
    int flows = 0;
    for (Description message : expect.messages()) {
      ports.add(use(message).port());
      Template template = language.templates().received(message);
      restsOnFlows |= template.restsOnFlows() && !preamble;
      flows += template.restsOnFlows() ? 1 : 0;
      binds.addAll(template.binds());
    }
    usesFlows |=
        !expect.scope().should() && (expect.all() ? flows > 0 : flows == expect.messages().size());
    for (String name : binds) {
      variables.bind(name);
    }
    answered |= !preamble && !expect.scope().should();
  }

  private void standing(Description message) {
    party(message.party());
    for (Row row : message.rows()) {
      variables.useLater(row.value());
    }
  }

  private PartyKind use(Description message) {
    for (Row row : message.rows()) {
      variables.use(row.value());
    }
    return party(message.party());
  }

  private void requireAir(String party) {
    PartyKind kind = party(party);
    if (kind != PartyKind.USER && kind != PartyKind.SWMI) {
      throw new ScriptException("\"" + party + "\" does not send on the air");
    }
  }

  private PartyKind party(String name) {
    PartyKind kind = PartyKind.played(name, language.role());
    if (kind.hasIdentity() && !PartyKind.isWildcard(name)) {
      parties.add(name);
    }
    return kind;
  }

  private void limit(@Nullable Limit limit) {
    if (limit != null) {
      Value.number(limit.time());
      variables.use(limit.time());
    }
  }
}
