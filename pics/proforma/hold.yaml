format: 1
tables:
  - title: Call Hold in the served user's SwMI (FE21)
    document: EN 300 392-11-12
    prerequisite: HOLD.swmi
    items:
      - {name: HOLD.interrogation, description: Lists a user's calls on hold when interrogated, clause: '5.1.5', status: o}
      - {name: HOLD.several, description: Lets a user have two or more calls on hold; otherwise the limit is one, clause: '6.2', status: o}
      - {name: HOLD.limit, description: Limits a user to 12 calls on hold or fewer, clause: '6.2', status: {if: HOLD.several, then: o, else: m}}
      - {name: HOLD.frees_channel, description: 'Lets other calls have the traffic channel of a call on hold, and refuses RETRIEVE while none is free', clause: '6.2', status: o}
  - title: Location change with calls on hold (FE21 and FE21')
    document: EN 300 392-11-12
    prerequisite: HOLD.swmi
    items:
      - {name: HOLD.roaming, description: Keeps the calls on hold of a user that roams, clause: '7', status: {if: BASIC.mobility, then: o, else: n/a}}
      - {name: HOLD.migration_out, description: Hands calls on hold to the SwMI into which the user migrates, clause: '5.1.9', status: {if: BASIC.migration, then: o, else: n/a}}
      - {name: HOLD.migration_in, description: Takes over the calls on hold of a user that migrates into it, clause: '5.1.9', status: {if: BASIC.migration, then: o, else: n/a}}
      - {name: HOLD.arrival_limit, description: Refuses to take over more calls than its limit, clause: '5.1.8', status: {if: HOLD.migration_in & HOLD.limit, then: o, else: n/a}}
      - {name: HOLD.location_report, description: Sends rd_LOCATION CHANGE to the terminal, clause: '5.1.8', status: o}
      - {name: HOLD.declines_aloud, description: 'Declines re_LOCATION CHANGE with its response, and tells the terminal too', clause: '6.3', status: {if: 'BASIC.migration & HOLD.location_report & !HOLD.migration_in', then: o, else: n/a}}
      - {name: HOLD.profile, description: Exchanges the subscription in the PROFILE UPDATE of ANF-ISIMM, clause: '8', status: {if: BASIC.migration, then: o, else: n/a}}
  - title: Call Hold in the affected user's SwMI (FE25)
    document: EN 300 392-11-12
    prerequisite: HOLD.swmi
    items:
      - {name: HOLD.saves_channel, description: Sends the affected user to the control channel while another SwMI holds the call, clause: '6.4', status: {if: BASIC.isi, then: o, else: n/a}}
  - title: Call Hold in a terminal (FE1 and FE5)
    document: EN 300 392-11-12
    prerequisite: HOLD.terminal
    items:
      - {name: HOLD.served_user, description: Holds and retrieves calls (FE1), clause: '6.1', status: o.12}
      - {name: HOLD.affected_user, description: Tells its user when the other party holds the call (FE5), clause: '6.5', status: o.12}
      - {name: HOLD.terminal_notification, description: Also tells its user of the notification indicators 11 and 12, clause: '6.5', status: {if: HOLD.affected_user, then: o, else: n/a}}
      - {name: HOLD.terminal_interrogation, description: Interrogates the SwMI about the calls on hold, clause: '4.2.1', status: {if: HOLD.served_user, then: o, else: n/a}}
      - {name: HOLD.terminal_several, description: Makes and holds a second call while one is on hold, clause: '4.2.1', status: {if: HOLD.served_user, then: o, else: n/a}}
      - {name: HOLD.invoke_retry, description: Sends INVOKE again when the invocation timer expires, clause: '6.1', status: {if: HOLD.served_user, then: o, else: n/a}}
      - {name: HOLD.retrieve_retry, description: Sends RETRIEVE again when the retrieval timer expires, clause: '6.1', status: {if: HOLD.served_user, then: o, else: n/a}}
      - {name: HOLD.retry_limit, description: Gives up after ten repeats of INVOKE or RETRIEVE at most, clause: '6.1', status: {if: 'HOLD.invoke_retry | HOLD.retrieve_retry', then: o, else: n/a}}
      - {name: HOLD.mobile, description: 'Changes location, being a mobile station and not a line station', clause: '7', status: {if: HOLD.served_user, then: o, else: n/a}}
      - {name: HOLD.change_timer_first, description: 'Stops the retrieval timer on a location change, or has it run at least 5 s longer than the call identifier change timer', clause: '6.1', status: {if: HOLD.mobile, then: o, else: n/a}}
pixit:
  - {name: HOLD.max_calls, description: The most calls that one user can have on hold, type: integer, min: 2, max: 12, default: 3, prerequisite: HOLD.limit & HOLD.several, otherwise: 1}
  - {name: HOLD.restore_timer, description: How long the old SwMI waits for the answer to CALL RESTORE PREPARE, type: duration, min: 3 s, max: 5 min, default: 10 s, prerequisite: HOLD.migration_out}
  - {name: HOLD.Tloc_change, description: How long the new SwMI waits for the remaining calls on hold, type: duration, min: 3 s, max: 5 min, default: 5 s, prerequisite: HOLD.migration_in}
  - {name: HOLD.invocation_timer, description: How long the terminal waits for INVOKE ACK, type: duration, min: 3 s, max: 5 min, default: 5 s, prerequisite: HOLD.served_user}
  - {name: HOLD.invoke_retries, description: How often the terminal sends INVOKE again before it gives up, type: integer, min: 1, max: 10, default: 2, prerequisite: HOLD.invoke_retry & HOLD.retry_limit}
  - {name: HOLD.retrieval_timer, description: How long the terminal waits for RETRIEVE ACK, type: duration, min: 3 s, max: 5 min, default: 8 s, prerequisite: HOLD.served_user}
  - {name: HOLD.retrieve_retries, description: How often the terminal sends RETRIEVE again before it clears the call, type: integer, min: 1, max: 10, default: 1, prerequisite: HOLD.retrieve_retry & HOLD.retry_limit}
  - {name: HOLD.identifier_change_timer, description: How long the terminal waits for rd_LOCATION CHANGE, type: duration, min: 3 s, max: 5 min, default: 12 s, prerequisite: HOLD.mobile}
margins:
  - timers: [HOLD.restore_timer]
    more_than: bridge.response_time + bridge.listen_time + bridge.timer_tolerance
    prerequisite: HOLD.migration_out
    because: tests leave CALL RESTORE PREPARE unanswered for so long
  - timers: [HOLD.Tloc_change]
    more_than: HOLD.max_calls * bridge.reaction_time + bridge.timer_tolerance + 3 * bridge.reaction_time
    prerequisite: HOLD.migration_in
    because: tests bring the calls one by one in that time
  - timers: [HOLD.invocation_timer, HOLD.retrieval_timer]
    more_than: 500 ms + bridge.listen_time + bridge.timer_tolerance + 2 * bridge.reaction_time
    prerequisite: HOLD.served_user
    because: tests leave a request unanswered for so long
  - timers: [HOLD.identifier_change_timer]
    more_than: 500 ms + bridge.timer_tolerance + 2 * bridge.reaction_time
    prerequisite: HOLD.mobile
    because: tests report the new identifier after so long
