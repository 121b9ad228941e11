# Interworking, interactions and timers: clauses 5.5 to 5.7.
format: 1
document: ETS 300 392-12-2
basis: normative
requirements:
  - {id: CR/5.5/a, clause: "5.5", level: shall, statement: "A request about a call to a public ISDN is rejected."}
  - {id: CR/5.5/b, clause: "5.5", level: shall, statement: "The service is not invoked for a call from a public ISDN."}
  - {id: CR/5.6.1/a, clause: "5.6.1", level: shall, statement: "A call to a user outside the selected area is not set up, and cannot be reported."}
  - {id: CR/5.6.1/b, clause: "5.6.1", level: may, statement: "The report goes to a user who was out of reach and turns up outside the selected area.", untestable: "The clause allows both presenting the report and holding it back, so no product can fail."}
  - {id: CR/5.6.1/c, clause: "5.6.1", level: shall, statement: "The report goes to a user who was out of reach and turns up inside the selected area."}
  - {id: CR/5.6.2/a, clause: "5.6.2", level: shall, statement: "A call that still awaits the dispatcher, or ended while it did, cannot be reported: the request is rejected."}
  - {id: CR/5.6.2/b, clause: "5.6.2", level: shall, statement: "A call that the dispatcher has authorized is reported like any other."}
  - {id: CR/5.6.3/a, clause: "5.6.3", level: shall, statement: "After forwarding on busy to a user who cannot take the call either, the request applies to the user first called."}
  - {id: CR/5.6.4/a, clause: "5.6.4", level: shall, statement: "After forwarding on no reply to a user who cannot take the call either, the request applies to the user first called."}
  - {id: CR/5.6.5/a, clause: "5.6.5", level: shall, statement: "After forwarding on not reachable to a user who cannot take the call either, the request applies to the user first called."}
  - {id: CR/5.6.6/a, clause: "5.6.6", level: shall, statement: "After unconditional forwarding to a user who cannot take the call, the request applies to that user."}
  - {id: CR/5.6.7/a, clause: "5.6.7", level: shall, statement: "A report names the caller even if CLIR hides it in calls."}
  - {id: CR/5.6.8/a, clause: "5.6.8", level: shall, statement: "The originating SwMI ignores a request about an unsuccessful Discreet Listening call."}
  - {id: CR/5.6.8/b, clause: "5.6.8", level: shall, basis: derived, statement: "This holds for monitoring calls only; the listener's other calls can be reported."}
  - {id: CR/5.6.9/a, clause: "5.6.9", level: shall, statement: "A request crosses the ISI call unrelated, and depends on no timer or connection of the call."}
  - {id: CR/5.6.9/b, clause: "5.6.9", level: shall, statement: "After a disconnection as not reachable, the request goes to the home SwMI of the called user."}
  - {id: CR/5.6.10.1/a, clause: "5.6.10.1", level: shall, statement: "A caller that has migrated before its call uses the service as usual."}
  - {id: CR/5.6.10.1/b, clause: "5.6.10.1", level: shall, statement: "A migration after the end of the validity period is an ordinary one."}
  - {id: CR/5.6.10.1.1/a, clause: "5.6.10.1.1", level: shall, statement: "A report is still delivered when the caller migrates to a SwMI without the service."}
  - {id: CR/5.6.10.1.1/b, clause: "5.6.10.1.1", level: shall, statement: "That caller is not told if the report lapses."}
  - {id: CR/5.6.10.1.2/a, clause: "5.6.10.1.2", level: shall, statement: "The new SwMI tells the home SwMI that the caller has registered there.", untestable: "This is the migration of ANF-ISIMM itself, which the bridge carries out below the operator port."}
  - {id: CR/5.6.10.1.2/b, clause: "5.6.10.1.2", level: shall, statement: "The home SwMI gives the new SwMI the CRI and the validity of each outstanding request of the caller."}
  - {id: CR/5.6.10.1.2/c, clause: "5.6.10.1.2", level: shall, statement: "A report is still delivered when the caller migrates to a SwMI with the service."}
  - {id: CR/5.6.10.1.2/d, clause: "5.6.10.1.2", level: shall, statement: "A late rejection reaches the caller through its new SwMI."}
  - {id: CR/5.6.10.1.2/e, clause: "5.6.10.1.2", level: shall, statement: "The calling terminal still knows its CRI after it has migrated."}
  - {id: CR/5.6.10.2.1/a, clause: "5.6.10.2.1", level: may, statement: "A SwMI acts as it sees fit when the called user migrates to one without the service.", untestable: "The clause has a heading and no text."}
  - {id: CR/5.6.10.2.2/a, clause: "5.6.10.2.2", level: shall, statement: "A visited SwMI rejects a request for a visitor whose terminal lacks the service."}
  - {id: CR/5.6.10.2.2/b, clause: "5.6.10.2.2", level: shall, statement: "The home SwMI stores the request for a user who has long been out of reach, and watches for that user."}
  - {id: CR/5.6.10.2.2/c, clause: "5.6.10.2.2", level: shall, statement: "While the validity timer runs, the home SwMI sends the request to the SwMI where the user has registered."}
  - {id: CR/5.6.10.2.2/d, clause: "5.6.10.2.2", level: shall, statement: "If the timer runs out first, the home SwMI sends the originating SwMI a rejection with the cause for that timer."}
  - {id: CR/5.6.10.2.2/e, clause: "5.6.10.2.2", level: shall, statement: "A caller that migrates while the retention timer runs cannot invoke the service."}
  - {id: CR/5.6.10.2.2/f, clause: "5.6.10.2.2", level: shall, statement: "The visited SwMI learns from the home SwMI whether the visitor's terminal supports the service.", untestable: "The element for this is in no published table, and ANF-ISIMM lies below the operator port; the set-up gives the SwMI the fact."}
  - {id: CR/5.7/a, clause: "5.7", level: shall, statement: "T321 starts when a call to a busy, silent or unreachable user is retained, and runs for its declared time."}
  - {id: CR/5.7/b, clause: "5.7", level: shall, statement: "Once a request has come, the end of T321 no longer affects it."}
  - {id: CR/5.7/c, clause: "5.7", level: shall, statement: "When T321 runs out, the call is no longer retained and a request is rejected."}
  - {id: CR/5.7/d, clause: "5.7", level: shall, statement: "T321 is longer than 15 s."}
  - {id: CR/5.7/e, clause: "5.7", level: shall, statement: "T2 starts when the terminating or home SwMI gets the request."}
  - {id: CR/5.7/f, clause: "5.7", level: shall, statement: "T2 ends when the report is presented."}
  - {id: CR/5.7/g, clause: "5.7", level: shall, statement: "When T2 runs out, the request is deleted."}
  - {id: CR/5.7/h, clause: "5.7", level: should, statement: "All services share one T321, which runs on after one of them is invoked, so that the other still can be."}
