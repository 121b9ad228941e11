# The reference implementation, with everything that can be claimed together.
format: 1

identification:
  product: tetra-conformance reference
  version: "1"
  global_statement: yes

pics:
  role.swmi: yes
  role.terminal: yes

  # BASIC
  BASIC.swmi: yes
  BASIC.terminal: yes
  BASIC.alert: yes
  BASIC.caller_first: yes
  BASIC.queue: yes
  BASIC.interrupt: yes
  BASIC.unlimited_calls: yes
  BASIC.invalid_call: yes
  BASIC.duplex: yes
  BASIC.isi: yes
  BASIC.transit: yes
  BASIC.gateway: yes
  BASIC.mobility: yes
  BASIC.detach: yes
  BASIC.lost_user: yes
  BASIC.migration: yes
  BASIC.terminal_direct: yes
  BASIC.terminal_duplex: yes
  BASIC.terminal_migration: yes

  # SS
  SS.swmi: yes
  SS.terminal: yes
  SS.ambience_listening: no
  SS.notification_relay: yes

  # CR
  CR.swmi: yes
  CR.terminal: yes
  CR.time_stamp: yes
  CR.busy_acknowledged: yes
  CR.knows_terminals: yes
  CR.busy_notification: yes
  CR.second_service: yes
  CR.isi: yes
  CR.migration: yes
  CR.short_term: yes
  CR.retains_several: yes
  CR.queue_a_several: yes
  CR.queue_b_limit: yes
  CR.queue_b_several: yes
  CR.area_selection: yes
  CR.cfb: yes
  CR.cfnry: yes
  CR.cfnrc: yes
  CR.cfu: yes
  CR.clir: yes
  CR.dl: yes
  CR.calling_terminal: yes
  CR.called_terminal: yes
  CR.terminal_validity: yes
  CR.terminal_second_service: yes

  # HOLD
  HOLD.swmi: yes
  HOLD.terminal: yes
  HOLD.interrogation: yes
  HOLD.several: yes
  HOLD.limit: yes
  HOLD.frees_channel: yes
  HOLD.roaming: yes
  HOLD.migration_out: yes
  HOLD.migration_in: yes
  HOLD.arrival_limit: yes
  HOLD.location_report: yes
  HOLD.profile: yes
  HOLD.saves_channel: yes
  HOLD.served_user: yes
  HOLD.affected_user: yes
  HOLD.terminal_notification: yes
  HOLD.terminal_interrogation: yes
  HOLD.terminal_several: yes
  HOLD.invoke_retry: yes
  HOLD.retrieve_retry: yes
  HOLD.retry_limit: yes
  HOLD.mobile: yes
  HOLD.change_timer_first: yes

  # CRT
  CRT.swmi: yes
  CRT.terminal: yes
  CRT.automatic: yes
  CRT.gateway_requests: yes
  CRT.per_direction: yes
  CRT.general: no
  CRT.group_ranges: yes
  CRT.per_basic_service: yes
  CRT.activation: yes
  CRT.definition: yes
  CRT.interrogation: yes
  CRT.remote_interrogation: yes
  CRT.terminal_value: yes
  CRT.terminal_activation: yes
  CRT.terminal_definition: yes
  CRT.terminal_interrogation: yes
  CRT.terminal_assignment: yes

  # CCNR
  CCNR.swmi: yes
  CCNR.terminal: yes
  CCNR.subscription: yes
  CCNR.before_time_out: yes
  CCNR.data: yes
  CCNR.several: yes
  CCNR.long_guard: yes
  CCNR.long_duration: yes
  CCNR.waits_for_a: yes

  # GC
  GC.swmi: yes
  GC.terminal: yes
  GC.message_trunking: yes
  GC.transmission_trunking: yes
  GC.quasi_trunking: yes
  GC.late_assignment: yes
  GC.early_assignment: yes
  GC.queue: yes
  GC.interrupt: yes
  GC.wait: yes
  GC.hang_release: yes
  GC.talk_limit: yes
  GC.time_out: yes
  GC.acknowledged: yes
  GC.presence_check: yes
  GC.presence_report: yes
  GC.broadcast: yes
  GC.data: yes
  GC.restore: yes
  GC.isi: yes
  GC.partial_release: yes
  GC.forwarding: yes
  GC.terminal_acknowledged: yes
  GC.terminal_priority_demand: yes

  # OC
  OC.swmi: yes
  OC.terminal: yes
  OC.static: yes
  OC.pseudo: yes
  OC.predefined: yes
  OC.dynamic: yes
  OC.pseudo_endless: yes
  OC.operator_set_up: yes
  OC.authorized_users: yes
  OC.restricted: yes
  OC.modification: yes
  OC.transfer: yes
  OC.interruption: yes
  OC.encrypted: yes
  OC.multislot: yes

  # AP
  AP.swmi: yes
  AP.terminal: yes
  AP.activation: yes
  AP.interrogation: yes
  AP.remote_interrogation: yes
  AP.local_activation: yes
  AP.per_basic_service: yes
  AP.terminal_waits: yes
  AP.terminal_groups: yes
  AP.terminal_activation: yes
  AP.terminal_interrogation: yes
  AP.terminal_assignment: yes

  # PC
  PC.swmi: yes
  PC.terminal: yes
  PC.queue: yes
  PC.ranges: yes
  PC.groups: yes
  PC.per_basic_service: yes
  PC.activation: yes
  PC.definition: yes
  PC.interrogation: yes
  PC.remote_interrogation: yes
  PC.registration: yes
  PC.terminal_activation: yes
  PC.terminal_definition: yes
  PC.terminal_interrogation: yes
  PC.terminal_assignment: yes
  PC.terminal_shows: yes

  # PPC
  PPC.swmi: yes
  PPC.terminal: yes
  PPC.warning: yes
  PPC.oldest_first: yes
  PPC.over_ppc: yes
  PPC.low_takes_user: yes
  PPC.offer_first: no
  PPC.keeps_group: yes
  PPC.tells_group: yes
  PPC.from_peer: yes
  PPC.subscription: yes
  PPC.downgrade: yes
  PPC.groups: yes
  PPC.per_basic_service: yes
  PPC.definition: yes
  PPC.distribution: yes
  PPC.non_member: yes
  PPC.interrogation: yes
  PPC.lists: yes
  PPC.terminal_warning: yes
  PPC.terminal_pre_empted: yes
  PPC.terminal_assignment: yes
  PPC.terminal_interrogation: yes
  PPC.terminal_definition: yes
  PPC.terminal_removal: yes
  PPC.terminal_withdrawal: yes
  PPC.terminal_joins: yes

  # CAD
  CAD.swmi: yes
  CAD.terminal: yes
  CAD.category: yes
  CAD.basic_service: yes
  CAD.destination: yes
  CAD.source: yes
  CAD.area: yes
  CAD.by_caller: yes
  CAD.direct_diversion: no
  CAD.notification: yes
  CAD.notification_number: yes
  CAD.group_dispatcher: yes
  CAD.time_out: yes
  CAD.failure_notice: yes
  CAD.data: yes
  CAD.ppc_bypasses: yes
  CAD.ppc_intercepted: no
  CAD.migration: yes
  CAD.active_on_provision: yes
  CAD.activation: yes
  CAD.per_service: yes
  CAD.per_condition: yes
  CAD.provision_notice: yes
  CAD.restricted_notice: yes
  CAD.own_deactivation: yes
  CAD.interrogation_details: yes
  CAD.interrogation_per_number: yes
  CAD.calling_terminal: yes
  CAD.dispatcher_terminal: yes
  CAD.managing_terminal: yes
  CAD.terminal_notices: yes
  CAD.cancellation: yes
  CAD.interrogation_per_service: yes
  CAD.terminal_diversion: yes
  CAD.terminal_cancellation: yes

  # LE
  LE.swmi: yes
  LE.terminal: yes
  LE.broadcast: yes
  LE.notification: yes
  LE.acknowledgement: yes
  LE.paging: yes
  LE.per_group: yes
  LE.definition: yes
  LE.activation: yes
  LE.interrogation: yes
  LE.isi: yes
  LE.all_services: yes
  LE.terminal_acknowledgement: yes
  LE.terminal_paging: yes
  LE.terminal_forced: yes
  LE.terminal_management: yes

  # DGNA
  DGNA.swmi: yes
  DGNA.terminal: yes
  DGNA.operator: yes
  DGNA.call_unrelated: yes
  DGNA.call_related: yes
  DGNA.names: yes
  DGNA.authorized_user: yes
  DGNA.user_number: yes
  DGNA.after_release: yes
  DGNA.short_numbers: yes
  DGNA.list_search: yes
  DGNA.cancellation: yes
  DGNA.modify_notification: yes
  DGNA.duplicate_notification: yes
  DGNA.interrogation: yes
  DGNA.isi: yes
  DGNA.terminal_attach: yes
  DGNA.terminal_indication: yes
  DGNA.terminal_names: yes
  DGNA.terminal_group_addressed: yes
  DGNA.terminal_definition: yes
  DGNA.terminal_call_related: yes
  DGNA.terminal_authorized: yes
  DGNA.terminal_interrogation: yes
  DGNA.terminal_cancellation: yes
  DGNA.operator_deletion: yes
  DGNA.interrogation_state: yes
  DGNA.interrogation_members: yes
  DGNA.interrogation_numbers: yes
  DGNA.refusal_report: yes
  DGNA.supersession: yes
  DGNA.number_reuse: yes
  DGNA.terminal_waits: yes
  DGNA.terminal_refusal: yes
  DGNA.terminal_number: yes

  # TC
  TC.swmi: yes
  TC.terminal: yes
  TC.general: no
  TC.registration: yes
  TC.refusal: yes
  TC.isi: yes
  TC.terminal_invocation: yes
  TC.terminal_refusal: yes
  TC.terminal_interrogation: yes

pixit:
  bridge.connections: 64

  # BASIC
  BASIC.no_response_time: 25 s

  # SS

  # CR

  # HOLD

  # CRT

  # CCNR

  # GC
  GC.queue_length: 3

  # OC

  # AP

  # PC

  # PPC

  # CAD

  # LE

  # DGNA

  # TC
