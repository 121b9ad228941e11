# The terminating SwMI and the called terminal: clauses 5.4.3 and 5.4.4.
format: 1
document: ETS 300 392-12-2
basis: normative
requirements:
  - {id: CR/5.4.3.1.1/a, clause: "5.4.3.1.1", level: shall, statement: "The terminating SwMI disconnects a call to a busy user with the cause busy."}
  - {id: CR/5.4.3.1.1/b, clause: "5.4.3.1.1", level: shall, statement: "With that it sends ISI-SS-CR, with invocation possible set to 1."}
  - {id: CR/5.4.3.1.1/c, clause: "5.4.3.1.1", level: shall, statement: "It presents the report to a busy user in D-FACILITY."}
  - {id: CR/5.4.3.1.1/d, clause: "5.4.3.1.1", level: shall, statement: "It does so whether or not the busy user's terminal supports the service."}
  - {id: CR/5.4.3.1.1/e, clause: "5.4.3.1.1", level: shall, statement: "If it has that option, it sends a call unrelated notification, without identity or time, to a busy user whose terminal lacks the service."}
  - {id: CR/5.4.3.1.1/f, clause: "5.4.3.1.1", level: may, statement: "It counts the report to a busy user as presented once layer 2 acknowledges it."}
  - {id: CR/5.4.3.1.1/g, clause: "5.4.3.1.1", level: shall, statement: "It checks the ITSI of the called user in a request."}
  - {id: CR/5.4.3.1.2/a, clause: "5.4.3.1.2", level: shall, statement: "The terminating SwMI sends ISI-SS-CR when it tells the originating SwMI that the called user is alerted."}
  - {id: CR/5.4.3.1.2/b, clause: "5.4.3.1.2", level: shall, statement: "It serves a request that comes during the alerting or after it."}
  - {id: CR/5.4.3.1.2/c, clause: "5.4.3.1.2", level: shall, statement: "It tries again and again to present the report."}
  - {id: CR/5.4.3.1.2/d, clause: "5.4.3.1.2", level: shall, statement: "It counts the report as presented once layer 2 acknowledges it."}
  - {id: CR/5.4.3.1.2/e, clause: "5.4.3.1.2", level: shall, statement: "It starts the validity timer when the request comes."}
  - {id: CR/5.4.3.1.3/a, clause: "5.4.3.1.3", level: shall, statement: "A visited SwMI sends the request for a user who has long been out of reach to that user's home SwMI."}
  - {id: CR/5.4.3.1.3/b, clause: "5.4.3.1.3", level: shall, statement: "The home SwMI stores the request, and watches for the user while the validity timer runs."}
  - {id: CR/5.4.3.1.3/c, clause: "5.4.3.1.3", level: shall, statement: "When the user turns up in another SwMI, the home SwMI sends the request there, call unrelated."}
  - {id: CR/5.4.3.1.3/d, clause: "5.4.3.1.3", level: shall, statement: "Having sent it, the home SwMI stops the validity timer and deletes the request."}
  - {id: CR/5.4.3.1.3/e, clause: "5.4.3.1.3", level: shall, statement: "The SwMI where the user has now registered presents the report."}
  - {id: CR/5.4.3.1.3/f, clause: "5.4.3.1.3", level: shall, statement: "If a report that has waited has a time stamp, that is the original one."}
  - {id: CR/5.4.3.1.3/g, clause: "5.4.3.1.3", level: shall, statement: "The report to a user who is back is delivered once layer 2 acknowledges it; the SwMI then stops the timer and erases the request."}
  - {id: CR/5.4.3.1.3/h, clause: "5.4.3.1.3", level: shall, statement: "A visited SwMI keeps the request for a user who has just gone out of reach for the short time that it declares."}
  - {id: CR/5.4.3.1.3/i, clause: "5.4.3.1.3", level: shall, statement: "After that time it treats the user as out of reach for long."}
  - {id: CR/5.4.3.2/a, clause: "5.4.3.2", level: shall, statement: "The terminating SwMI rejects a request for too many invocations when queue B is full."}
  - {id: CR/5.4.3.2/b, clause: "5.4.3.2", level: shall, statement: "Queue B holds as many requests as declared, and counts only those outstanding against that one user."}
  - {id: CR/5.4.3.2.1/a, clause: "5.4.3.2.1", level: shall, statement: "If the report to a busy user cannot be presented in the validity period, the terminating SwMI reports that the timer has run out."}
  - {id: CR/5.4.3.2.2/a, clause: "5.4.3.2.2", level: shall, statement: "If layer 2 acknowledges no report to a user who did not reply in the validity period, the terminating SwMI rejects the request with the cause for that timer."}
  - {id: CR/5.4.3.2.2/b, clause: "5.4.3.2.2", level: shall, statement: "After no reply, a SwMI that knows that the terminal lacks the service does not present the report."}
  - {id: CR/5.4.3.2.2/c, clause: "5.4.3.2.2", level: shall, statement: "It sends that terminal a notification instead."}
  - {id: CR/5.4.3.2.3/a, clause: "5.4.3.2.3", level: shall, statement: "If the user stays out of reach for the whole validity period, its home SwMI rejects the request with the cause for that timer."}
  - {id: CR/5.4.4.1/a, clause: "5.4.4.1", level: shall, statement: "A terminal that is busy, or has not replied, takes the call unrelated report and shows it."}
  - {id: CR/5.4.4.1/b, clause: "5.4.4.1", level: shall, statement: "A user is told of no report while it is out of reach."}
  - {id: CR/5.4.4.2/a, clause: "5.4.4.2", level: shall, statement: "A terminal that does not support reports rejects one or ignores it."}
