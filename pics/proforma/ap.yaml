format: 1
tables:
  - title: Access Priority in a SwMI
    document: ETR 120
    prerequisite: AP.swmi
    items:
      - {name: AP.activation, description: 'Activation and deactivation by an authorized user', clause: 'B.4.2.2.1.2', status: o}
      - {name: AP.interrogation, description: 'Interrogation by the served user', clause: 'B.4.2.2.1.4', status: o}
      - {name: AP.remote_interrogation, description: 'Interrogation by an authorized user', clause: 'B.4.2.2.1.4', status: o}
      - {name: AP.local_activation, description: 'Lets the served user select its level', clause: 'B.4.2.2.1.1', status: o}
      - {name: AP.per_basic_service, description: 'Provides the service for speech or data alone', clause: 'B.4.2.1', status: o}
  - title: Access Priority in a terminal
    document: ETR 120
    prerequisite: AP.terminal
    items:
      - {name: AP.terminal_waits, description: 'Makes a barred attempt by itself once the level admits it; if not, tells the user that it has failed', clause: 'B.4.2.2.2', status: o}
      - {name: AP.terminal_groups, description: 'Uses the level of a group for calls to it', clause: 'B.4.2.1', prerequisite: GC.terminal, status: o}
      - {name: AP.terminal_activation, description: 'Lets the user activate and deactivate the service', clause: 'B.4.2.2.1.2', status: o}
      - {name: AP.terminal_interrogation, description: 'Lets the user interrogate', clause: 'B.4.2.2.1.4', status: o}
      - {name: AP.terminal_assignment, description: 'Takes downloaded values and shows them to the user', clause: 'B.4.4', status: o}
pixit:
  - {name: AP.broadcast_period, description: Longest time between two broadcasts of the access level, type: duration, min: 1 s, max: 10 min, default: 10 s, prerequisite: AP.swmi}
margins:
  - timers: [AP.broadcast_period]
    more_than: 2 * bridge.reaction_time
    prerequisite: AP.swmi
    because: a party acts only in a pause between the broadcasts
