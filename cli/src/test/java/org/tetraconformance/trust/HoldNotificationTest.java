package org.tetraconformance.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;

/** A SwMI may say INFORM 1 and 2 with a notification indicator, which the reference never does. */
class HoldNotificationTest {
  private static final Map<String, Integer> INDICATORS =
      Map.of("HOLD INFORM 1", 11, "HOLD INFORM 2", 12);
  private static final List<Trial> TRIALS =
      Trial.all().stream().filter(trial -> trial.test().id().startsWith("HOLD-SWMI")).toList();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theIndicatorPassesWithOrWithoutTheFlow(boolean withFlow) {
    assertThat(
            String.join(
                "",
                Trial.notPassed(
                    TRIALS,
                    trial ->
                        trial.run(
                            iut -> Relay.each(iut, m -> List.of(notified(trial, m, withFlow)))))))
        .isEmpty();
  }

  private static Message notified(Trial trial, Message message, boolean withFlow) {
    Signal signal = trial.signals().decode(message, Role.SWMI, false);
    Map<Boolean, List<Part>> informs =
        signal.parts().stream()
            .collect(Collectors.partitioningBy(part -> INDICATORS.containsKey(part.label())));
    if (informs.get(true).isEmpty()) {
      return message;
    }
    Fields fields =
        signal
            .fields()
            .with("notification_indicator", INDICATORS.get(informs.get(true).get(0).label()));
    return new Alterations(trial.signals(), Role.SWMI)
        .with(
            message,
            new Signal(signal.name(), fields, withFlow ? signal.parts() : informs.get(false)));
  }
}
