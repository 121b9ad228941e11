format: 1
document: ETR 120
basis: informative
requirements:
  - {id: AP/B.4.1.1/a, clause: "B.4.1.1", level: shall, statement: "Without congestion every terminal may access the uplink."}
  - {id: AP/B.4.1.1/b, clause: "B.4.1.1", level: shall, statement: "The preference is for uplink access only."}
  - {id: AP/B.4.1.1/c, clause: "B.4.1.1", level: shall, statement: "It governs the transfer of supplementary service information as it does calls."}
  - {id: AP/B.4.1.2/a, clause: "B.4.1.2", level: shall, statement: "The service applies to all circuit mode services."}
  - {id: AP/B.4.1.2/b, clause: "B.4.1.2", level: shall, statement: "It applies to short data.", untestable: "The user port has no short data primitives."}
  - {id: AP/B.4.2.1/a, clause: "B.4.2.1", level: shall, statement: "A user has the level that was provided to it."}
  - {id: AP/B.4.2.1/b, clause: "B.4.2.1", level: may, statement: "The service is provided for some basic services only."}
  - {id: AP/B.4.2.1/c, clause: "B.4.2.1", level: may, statement: "A group has a level of its own."}
  - {id: AP/B.4.2.2.1.1/a, clause: "B.4.2.2.1.1", level: may, statement: "The served user selects its level."}
  - {id: AP/B.4.2.2.1.2/a, clause: "B.4.2.2.1.2", level: may, statement: "An authorized user activates the service for a served user."}
  - {id: AP/B.4.2.2.1.2/b, clause: "B.4.2.2.1.2", level: may, statement: "An authorized user deactivates it."}
  - {id: AP/B.4.2.2.1.3/a, clause: "B.4.2.2.1.3", level: shall, statement: "An authorized user is registered for the identities that it may manage."}
  - {id: AP/B.4.2.2.1.4/a, clause: "B.4.2.2.1.4", level: shall, statement: "Where there is interrogation, it gives provision and the level."}
  - {id: AP/B.4.2.2.1.4/b, clause: "B.4.2.2.1.4", level: may, statement: "An authorized user interrogates for another."}
  - {id: AP/B.4.2.2.1.4/c, clause: "B.4.2.2.1.4", level: shall, statement: "The answer to a remote interrogation also names the user who activated the service."}
  - {id: AP/B.4.2.2.2/a, clause: "B.4.2.2.2", level: shall, statement: "The SwMI broadcasts which level may access the uplink, and can change it."}
  - {id: AP/B.4.2.2.2/b, clause: "B.4.2.2.2", level: shall, statement: "The broadcast is periodic."}
  - {id: AP/B.4.2.2.2/c, clause: "B.4.2.2.2", level: shall, statement: "A call that is admitted is set up as any other."}
  - {id: AP/B.4.2.2.2/d, clause: "B.4.2.2.2", level: shall, statement: "A terminal whose level is at least the broadcast one can set up a call."}
  - {id: AP/B.4.2.2.2/e, clause: "B.4.2.2.2", level: shall, statement: "A terminal whose level is lower makes no attempt until the broadcast changes."}
  - {id: AP/B.4.2.2.2/f, clause: "B.4.2.2.2", level: shall, statement: "A change of the broadcast does not affect a connection that exists."}
  - {id: AP/B.4.2.2.2/g, clause: "B.4.2.2.2", level: shall, statement: "The terminal makes the comparison by itself, with the latest broadcast."}
  - {id: AP/B.4.2.3.1.1/a, clause: "B.4.2.3.1.1", level: shall, statement: "Whoever asks for a higher level than is subscribed to is told that it is refused, and why."}
  - {id: AP/B.4.2.3.1.2/a, clause: "B.4.2.3.1.2", level: shall, statement: "Registration has no exceptional procedures.", untestable: "It names no behaviour."}
  - {id: AP/B.4.2.3.1.3/a, clause: "B.4.2.3.1.3", level: shall, statement: "A user whose interrogation cannot be accepted is told so."}
  - {id: AP/B.4.2.4.1/a, clause: "B.4.2.4.1", level: shall, statement: "A user without the service gets no preference."}
  - {id: AP/B.4.2.4.1/b, clause: "B.4.2.4.1", level: shall, statement: "If the infrastructure cannot invoke the service, the subscriber is given the cause.", untestable: "The service is invoked by a broadcast, so there is no request whose failure a test could bring about."}
  - {id: AP/B.4.3.28/a, clause: "B.4.3.28", level: shall, statement: "The members of a dynamic group are downloaded the level of the user who defined it."}
  - {id: AP/B.4.4/a, clause: "B.4.4", level: shall, statement: "A user who moves to another network is told its level there."}
