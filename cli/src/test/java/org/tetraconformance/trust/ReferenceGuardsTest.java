package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Fields;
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

/** A client of the reference can send what no test does, and must not bring it down. */
class ReferenceGuardsTest {
  private static final Declaration DECLARATION = Pics.reference().declaration();
  private static final Mni HOME = new Mni(262, 1);
  private static final Mni PEER = new Mni(262, 2);
  private static final LocalDateTime DATE = LocalDateTime.of(2030, 1, 2, 3, 4);

  private final Adapter reference = new ReferenceProvider().open("", DECLARATION);

  @Test
  void itTakesNoArgument() {
    assertThatThrownBy(() -> new ReferenceProvider().open("fast", DECLARATION))
        .hasMessageContaining("takes no argument");
  }

  @Test
  void aTerminalNeedsASubscriber() {
    Setup nobody = new Setup(HOME, DATE, List.of(), List.of(), List.of(), Fields.NONE);

    assertThatThrownBy(() -> reference.reset("t", Role.TERMINAL, nobody))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("no subscriber");
  }

  @Test
  void aSettingOfTheWrongTypeIsRefusedByName() {
    assertThatThrownBy(
            () -> reference.reset("t", Role.SWMI, setup(Fields.of("traffic_channels", "many"))))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("traffic_channels");
  }

  @Test
  void beforeAResetItSaysNothing() {
    reference.send(dial().withAddress(1));

    assertThat(reference.advance(50)).isEqualTo(new Progress(50, List.of()));
  }

  @Test
  void itIgnoresWhatHasNoSender() throws RefusedException {
    reference.reset("t", Role.SWMI, setup(Fields.NONE));

    reference.send(dial());
    reference.send(dial().withAddress(99));
    reference.send(Message.named(Port.ISI, "ISI-CONNECT", Fields.of("call", 1)));
    reference.send(Message.named(Port.USER, "TNCC-RELEASE request", Fields.of("call", 1)));
    reference.send(dial().withAddress(1).withAck(5L).deliveryReport(true));

    assertThat(reference.advance(50).messages()).isEmpty();
    assertThatACallIsOffered();
  }

  @Test
  void itOutlivesAValueThatNoPduHasRoomFor() throws RefusedException {
    reference.reset("t", Role.SWMI, setup(Fields.NONE));
    Fields setup =
        Fields.of("call", 1_000_000)
            .with("calling_party", new Tsi(PEER, 7))
            .with("called_party", new Tsi(HOME, 3))
            .with("basic_service_information", 0)
            .with("hook_method_selection", 9)
            .with("call_priority", 0);

    reference.send(Message.named(Port.ISI, "ISI-SETUP", setup).withPeer(PEER));

    assertThat(reference.advance(50).messages()).noneMatch(message -> message.port() == Port.AIR);
    assertThatACallIsOffered();
  }

  private void assertThatACallIsOffered() {
    reference.send(dial().withAddress(1));
    assertThat(reference.advance(100).messages())
        .filteredOn(message -> Objects.equals(message.address(), 2))
        .extracting(message -> Signals.standard().decode(message, Role.SWMI, false).name())
        .containsExactly("D-SETUP");
  }

  private static Message dial() {
    return Signals.standard()
        .encode(Signal.of("U-SETUP", Fields.of("called_party_ssi", 2)), Port.AIR, Role.SWMI, true);
  }

  private static Setup setup(Fields settings) {
    List<Setup.Subscriber> users =
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                ssi ->
                    new Setup.Subscriber(
                        "U" + ssi, new Tsi(HOME, ssi), HOME, true, List.of(), Fields.NONE))
            .toList();
    return new Setup(
        HOME,
        DATE,
        users,
        List.of(),
        List.of(new Setup.Peer("N2", PEER, false, Fields.NONE)),
        settings);
  }
}
