# The other choices of the priority services: the busy user is offered the call first, a priority
# that is not authorized is refused, nothing queues, and an emergency call overrides any retention.
format: 1
extends: reference
pics:
  PPC.offer_first: yes
  PPC.low_takes_user: no
  PPC.downgrade: no
  PPC.oldest_first: no
  PPC.tells_group: no
  PPC.non_member: no
  PPC.lists: no
  PC.queue: no
  PC.interrogation: no
  AP.terminal_waits: no
  AP.local_activation: no
  CRT.automatic: no
  CRT.group_ranges: no
pixit:
  AP.broadcast_period: 3 s
  CRT.priority_over_1: 14
  CRT.priority_over_2: 14
  CRT.priority_over_3: 15
