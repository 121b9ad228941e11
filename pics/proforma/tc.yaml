format: 1
tables:
  - title: Transfer of Control in a SwMI
    document: ETR 120
    prerequisite: TC.swmi
    items:
      - {name: TC.general, description: 'Provides the service to every user; if not, by prior arrangement', clause: J.4.2.1, status: o}
      - {name: TC.registration, description: 'Registers users, each for some or all basic services', clause: J.4.2.2.1.3, prerequisite: '!TC.general', status: o}
      - {name: TC.refusal, description: 'Transfers only once the proposed owner has accepted; if not, at once', clause: J.4.2.2.2, status: o}
      - {name: TC.isi, description: Has group calls that span SwMIs, clause: J.4.4, status: {if: GC.isi, then: m, else: n/a}}
  - title: Transfer of Control in a terminal
    document: ETR 120
    prerequisite: TC.terminal
    items:
      - {name: TC.terminal_invocation, description: Lets the user hand a call over, clause: J.4.2.2.2, status: o}
      - {name: TC.terminal_refusal, description: Lets the user refuse to take a call over, clause: J.4.2.2.2, status: o}
      - {name: TC.terminal_interrogation, description: Lets the user interrogate, clause: J.4.2.2.1.4, status: o}
pixit:
  - {name: TC.acceptance_time, description: How long the SwMI waits for the proposed owner's answer, type: duration, min: 2 s, max: 5 min, default: 10 s, prerequisite: TC.refusal}
margins:
  - timers: [TC.acceptance_time]
    more_than: bridge.response_time + bridge.timer_tolerance + 4 * bridge.reaction_time
    prerequisite: TC.refusal
    because: tests answer the offer in that time
  - timers: [GC.talk_time, GC.call_time_out]
    more_than: 1.5 * TC.acceptance_time + 3 * bridge.response_time + bridge.listen_time + bridge.timer_tolerance + 6 * bridge.reaction_time
    prerequisite: TC.refusal
    because: a test keeps the owner talking through two offers
  - timers: [GC.talk_time, GC.call_time_out]
    more_than: 10 s + bridge.listen_time + 2 * bridge.timer_tolerance + 8 * bridge.reaction_time
    prerequisite: TC.swmi & PPC.warning & PPC.keeps_group
    because: a test keeps a user talking through a warning of 10 s
