format: 1
tables:
  - title: Call Retention in a SwMI
    document: ETR 120
    prerequisite: CRT.swmi
    items:
      - {name: CRT.automatic, description: 'Applies the default value to a call without a request', clause: 'E.4.2.2.2', status: o}
      - {name: CRT.group_ranges, description: 'Gives a member the range of the group that it calls', clause: 'E.4.2.2.2', prerequisite: GC.swmi, status: o}
      - {name: CRT.per_basic_service, description: 'Provides the service for speech or data alone', clause: 'E.4.2.1', status: o}
      - {name: CRT.activation, description: 'Activation and deactivation by an authorized user', clause: 'E.4.2.2.1.2', status: o}
      - {name: CRT.definition, description: 'Definition of ranges by an authorized user', clause: 'E.4.2.2.1.3', status: o}
      - {name: CRT.interrogation, description: 'Interrogation by the served user', clause: 'E.4.2.2.1.5', status: o}
      - {name: CRT.remote_interrogation, description: 'Interrogation by an authorized user', clause: 'E.4.2.2.1.5', status: o}
  - title: Provision and interworking of Call Retention in a SwMI
    document: ETS 300 392-11-24
    prerequisite: CRT.swmi
    items:
      - {name: CRT.general, description: 'Makes the service available to every user, without a subscription', document: ETR 120, clause: 'E.4.2.1', status: o}
      - {name: CRT.per_direction, description: 'Provides the forward or the backward procedure alone', clause: '4.3', status: o}
      - {name: CRT.gateway_requests, description: 'Takes requests for protection from a network behind its gateway', clause: '4.5', prerequisite: BASIC.gateway, status: o}

  - title: Call Retention in a terminal
    document: ETS 300 392-11-24
    prerequisite: CRT.terminal
    items:
      - {name: CRT.terminal_value, description: 'Lets the user choose the retention value', clause: '4.2.1', status: o}
  - title: Management of Call Retention in a terminal
    document: ETR 120
    prerequisite: CRT.terminal
    items:
      - {name: CRT.terminal_activation, description: 'Lets the user activate and deactivate the service', clause: 'E.4.2.2.1.2', status: o}
      - {name: CRT.terminal_definition, description: 'Lets an authorized user define ranges', clause: 'E.4.2.2.1.3', status: o}
      - {name: CRT.terminal_interrogation, description: 'Lets the user interrogate', clause: 'E.4.2.2.1.5', status: o}
      - {name: CRT.terminal_assignment, description: 'Takes downloaded values and shows them to the user', clause: 'E.4.4', status: o}
pixit:
  - {name: CRT.priority_over_1, description: 'Lowest call priority that pre-empts a call with retention value 1', type: integer, min: 13, max: 15, default: 13, document: ETR 120, clause: D.4.1.1, prerequisite: CRT.swmi, not_above: CRT.priority_over_2}
  - {name: CRT.priority_over_2, description: 'Lowest call priority that pre-empts a call with retention value 2; 16 if none does', type: integer, min: 13, max: 16, default: 14, document: ETR 120, clause: D.4.1.1, prerequisite: CRT.swmi, not_above: CRT.priority_over_3}
  - {name: CRT.priority_over_3, description: 'Lowest call priority that pre-empts a call with retention value 3; 16 if none does', type: integer, min: 15, max: 16, default: 16, document: ETR 120, clause: D.4.1.1, prerequisite: CRT.swmi}
