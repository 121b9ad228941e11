package org.tetraconformance.reference.gc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.terminal.Phase;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalCall;
import org.tetraconformance.reference.terminal.TerminalService;

/** Claims the multipoint calls of a terminal, and decides which announced ones it joins. */
public final class TerminalGroupCalls implements TerminalService {
  private static final String PRIORITY = "call_priority";

  private final Terminal terminal;

  public TerminalGroupCalls(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Optional<TerminalCall> accept(Signal setup, Tsi called) {
    if (Elements.isIndividual(setup.fields())) {
      return Optional.empty();
    }
    List<TerminalCall> engaged =
        terminal.calls().stream()
            .filter(call -> !call.isHeld() && call.phase() != Phase.CLEARING)
            .toList();
    // A call that the terminal has just asked for engages it too, so that call's D-SETUP is
    // ignored.
    if (setup.name().equals("D-SETUP") && !engaged.isEmpty() && !called.equals(terminal.itsi())) {
      if (!outranks(setup.fields().integer(PRIORITY), engaged)) {
        return Optional.empty();
      }
      engaged.forEach(TerminalGroupCalls::abandon);
    }
    return Optional.of(new TerminalGroupCall(terminal));
  }

  /** Pre-emption and forced late entry both take a terminal to the call of highest priority. */
  private boolean outranks(int priority, List<TerminalCall> engaged) {
    return Stream.of("PPC.terminal_joins", "LE.terminal_forced")
            .anyMatch(terminal.environment()::supports)
        && priority >= Elements.PRE_EMPTIVE
        && engaged.stream().allMatch(call -> call.setup().integer(PRIORITY, 0) < priority);
  }

  private static void abandon(TerminalCall call) {
    if (call instanceof TerminalGroupCall group) {
      group.leave(Cause.PRE_EMPTED.code());
    } else {
      call.disconnect(Cause.PRE_EMPTED.code());
    }
  }
}
