package org.tetraconformance.stepdefs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.stepdefs.engine.Person;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.stepdefs.suite.TestCase;

/** Runs one scenario, written in place, against an IUT that only plays a script. */
class Rig implements Adapter {
  static final String REQUIREMENTS =
      """
      format: 1
      document: X
      basis: derived
      requirements:
        - {id: X/1, clause: "1", level: shall, statement: Something holds.}
      """;

  final List<Message> received = new ArrayList<>();
  Setup setup;
  private final List<Message> script = new ArrayList<>();
  private final Path folder;
  private Fields pixit = Pics.reference().declaration().pixit();
  private Person person = Person.ABSENT;
  private long now;

  Rig(Path folder) {
    this.folder = folder;
  }

  static Suite suite(Path folder, String feature) {
    try {
      Files.writeString(folder.resolve("requirements.yaml"), REQUIREMENTS);
      Files.writeString(folder.resolve("x.feature"), feature);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Suite.in(List.of(folder));
  }

  static String feature(String role, String steps) {
    return "@" + role + "\nFeature: x\n@id:BASIC-X-1 @req:X/1\nScenario: x\n" + steps;
  }

  Rig pixit(String name, Object value) {
    pixit = pixit.with(name, value);
    return this;
  }

  Rig person(Person present) {
    person = present;
    return this;
  }

  /** The SwMI sends a PDU at a time, whatever it has received. */
  Rig at(long at, int ssi, String pdu, Object... namesAndValues) {
    return at(at, pdu(Role.SWMI, Signal.of(pdu, fields(namesAndValues))).withAddress(ssi));
  }

  Rig at(long at, Message message) {
    script.add(message.withAt(at));
    return this;
  }

  static Message pdu(Role role, Signal signal) {
    return Signals.standard().encode(signal, Port.AIR, role, false);
  }

  static Fields fields(Object... namesAndValues) {
    Fields fields = Fields.NONE;
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields = fields.with((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return fields;
  }

  Outcome judge(String steps) {
    return run("swmi", steps).outcome();
  }

  TestResult run(String role, String steps) {
    Suite suite = suite(folder, feature(role, steps));
    TestSystem system =
        new TestSystem(suite, new Declaration(Set.of(), pixit, List.of()), Long.MAX_VALUE, person);
    assertThat(suite.problems()).isEmpty();
    assertThat(system.problems(suite.tests())).isEmpty();
    TestCase test = suite.tests().get(0);
    return system
        .noInterface(test)
        .map(lack -> new TestResult(system.info(test), lack, null))
        .orElseGet(() -> system.run(test, this));
  }

  @Override
  public Hello hello() {
    return new Hello("script", "1", Clock.VIRTUAL);
  }

  @Override
  public void reset(String test, Role role, Setup given) {
    setup = given;
  }

  @Override
  public void send(Message message) {
    received.add(message);
  }

  @Override
  public Progress advance(long until) {
    now =
        Math.max(
            now,
            script.stream().mapToLong(Message::at).filter(at -> at <= until).min().orElse(until));
    List<Message> due = script.stream().filter(message -> message.at() <= now).toList();
    script.removeAll(due);
    return new Progress(now, due);
  }

  @Override
  public void close() {}
}
