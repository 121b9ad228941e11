package org.tetraconformance.trust;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;

/** The ways to say INFORM 1 and 2 that the reference never takes. */
class HoldNotificationTest {
  private static final Map<String, Integer> INDICATORS =
      Map.of("HOLD INFORM 1", 11, "HOLD INFORM 2", 12);
  private static final List<Trial> TRIALS =
      Trial.all().stream().filter(trial -> trial.test().id().startsWith("HOLD-SWMI")).toList();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theIndicatorPassesWithOrWithoutTheFlow(boolean withFlow) {
    Trial.assertPass(
        TRIALS,
        trial -> trial.run(iut -> Relay.each(iut, m -> List.of(notified(trial, m, withFlow)))));
  }

  private static Message notified(Trial trial, Message message, boolean withFlow) {
    Signal signal = trial.decode(message);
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
    return trial.recode(
        message, new Signal(signal.name(), fields, withFlow ? signal.parts() : informs.get(false)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFlowsForFe25AndFe5MayComeApartInEitherOrder(boolean fe25First) {
    Trial.assertPass(
        TRIALS, trial -> trial.run(iut -> Relay.each(iut, m -> apart(trial, m, fe25First))));
  }

  private static List<Message> apart(Trial trial, Message message, boolean fe25First) {
    Signal signal = trial.decode(message);
    if (message.port() != Port.ISI || signal.parts().size() != 2) {
      return List.of(message);
    }
    Map<Boolean, List<Part>> forFe5 =
        signal.parts().stream()
            .collect(
                Collectors.partitioningBy(part -> part.routeing().integer("routeing", 0) == 1));
    Message fe25 =
        trial.recode(message, new Signal(signal.name(), signal.fields(), forFe5.get(false)));
    Message fe5 = trial.recode(message, new Signal("ISI-INFO", signal.fields(), forFe5.get(true)));
    return fe25First ? List.of(fe25, fe5) : List.of(fe5, fe25);
  }
}
