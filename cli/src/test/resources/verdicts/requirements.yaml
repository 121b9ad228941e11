format: 1
document: House rules
basis: normative
requirements:
  - {id: OWN/1, clause: "1", level: shall, statement: A call can be set up and cleared.}
  - {id: OWN/2, clause: "2", level: shall, statement: The other user is told that the network cleared the call.}
  - {id: OWN/3, clause: "3", level: should, statement: The caller gets further information.}
