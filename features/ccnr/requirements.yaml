format: 1
document: ETS 300 392-10-23
basis: derived
requirements:
  - {id: CCNR/1/a, clause: "1", level: shall, statement: "A call that alerted user B and was not answered is completed when user B is available, with no new attempt."}
  - {id: CCNR/1/b, clause: "1", level: may, statement: "An alerted user B that has not answered when user A gives up counts as no reply."}
  - {id: CCNR/1/c, clause: "1", level: shall, statement: "The service covers circuit mode teleservices and bearer services, and the call keeps its basic service."}
  - {id: CCNR/1/d, clause: "1", level: shall, statement: "Only a call that failed for no reply can be completed."}
  - {id: CCNR/1/e, clause: "1", level: may, statement: "The service is limited to users to whom it is provided."}
  - {id: CCNR/1/f, clause: "1", level: shall, statement: "A terminal lets its user ask for completion after no reply."}
  - {id: CCNR/1/g, clause: "1", level: may, statement: "A user B that is not reachable is outside the standard.", untestable: "It leaves the behaviour open."}
  - {id: CCNR/3.1/request, clause: "3.1", level: shall, statement: "A request is queued until the conditions for its completion hold."}
  - {id: CCNR/3.1/user-a, clause: "3.1", level: shall, statement: "Only the user that made the call and asked for the service is user A."}
  - {id: CCNR/3.1/user-b, clause: "3.1", level: shall, statement: "User B is the user that the original individual call addressed."}
  - {id: CCNR/3.1/activity-out, clause: "3.1", level: shall, statement: "Making a call is activity of user B."}
  - {id: CCNR/3.1/activity-in, clause: "3.1", level: shall, statement: "Answering a call is activity of user B."}
  - {id: CCNR/3.1/no-activity, clause: "3.1", level: shall, statement: "Without activity of user B there is no recall."}
  - {id: CCNR/3.1/recall, clause: "3.1", level: shall, statement: "User A is recalled when user B, after activity, is not busy."}
  - {id: CCNR/3.1/idle-guard, clause: "3.1", level: shall, statement: "The SwMI waits for the idle guard time after user B has ceased to be busy."}
  - {id: CCNR/3.1/acceptance, clause: "3.1", level: shall, statement: "The call is made on user A's acceptance of the recall, and on nothing else."}
  - {id: CCNR/3.1/call, clause: "3.1", level: shall, statement: "The network makes the call, from user A to user B."}
  - {id: CCNR/3.1/completion, clause: "3.1", level: shall, statement: "The request is completed once the call alerts user B or is answered."}
  - {id: CCNR/3.1/retention-runs, clause: "3.1", level: shall, statement: "The original call's data is kept for the retention time after its release."}
  - {id: CCNR/3.1/retention-ends, clause: "3.1", level: shall, statement: "It is not kept longer."}
  - {id: CCNR/3.1/recall-runs, clause: "3.1", level: shall, statement: "The network awaits the answer to a recall for the recall time."}
  - {id: CCNR/3.1/recall-ends, clause: "3.1", level: shall, statement: "It does not wait longer."}
  - {id: CCNR/3.1/duration-runs, clause: "3.1", level: shall, statement: "A request stays active for the service duration time."}
  - {id: CCNR/3.1/duration-ends, clause: "3.1", level: shall, statement: "It does not stay active longer."}
  - {id: CCNR/3.1/suspended, clause: "3.1", level: shall, statement: "A request is not served while user A is busy."}
  - {id: CCNR/3.1/resumed, clause: "3.1", level: shall, statement: "A suspended request is served once its obstacle is gone."}
  - {id: CCNR/3.1/queue-full, clause: "3.1", level: shall, statement: "A user A with the greatest number of requests queued is CCNR busy, and gets no further one."}
  - {id: CCNR/3.1/recall-pending, clause: "3.1", level: shall, statement: "A user A with a recall pending is CCNR busy, so its other requests are suspended."}
  - {id: CCNR/3.1/no-resource, clause: "3.1", level: shall, statement: "A user A with no resource available is CCNR busy, so its requests are suspended."}
  - {id: CCNR/3.1/path-reservation, clause: "3.1", level: may, statement: "Resources for the call may be reserved just before the recall.", untestable: "It is not the preferred mode, guarantees nothing, and has no signalling in the clauses at hand."}
  - {id: CCNR/3.1/compatible, clause: "3.1", level: shall, statement: "A compatible terminal offers the basic service that the caller asked for.", untestable: "The clauses that use the term are not at hand."}
  - {id: CCNR/3.1/terminal-result, clause: "3.1", level: shall, statement: "A terminal shows whether the request has been queued."}
  - {id: CCNR/3.1/terminal-recall, clause: "3.1", level: shall, statement: "A terminal shows the recall, and leaves its acceptance to the user."}
  - {id: CCNR/3.1/terminal-accept, clause: "3.1", level: shall, statement: "A terminal passes on its user's acceptance of the recall."}
  - {id: CCNR/3.1/terminal-call, clause: "3.1", level: shall, statement: "A terminal takes the call that the network makes after the acceptance, and is not blocked if none comes."}
