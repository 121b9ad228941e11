# The retention timer is CR.T321, which the two services share.
format: 1
tables:
  - title: Call Completion on No Reply in a SwMI
    document: ETS 300 392-10-23
    prerequisite: CCNR.swmi
    items:
      - {name: CCNR.subscription, description: Serves only users who are subscribed, clause: '1', status: o}
      - {name: CCNR.before_time_out, description: Takes a request from a caller who gave up before the no-answer time-out, clause: '1', status: o}
      - {name: CCNR.data, description: Carries individual circuit mode data calls, clause: '1', status: o}
      - {name: CCNR.several, description: Queues three or more requests of one user A, clause: '3.1', status: o}
      - {name: CCNR.long_guard, description: The idle guard time is long enough for user B to make another call (5 s or more), clause: '3.1', status: o}
      - {name: CCNR.long_duration, description: 'The service duration exceeds 3 min plus one no-reply time for each place in the queue, so that requests can be piled up', clause: '3.1', status: o}
      - {name: CCNR.waits_for_a, description: Suspends a request while user A is out of reach, clause: '3.1', prerequisite: BASIC.mobility, status: o}
pixit:
  - {name: CCNR.idle_guard_time, description: User B idle guard timer, type: duration, min: 0 s, max: 30 s, default: 8 s, prerequisite: CCNR.swmi}
  - {name: CCNR.recall_time, description: Recall timer, type: duration, min: 10 s, max: 1 min, default: 20 s, prerequisite: CCNR.swmi}
  - {name: CCNR.service_duration, description: Service duration timer, type: duration, min: 2 min, max: 48 h, default: 60 min, prerequisite: CCNR.swmi}
  - {name: CCNR.queue_length, description: Requests that one user A can have queued, type: integer, min: 1, max: 10, default: 3, prerequisite: CCNR.swmi}
  - {name: CCNR.data_service, description: Basic service information of an individual circuit mode data call, type: integer, min: 32, max: 243, default: 32, prerequisite: CCNR.data}
margins:
  - timers: [CCNR.idle_guard_time]
    more_than: bridge.response_time + bridge.timer_tolerance
    prerequisite: CCNR.long_guard
    because: user B makes a further call within it
  - timers: [CCNR.recall_time]
    more_than: bridge.response_time + 3 * bridge.timer_tolerance + 2 * bridge.reaction_time
    prerequisite: CCNR.swmi
    because: tests watch a pending recall for so long
  - timers: [CCNR.service_duration]
    more_than: CCNR.idle_guard_time + CCNR.recall_time + 3 * bridge.response_time + bridge.listen_time + 3 * bridge.timer_tolerance + 4 * bridge.reaction_time
    prerequisite: CCNR.swmi
    because: tests follow a request to the end of its recall
  - timers: [CCNR.service_duration]
    more_than: CCNR.queue_length * BASIC.no_reply_time + 2 * CCNR.queue_length * bridge.response_time + 2 * CCNR.queue_length * bridge.reaction_time + CCNR.idle_guard_time + CCNR.recall_time + bridge.listen_time + 2 * bridge.timer_tolerance
    prerequisite: CCNR.long_duration
    because: CCNR.long_duration is claimed, and so tests fill the queue
restrictions:
  - parameter: CCNR.queue_length
    values: [3..10]
    prerequisite: CCNR.several
    because: CCNR.several is claimed
  - parameter: CCNR.data_service
    values: [32..35, 48..51, 64..67, 80..83, 96..99, 112..115, 128..131, 144..147, 160..163, 176..179, 192..195, 208..211, 224..227, 240..243]
    prerequisite: CCNR.data
    because: it must be a call to one user
