format: 1
document: ETR 120
basis: informative
requirements:
  - id: PC/C.4.1.1/a
    clause: 'C.4.1.1'
    level: may
    statement: "The called user is shown the priority of the call."
  - id: PC/C.4.1.1/b
    clause: 'C.4.1.1'
    level: shall
    statement: "The priority holds across the infrastructure, up to the radio link of the called user."
  - id: PC/C.4.1.1/c
    clause: 'C.4.1.1'
    level: shall
    statement: "An attempt of higher priority gets resources before one of lower priority."
  - id: PC/C.4.1.1/d
    clause: 'C.4.1.1'
    level: shall
    statement: "The priority does not apply to the first access to the uplink."
  - id: PC/C.4.1.2/a
    clause: 'C.4.1.2'
    level: shall
    statement: "The service applies to all circuit mode speech and data."
  - id: PC/C.4.1.2/b
    clause: 'C.4.1.2'
    level: shall
    statement: "It applies to short data."
    untestable: "Status and short data PDUs have no priority element, and the suite does not judge them."
  - id: PC/C.4.2.1/a
    clause: 'C.4.2.1'
    level: shall
    statement: "The service is provided to each user or group by itself."
  - id: PC/C.4.2.1/b
    clause: 'C.4.2.1'
    level: may
    statement: "It is provided for some basic services only."
  - id: PC/C.4.2.1/c
    clause: 'C.4.2.1'
    level: shall
    statement: "A user has a range of priorities, from which it chooses for each call."
  - id: PC/C.4.2.1/d
    clause: 'C.4.2.1'
    level: shall
    statement: "The members of a group are downloaded its priority or range."
  - id: PC/C.4.2.2.1.1/a
    clause: 'C.4.2.2.1.1'
    level: shall
    statement: "The service is active from its provision on."
  - id: PC/C.4.2.2.1.2/a
    clause: 'C.4.2.2.1.2'
    level: may
    statement: "An authorized user activates the service for a served user, within the range provided."
  - id: PC/C.4.2.2.1.2/b
    clause: 'C.4.2.2.1.2'
    level: may
    statement: "An authorized user deactivates it."
  - id: PC/C.4.2.2.1.3/a
    clause: 'C.4.2.2.1.3'
    level: may
    statement: "An authorized user defines the priority or the range of a user or group."
  - id: PC/C.4.2.2.1.4/a
    clause: 'C.4.2.2.1.4'
    level: shall
    statement: "An authorized user is registered for the identities that it may manage."
  - id: PC/C.4.2.2.1.5/a
    clause: 'C.4.2.2.1.5'
    level: shall
    statement: "Where there is interrogation, it gives provision, the default priority and the range."
  - id: PC/C.4.2.2.1.5/b
    clause: 'C.4.2.2.1.5'
    level: may
    statement: "An authorized user interrogates for another."
  - id: PC/C.4.2.2.1.5/c
    clause: 'C.4.2.2.1.5'
    level: shall
    statement: "It gives the identities for which a user is registered."
  - id: PC/C.4.2.2.2/a
    clause: 'C.4.2.2.2'
    level: shall
    statement: "The served user invokes the service with the priority in its set-up."
  - id: PC/C.4.2.2.2/b
    clause: 'C.4.2.2.2'
    level: shall
    statement: "Without congestion the call is set up as any other."
  - id: PC/C.4.2.2.2/c
    clause: 'C.4.2.2.2'
    level: shall
    statement: "Under congestion, a resource that comes free goes to the waiting attempt of highest priority."
  - id: PC/C.4.2.2.2/d
    clause: 'C.4.2.2.2'
    level: shall
    statement: "A member that calls its group has the priorities of the group."
  - id: PC/C.4.2.2.2/e
    clause: 'C.4.2.2.2'
    level: shall
    statement: "A caller outside the group has its own priorities."
  - id: PC/C.4.2.2.2/f
    clause: 'C.4.2.2.2'
    level: may
    statement: "A call for which no priority was chosen gets the default that the network has for it."
  - id: PC/C.4.2.2.2/g
    clause: 'C.4.2.2.2'
    level: shall
    statement: "A priority call gets only resources that come free; it takes none from another call."
  - id: PC/C.4.2.3.1.1/a
    clause: 'C.4.2.3.1.1'
    level: shall
    statement: "Local activation has no exceptional procedures."
    untestable: "It names no behaviour."
  - id: PC/C.4.2.3.1.2/a
    clause: 'C.4.2.3.1.2'
    level: shall
    statement: "Whoever activates a priority outside the range is notified."
  - id: PC/C.4.2.3.1.3/a
    clause: 'C.4.2.3.1.3'
    level: shall
    statement: "The authorized user is told if a definition cannot be accepted."
  - id: PC/C.4.2.3.1.4/a
    clause: 'C.4.2.3.1.4'
    level: shall
    statement: "The service provider is told if a registration cannot be accepted."
  - id: PC/C.4.2.3.1.5/a
    clause: 'C.4.2.3.1.5'
    level: shall
    statement: "A user whose interrogation cannot be accepted is told so."
  - id: PC/C.4.2.3.2/a
    clause: 'C.4.2.3.2'
    level: shall
    statement: "A user without the service does not get a priority."
  - id: PC/C.4.2.3.2/b
    clause: 'C.4.2.3.2'
    level: shall
    statement: "A priority outside the range becomes its nearer end, and the call goes on."
  - id: PC/C.4.2.3.2/c
    clause: 'C.4.2.3.2'
    level: shall
    statement: "A caller whose invocation fails is given the cause."
  - id: PC/C.4.2.3.2/d
    clause: 'C.4.2.3.2'
    level: shall
    statement: "A caller for whom no channel is free learns that its call is queued, or why it is refused."
  - id: PC/C.4.3.10/a
    clause: 'C.4.3.10'
    level: shall
    statement: "Each attempt of a list search call has the priority invoked."
    untestable: "The suite has no flows of List Search Call."
  - id: PC/C.4.3.12/a
    clause: 'C.4.3.12'
    level: shall
    statement: "A call to a short number can have a priority."
    untestable: "The suite has no means to define short numbers."
  - id: PC/C.4.3.16/a
    clause: 'C.4.3.16'
    level: may
    statement: "A waiting call is shown with its priority."
    untestable: "The suite has no means to provide call waiting."
  - id: PC/C.4.3.18/a
    clause: 'C.4.3.18'
    level: shall
    statement: "A call that is completed to a busy subscriber can have a priority."
    untestable: "The suite has no flows of that service."
  - id: PC/C.4.3.19/a
    clause: 'C.4.3.19'
    level: shall
    statement: "The late entry broadcast gives the priority of the group call."
  - id: PC/C.4.3.20/a
    clause: 'C.4.3.20'
    level: shall
    statement: "A call keeps its priority when its originator transfers control and leaves."
  - id: PC/C.4.3.21/a
    clause: 'C.4.3.21'
    level: shall
    statement: "A pre-emptive call always goes first, and takes the resources of a priority call if need be."
  - id: PC/C.4.3.25/a
    clause: 'C.4.3.25'
    level: shall
    statement: "A priority call is not offered to a barred user."
    untestable: "The suite has no means to provide call barring."
  - id: PC/C.4.3.28/a
    clause: 'C.4.3.28'
    level: shall
    statement: "The priority of a dynamic group is downloaded to its members."
  - id: PC/C.4.3.29/a
    clause: 'C.4.3.29'
    level: shall
    statement: "A call that is completed on no reply has the priority invoked."
  - id: PC/C.4.4/a
    clause: 'C.4.4'
    level: shall
    statement: "A user who moves to another network is told its priority there."
