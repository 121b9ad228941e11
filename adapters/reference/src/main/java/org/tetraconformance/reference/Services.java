package org.tetraconformance.reference;

import org.tetraconformance.api.Service;
import org.tetraconformance.reference.ap.AccessAgent;
import org.tetraconformance.reference.ap.AccessControl;
import org.tetraconformance.reference.cad.AuthorizationAgent;
import org.tetraconformance.reference.cad.Interception;
import org.tetraconformance.reference.cad.RestrictionRegister;
import org.tetraconformance.reference.ccnr.CallCompletion;
import org.tetraconformance.reference.ccnr.CompletionAgent;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.cr.CallReport;
import org.tetraconformance.reference.cr.CalledTerminal;
import org.tetraconformance.reference.cr.CallingTerminal;
import org.tetraconformance.reference.crt.RetentionAgent;
import org.tetraconformance.reference.crt.RetentionControl;
import org.tetraconformance.reference.dgna.Dgna;
import org.tetraconformance.reference.gc.GroupCalls;
import org.tetraconformance.reference.gc.TerminalGroupCalls;
import org.tetraconformance.reference.hold.CallHold;
import org.tetraconformance.reference.le.LateEntry;
import org.tetraconformance.reference.le.TerminalLateEntry;
import org.tetraconformance.reference.levels.LevelAgent;
import org.tetraconformance.reference.levels.Scale;
import org.tetraconformance.reference.oc.OpenChannels;
import org.tetraconformance.reference.pc.PriorityCall;
import org.tetraconformance.reference.ppc.PreEmption;
import org.tetraconformance.reference.ppc.PreEmptionAgent;
import org.tetraconformance.reference.retention.CallRetention;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.tc.TransferAgent;
import org.tetraconformance.reference.tc.TransferOfControl;
import org.tetraconformance.reference.terminal.Terminal;

/** Every service of the reference. Each runs only if the PICS claims it. */
final class Services {
  private Services() {}

  static Swmi swmi(Environment environment) {
    Swmi swmi = new Swmi(environment);
    // Open channel
    swmi.install(Service.OC, OpenChannels::new);

    // Group call
    swmi.install(Service.GC, GroupCalls::new);

    // Priorities and retention
    swmi.install(Service.PPC, PreEmption::new);
    swmi.install(Service.PC, PriorityCall::new);
    swmi.install(Service.CRT, RetentionControl::new);
    swmi.install(Service.AP, AccessControl::new);

    // Dispatcher
    swmi.install(Service.CAD, RestrictionRegister::new);
    swmi.install(Service.CAD, Interception::new);

    // Call Report
    swmi.install(Service.BASIC, CallRetention::new);
    CallReport.install(swmi);

    // Call completion
    swmi.install(Service.CCNR, CallCompletion::new);

    // Call Hold
    CallHold.install(swmi);

    // Late entry, dynamic groups and transfer of control
    swmi.install(Service.LE, LateEntry::new);
    Dgna.install(swmi);
    TransferOfControl.install(swmi);

    return swmi;
  }

  static Terminal terminal(Environment environment) {
    Terminal terminal = new Terminal(environment);
    // Group call
    terminal.install(Service.GC, TerminalGroupCalls::new);

    // Priorities and retention
    terminal.install(Service.AP, AccessAgent::new);
    terminal.install(Service.PPC, PreEmptionAgent::new);
    terminal.install(Service.PC, own -> new LevelAgent(own, Scale.PC));
    terminal.install(Service.CRT, RetentionAgent::new);

    // Dispatcher
    terminal.install(Service.CAD, AuthorizationAgent::new);

    // Call Report
    terminal.install(Service.CR, CallingTerminal::new);
    terminal.install(Service.CR, CalledTerminal::new);

    // Call completion
    terminal.install(Service.CCNR, CompletionAgent::new);

    // Call Hold
    CallHold.install(terminal);

    // Late entry, dynamic groups and transfer of control
    terminal.install(Service.LE, TerminalLateEntry::new);
    Dgna.install(terminal);
    terminal.install(Service.TC, TransferAgent::new);

    return terminal;
  }
}
