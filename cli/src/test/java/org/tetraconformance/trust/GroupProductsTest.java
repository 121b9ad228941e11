package org.tetraconformance.trust;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.pics.Pics;

/** Right products that differ from the reference pass what applies to them. */
class GroupProductsTest {
  private static final String TESTS = "(GC|LE|OC|TC)-SWMI-.*";
  private static final String SLOW_PRODUCT =
      """
      format: 1
      extends: reference.yaml
      pics: {role.terminal: no, CR.swmi: no, HOLD.swmi: no, CCNR.swmi: no, CAD.swmi: no, %s}
      pixit:
        bridge.response_time: %d ms
        bridge.listen_time: %d ms
        bridge.timer_tolerance: %d ms
        GC.channel_hang_time: %d ms
        GC.hang_time: %d ms
        GC.presence_time: %d ms
        GC.talk_time: %d ms
        GC.call_time_out: %d ms
        GC.queue_length: 12
        LE.interval: %d ms
        TC.acceptance_time: %d ms
      """;
  private static final Map<String, String> DENIED =
      Map.of(
          "late", "GC.early_assignment GC.transmission_trunking GC.quasi_trunking OC.pseudo",
          "early",
              "GC.late_assignment GC.transmission_trunking GC.quasi_trunking OC.pseudo_endless",
          "transmission", "GC.message_trunking GC.quasi_trunking OC.pseudo",
          "quasi", "GC.message_trunking GC.transmission_trunking OC.pseudo_endless");

  /** In each row some timers are as short as the review of the PIXIT lets them be. */
  @ParameterizedTest
  @CsvSource({
    "late, 2000, 1000, 1000, 0, 4481, 2481, 59221, 68222, 15000, 3481",
    "early, 2000, 1000, 1000, 0, 4481, 54000, 60001, 69002, 1000, 25000",
    "transmission, 2000, 1000, 1000, 0, 4481, 2481, 24221, 33222, 5000, 3481",
    "quasi, 2000, 1000, 1000, 2241, 6722, 2481, 13961, 24445, 1000, 3481",
    "quasi, 2000, 1000, 1000, 595519, 600000, 5000, 24221, 1211001, 5000, 10000",
    "quasi, 10000, 1, 500, 10241, 21223, 10481, 47694, 88195, 5000, 10981",
    "late, 500, 20000, 500, 0, 21481, 2000, 54221, 65963, 9000, 2000",
    "transmission, 500, 500, 8000, 0, 9481, 9000, 60721, 70722, 10000, 8981"
  })
  void oneKindOfTrunkingWithLatency(ArgumentsAccessor row, @TempDir Path folder)
      throws IOException {
    Object[] values = new Object[row.size()];
    Arrays.setAll(
        values,
        i ->
            i == 0
                ? DENIED.get(row.getString(0)).replace(" ", ": no, ") + ": no"
                : (Object) row.getLong(i));
    Path pics = Files.writeString(folder.resolve("pics.yaml"), SLOW_PRODUCT.formatted(values));
    assertPass(Trial.under(Pics.read(pics).declaration()), Variation.LATENCY::apply);
  }

  @Test
  void listenersAreToldByDInfoAsInTheReport() {
    assertPassChanging(
        (message, signal) ->
            signal.name().equals("D-TX GRANTED")
                    || (signal.name().equals("D-TX CEASED") && message.channel() == null)
                ? Signal.of(
                    "D-INFO", Fields.of("call_identifier", signal.fields().get("call_identifier")))
                : signal);
  }

  @Test
  void theGroupGetsTalkingPartyIdentification() {
    Part talker =
        Part.of("SS", "RAW", Fields.of("ss_type", 3).with("ss_pdu_type", 17).with("body", "0101"));
    assertPassChanging(
        (message, signal) -> signal.name().equals("D-TX GRANTED") ? signal.with(talker) : signal);
  }

  /** Changes what goes to a group address. */
  private static void assertPassChanging(BiFunction<Message, Signal, Signal> change) {
    assertPass(
        Trial.all(),
        (iut, trial) ->
            Relay.each(
                iut,
                m -> List.of(m.group() ? trial.recode(m, change.apply(m, trial.decode(m))) : m)));
  }

  private static void assertPass(List<Trial> trials, BiFunction<Adapter, Trial, Adapter> product) {
    List<Trial> chosen = trials.stream().filter(trial -> trial.test().id().matches(TESTS)).toList();
    Trial.assertPass(chosen, trial -> trial.run(iut -> product.apply(iut, trial)));
  }
}
