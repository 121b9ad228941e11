package org.tetraconformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Flow;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;

class SignalTest {
  private static final Part INVOKE = Part.of("HOLD", "INVOKE", Fields.NONE);

  @Test
  void aLabelNamesTheCarrierAndEachPart() {
    Signal carrier = Signal.of("D-INFO", Fields.NONE);

    assertThat(carrier.label()).isEqualTo("D-INFO");
    assertThat(carrier.with(INVOKE).label()).isEqualTo("D-INFO + HOLD INVOKE");
    assertThat(new Signal(Signal.NO_CARRIER, Fields.NONE, List.of(INVOKE, INVOKE)).label())
        .isEqualTo("HOLD INVOKE + HOLD INVOKE");
  }

  /** One line from a bridge can hold this many flows. */
  @Test
  void nothingIsCopiedForEachFlowOfAMessage() {
    Signals signals = Signals.standard();
    Flow flow = new Flow("HOLD", "INVOKE", Fields.NONE, Fields.NONE);
    Message flood = Message.on(Port.AIR).withFlows(Collections.nCopies(28_000, flow));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();

    int length = signals.decode(flood, Role.SWMI, false).label().length();

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(500L * length);
  }
}
