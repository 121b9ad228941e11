format: 1
document: ETR 120
basis: informative
requirements:
  - id: PPC/D.4.1.1/a
    clause: 'D.4.1.1'
    level: shall
    statement: "A priority that is no higher than the protection of a call does not pre-empt it."
  - id: PPC/D.4.1.1/b
    clause: 'D.4.1.1'
    level: shall
    statement: "As many calls are released as the resources that are needed take."
  - id: PPC/D.4.1.2/a
    clause: 'D.4.1.2'
    level: shall
    statement: "The service applies to individual and group calls, of speech and of circuit mode data."
  - id: PPC/D.4.1.2/b
    clause: 'D.4.1.2'
    level: shall
    statement: "It does not apply to packet data or short data."
    untestable: "Their PDUs have no call priority, so the service cannot be asked for."
  - id: PPC/D.4.2.1/a
    clause: 'D.4.2.1'
    level: shall
    statement: "The service is provided to each user or group by itself."
  - id: PPC/D.4.2.1/b
    clause: 'D.4.2.1'
    level: may
    statement: "It is provided for some basic services only."
  - id: PPC/D.4.2.1/c
    clause: 'D.4.2.1'
    level: may
    statement: "The subscription says whether pre-emption is immediate, and else how long the warning lasts."
  - id: PPC/D.4.2.2.1.1/a
    clause: 'D.4.2.2.1.1'
    level: shall
    statement: "The service is active from provision until withdrawal."
  - id: PPC/D.4.2.2.1.2/a
    clause: 'D.4.2.2.1.2'
    level: shall
    statement: "There is no registration."
    untestable: "It names no behaviour."
  - id: PPC/D.4.2.2.1.3/a
    clause: 'D.4.2.2.1.3'
    level: may
    statement: "The served user learns whether the service is provided."
  - id: PPC/D.4.2.2.1.3/b
    clause: 'D.4.2.2.1.3'
    level: shall
    statement: "Where there is remote interrogation, an authorized user gets the same answer, with the identity concerned."
  - id: PPC/D.4.2.2.2/a
    clause: 'D.4.2.2.2'
    level: shall
    statement: "With a free channel and a free called user, the call is set up as any other."
  - id: PPC/D.4.2.2.2/b
    clause: 'D.4.2.2.2'
    level: shall
    statement: "A pre-emptive call gets a channel although all are in use."
  - id: PPC/D.4.2.2.2/c
    clause: 'D.4.2.2.2'
    level: shall
    statement: "Of the calls with the lowest protection, the oldest is released."
  - id: PPC/D.4.2.2.2/d
    clause: 'D.4.2.2.2'
    level: shall
    statement: "Unless pre-emption is immediate, the parties are warned and keep the channel for the time subscribed to."
  - id: PPC/D.4.2.2.2/e
    clause: 'D.4.2.2.2'
    level: shall
    statement: "With immediate pre-emption, the parties learn the reason in the release."
  - id: PPC/D.4.2.2.2/f
    clause: 'D.4.2.2.2'
    level: shall
    statement: "If pre-emptive calls hold every channel, the least protected one is released where the priorities allow."
  - id: PPC/D.4.2.2.2/g
    clause: 'D.4.2.2.2'
    level: shall
    statement: "A pre-emptive call keeps its protection even if it pre-empted nothing."
  - id: PPC/D.4.2.2.2/h
    clause: 'D.4.2.2.2'
    level: should
    statement: "A call is released only for a pre-emptive call that still needs its channel."
  - id: PPC/D.4.2.2.2.1/a
    clause: 'D.4.2.2.2.1'
    level: shall
    statement: "If the called user's individual call is protected enough, the caller is rejected with a reason."
  - id: PPC/D.4.2.2.2.1/b
    clause: 'D.4.2.2.2.1'
    level: shall
    statement: "Otherwise the caller is connected to the called user, and the other user is cleared."
  - id: PPC/D.4.2.2.2.1/c
    clause: 'D.4.2.2.2.1'
    level: shall
    statement: "Both users of that call are warned, and the time to pre-emption passes first."
  - id: PPC/D.4.2.2.2.1/d
    clause: 'D.4.2.2.2.1'
    level: shall
    statement: "Immediate pre-emption comes without a warning."
  - id: PPC/D.4.2.2.2.2/a
    clause: 'D.4.2.2.2.2'
    level: shall
    statement: "If the called user's group call is protected enough, the caller is rejected with a reason."
  - id: PPC/D.4.2.2.2.2/b
    clause: 'D.4.2.2.2.2'
    level: shall
    statement: "A group call goes on when a member who does not own it is taken."
  - id: PPC/D.4.2.2.2.2/c
    clause: 'D.4.2.2.2.2'
    level: shall
    statement: "A group call is released when its owner is taken."
  - id: PPC/D.4.2.2.2.2/d
    clause: 'D.4.2.2.2.2'
    level: shall
    statement: "The call to a member gets a new channel, or that of the least protected call."
  - id: PPC/D.4.2.2.2.2/e
    clause: 'D.4.2.2.2.2'
    level: shall
    statement: "After the pre-emptive call the called user is idle."
  - id: PPC/D.4.2.2.2.2/f
    clause: 'D.4.2.2.2.2'
    level: shall
    statement: "The member is warned, and is taken after the time to pre-emption."
  - id: PPC/D.4.2.2.2.2/g
    clause: 'D.4.2.2.2.2'
    level: shall
    statement: "Immediate pre-emption of a user in a group call comes without a warning."
  - id: PPC/D.4.2.3.1.1/a
    clause: 'D.4.2.3.1.1'
    level: shall
    statement: "Activation has no exceptional procedures."
    untestable: "It names no behaviour."
  - id: PPC/D.4.2.3.1.2/a
    clause: 'D.4.2.3.1.2'
    level: shall
    statement: "Registration has no exceptional procedures."
    untestable: "It names no behaviour."
  - id: PPC/D.4.2.3.1.3/a
    clause: 'D.4.2.3.1.3'
    level: shall
    statement: "A user whose interrogation cannot be accepted is told so."
  - id: PPC/D.4.2.3.2/a
    clause: 'D.4.2.3.2'
    level: shall
    statement: "A user without the service does not get a pre-emptive priority."
  - id: PPC/D.4.2.3.2/b
    clause: 'D.4.2.3.2'
    level: shall
    statement: "The call is rejected if well protected pre-emptive calls hold every channel."
  - id: PPC/D.4.2.3.2/c
    clause: 'D.4.2.3.2'
    level: shall
    statement: "A caller whose invocation fails is given the cause."
  - id: PPC/D.4.3.6/a
    clause: 'D.4.3.6'
    level: shall
    statement: "A pre-emptive call follows unconditional forwarding."
  - id: PPC/D.4.3.7/a
    clause: 'D.4.3.7'
    level: shall
    statement: "Pre-emption goes before forwarding on busy."
  - id: PPC/D.4.3.8/a
    clause: 'D.4.3.8'
    level: shall
    statement: "A pre-emptive call is forwarded on no reply."
  - id: PPC/D.4.3.9/a
    clause: 'D.4.3.9'
    level: shall
    statement: "A pre-emptive call is forwarded if the called user is not reachable."
  - id: PPC/D.4.3.11/a
    clause: 'D.4.3.11'
    level: shall
    statement: "A pre-emptive call goes on without the approval of a dispatcher."
  - id: PPC/D.4.3.11/b
    clause: 'D.4.3.11'
    level: should
    statement: "The dispatcher is notified of it."
  - id: PPC/D.4.3.14/a
    clause: 'D.4.3.14'
    level: shall
    statement: "A pre-emptive call has the highest access priority level."
  - id: PPC/D.4.3.15/a
    clause: 'D.4.3.15'
    level: shall
    statement: "A pre-emptive call always goes before a priority call."
  - id: PPC/D.4.3.16/a
    clause: 'D.4.3.16'
    level: shall
    statement: "Call waiting is invoked only if the called user's call cannot be pre-empted."
    untestable: "The suite has no means to provide call waiting."
  - id: PPC/D.4.3.17/a
    clause: 'D.4.3.17'
    level: shall
    statement: "The caller can hold a pre-emptive call like any other."
  - id: PPC/D.4.3.17/b
    clause: 'D.4.3.17'
    level: shall
    statement: "The called user cannot invoke Call Hold while the pre-emptive call lasts."
  - id: PPC/D.4.3.17/c
    clause: 'D.4.3.17'
    level: shall
    statement: "A call that the called user holds is not released, and can be retrieved afterwards."
  - id: PPC/D.4.3.17/d
    clause: 'D.4.3.17'
    level: shall
    statement: "A called user who is on hold is pre-empted, and that call is released."
  - id: PPC/D.4.3.18/a
    clause: 'D.4.3.18'
    level: shall
    statement: "A caller who could not pre-empt can ask for completion to a busy subscriber."
    untestable: "The suite has no flows of that service."
  - id: PPC/D.4.3.20/a
    clause: 'D.4.3.20'
    level: shall
    statement: "A warned user can transfer the control of its group call."
  - id: PPC/D.4.3.20/b
    clause: 'D.4.3.20'
    level: shall
    statement: "The caller can transfer the control of a pre-emptive call."
  - id: PPC/D.4.3.21/a
    clause: 'D.4.3.21'
    level: shall
    statement: "A pre-emptive call that the called user has begun is weighed against the caller's priority."
  - id: PPC/D.4.3.22/a
    clause: 'D.4.3.22'
    level: shall
    statement: "Either user can include another in a pre-emptive call."
    untestable: "The suite has no flows of Include Call."
  - id: PPC/D.4.3.24/a
    clause: 'D.4.3.24'
    level: may
    statement: "Barring of outgoing calls applies to pre-emptive calls."
    untestable: "The suite has no means to provide call barring."
  - id: PPC/D.4.3.25/a
    clause: 'D.4.3.25'
    level: shall
    statement: "A pre-emptive call is not offered to a barred user."
    untestable: "The suite has no means to provide call barring."
  - id: PPC/D.4.3.26/a
    clause: 'D.4.3.26'
    level: shall
    statement: "A pre-emptive call to a dispatcher ends its discreet listening."
    untestable: "The suite has no flow with which a dispatcher starts to listen to a call."
  - id: PPC/D.4.3.27/a
    clause: 'D.4.3.27'
    level: shall
    statement: "In an ambience listening call only the dispatcher is warned."
    untestable: "The suite has no flows of Ambience Listening."
  - id: PPC/D.4.3.30/a
    clause: 'D.4.3.30'
    level: shall
    statement: "A caller can invoke pre-emption and retention together, and each works as it does alone."
  - id: PPC/D.4.3.30/b
    clause: 'D.4.3.30'
    level: shall
    statement: "The retention value of the called user's call decides whether it is pre-empted."
  - id: PPC/D.4.4/a
    clause: 'D.4.4'
    level: shall
    statement: "Indications for a user in another network go to that network, which passes them on."
  - id: PPC/D.4.4/b
    clause: 'D.4.4'
    level: shall
    statement: "A called user outside TETRA is not pre-empted."
