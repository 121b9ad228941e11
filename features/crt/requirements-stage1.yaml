format: 1
document: ETR 120
basis: informative
requirements:
  - {id: CRT/E.4.1.1/a, clause: "E.4.1.1", level: shall, statement: "When resources are needed, the call with the lowest value is pre-empted."}
  - {id: CRT/E.4.1.2/a, clause: "E.4.1.2", level: shall, statement: "The service applies to all circuit mode speech and data."}
  - {id: CRT/E.4.2.1/b, clause: "E.4.2.1", level: may, statement: "The service is provided for some basic services only."}
  - {id: CRT/E.4.2.2.1.1/a, clause: "E.4.2.2.1.1", level: shall, statement: "The service is active from its provision on."}
  - {id: CRT/E.4.2.2.1.1/b, clause: "E.4.2.2.1.1", level: shall, statement: "Where the service is generally available, any user invokes it in the set-up."}
  - {id: CRT/E.4.2.2.1.2/a, clause: "E.4.2.2.1.2", level: may, statement: "An authorized user activates the service for a served user, within the range provided."}
  - {id: CRT/E.4.2.2.1.2/b, clause: "E.4.2.2.1.2", level: may, statement: "An authorized user deactivates it."}
  - {id: CRT/E.4.2.2.1.3/a, clause: "E.4.2.2.1.3", level: may, statement: "An authorized user defines the value or the range of a user or group."}
  - {id: CRT/E.4.2.2.1.3/b, clause: "E.4.2.2.1.3", level: shall, statement: "The user cannot change the value once the call is set up.", untestable: "Stage 2 overrules it: 4.2.3.1.4 has requests during the call, and those are tested."}
  - {id: CRT/E.4.2.2.1.4/a, clause: "E.4.2.2.1.4", level: shall, statement: "An authorized user is registered for the identities that it may manage."}
  - {id: CRT/E.4.2.2.1.5/a, clause: "E.4.2.2.1.5", level: shall, statement: "Where there is interrogation, it gives provision, the default, the range and the basic service."}
  - {id: CRT/E.4.2.2.1.5/b, clause: "E.4.2.2.1.5", level: may, statement: "An authorized user interrogates for another."}
  - {id: CRT/E.4.2.2.1.6/a, clause: "E.4.2.2.1.6", level: shall, statement: "There is no cancellation.", untestable: "It names no behaviour."}
  - {id: CRT/E.4.2.2.2/a, clause: "E.4.2.2.2", level: shall, statement: "A served user's call has the default value unless the user asks otherwise."}
  - {id: CRT/E.4.2.2.2/b, clause: "E.4.2.2.2", level: shall, statement: "A value in the set-up takes the place of the default."}
  - {id: CRT/E.4.2.2.2/c, clause: "E.4.2.2.2", level: shall, statement: "A member that calls its group has the values of the group."}
  - {id: CRT/E.4.2.2.2/d, clause: "E.4.2.2.2", level: shall, statement: "A caller outside the group has its own values."}
  - {id: CRT/E.4.2.3.1.1/a, clause: "E.4.2.3.1.1", level: shall, statement: "Local activation has no exceptional procedures.", untestable: "It names no behaviour."}
  - {id: CRT/E.4.2.3.1.2/a, clause: "E.4.2.3.1.2", level: shall, statement: "A value outside the range is not activated, and whoever asked is notified."}
  - {id: CRT/E.4.2.3.1.3/a, clause: "E.4.2.3.1.3", level: shall, statement: "An authorized user who defines too wide a range is notified."}
  - {id: CRT/E.4.2.3.1.4/a, clause: "E.4.2.3.1.4", level: shall, statement: "Registration has no exceptional procedures.", untestable: "It names no behaviour."}
  - {id: CRT/E.4.2.3.1.5/a, clause: "E.4.2.3.1.5", level: shall, statement: "A user whose interrogation cannot be accepted is told so."}
  - {id: CRT/E.4.2.3.2/a, clause: "E.4.2.3.2", level: shall, statement: "A user without the service is rejected, and given the cause.", untestable: "Stage 2 overrules it: actions 211 and 252 ignore the request, and that is tested."}
  - {id: CRT/E.4.2.3.2/b, clause: "E.4.2.3.2", level: shall, statement: "A value outside the range becomes its nearer end, and the call goes on."}
  - {id: CRT/E.4.2.3.2/c, clause: "E.4.2.3.2", level: shall, statement: "If the SwMI cannot invoke the service, the user is given the cause.", untestable: "Stage 2 overrules it: its flows are unconfirmed, and none goes to a user."}
  - {id: CRT/E.4.2.3.2.1/a, clause: "E.4.2.3.2.1", level: shall, statement: "Cancellation has no exceptional procedures.", untestable: "It names no behaviour."}
  - {id: CRT/E.4.3.28/a, clause: "E.4.3.28", level: shall, statement: "The members of a dynamic group are downloaded the value of the user who defined it."}
  - {id: CRT/E.4.3.30/a, clause: "E.4.3.30", level: shall, statement: "The value of a busy user's call is checked before that user is pre-empted."}
  - {id: CRT/E.4.4/a, clause: "E.4.4", level: shall, statement: "A user who moves to another network is told its value there."}
