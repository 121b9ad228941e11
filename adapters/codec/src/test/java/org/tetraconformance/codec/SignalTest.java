package org.tetraconformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tetraconformance.api.Fields;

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
  void aLabelIsNotCopiedForEachPart() {
    Signal flood = new Signal("D-INFO", Fields.NONE, Collections.nCopies(28_000, INVOKE));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();

    int length = flood.label().length();

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100L * length);
  }
}
