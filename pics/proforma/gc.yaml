format: 1
tables:
  - title: Trunking of group calls in a SwMI
    document: ETR 120
    prerequisite: GC.swmi
    items:
      - {name: GC.message_trunking, description: 'Message trunking: the call keeps its traffic channel until it ends', clause: A.1, status: o.1}
      - {name: GC.transmission_trunking, description: 'Transmission trunking: the channel is freed after each transmission', clause: A.2, status: o.1}
      - {name: GC.quasi_trunking, description: 'Quasi-transmission trunking: the channel is freed a while after each transmission', clause: A.3, status: o.1}
  - title: Channel assignment in message trunking
    document: ETR 120
    prerequisite: GC.swmi & GC.message_trunking
    items:
      - {name: GC.late_assignment, description: Sends the caller to the traffic channel with D-CONNECT, clause: A.1.2.1, status: o.2}
      - {name: GC.early_assignment, description: Sends the caller to the traffic channel with D-CALL PROCEEDING, clause: A.1.2.1, status: o.2}
  - title: Group call in a SwMI
    document: ETR 120
    prerequisite: GC.swmi
    items:
      - {name: GC.queue, description: 'Queues demands made during speech; if not, refuses them', clause: A.1.4, status: o}
      - {name: GC.interrupt, description: Stops the talker for a demand of pre-emptive or emergency priority, clause: A.1.8, status: o}
      - {name: GC.wait, description: Pauses a call with D-TX WAIT and continues it, clause: A.1.5, status: o}
      - {name: GC.hang_release, description: Clears a call in which nobody has talked for the hang time, clause: A.1.9.2, status: o}
      - {name: GC.talk_limit, description: Takes the floor from a talker that has sent no U-TX CEASED for GC.talk_time, clause: A.1.9.2, status: o}
      - {name: GC.time_out, description: Clears a call that has reached its longest duration, clause: A.1.9.2, status: o}
      - {name: GC.acknowledged, description: Acknowledged group calls, clause: A.1.1, status: o}
      - {name: GC.presence_check, description: 'Connects an acknowledged call only once a polled member has answered, and else clears it', clause: A.1.1, prerequisite: GC.acknowledged, status: o}
      - {name: GC.presence_report, description: Tells the owner of an acknowledged call which or how many members answered, clause: A.1.2, prerequisite: GC.acknowledged, status: o}
      - {name: GC.broadcast, description: Broadcast calls, clause: G.3.1, status: o}
      - {name: GC.data, description: Circuit mode data to a group, clause: '4', status: o}
      - {name: GC.restore, description: Restores a member's group call after a cell change, document: EN 300 392-2, clause: '14', status: o}
      - {name: GC.isi, description: Group calls that span several SwMIs, document: EN 300 392-3-13, clause: '6.5', prerequisite: BASIC.isi, status: o}
      - {name: GC.partial_release, description: 'Lets a participating SwMI leave a call that goes on; if not, releases the whole call', document: EN 300 392-3-13, clause: 6.5.5, prerequisite: GC.isi, status: o}
      - {name: GC.forwarding, description: Forwards the calls of one group to another unconditionally, clause: G.4.3.6, status: o}
  - title: Group call in a terminal
    document: ETR 120
    prerequisite: GC.terminal
    items:
      - {name: GC.terminal_acknowledged, description: Answers the poll of an acknowledged group call, clause: A.1.1, status: o}
      - {name: GC.terminal_priority_demand, description: Lets the user demand the floor with a raised priority, clause: A.1.8, status: o}
pixit:
  - {name: GC.hang_time, description: How long a call lasts once nobody talks, type: duration, min: 2 s, max: 24 h, default: 30 s, prerequisite: GC.hang_release}
  - {name: GC.channel_hang_time, description: 'How long quasi-transmission trunking, or a pseudo open channel, keeps the channel once nobody talks', type: duration, min: 0 s, max: 1 h, default: 4 s, prerequisite: GC.quasi_trunking | OC.pseudo}
  - {name: GC.call_time_out, description: Longest duration of a group call, type: duration, min: 5 s, max: 24 h, default: 30 min, prerequisite: GC.time_out}
  - {name: GC.talk_time, description: 'Longest time until the floor or the call ends, if the talker never sends U-TX CEASED; until then the bridge supplies any speech that the product needs', type: duration, min: 5 s, max: 24 h, default: 5 min, prerequisite: GC.swmi}
  - {name: GC.queue_length, description: How many demands for the floor can wait in one call; 12 if more, type: integer, min: 1, max: 12, default: 1, prerequisite: GC.queue}
  - {name: GC.presence_time, description: How long the SwMI waits for an answer to its poll, type: duration, min: 2 s, max: 5 min, default: 5 s, prerequisite: GC.presence_check | GC.presence_report}
margins:
  - timers: [GC.hang_time]
    more_than: bridge.response_time + bridge.listen_time + bridge.timer_tolerance + 4 * bridge.reaction_time
    prerequisite: GC.hang_release
    because: tests watch a silent call for so long
  - timers: [GC.hang_time]
    more_than: GC.channel_hang_time + bridge.response_time + bridge.listen_time + bridge.timer_tolerance + 4 * bridge.reaction_time
    prerequisite: GC.hang_release & (GC.quasi_trunking | OC.pseudo)
    because: tests watch a call that has given up its channel
  - timers: [GC.channel_hang_time]
    more_than: bridge.response_time + 2 * bridge.reaction_time
    prerequisite: GC.quasi_trunking
    because: tests act while a silent call still has its channel
  - timers: [GC.presence_time]
    more_than: bridge.response_time + 4 * bridge.reaction_time
    prerequisite: GC.presence_check
    because: tests answer the poll in that time
  - timers: [GC.talk_time, GC.call_time_out]
    more_than: 4 * bridge.response_time + bridge.listen_time + 3 * bridge.timer_tolerance + 16 * bridge.reaction_time
    prerequisite: GC.swmi
    because: tests keep a user talking for so long
  - timers: [GC.talk_time, GC.call_time_out]
    more_than: BASIC.lost_user_time + 4 * bridge.response_time + bridge.listen_time + 3 * bridge.timer_tolerance + 16 * bridge.reaction_time
    prerequisite: GC.swmi & BASIC.lost_user
    because: tests must tell the effect of a detach from that of this timer; if only the timer ends the call, deny BASIC.lost_user
  - timers: [GC.talk_time, GC.call_time_out]
    more_than: GC.presence_time + 2 * bridge.response_time + bridge.listen_time + bridge.timer_tolerance
    prerequisite: GC.presence_check | GC.presence_report
    because: a test keeps the caller talking until the poll is over
  - timers: [GC.call_time_out]
    more_than: 2 * GC.hang_time + 4 * bridge.response_time + bridge.listen_time + 2 * bridge.timer_tolerance
    prerequisite: GC.time_out & GC.hang_release
    because: a test runs the hang time twice in one call
  - timers: [GC.call_time_out]
    more_than: 0.5 * GC.hang_time + 2 * bridge.response_time + bridge.listen_time + bridge.timer_tolerance
    prerequisite: GC.time_out & GC.message_trunking & !GC.hang_release
    because: a test watches a silent call for half of GC.hang_time
  - timers: [GC.call_time_out]
    more_than: 2 * GC.channel_hang_time + 4 * bridge.response_time + bridge.listen_time + 2 * bridge.timer_tolerance
    prerequisite: GC.time_out & (GC.quasi_trunking | OC.pseudo)
    because: a test runs the channel hang time twice in one call
  - timers: [GC.call_time_out]
    more_than: GC.talk_time + 4 * bridge.response_time + bridge.timer_tolerance
    prerequisite: GC.time_out & GC.talk_limit
    because: a test waits for the talk limit
  - timers: [GC.talk_time]
    at_least: GC.call_time_out
    prerequisite: GC.time_out & !GC.talk_limit
    because: without a talk limit a user can talk until the call ends
