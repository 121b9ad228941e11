format: 1
tables:
  - title: Priority Call in a SwMI
    document: ETR 120
    prerequisite: PC.swmi
    items:
      - {name: PC.queue, description: 'Queues priority calls under congestion; if not, refuses them', clause: 'C.4.2.2.2', status: o}
      - {name: PC.ranges, description: 'Keeps a range and a default priority for each user', clause: 'C.4.2.1', status: o}
      - {name: PC.groups, description: 'Provides the service to groups', clause: 'C.4.2.2.2', prerequisite: PC.ranges & GC.swmi, status: o}
      - {name: PC.per_basic_service, description: 'Provides the service for speech or data alone', clause: 'C.4.2.1', prerequisite: PC.ranges, status: o}
      - {name: PC.activation, description: 'Activation and deactivation by an authorized user', clause: 'C.4.2.2.1.2', status: o}
      - {name: PC.definition, description: 'Definition of ranges by an authorized user', clause: 'C.4.2.2.1.3', status: o}
      - {name: PC.interrogation, description: 'Interrogation by the served user', clause: 'C.4.2.2.1.5', status: o}
      - {name: PC.remote_interrogation, description: 'Interrogation by an authorized user', clause: 'C.4.2.2.1.5', status: o}
      - {name: PC.registration, description: 'Registers authorized users on a command of the service provider', clause: 'C.4.2.2.1.4', prerequisite: PC.definition, status: o}
  - title: Priority Call in a terminal
    document: ETR 120
    prerequisite: PC.terminal
    items:
      - {name: PC.terminal_activation, description: 'Lets the user activate and deactivate the service', clause: 'C.4.2.2.1.2', status: o}
      - {name: PC.terminal_definition, description: 'Lets an authorized user define ranges', clause: 'C.4.2.2.1.3', status: o}
      - {name: PC.terminal_interrogation, description: 'Lets the user interrogate', clause: 'C.4.2.2.1.5', status: o}
      - {name: PC.terminal_assignment, description: 'Takes downloaded values and shows them to the user', clause: 'C.4.4', status: o}
      - {name: PC.terminal_shows, description: 'Shows the called user the priority of a call', clause: 'C.4.1.1', status: o}
