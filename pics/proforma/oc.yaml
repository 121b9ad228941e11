format: 1
tables:
  - title: Set-up of an open channel in a SwMI
    document: ETR 120
    prerequisite: OC.swmi
    items:
      - {name: OC.predefined, description: 'Reserves group addresses for open channels, with services attached', clause: '5', status: o.1}
      - {name: OC.dynamic, description: Lets a user set up a pseudo open channel by asking for priority and retention, clause: '5', status: o.1}
      - {name: OC.interruption, description: 'Interrupts a group call that has borrowed the channel and continues it later; if not, clears it', clause: '6.1', prerequisite: GC.wait, status: o}
  - title: Pre-defined open channels in a SwMI
    document: ETR 120
    prerequisite: OC.swmi & OC.predefined
    items:
      - {name: OC.static, description: Static allocation of the traffic channel, clause: '5', status: o.2}
      - {name: OC.pseudo, description: Dynamic allocation (pseudo open channel), clause: '5', status: o.2}
      - {name: OC.pseudo_endless, description: A pseudo open channel outlasts the hang time and the call time-out, clause: '5', prerequisite: OC.pseudo, status: o}
      - {name: OC.operator_set_up, description: The operator sets an open channel up, clause: '5', status: o}
      - {name: OC.authorized_users, description: Authorized users can clear an open channel, clause: '5', status: o}
      - {name: OC.restricted, description: Restricts who may set an open channel up, clause: '5', status: o}
      - {name: OC.modification, description: The operator changes the attached services of a running open channel, clause: 8.1.1, status: o}
      - {name: OC.transfer, description: The operator transfers the control of an open channel, clause: 8.1.3, prerequisite: TC.swmi, status: o}
      - {name: OC.encrypted, description: Encrypted speech, clause: '4', status: o}
      - {name: OC.multislot, description: Circuit mode data on several timeslots, clause: '6.2', prerequisite: GC.data, status: o}
pixit:
  - {name: OC.silence_time, description: How long a terminal is watched in a silent open channel; longer than any timer of its own for a group call, type: duration, min: 30 s, max: 24 h, default: 1 h, prerequisite: OC.terminal}
