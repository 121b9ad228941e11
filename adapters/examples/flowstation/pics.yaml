# What flowstation offers, as read from its source. README.md says how it was set up.
format: 1
edition: 1

identification:
  product: flowstation (call control and mobility management)
  version: 0.3.8, commit a91d996
  notes: >-
    Filled in by this project from the source code, and not by the product's authors.
    It lacks the generic SS procedures, and pre-empts channels but not users.
  global_statement: no

pics:
  role.swmi: yes
  role.terminal: no

  BASIC.swmi: yes
  BASIC.alert: yes
  BASIC.caller_first: yes
  BASIC.queue: yes
  BASIC.unlimited_calls: yes
  BASIC.duplex: yes
  BASIC.detach: yes
  # A detach ends no call: only the call time-out does.
  BASIC.lost_user: no
  BASIC.mobility: no
  BASIC.interrupt: no
  BASIC.invalid_call: no
  BASIC.isi: no
  BASIC.gateway: no

  SS.swmi: yes
  SS.ambience_listening: no

  GC.swmi: yes
  GC.message_trunking: yes
  GC.late_assignment: yes
  GC.queue: yes
  GC.hang_release: yes
  GC.time_out: yes
  GC.restore: yes
  GC.transmission_trunking: no
  GC.quasi_trunking: no
  GC.early_assignment: no
  GC.interrupt: no
  GC.wait: no
  GC.talk_limit: no
  GC.acknowledged: no
  GC.broadcast: no
  GC.data: no
  GC.forwarding: no

  LE.swmi: yes
  LE.broadcast: yes
  LE.notification: no
  LE.paging: no
  LE.per_group: no
  LE.definition: no
  LE.activation: no
  LE.interrogation: no

  PPC.swmi: yes
  PPC.oldest_first: yes
  PPC.over_ppc: yes
  PPC.warning: no
  PPC.low_takes_user: no
  PPC.offer_first: no
  PPC.keeps_group: yes
  PPC.subscription: no
  PPC.lists: no
  PPC.tells_group: no

  DGNA.swmi: yes
  DGNA.operator: yes
  DGNA.names: yes
  DGNA.operator_deletion: yes
  DGNA.call_unrelated: no

  CR.swmi: no
  HOLD.swmi: no
  CRT.swmi: no
  CCNR.swmi: no
  OC.swmi: no
  AP.swmi: no
  PC.swmi: no
  CAD.swmi: no
  TC.swmi: no

pixit:
  bridge.ports: [air, operator]
  bridge.commands: [register, deregister, take channels away, give channels back, assign groups, deassign groups]
  bridge.flows: no
  BASIC.no_reply_time: 60 s
  BASIC.no_response_time: 60 s
  # The product counts 72 timeslots, or 1.02 s, as a second of these.
  GC.hang_time: 30600 ms
  GC.call_time_out: 5 min
  GC.talk_time: 5 min
  GC.queue_length: 1
  LE.interval: 5100 ms
