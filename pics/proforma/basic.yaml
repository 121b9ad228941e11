format: 1
tables:
  - title: Individual call in a SwMI
    document: EN 300 392-2
    prerequisite: BASIC.swmi
    items:
      - {name: BASIC.alert, description: Tells the caller with D-ALERT that the called user is alerted, clause: '14', status: o}
      - {name: BASIC.caller_first, description: Gives the floor in D-CONNECT to a caller that asked to talk first, clause: '14', status: o}
      - {name: BASIC.queue, description: Queues a demand for the floor during speech; otherwise it is refused, clause: '14', status: o}
      - {name: BASIC.interrupt, description: Interrupts the talker for a pre-emptive demand, clause: '14', status: o}
      - {name: BASIC.unlimited_calls, description: Keeps an idle call for longer than the no reply time, clause: '14', status: o}
      - {name: BASIC.invalid_call, description: Answers a message for an unknown call by clearing that call, clause: '14', status: o}
      - {name: BASIC.duplex, description: Duplex calls, clause: '14', status: o}
      - {name: BASIC.mobility, description: 'Follows users that lose coverage and roam', clause: '16', status: o}
      - {name: BASIC.detach, description: Knows that a user that has detached cannot be reached until it registers, clause: '16', status: {if: BASIC.mobility, then: m, else: o}}
      - {name: BASIC.lost_user, description: 'Ends the call or the floor of a user because it has gone, well before any timer of the call would', clause: '14', prerequisite: BASIC.detach, status: o}
  - title: Individual call between networks
    document: EN 300 392-3-2
    prerequisite: BASIC.swmi
    items:
      - {name: BASIC.isi, description: Calls to and from other SwMIs over the ISI, clause: '6', status: o}
      - {name: BASIC.transit, description: Passes a call from one SwMI on to another, clause: '6', status: {if: BASIC.isi, then: o, else: n/a}}
      - {name: BASIC.migration, description: 'Serves visitors, and follows its own users into other SwMIs', clause: '6', status: {if: BASIC.isi, then: o, else: n/a}}
      - {name: BASIC.gateway, description: Calls to and from a public network through a gateway, clause: '6', status: o}
  - title: Individual call in a terminal
    document: EN 300 392-2
    prerequisite: BASIC.terminal
    items:
      - {name: BASIC.terminal_direct, description: 'Makes direct calls, and connects incoming ones without alerting', clause: '14', status: o}
      - {name: BASIC.terminal_duplex, description: Duplex calls, clause: '14', status: o}
      - {name: BASIC.terminal_migration, description: Migrates to another SwMI, clause: '16', status: o}
pixit:
  - {name: BASIC.no_reply_time, description: How long the SwMI lets a called user be alerted, type: duration, min: 5 s, max: 1 h, default: 60 s, prerequisite: BASIC.swmi}
  - {name: BASIC.no_response_time, description: How long the SwMI waits for a called terminal to respond to D-SETUP, type: duration, min: 2 s, max: 1 h, default: 60 s, prerequisite: BASIC.swmi}
  - {name: BASIC.isi_response_time, description: How long the SwMI waits for another network to respond to ISI-SETUP or ISI-CONNECT, type: duration, min: 2 s, max: 1 h, default: 30 s, prerequisite: BASIC.swmi}
  - {name: BASIC.lost_user_time, description: How long a user that has detached or lost coverage may keep its call or the floor, type: duration, min: 0 ms, max: 1 h, default: 0 ms, prerequisite: BASIC.lost_user}
  - {name: BASIC.unknown_ssi, description: An SSI that belongs to no user or group, type: integer, min: 1, max: 16777214, default: 1999, distinct: ssi}
  - {name: BASIC.T301, description: How long the terminal waits for the acknowledgement of U-CONNECT, type: duration, min: 2 s, max: 1 h, default: 30 s, prerequisite: BASIC.terminal}
  - {name: BASIC.T302, description: How long the calling terminal waits for D-CONNECT if the SwMI names no time, type: duration, min: 2 s, max: 1 h, default: 60 s, prerequisite: BASIC.terminal}
  - {name: BASIC.T303, description: How long the terminal waits for any answer to U-SETUP, type: duration, min: 2 s, max: 1 h, default: 60 s, prerequisite: BASIC.terminal}
  - {name: BASIC.T308, description: How long the terminal waits for the answer to U-DISCONNECT, type: duration, min: 1 s, max: 1 h, default: 10 s, prerequisite: BASIC.terminal}
margins:
  - timers: [BASIC.no_reply_time, BASIC.no_response_time, BASIC.isi_response_time]
    more_than: bridge.response_time + bridge.listen_time + bridge.timer_tolerance + 4 * bridge.reaction_time
    prerequisite: BASIC.swmi
    because: tests leave a call unanswered for so long
  - timers: [BASIC.T301, BASIC.T302, BASIC.T303]
    more_than: bridge.response_time + bridge.listen_time + bridge.timer_tolerance + 2 * bridge.reaction_time
    prerequisite: BASIC.terminal
    because: tests leave the terminal waiting for so long
