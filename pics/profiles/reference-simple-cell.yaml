# The reference with the group call of a simple cell: no queue, no stop-transmission order, no ISI, and late
# entry for every group.
format: 1
extends: reference.yaml

pics:
  GC.queue: no
  GC.interrupt: no
  GC.talk_limit: no
  GC.isi: no
  GC.partial_release: no
  LE.isi: no
  LE.notification: no
  LE.per_group: no
  LE.activation: no
  LE.interrogation: no

pixit:
  GC.hang_time: 8 s
  GC.channel_hang_time: 3 s
  GC.call_time_out: 2 min
