package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.reference.ReferenceProvider;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Equipment;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.Verdict;

/** What the reference cannot encode is an error, unless the value was handed to it. */
class ReferenceFaultsTest {
  private static final Declaration DECLARATION = Pics.reference().declaration();
  private static final Mni HOME = new Mni(262, 1);
  private static final Tsi USER = new Tsi(HOME, 1);
  private static final Tsi GROUP = new Tsi(HOME, 100);

  @Test
  void aPduThatItCannotEncodeIsAnError() {
    Outcome outcome =
        answering(Port.AIR, Signal.of("D-RELEASE", Fields.of("disconnect_cause", 99)));

    assertThat(outcome.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(outcome.reason()).contains("the reference cannot encode", "disconnect_cause", "99");
  }

  @Test
  void aNamedMessageThatItCannotEncodeIsAnError() {
    Outcome outcome =
        answering(Port.OPERATOR, Signal.of("TC registration result", Fields.of("result", "")));

    assertThat(outcome.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(outcome.reason()).contains("the reference cannot encode", "TC registration result");
  }

  static Stream<Arguments> misfits() {
    Fields group = Fields.of("group", GROUP);
    return Stream.of(
        Arguments.of(Role.SWMI, Message.air(USER.ssi(), "00111")),
        Arguments.of(Role.SWMI, assign(List.of(group.with("name", "x".repeat(300))))),
        Arguments.of(Role.SWMI, assign(List.of(group.with("name", "Ω")))),
        Arguments.of(Role.SWMI, assign(Collections.nCopies(40, group))),
        Arguments.of(
            Role.TERMINAL,
            Message.named(
                Port.USER,
                "TNCC-SETUP request",
                Fields.of("called_party", GROUP).with("call_priority", -1))),
        Arguments.of(
            Role.TERMINAL,
            Message.named(
                Port.USER,
                "PPC INTERROGATE request",
                Fields.of("subscribers", List.of(USER)).with("range", true))));
  }

  @ParameterizedTest
  @MethodSource("misfits")
  void badInputIsDropped(Role role, Message bad) throws RefusedException {
    Setup.Subscriber user = new Setup.Subscriber("A", USER, HOME, true, List.of(), Fields.NONE);
    LocalDateTime date = LocalDateTime.of(2030, 1, 2, 3, 4);
    try (Adapter reference = new ReferenceProvider().open("", DECLARATION)) {
      reference.reset(
          "t", role, new Setup(HOME, date, List.of(user), List.of(), List.of(), Fields.NONE));
      reference.send(bad);

      assertThat(reference.advance(50)).isEqualTo(new Progress(50, List.of()));
    }
  }

  private static Message assign(List<Fields> groups) {
    return Message.named(
        Port.OPERATOR, "assign groups", Fields.of("user", USER).with("groups", groups));
  }

  private static Outcome answering(Port port, Signal answer) {
    Trial trial =
        Trial.under(DECLARATION).stream()
            .filter(any -> any.test().role() == Role.SWMI)
            .findFirst()
            .orElseThrow();
    return trial.run(unused -> new Faulty(port, answer));
  }

  /** The reference's wire, with equipment that has one answer to everything. */
  private static final class Faulty implements Adapter, Equipment {
    private final Port port;
    private final Signal answer;
    private Environment environment;

    Faulty(Port port, Signal answer) {
      this.port = port;
      this.answer = answer;
    }

    @Override
    public Hello hello() {
      return new Hello("faulty", "1", Clock.VIRTUAL);
    }

    @Override
    public void reset(String test, Role role, Setup setup) {
      environment = new Environment(DECLARATION, Signals.standard(), role, setup);
      environment.connect(this);
    }

    @Override
    public void send(Message message) {
      environment.deliver(message);
    }

    @Override
    public Progress advance(long until) {
      return environment.advance(until);
    }

    @Override
    public void close() {}

    @Override
    public boolean hears(Message message) {
      return true;
    }

    @Override
    public void receive(Message message, Signal signal) {
      environment.send(port, answer, Envelope.PLAIN);
    }
  }
}
