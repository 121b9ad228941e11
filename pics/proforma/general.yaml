# The roles, the services, and the PIXIT that every test uses.
format: 1
tables:
  - title: Roles
    items:
      - {name: role.swmi, description: The product is a switching and management infrastructure (SwMI), status: o.1}
      - {name: role.terminal, description: The product is a terminal (a mobile or line station), status: o.1}
  - title: Services of a SwMI
    prerequisite: role.swmi
    items:
      - {name: BASIC.swmi, description: Basic call in a SwMI, status: m}
      - {name: SS.swmi, description: Generic supplementary service procedures in a SwMI, status: m}
      - {name: CR.swmi, description: Call Report in a SwMI, status: o}
      - {name: HOLD.swmi, description: Call Hold in a SwMI, status: o}
      - {name: CRT.swmi, description: Call Retention in a SwMI, status: o}
      - {name: CCNR.swmi, description: Call Completion on No Reply in a SwMI, status: o}
      - {name: GC.swmi, description: Group call in a SwMI, status: o}
      - {name: OC.swmi, description: Open channel in a SwMI, prerequisite: GC.swmi, status: o}
      - {name: AP.swmi, description: Access Priority in a SwMI, status: o}
      - {name: PC.swmi, description: Priority Call in a SwMI, status: o}
      - {name: PPC.swmi, description: Pre-emptive Priority Call in a SwMI, status: o}
      - {name: CAD.swmi, description: Call Authorized by Dispatcher in a SwMI, status: o}
      - {name: LE.swmi, description: Late Entry in a SwMI, prerequisite: GC.swmi, status: o}
      - {name: DGNA.swmi, description: Dynamic Group Number Assignment in a SwMI, status: o}
      - {name: TC.swmi, description: Transfer of Control in a SwMI, prerequisite: GC.swmi, status: o}
  - title: Services of a terminal
    prerequisite: role.terminal
    items:
      - {name: BASIC.terminal, description: Basic call in a terminal, status: m}
      - {name: SS.terminal, description: Generic supplementary service procedures in a terminal, status: m}
      - {name: CR.terminal, description: Call Report in a terminal, status: o}
      - {name: HOLD.terminal, description: Call Hold in a terminal, status: o}
      - {name: CRT.terminal, description: Call Retention in a terminal, status: o}
      - {name: CCNR.terminal, description: Call Completion on No Reply in a terminal, status: o}
      - {name: GC.terminal, description: Group call in a terminal, status: o}
      - {name: OC.terminal, description: Open channel in a terminal, prerequisite: GC.terminal, status: o}
      - {name: AP.terminal, description: Access Priority in a terminal, status: o}
      - {name: PC.terminal, description: Priority Call in a terminal, status: o}
      - {name: PPC.terminal, description: Pre-emptive Priority Call in a terminal, status: o}
      - {name: CAD.terminal, description: Call Authorized by Dispatcher in a terminal, status: o}
      - {name: LE.terminal, description: Late Entry in a terminal, prerequisite: GC.terminal, status: o}
      - {name: DGNA.terminal, description: Dynamic Group Number Assignment in a terminal, status: o}
      - {name: TC.terminal, description: Transfer of Control in a terminal, prerequisite: GC.terminal, status: o}
pixit:
  - {name: network.mni, description: Network of the SwMI under test or home network of the terminal under test, type: mni, default: 262-1, distinct: mni}
  - {name: network.shared, description: Parties outside the test use the network too; their traffic is ignored, type: flag, default: no}
  - {name: party.A, description: SSI of user A; also of a terminal under test, type: integer, min: 1, max: 16777214, default: 1001, distinct: ssi}
  - {name: party.B, description: SSI of user B, type: integer, min: 1, max: 16777214, default: 1002, distinct: ssi}
  - {name: party.C, description: SSI of user C, type: integer, min: 1, max: 16777214, default: 1003, distinct: ssi}
  - {name: party.D, description: SSI of user D, type: integer, min: 1, max: 16777214, default: 1004, distinct: ssi}
  - {name: party.E, description: SSI of user E, type: integer, min: 1, max: 16777214, default: 1005, distinct: ssi}
  - {name: party.F, description: SSI of user F, type: integer, min: 1, max: 16777214, default: 1006, distinct: ssi}
  - {name: party.G, description: SSI of user G, type: integer, min: 1, max: 16777214, default: 1007, distinct: ssi}
  - {name: party.H, description: SSI of user H, type: integer, min: 1, max: 16777214, default: 1008, distinct: ssi}
  - {name: party.I, description: SSI of user I, type: integer, min: 1, max: 16777214, default: 1009, distinct: ssi}
  - {name: party.J, description: SSI of user J, type: integer, min: 1, max: 16777214, default: 1010, distinct: ssi}
  - {name: party.K, description: SSI of user K, type: integer, min: 1, max: 16777214, default: 1011, distinct: ssi}
  - {name: party.L, description: SSI of user L, type: integer, min: 1, max: 16777214, default: 1012, distinct: ssi}
  - {name: party.M, description: SSI of user M, type: integer, min: 1, max: 16777214, default: 1013, distinct: ssi}
  - {name: party.N, description: SSI of user N, type: integer, min: 1, max: 16777214, default: 1014, distinct: ssi}
  - {name: party.O, description: SSI of user O, type: integer, min: 1, max: 16777214, default: 1015, distinct: ssi}
  - {name: party.P, description: SSI of user P, type: integer, min: 1, max: 16777214, default: 1016, distinct: ssi}
  - {name: party.G1, description: SSI of group G1, type: integer, min: 1, max: 16777214, default: 100, distinct: ssi}
  - {name: party.G2, description: SSI of group G2, type: integer, min: 1, max: 16777214, default: 101, distinct: ssi}
  - {name: party.G3, description: SSI of group G3, type: integer, min: 1, max: 16777214, default: 102, distinct: ssi}
  - {name: party.G4, description: SSI of group G4, type: integer, min: 1, max: 16777214, default: 103, distinct: ssi}
  - {name: party.G5, description: SSI of group G5, type: integer, min: 1, max: 16777214, default: 104, distinct: ssi}
  - {name: party.G6, description: SSI of group G6, type: integer, min: 1, max: 16777214, default: 105, distinct: ssi}
  - {name: party.G7, description: SSI of group G7, type: integer, min: 1, max: 16777214, default: 106, distinct: ssi}
  - {name: party.G8, description: SSI of group G8, type: integer, min: 1, max: 16777214, default: 107, distinct: ssi}
  - {name: party.N2, description: Network of the other SwMI N2, type: mni, default: 262-2, distinct: mni}
  - {name: party.N3, description: Network of the other SwMI N3, type: mni, default: 262-3, distinct: mni}
  - {name: party.N4, description: Network of the other SwMI N4, type: mni, default: 262-4, distinct: mni}
  - {name: party.GW, description: Network identity of the gateway, type: mni, default: 262-9, distinct: mni}
  - {name: bridge.ports, description: Ports that the bridge offers, type: list, values: [air, isi, user, operator], default: [air, isi, user, operator]}
  - {name: bridge.commands, description: 'Operator commands that the bridge takes, by name, or all', type: list, default: [all]}
  - {name: bridge.flows, description: The bridge maps flows to and from the product's own coding, type: flag, default: yes}
  - {name: bridge.reset_time, description: Longest time from a reset to ready, type: duration, min: 1 ms, max: 1 h, default: 10 s}
  - {name: bridge.response_time, description: Longest time that the product takes to answer a message, type: duration, min: 1 ms, max: 1 min, default: 2 s}
  - {name: bridge.listen_time, description: How long the suite listens after a test's last step, type: duration, min: 1 ms, max: 1 min, default: 1 s}
  - {name: bridge.reaction_time, description: How long the parties that the suite plays take to react, type: duration, min: 1 ms, max: 2 s, default: 120 ms, not_above: bridge.response_time}
  - {name: bridge.timer_tolerance, description: How far a timer of the product may be off, type: duration, min: 1 ms, max: 1 min, default: 1 s}
  - {name: bridge.connections, description: Independent connections that the product takes at once, type: integer, min: 1, max: 1024, default: 1}
  - {name: bridge.layouts, description: 'Files with your own PDU layouts, relative to this file', type: list, default: []}
  - {name: bench.users, description: 'Users that are already provisioned, each an SSI and its services, as in 2001 CR HOLD', type: list, default: []}
  - {name: bench.groups, description: 'Groups that are already provisioned, each an SSI and its services', type: list, default: []}
  - {name: bench.settings, description: The bridge can apply the settings of a set-up, type: flag, default: yes}
  - {name: bench.postamble, description: The suite clears the calls that a test leaves, type: flag, default: no}
  - {name: bench.manual_ports, description: Ports that a person works by hand, type: list, values: [user, operator], default: []}
