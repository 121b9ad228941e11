package org.tetraconformance.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;

class CodecPropertiesTest {
  private static final PduLines LINES = new PduLines(Signals.standard());

  @Provide
  Arbitrary<String> bits() {
    return Arbitraries.strings().withChars('0', '1').ofMaxLength(160);
  }

  @Provide
  Arbitrary<Fields> vectors() throws Exception {
    return Arbitraries.of(PeerRecordingsTest.vectors());
  }

  @Property(seed = "1", tries = 5000)
  void anyBitsGiveAPduOrAClearError(@ForAll boolean up, @ForAll("bits") String bits) {
    assertPduOrError((up ? "up " : "down ") + bits + "0");
  }

  @Property(seed = "2", tries = 5000)
  void soDoesARealPduWithOneBitWrong(@ForAll("vectors") Fields vector, @ForAll short place) {
    StringBuilder bits = new StringBuilder(vector.text("bits"));
    int at = Math.floorMod(place, bits.length());
    bits.setCharAt(at, bits.charAt(at) == '0' ? '1' : '0');
    assertPduOrError(vector.text("dir") + " " + bits);
  }

  @Property(seed = "3", tries = 2000)
  void aRealPduThatIsCutShortIsRefused(@ForAll("vectors") Fields vector, @ForAll short place) {
    String bits = vector.text("bits");
    String line =
        vector.text("dir") + " " + bits.substring(0, 1 + Math.floorMod(place, bits.length() - 1));
    assertThatThrownBy(() -> LINES.decode(line))
        .isInstanceOf(CodecException.class)
        .hasMessageMatching(".* at bit \\d+: .*");
  }

  @Property(seed = "4", tries = 5000)
  void anySsPduIsReadOrHasAProblem(
      @ForAll("ssHeaders") String header, @ForAll("bits") String body) {
    Fields facility =
        Fields.of("pdu", "D-FACILITY").with("fields", Fields.of("ss_pdus", List.of(header + body)));
    assertThat(LINES.decode(LINES.encode(facility)).list("ss", Fields.class)).hasSize(1);
  }

  @Property(seed = "5", tries = 5000)
  void anyIsiPduIsReadOrRefused(@ForAll boolean related, @ForAll("bits") String bits) {
    Message message =
        Message.named(Port.ISI, related ? "ISI-INFO" : "ISI-FACILITY", Fields.of("call", 1))
            .withSs(List.of(bits));
    Throwable thrown = catchThrowable(() -> Signals.standard().decode(message, Role.SWMI, false));
    assertThat(thrown == null || thrown instanceof CodecException).as("%s", thrown).isTrue();
  }

  @Provide
  Arbitrary<String> ssHeaders() {
    return Combinators.combine(Arbitraries.of(2, 16, 22, 63), Arbitraries.integers().between(0, 31))
        .as((type, pdu) -> Integer.toBinaryString(1 << 11 | type << 5 | pdu).substring(1));
  }

  private static void assertPduOrError(String line) {
    Fields decoded;
    try {
      decoded = LINES.decode(line);
    } catch (CodecException e) {
      assertThat(e.getMessage()).matches(".*( at bit \\d+: ).*");
      return;
    }
    assertThat(LINES.decode(LINES.encode(decoded.with("ss", null)))).isEqualTo(decoded);
  }
}
