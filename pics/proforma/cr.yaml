format: 1
tables:
  - title: Call Report in a SwMI
    document: ETS 300 392-12-2
    prerequisite: CR.swmi
    items:
      - {name: CR.time_stamp, description: Adds a time stamp to a report, clause: 5.4.3.1.1, status: o}
      - {name: CR.busy_acknowledged, description: Counts a report to a busy user as presented only once layer 2 acknowledges it, clause: 5.4.3.1.1, status: o}
      - {name: CR.knows_terminals, description: Can tell that a called terminal does not support Call Report, clause: 5.4.3.2.2, status: o}
      - {name: CR.busy_notification, description: Sends a notification to such a terminal when it was busy, clause: 5.4.3.1.1, status: {if: CR.knows_terminals, then: o, else: n/a}}
      - {name: CR.second_service, description: 'Carries a second individual speech service, such as encrypted speech', clause: '4.1', status: o}
      - {name: CR.isi, description: Call Report over the ISI, clause: 5.6.9, status: {if: BASIC.isi, then: o, else: n/a}}
      - {name: CR.migration, description: Call Report for users that migrate, clause: 5.6.10, status: {if: CR.isi & BASIC.migration & BASIC.mobility, then: o, else: n/a}}
      - {name: CR.short_term, description: Keeps a request for a while when a visitor has just gone out of reach, clause: 5.4.3.1.3, status: {if: CR.migration, then: o, else: n/a}}
      - {name: CR.retains_several, description: Can retain the failed calls of two callers at once, clause: 5.4.2.1.1, status: o}
      - {name: CR.queue_a_several, description: Lets one calling user have more than one request outstanding, clause: 5.4.1.2.1, status: o}
      - {name: CR.queue_b_limit, description: Limits the requests against one called user to ten or fewer, clause: 5.4.3.2, status: o}
      - {name: CR.queue_b_several, description: Lets more than one request be outstanding against one called user, clause: 5.4.3.2, status: {if: CR.queue_b_limit, then: o, else: m}}
  - title: Services that a SwMI offers beside Call Report
    document: ETS 300 392-12-2
    prerequisite: CR.swmi
    items:
      - {name: CR.area_selection, description: Area Selection for individual calls, clause: 5.6.1, status: o}
      - {name: CR.cfb, description: Call Forwarding on Busy, clause: 5.6.3, status: o}
      - {name: CR.cfnry, description: Call Forwarding on No Reply, clause: 5.6.4, status: o}
      - {name: CR.cfnrc, description: Call Forwarding on Not Reachable, clause: 5.6.5, status: o}
      - {name: CR.cfu, description: Call Forwarding Unconditional, clause: 5.6.6, status: o}
      - {name: CR.clir, description: Calling Line Identification Restriction, clause: 5.6.7, status: o}
      - {name: CR.dl, description: Discreet Listening, clause: 5.6.8, status: o}
  - title: Call Report in a terminal
    document: ETS 300 392-12-2
    prerequisite: CR.terminal
    items:
      - {name: CR.calling_terminal, description: Asks for reports as the calling user, clause: 5.4.1, status: o.2}
      - {name: CR.called_terminal, description: Shows reports as the called user, clause: 5.4.4, status: o.2}
      - {name: CR.terminal_validity, description: Lets the user choose the validity period, clause: 4.2.2, status: {if: CR.calling_terminal, then: o, else: n/a}}
      - {name: CR.terminal_second_service, description: 'Makes calls with a second individual speech service, such as encrypted speech', clause: '4.1', status: {if: CR.calling_terminal, then: o, else: n/a}}
pixit:
  - {name: CR.T321, description: 'Call retention timer, also called T1 and the CC-SS timer; longer than 15 s', type: duration, min: 15001 ms, max: 30 min, default: 20 s, prerequisite: CR.swmi | CCNR.swmi}
  - {name: CR.default_validity, description: 'Validity of a request that names none, as the nearest value of table 17', type: integer, min: 1, max: 31, default: 2, prerequisite: CR.swmi}
  - {name: CR.longest_validity, description: How long the SwMI keeps a request of infinite validity, type: duration, min: 1 min, max: 8760 h, default: 720 h, prerequisite: CR.swmi}
  - {name: CR.queue_a, description: Requests that one calling user can have outstanding, type: integer, min: 2, max: 5, default: 5, prerequisite: CR.queue_a_several, otherwise: 1}
  - {name: CR.queue_b, description: Requests that can be outstanding against one called user, type: integer, min: 2, max: 10, default: 5, prerequisite: CR.queue_b_limit & CR.queue_b_several, otherwise: 1}
  - {name: CR.retry_time, description: Longest time between two attempts to present a report, type: duration, min: 1 s, max: 2 min, default: 5 s, prerequisite: CR.swmi}
  - {name: CR.short_term_time, description: How long a request waits for a visitor that has just gone out of reach, type: duration, min: 3 s, max: 10 min, default: 10 s, prerequisite: CR.short_term, otherwise: 0 s}
  - {name: CR.forwarding_time, description: How long a user is alerted before Call Forwarding on No Reply acts, type: duration, min: 2 s, max: 10 min, default: 10 s, prerequisite: CR.cfnry, less_than: BASIC.no_reply_time}
  - {name: CR.second_basic_service, description: Basic service information of the second speech service, type: integer, min: 1, max: 19, default: 16}
  - {name: CR.cri_time, description: 'How long the terminal knows the CRI of a request, at least', type: duration, min: 15 s, max: 288 h, default: 288 h, prerequisite: CR.calling_terminal}
margins:
  - timers: [CR.T321]
    more_than: bridge.timer_tolerance + 6 * bridge.reaction_time
    prerequisite: CR.swmi | CCNR.swmi
    because: tests make their requests in that time
  - timers: [CR.T321]
    more_than: CR.queue_b * bridge.reaction_time + bridge.timer_tolerance + 6 * bridge.reaction_time
    prerequisite: CR.queue_b_limit
    because: a request may have to wait for a pause between the attempts at a full queue
  - timers: [CR.retry_time]
    more_than: CR.queue_b * bridge.reaction_time
    prerequisite: CR.queue_b_limit
    because: a party acts only in a pause between the attempts at a full queue
restrictions:
  - parameter: CR.second_basic_service
    values: [1..3, 16..19]
    because: it must be speech to one user
