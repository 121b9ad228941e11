format: 1
document: ETR 120
basis: informative
requirements:
  - {id: LE/G.4.1.1/a, clause: "G.4.1.1", level: shall, statement: "Late entry indications go to the group address, and let a member that missed the set-up take part."}
  - {id: LE/G.4.1.1/b, clause: "G.4.1.1", level: shall, statement: "A terminal joins a running call of its group on a late entry indication."}
  - {id: LE/G.4.1.2/a, clause: "G.4.1.2", level: shall, statement: "Late entry applies to every kind of multipoint call."}
  - {id: LE/G.4.2.1/a, clause: "G.4.2.1", level: may, statement: "Late entry is provided group by group; a group without it gets no indications."}
  - {id: LE/G.4.2.2.1.1/a, clause: "G.4.2.2.1.1", level: shall, statement: "An authorized user activates and deactivates late entry for a group."}
  - {id: LE/G.4.2.2.1.1/b, clause: "G.4.2.2.1.1", level: shall, statement: "Activation and deactivation hold for the named basic service alone."}
  - {id: LE/G.4.2.2.1.1/c, clause: "G.4.2.2.1.1", level: shall, statement: "A terminal sends its user's activation or deactivation, and reports the result."}
  - {id: LE/G.4.2.2.1.2/a, clause: "G.4.2.2.1.2", level: shall, statement: "The SwMI accepts and applies the definition of an authorized user."}
  - {id: LE/G.4.2.2.1.2/b, clause: "G.4.2.2.1.2", level: shall, statement: "A terminal sends its user's definition, and reports the result."}
  - {id: LE/G.4.2.2.1.3/a, clause: "G.4.2.2.1.3", level: shall, statement: "A user is authorized only for the groups that are registered for it."}
  - {id: LE/G.4.2.2.1.4/a, clause: "G.4.2.2.1.4", level: shall, statement: "A member or an authorized user learns whether late entry is provided and active for a group."}
  - {id: LE/G.4.2.2.1.4/b, clause: "G.4.2.2.1.4", level: shall, statement: "A terminal sends its user's interrogation, and reports the result."}
  - {id: LE/G.4.2.2.1.5/a, clause: "G.4.2.2.1.5", level: shall, statement: "There is no cancellation.", untestable: "The clause defines no procedure."}
  - {id: LE/G.4.2.2.2.1/a, clause: "G.4.2.2.2.1", level: shall, statement: "The SwMI invokes late entry by itself for each running call of a group that has it."}
  - {id: LE/G.4.2.2.2.2/a, clause: "G.4.2.2.2.2", level: shall, statement: "Indications recur at the declared interval for as long as the call lasts."}
  - {id: LE/G.4.2.2.2.2/b, clause: "G.4.2.2.2.2", level: shall, statement: "An indication describes the call as it is: its identifier, basic service and channel."}
  - {id: LE/G.4.2.2.2.2/c, clause: "G.4.2.2.2.2", level: shall, statement: "An indication tells truly whether someone talks."}
  - {id: LE/G.4.2.2.2.2/d, clause: "G.4.2.2.2.2", level: shall, statement: "No indication is sent for a call that has ended."}
  - {id: LE/G.4.2.2.2.2/e, clause: "G.4.2.2.2.2", level: may, statement: "Forced late entry takes a terminal from its call to one of pre-emptive priority."}
  - {id: LE/G.4.2.2.2.2/f, clause: "G.4.2.2.2.2", level: shall, statement: "Further indications of the call that a terminal is in are no new call."}
  - {id: LE/G.4.2.3.1.1/a, clause: "G.4.2.3.1.1", level: shall, statement: "An activation that cannot be accepted is refused with its cause, and changes nothing."}
  - {id: LE/G.4.2.3.1.2/a, clause: "G.4.2.3.1.2", level: shall, statement: "A definition that cannot be accepted is refused with its cause."}
  - {id: LE/G.4.2.3.1.4/a, clause: "G.4.2.3.1.4", level: shall, statement: "An interrogation that cannot be accepted is refused with its cause."}
  - {id: LE/G.4.2.3.2/a, clause: "G.4.2.3.2", level: shall, statement: "Invocation and operation have no exceptional procedures.", untestable: "The clause defines no procedure."}
  - {id: LE/G.4.3.6/a, clause: "G.4.3.6", level: shall, statement: "A forwarded call has the late entry of the group that it reaches (also G.4.3.7).", untestable: "Call forwarding is no service of this suite, so no test can set it up."}
  - {id: LE/G.4.3.13/a, clause: "G.4.3.13", level: shall, statement: "Late entry is offered within the area selected for the call.", untestable: "Area selection is no service of this suite, and no text at hand maps areas to cells."}
  - {id: LE/G.4.3.15/a, clause: "G.4.3.15", level: shall, statement: "An indication carries the priority of the call."}
  - {id: LE/G.4.3.15/b, clause: "G.4.3.15", level: shall, statement: "A terminal gives its user the priority in an indication."}
  - {id: LE/G.4.4/a, clause: "G.4.4", level: shall, statement: "The group's home tells another SwMI in the call to apply late entry."}
  - {id: LE/G.4.4/b, clause: "G.4.4", level: shall, statement: "A SwMI in a call of another SwMI's group applies late entry as that SwMI says."}
  - {id: LE/G.3.1/a, clause: "G.3.1", level: may, statement: "A late entry broadcast is marked with notification indicator 0."}
  - {id: LE/G.3.1/b, clause: "G.3.1", level: may, statement: "In an acknowledged call the indication asks for an acknowledgement, with notification indicator 1."}
  - {id: LE/G.3.1/c, clause: "G.3.1", level: may, statement: "Paging, with notification indicator 2, allocates no channel and recurs until a member responds; then the channel is given."}
  - {id: LE/G.3.1/d, clause: "G.3.1", level: shall, statement: "A terminal that joins on a late entry acknowledgement tells the SwMI, once."}
  - {id: LE/G.3.1/e, clause: "G.3.1", level: shall, statement: "A terminal that is paged asks for the channel, joins when it is given, and acknowledges no further."}
