format: 1
document: EN 300 392-12-16
basis: normative
requirements:
  - id: PPC/4.2.1/a
    clause: '4.2.1'
    level: shall
    statement: "DEFINE request gives the subscribers, activation, priorities, delivery and acknowledgement of a definition."
  - id: PPC/4.2.2/a
    clause: '4.2.2'
    level: shall
    statement: "DEFINE confirm gives the user the subscribers, the activation and the result."
  - id: PPC/4.2.3/a
    clause: '4.2.3'
    level: shall
    statement: "ASSIGN indication gives the subscriber, activation, priorities and whether an answer is wanted."
  - id: PPC/4.2.3/b
    clause: '4.2.3'
    level: shall
    statement: "The terminal heeds an assignment to a group only if the user is a member."
  - id: PPC/4.2.4/a
    clause: '4.2.4'
    level: shall
    statement: "ASSIGN response gives the values and the result that go back to the SwMI."
  - id: PPC/4.2.5/a
    clause: '4.2.5'
    level: shall
    statement: "INTERROGATE request names the subscribers to ask about."
  - id: PPC/4.2.6/a
    clause: '4.2.6'
    level: shall
    statement: "INTERROGATE confirm gives the subscribers and the result, and the definition only if the request was accepted."
  - id: PPC/4.2.6/b
    clause: '4.2.6'
    level: shall
    statement: "The answer to an interrogation shows how the last definition was to be delivered, and whether the user took it."
  - id: PPC/4.2.7/a
    clause: '4.2.7'
    level: shall
    statement: "REMOVE indication gives the subscriber and whether an answer is wanted."
  - id: PPC/4.2.8/a
    clause: '4.2.8'
    level: shall
    statement: "REMOVE response gives the result that goes back to the SwMI."
  - id: PPC/4.2.9/a
    clause: '4.2.9'
    level: shall
    statement: "WITHDRAW request gives the subscribers, delivery and acknowledgement of a withdrawal."
  - id: PPC/4.2.10/a
    clause: '4.2.10'
    level: shall
    statement: "WITHDRAW confirm gives the user the subscribers and the result."
  - id: PPC/4.2.11/a
    clause: '4.2.11'
    level: may
    statement: "The terminal tells its user of an impending pre-emption, perhaps with the time left."
  - id: PPC/4.2.12/a
    clause: '4.2.12'
    level: may
    statement: "The terminal tells its user that parties were taken out of the call, perhaps with their identities."
  - id: PPC/4.3.1/a
    clause: '4.3.1'
    level: shall
    statement: "The user invokes the service by the priority in TNCC-SETUP request."
  - id: PPC/4.3.2/a
    clause: '4.3.2'
    level: should
    statement: "TNCC-SETUP confirm has the priority that the SwMI applies."
  - id: PPC/4.3.2/b
    clause: '4.3.2'
    level: shall
    statement: "TNCC-SETUP indication has the priority that the SwMI applies."
  - id: PPC/4.3.3/a
    clause: '4.3.3'
    level: shall
    statement: "A pre-empted user gets the ordinary release with cause 9."
  - id: PPC/5.2.1/a
    clause: '5.2.1'
    level: shall
    statement: "FE1 passes an activating or deactivating assignment to the user."
  - id: PPC/5.2.1/b
    clause: '5.2.1'
    level: shall
    statement: "FE1 sends the user's answer to an assignment to the SwMI."
  - id: PPC/5.2.1/c
    clause: '5.2.1'
    level: shall
    statement: "FE1 sends an interrogation to the SwMI, and passes the answer to the user."
  - id: PPC/5.2.1/d
    clause: '5.2.1'
    level: may
    statement: "A terminal does not take assignments or removals."
  - id: PPC/5.2.2.1/a
    clause: '5.2.2.1'
    level: shall
    statement: "The terminal sends the priority that the user asked for with the set-up."
  - id: PPC/5.2.2.2/a
    clause: '5.2.2.2'
    level: should
    statement: "The terminal gives the caller the priority of the connected call, which may have changed."
  - id: PPC/5.2.3.0/a
    clause: '5.2.3.0'
    level: may
    statement: "A SwMI lacks definition or interrogation, and then refuses them as EN 300 392-9 says."
  - id: PPC/5.2.3.1/a
    clause: '5.2.3.1'
    level: shall
    statement: "FE21 saves a valid and authorized definition, and acknowledges it."
  - id: PPC/5.2.3.1/b
    clause: '5.2.3.1'
    level: should
    statement: "FE21 sends a definition to the users concerned if it was asked to."
  - id: PPC/5.2.3.1/c
    clause: '5.2.3.1'
    level: shall
    statement: "Deactivation removes the definition."
  - id: PPC/5.2.3.1/d
    clause: '5.2.3.1'
    level: shall
    statement: "A withdrawal takes the service from the subscribers named; FE21 should acknowledge it."
  - id: PPC/5.2.3.1/e
    clause: '5.2.3.1'
    level: shall
    statement: "A definition applies from the moment it is made."
  - id: PPC/5.2.4.1/a
    clause: '5.2.4.1'
    level: shall
    statement: "D-SETUP of an accepted call has its pre-emptive priority."
  - id: PPC/5.2.4.1/b
    clause: '5.2.4.1'
    level: shall
    statement: "If resources are lacking, the SwMI chooses a call and releases it for the pre-emptive one."
  - id: PPC/5.2.4.1/c
    clause: '5.2.4.1'
    level: may
    statement: "The SwMI sends IMPENDING-PRE-EMPTION to those about to be pre-empted."
  - id: PPC/5.2.4.2/a
    clause: '5.2.4.2'
    level: shall
    statement: "When a busy called user accepts, the set-up goes on and its earlier individual call is cleared."
  - id: PPC/5.2.4.2/b
    clause: '5.2.4.2'
    level: shall
    statement: "When the called user rejects, the SwMI clears the call and tells the caller."
  - id: PPC/5.2.4.2/c
    clause: '5.2.4.2'
    level: may
    statement: "When a member is taken out of a group call, the SwMI tells the others, or clears the whole call."
  - id: PPC/5.2.4.2/d
    clause: '5.2.4.2'
    level: shall
    statement: "When a member disconnects its individual call for a pre-emptive group call, the SwMI releases both users of that call."
  - id: PPC/5.2.4.3/a
    clause: '5.2.4.3'
    level: shall
    statement: "D-CONNECT tells the caller the pre-emptive priority of the call."
  - id: PPC/5.2.5/a
    clause: '5.2.5'
    level: shall
    statement: "FE3 sends a definition to the SwMI, and passes the answer to the user."
  - id: PPC/5.2.5/b
    clause: '5.2.5'
    level: shall
    statement: "FE3 sends a withdrawal to the SwMI, and passes the answer to the user."
  - id: PPC/5.2.6/a
    clause: '5.2.6'
    level: should
    statement: "A visited SwMI passes a visitor's request to its home."
  - id: PPC/5.2.6/b
    clause: '5.2.6'
    level: should
    statement: "A visited SwMI passes the home's answer to the visitor."
  - id: PPC/5.2.7.1/a
    clause: '5.2.7.1'
    level: shall
    statement: "The terminating SwMI sends D-SETUP with the pre-emptive priority."
  - id: PPC/5.2.7.1/b
    clause: '5.2.7.1'
    level: shall
    statement: "The terminating SwMI releases a call for a pre-emptive one if resources are lacking."
  - id: PPC/5.2.7.1/c
    clause: '5.2.7.1'
    level: shall
    statement: "It warns the members that a pre-emptive group call will take only if the controlling SwMI has asked for that."
  - id: PPC/5.2.7.2/a
    clause: '5.2.7.2'
    level: shall
    statement: "The terminating SwMI clears the earlier individual call of the called user."
  - id: PPC/5.2.7.2/b
    clause: '5.2.7.2'
    level: may
    statement: "The terminating SwMI takes the called user out of a group call that goes on."
  - id: PPC/5.2.7.2/c
    clause: '5.2.7.2'
    level: shall
    statement: "When a member disconnects its individual call for a pre-emptive group call of another SwMI, both users of that call are released."
  - id: PPC/5.2.7.3/a
    clause: '5.2.7.3'
    level: shall
    statement: "The terminating SwMI completes the set-up as for any call."
  - id: PPC/5.2.8/a
    clause: '5.2.8'
    level: shall
    statement: "FE5 passes a warning to the called user."
  - id: PPC/5.2.9.1/a
    clause: '5.2.9.1'
    level: shall
    statement: "In any state, the terminal shows the user the priority of an incoming pre-emptive call."
  - id: PPC/5.2.9.2/a
    clause: '5.2.9.2'
    level: shall
    statement: "When the user accepts a pre-emptive individual call, the terminal answers it and clears the earlier individual call."
  - id: PPC/5.2.9.2/b
    clause: '5.2.9.2'
    level: shall
    statement: "When the user rejects it, the terminal sends U-DISCONNECT and keeps the earlier call."
  - id: PPC/5.2.9.2/c
    clause: '5.2.9.2'
    level: shall
    statement: "On joining a pre-emptive group call, the terminal sends U-DISCONNECT for its individual call."
  - id: PPC/5.2.9.2/d
    clause: '5.2.9.2'
    level: shall
    statement: "On joining a pre-emptive group call, the terminal clears its earlier group call within itself."
  - id: PPC/5.2.9.2/e
    clause: '5.2.9.2'
    level: shall
    statement: "A terminal that joins a call of higher priority releases the one of lower priority."
  - id: PPC/5.2.9.2/f
    clause: '5.2.9.2'
    level: shall
    statement: "A pre-emptive group call that the user application rejects leaves the earlier call alone."
  - id: PPC/5.2.10/a
    clause: '5.2.10'
    level: shall
    statement: "FE8 passes a warning to the user."
  - id: PPC/5.2.10/b
    clause: '5.2.10'
    level: may
    statement: "A terminal does not take warnings."
  - id: PPC/5.2.11/a
    clause: '5.2.11'
    level: shall
    statement: "In any state of a call, the terminal tells the user of a pre-emption and ends the call."
  - id: PPC/5.3.1/a
    clause: '5.3.1'
    level: shall
    statement: "INTERROGATE names the one identity or the list of groups that the user asked about."
  - id: PPC/5.3.2.1/a
    clause: '5.3.2.1'
    level: shall
    statement: "FE21 rejects a request from a user who is not authorized for the subscriber."
  - id: PPC/5.3.2.1/b
    clause: '5.3.2.1'
    level: shall
    statement: "FE21 checks the parameters of a definition."
  - id: PPC/5.3.2.2/a
    clause: '5.3.2.2'
    level: shall
    statement: "ASSIGN says what the authorized user defined, and goes to the user or group concerned."
  - id: PPC/5.3.2.2/b
    clause: '5.3.2.2'
    level: may
    statement: "Each basic service has a priority of its own."
  - id: PPC/5.3.2.3/a
    clause: '5.3.2.3'
    level: shall
    statement: "FE21 answers the served user, a member or an authorized user with the definition."
  - id: PPC/5.3.2.3/b
    clause: '5.3.2.3'
    level: shall
    statement: "A served user learns only its own priority and those of its groups."
  - id: PPC/5.3.2.3/c
    clause: '5.3.2.3'
    level: should
    statement: "The answer has the values of all basic services."
  - id: PPC/5.3.2.3/d
    clause: '5.3.2.3'
    level: should
    statement: "Subscribers whose answers differ get separate PDUs."
  - id: PPC/5.3.3.1/a
    clause: '5.3.3.1'
    level: should
    statement: "The SwMI checks the priority of an individual call against the caller's own definition, and uses it if it is valid."
  - id: PPC/5.3.3.1/b
    clause: '5.3.3.1'
    level: may
    statement: "The SwMI changes a priority that is not authorized."
  - id: PPC/5.3.3.1/c
    clause: '5.3.3.1'
    level: should
    statement: "The SwMI does not change an emergency priority."
  - id: PPC/5.3.3.1/d
    clause: '5.3.3.1'
    level: should
    statement: "A member's call to a group has the definition of that group."
  - id: PPC/5.3.3.1/e
    clause: '5.3.3.1'
    level: may
    statement: "A caller outside the group has a separate definition."
  - id: PPC/5.3.3.1/f
    clause: '5.3.3.1'
    level: shall
    statement: "The terminating SwMI does not change the priority of a call from another network."
  - id: PPC/5.3.3.1/g
    clause: '5.3.3.1'
    level: may
    statement: "The terminating SwMI does not use that priority for its own resources."
  - id: PPC/5.3.4.1/a
    clause: '5.3.4.1'
    level: shall
    statement: "DEFINE says what the authorized user asked for, with a priority for each basic service."
  - id: PPC/5.3.4.1/b
    clause: '5.3.4.1'
    level: shall
    statement: "DEFINE can name a range of identities."
  - id: PPC/5.3.5/a
    clause: '5.3.5'
    level: shall
    statement: "A visited SwMI routes the PDUs as EN 300 392-9 says."
  - id: PPC/5.4.4/a
    clause: '5.4.4'
    level: shall
    statement: "Subscribers with different results get separate DEFINE ACK PDUs."
  - id: PPC/5.4.7/a
    clause: '5.4.7'
    level: shall
    statement: "REMOVE tells the user of a withdrawal, and whether to answer."
  - id: PPC/5.4.11.1/a
    clause: '5.4.11.1'
    level: shall
    statement: "The release of a pre-empted call has cause 9."
  - id: PPC/5.4.12.3/a
    clause: '5.4.12.3'
    level: shall
    statement: "U-SETUP codes the four pre-emptive priorities as 12 to 15."
  - id: PPC/5.5.6/a
    clause: '5.5.6'
    level: shall
    statement: "A list in a request means each of its identities."
  - id: PPC/5.5.6/b
    clause: '5.5.6'
    level: shall
    statement: "A range in a request includes both bounds."
  - id: PPC/5.5.6/c
    clause: '5.5.6'
    level: shall
    statement: "A PDU with a range type names at least one subscriber."
  - id: PPC/5.5.12/a
    clause: '5.5.12'
    level: shall
    statement: "Priorities 14 and 15 pre-empt the called user as well as resources."
  - id: PPC/5.5.12/b
    clause: '5.5.12'
    level: may
    statement: "Priorities 12 and 13 leave a busy called user alone."
  - id: PPC/5.5.15/a
    clause: '5.5.15'
    level: shall
    statement: "The time in a warning is the number of seconds that are left."
  - id: PPC/6.12/a
    clause: '6.12'
    level: shall
    statement: "The priority and the PDUs of the service cross the ISI."
