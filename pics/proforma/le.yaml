format: 1
tables:
  - title: Late Entry in a SwMI
    document: ETR 120
    prerequisite: LE.swmi
    items:
      - {name: LE.broadcast, description: Repeats D-SETUP to the group while its call lasts, clause: G.4.2.2.2, status: m}
      - {name: LE.notification, description: Marks those D-SETUP PDUs with notification indicator 0, clause: G.3.1, status: o}
      - {name: LE.acknowledgement, description: Asks late members of an acknowledged call to answer, clause: G.3.1, prerequisite: GC.acknowledged, status: o}
      - {name: LE.paging, description: Pages cells in which the call has no channel yet, clause: G.4.2.1, status: o}
      - {name: LE.per_group, description: 'Provides late entry group by group; if not, every group has it', clause: G.4.2.1, status: o}
      - {name: LE.definition, description: Definition by an authorized user, clause: G.4.2.2.1.2, status: o}
      - {name: LE.activation, description: Activation and deactivation by an authorized user, clause: G.4.2.2.1.1, status: o}
      - {name: LE.interrogation, description: Interrogation, clause: G.4.2.2.1.4, status: o}
      - {name: LE.isi, description: Late entry in calls that span several SwMIs, clause: G.4.4, prerequisite: GC.isi, status: m}
      - {name: LE.all_services, description: Takes a request that names no basic service as one for all of them, clause: G.4.2.2.1.1, prerequisite: LE.activation, status: o}
  - title: Late Entry in a terminal
    document: ETR 120
    prerequisite: LE.terminal
    items:
      - {name: LE.terminal_acknowledgement, description: Answers a late entry acknowledgement, clause: G.3.1, status: o}
      - {name: LE.terminal_paging, description: Answers late entry paging, clause: G.3.1, status: o}
      - {name: LE.terminal_forced, description: Leaves its call for an announced one of pre-emptive priority, clause: G.4.2.2.2.2, status: o}
      - {name: LE.terminal_management, description: 'Lets the user define, activate and interrogate late entry', clause: G.4.2.2.1, status: o}
pixit:
  - {name: LE.interval, description: Longest time between two late entry indications of a call, type: duration, min: 1 s, max: 5 min, default: 5 s, prerequisite: LE.swmi}
margins:
  - timers: [GC.talk_time, GC.call_time_out]
    more_than: 3.5 * LE.interval + bridge.response_time + bridge.listen_time + 3 * bridge.timer_tolerance + 6 * bridge.reaction_time
    prerequisite: LE.swmi
    because: tests keep a user talking through three indications
  - timers: [GC.call_time_out]
    more_than: GC.hang_time + 3 * LE.interval + 2 * bridge.response_time + 3 * bridge.timer_tolerance + 4 * bridge.reaction_time
    prerequisite: LE.swmi & GC.time_out & GC.hang_release
    because: a test follows the indications to the end of the hang time
  - timers: [LE.interval]
    more_than: 0.00002 * GC.hang_time + 0.00002 * GC.talk_time + 0.00002 * GC.call_time_out
    prerequisite: LE.swmi
    because: over 50,000 indications in a test that waits for these timers would be a flood
  - timers: [LE.interval]
    more_than: 4 * bridge.reaction_time
    prerequisite: LE.swmi
    because: a party acts only in a pause between the indications of up to four calls
