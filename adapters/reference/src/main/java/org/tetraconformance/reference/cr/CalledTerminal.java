package org.tetraconformance.reference.cr;

import org.tetraconformance.api.Fields;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalService;

/** The terminal of the called user (5.4.4). */
public final class CalledTerminal implements TerminalService {
  private final Terminal terminal;

  public CalledTerminal(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public boolean receive(Downlink downlink) {
    if (!downlink.name().equals(Pdus.REPORTING)
        || !terminal.environment().supports("CR.called_terminal")) {
      return false;
    }
    Fields pdu = downlink.fields();
    Fields stamp = Elements.pick(pdu.fields("time_stamp"), "month", "day", "hour", "minute");
    terminal.indicate(
        Pdus.REPORTING,
        Elements.pick(pdu, "time_stamp_used")
            .with("calling_party", Pdus.identity("calling_party", pdu))
            .with("time_stamp", stamp.isEmpty() ? null : stamp));
    return true;
  }
}
