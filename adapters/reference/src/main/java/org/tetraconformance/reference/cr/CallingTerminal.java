package org.tetraconformance.reference.cr;

import java.util.HashSet;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalService;

/** The terminal of the calling user (5.4.1). */
public final class CallingTerminal implements TerminalService {
  private final Terminal terminal;
  private final boolean supported;

  /** The CRIs of the requests that may still be rejected. */
  private final Set<Integer> outstanding = new HashSet<>();

  public CallingTerminal(Terminal terminal) {
    this.terminal = terminal;
    supported = terminal.environment().supports("CR.calling_terminal");
  }

  @Override
  public void request(Signal primitive) {
    if (supported && primitive.name().equals(Pdus.REQUEST)) {
      ask(primitive.fields());
    }
  }

  @Override
  public boolean receive(Downlink downlink) {
    Fields pdu = downlink.fields();
    if (supported && downlink.name().equals(Pdus.RETENTION)) {
      terminal.indicate(
          Pdus.RETENTION + " indication",
          Elements.pick(pdu, Pdus.SERVICE)
              .with("called_party", Pdus.identity("called_party", pdu)));
    } else if (supported && downlink.name().equals(Pdus.RESULT)) {
      int cri = pdu.integer(Pdus.CRI);
      if (pdu.has(Pdus.CAUSE) ? outstanding.remove(cri) : outstanding.contains(cri)) {
        indicate(pdu);
      }
    } else {
      return false;
    }
    return true;
  }

  private void ask(Fields request) {
    int cri = request.integer(Pdus.CRI);
    if (cri < 1 || cri > Pdus.MAX_CRI) {
      indicate(Pdus.rejected(cri, RejectCause.INVALID_CONTENTS).fields());
      return;
    }
    boolean chooses = terminal.environment().supports("CR.terminal_validity");
    outstanding.add(cri);
    terminal.facility(
        Pdus.part(
            Pdus.REQUEST,
            Pdus.address("called_party", request.tsi("called_party"))
                .with(Elements.pick(request, Pdus.SERVICE, Pdus.CRI))
                .with(Pdus.VALIDITY, chooses ? request.get(Pdus.VALIDITY) : null)));
  }

  private void indicate(Fields result) {
    terminal.indicate(
        Pdus.RESULT,
        Elements.pick(result, Pdus.CRI, Pdus.CAUSE)
            .with("result", result.has(Pdus.CAUSE) ? "rejected" : "accepted"));
  }
}
