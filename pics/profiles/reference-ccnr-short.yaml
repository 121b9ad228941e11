# The reference with Call Completion on No Reply for every user, with no idle guard and one request.
format: 1
extends: reference.yaml

pics:
  CCNR.subscription: no
  CCNR.several: no
  CCNR.long_guard: no
  CCNR.long_duration: no

pixit:
  CCNR.idle_guard_time: 0 s
  CCNR.recall_time: 10 s
  CCNR.service_duration: 2 min
  CCNR.queue_length: 1
  BASIC.no_reply_time: 30 s
