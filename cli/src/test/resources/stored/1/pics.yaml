# PICS and PIXIT for TETRA supplementary services
# Write each answer after its colon and a space; give a time its unit: 30 s.
# Then run: tetra-conformance pics check FILE
# Version of the file format; leave as it is
format: 1
# Edition of the proforma; leave as it is
edition: 1

identification:
  # Identification
  # Name of the implementation under test [m]
  product: Example hand portable
  # Its version [m]
  version: '7.10'
  # The system that it is part of [o]
  system:
  # Hardware configuration [o]
  hardware:
  # Operating system [o]
  operating_system:
  # Supplier: name and address [o]
  supplier: Example supplier
  # Client, if not the supplier [o]
  client:
  # Who answers questions about this PICS [o]
  contact:
  # Date of the statement [o]
  date:
  # Anything else that a test house should know [o]
  notes:
  # Global statement of conformance: is every mandatory capability implemented? Y or N [m]
  global_statement: Y

pics:
  # PICS: answer Y or N. Where an item does not apply, N/A or nothing.
  # Status: m mandatory, o optional, o.1 one of a group, c1 conditional, x prohibited.

  # Table A.1: Roles
  # o.1: claim at least one of these
  # A.1/1 The product is a switching and management infrastructure (SwMI) [o.1]
  role.swmi: N
  # A.1/2 The product is a terminal (a mobile or line station) [o.1]
  role.terminal: Y

  # Table A.2: Services of a SwMI
  # Prerequisite: role.swmi
  # A.2/1 Basic call in a SwMI [m]
  BASIC.swmi: N/A
  # A.2/2 Generic supplementary service procedures in a SwMI [m]
  SS.swmi: N/A
  # A.2/3 Call Report in a SwMI [o]
  CR.swmi: N/A
  # A.2/4 Call Hold in a SwMI [o]
  HOLD.swmi: N/A
  # A.2/5 Call Retention in a SwMI [o]
  CRT.swmi: N/A
  # A.2/6 Call Completion on No Reply in a SwMI [o]
  CCNR.swmi: N/A
  # A.2/7 Group call in a SwMI [o]
  GC.swmi: N/A
  # A.2/8 Open channel in a SwMI [c1: if GC.swmi then o else n/a]
  OC.swmi: N/A
  # A.2/9 Access Priority in a SwMI [o]
  AP.swmi: N/A
  # A.2/10 Priority Call in a SwMI [o]
  PC.swmi: N/A
  # A.2/11 Pre-emptive Priority Call in a SwMI [o]
  PPC.swmi: N/A
  # A.2/12 Call Authorized by Dispatcher in a SwMI [o]
  CAD.swmi: N/A
  # A.2/13 Late Entry in a SwMI [c1: if GC.swmi then o else n/a]
  LE.swmi: N/A
  # A.2/14 Dynamic Group Number Assignment in a SwMI [o]
  DGNA.swmi: N/A
  # A.2/15 Transfer of Control in a SwMI [c1: if GC.swmi then o else n/a]
  TC.swmi: N/A

  # Table A.3: Services of a terminal
  # Prerequisite: role.terminal
  # A.3/1 Basic call in a terminal [m]
  BASIC.terminal: Y
  # A.3/2 Generic supplementary service procedures in a terminal [m]
  SS.terminal: Y
  # A.3/3 Call Report in a terminal [o]
  CR.terminal: Y
  # A.3/4 Call Hold in a terminal [o]
  HOLD.terminal: Y
  # A.3/5 Call Retention in a terminal [o]
  CRT.terminal: Y
  # A.3/6 Call Completion on No Reply in a terminal [o]
  CCNR.terminal: N
  # A.3/7 Group call in a terminal [o]
  GC.terminal: Y
  # A.3/8 Open channel in a terminal [c1: if GC.terminal then o else n/a]
  OC.terminal: N
  # A.3/9 Access Priority in a terminal [o]
  AP.terminal: Y
  # A.3/10 Priority Call in a terminal [o]
  PC.terminal: Y
  # A.3/11 Pre-emptive Priority Call in a terminal [o]
  PPC.terminal: Y
  # A.3/12 Call Authorized by Dispatcher in a terminal [o]
  CAD.terminal: N
  # A.3/13 Late Entry in a terminal [c1: if GC.terminal then o else n/a]
  LE.terminal: Y
  # A.3/14 Dynamic Group Number Assignment in a terminal [o]
  DGNA.terminal: Y
  # A.3/15 Transfer of Control in a terminal [c1: if GC.terminal then o else n/a]
  TC.terminal: N

  # Table A.101: Individual call in a SwMI
  # Prerequisite: BASIC.swmi
  # A.101/1 Tells the caller with D-ALERT that the called user is alerted [o; EN 300 392-2, 14]
  BASIC.alert: N/A
  # A.101/2 Gives the floor in D-CONNECT to a caller that asked to talk first [o; EN 300 392-2, 14]
  BASIC.caller_first: N/A
  # A.101/3 Queues a demand for the floor during speech; otherwise it is refused [o; EN 300 392-2, 14]
  BASIC.queue: N/A
  # A.101/4 Interrupts the talker for a pre-emptive demand [o; EN 300 392-2, 14]
  BASIC.interrupt: N/A
  # A.101/5 Keeps an idle call for longer than the no reply time [o; EN 300 392-2, 14]
  BASIC.unlimited_calls: N/A
  # A.101/6 Answers a message for an unknown call by clearing that call [o; EN 300 392-2, 14]
  BASIC.invalid_call: N/A
  # A.101/7 Duplex calls [o; EN 300 392-2, 14]
  BASIC.duplex: N/A
  # A.101/8 Follows users that detach, register, lose coverage and roam [o; EN 300 392-2, 16]
  BASIC.mobility: N/A

  # Table A.102: Individual call between networks
  # Prerequisite: BASIC.swmi
  # A.102/1 Calls to and from other SwMIs over the ISI [o; EN 300 392-3-2, 6]
  BASIC.isi: N/A
  # A.102/2 Passes a call from one SwMI on to another [c1: if BASIC.isi then o else n/a; EN 300 392-3-2, 6]
  BASIC.transit: N/A
  # A.102/3 Serves visitors, and follows its own users into other SwMIs [c1: if BASIC.isi then o else n/a; EN 300 392-3-2, 6]
  BASIC.migration: N/A
  # A.102/4 Calls to and from a public network through a gateway [o; EN 300 392-3-2, 6]
  BASIC.gateway: N/A

  # Table A.103: Individual call in a terminal
  # Prerequisite: BASIC.terminal
  # A.103/1 Makes direct calls, and connects incoming ones without alerting [o; EN 300 392-2, 14]
  BASIC.terminal_direct: Y
  # A.103/2 Duplex calls [o; EN 300 392-2, 14]
  BASIC.terminal_duplex: N
  # A.103/3 Migrates to another SwMI [o; EN 300 392-2, 16]
  BASIC.terminal_migration: N

  # Table A.201: Generic procedures in a SwMI
  # Prerequisite: SS.swmi
  # A.201/1 Has ambience listening, which this suite does not test; without it, such a call must be released [o; EN 300 392-9, 11.2.1]
  SS.ambience_listening: N/A
  # A.201/2 Passes a notification from the ISI on to the terminal [c1: if BASIC.isi then o else n/a; EN 300 392-9, 7.2.2]
  SS.notification_relay: N/A

  # Table A.301: Call Report in a SwMI
  # Prerequisite: CR.swmi
  # A.301/1 Adds a time stamp to a report [o; ETS 300 392-12-2, 5.4.3.1.1]
  CR.time_stamp: N/A
  # A.301/2 Counts a report to a busy user as presented only once layer 2 acknowledges it [o; ETS 300 392-12-2, 5.4.3.1.1]
  CR.busy_acknowledged: N/A
  # A.301/3 Can tell that a called terminal does not support Call Report [o; ETS 300 392-12-2, 5.4.3.2.2]
  CR.knows_terminals: N/A
  # A.301/4 Sends a notification to such a terminal when it was busy [c1: if CR.knows_terminals then o else n/a; ETS 300 392-12-2, 5.4.3.1.1]
  CR.busy_notification: N/A
  # A.301/5 Carries a second individual speech service, such as encrypted speech [o; ETS 300 392-12-2, 4.1]
  CR.second_service: N/A
  # A.301/6 Call Report over the ISI [c2: if BASIC.isi then o else n/a; ETS 300 392-12-2, 5.6.9]
  CR.isi: N/A
  # A.301/7 Call Report for users that migrate [c3: if CR.isi & BASIC.migration & BASIC.mobility then o else n/a; ETS 300 392-12-2, 5.6.10]
  CR.migration: N/A
  # A.301/8 Keeps a request for a while when a visitor has just gone out of reach [c4: if CR.migration then o else n/a; ETS 300 392-12-2, 5.4.3.1.3]
  CR.short_term: N/A
  # A.301/9 Can retain the failed calls of two callers at once [o; ETS 300 392-12-2, 5.4.2.1.1]
  CR.retains_several: N/A
  # A.301/10 Lets one calling user have more than one request outstanding [o; ETS 300 392-12-2, 5.4.1.2.1]
  CR.queue_a_several: N/A
  # A.301/11 Limits the requests against one called user to ten or fewer [o; ETS 300 392-12-2, 5.4.3.2]
  CR.queue_b_limit: N/A
  # A.301/12 Lets more than one request be outstanding against one called user [c5: if CR.queue_b_limit then o else m; ETS 300 392-12-2, 5.4.3.2]
  CR.queue_b_several: N/A

  # Table A.302: Services that a SwMI offers beside Call Report
  # Prerequisite: CR.swmi
  # A.302/1 Area Selection for individual calls [o; ETS 300 392-12-2, 5.6.1]
  CR.area_selection: N/A
  # A.302/2 Call Forwarding on Busy [o; ETS 300 392-12-2, 5.6.3]
  CR.cfb: N/A
  # A.302/3 Call Forwarding on No Reply [o; ETS 300 392-12-2, 5.6.4]
  CR.cfnry: N/A
  # A.302/4 Call Forwarding on Not Reachable [o; ETS 300 392-12-2, 5.6.5]
  CR.cfnrc: N/A
  # A.302/5 Call Forwarding Unconditional [o; ETS 300 392-12-2, 5.6.6]
  CR.cfu: N/A
  # A.302/6 Calling Line Identification Restriction [o; ETS 300 392-12-2, 5.6.7]
  CR.clir: N/A
  # A.302/7 Discreet Listening [o; ETS 300 392-12-2, 5.6.8]
  CR.dl: N/A

  # Table A.303: Call Report in a terminal
  # Prerequisite: CR.terminal
  # o.2: claim at least one of these
  # A.303/1 Asks for reports as the calling user [o.2; ETS 300 392-12-2, 5.4.1]
  CR.calling_terminal: Y
  # A.303/2 Shows reports as the called user [o.2; ETS 300 392-12-2, 5.4.4]
  CR.called_terminal: Y
  # A.303/3 Lets the user choose the validity period [c1: if CR.calling_terminal then o else n/a; ETS 300 392-12-2, 4.2.2]
  CR.terminal_validity: Y
  # A.303/4 Makes calls with a second individual speech service, such as encrypted speech [c1: if CR.calling_terminal then o else n/a; ETS 300 392-12-2, 4.1]
  CR.terminal_second_service: Y

  # Table A.401: Call Hold in the served user's SwMI (FE21)
  # Prerequisite: HOLD.swmi
  # A.401/1 Lists a user's calls on hold when interrogated [o; EN 300 392-11-12, 5.1.5]
  HOLD.interrogation: N/A
  # A.401/2 Lets a user have two or more calls on hold; otherwise the limit is one [o; EN 300 392-11-12, 6.2]
  HOLD.several: N/A
  # A.401/3 Limits a user to 12 calls on hold or fewer [c1: if HOLD.several then o else m; EN 300 392-11-12, 6.2]
  HOLD.limit: N/A
  # A.401/4 Lets other calls have the traffic channel of a call on hold, and refuses RETRIEVE while none is free [o; EN 300 392-11-12, 6.2]
  HOLD.frees_channel: N/A

  # Table A.402: Location change with calls on hold (FE21 and FE21')
  # Prerequisite: HOLD.swmi
  # A.402/1 Keeps the calls on hold of a user that roams [c1: if BASIC.mobility then o else n/a; EN 300 392-11-12, 7]
  HOLD.roaming: N/A
  # A.402/2 Hands calls on hold to the SwMI into which the user migrates [c2: if BASIC.migration then o else n/a; EN 300 392-11-12, 5.1.9]
  HOLD.migration_out: N/A
  # A.402/3 Takes over the calls on hold of a user that migrates into it [c2: if BASIC.migration then o else n/a; EN 300 392-11-12, 5.1.9]
  HOLD.migration_in: N/A
  # A.402/4 Refuses to take over more calls than its limit [c3: if HOLD.migration_in & HOLD.limit then o else n/a; EN 300 392-11-12, 5.1.8]
  HOLD.arrival_limit: N/A
  # A.402/5 Sends rd_LOCATION CHANGE to the terminal [o; EN 300 392-11-12, 5.1.8]
  HOLD.location_report: N/A
  # A.402/6 Declines re_LOCATION CHANGE with its response, and tells the terminal too [c4: if BASIC.migration & HOLD.location_report & !HOLD.migration_in then o else n/a; EN 300 392-11-12, 6.3]
  HOLD.declines_aloud:
  # A.402/7 Exchanges the subscription in the PROFILE UPDATE of ANF-ISIMM [c2: if BASIC.migration then o else n/a; EN 300 392-11-12, 8]
  HOLD.profile: N/A

  # Table A.403: Call Hold in the affected user's SwMI (FE25)
  # Prerequisite: HOLD.swmi
  # A.403/1 Sends the affected user to the control channel while another SwMI holds the call [c1: if BASIC.isi then o else n/a; EN 300 392-11-12, 6.4]
  HOLD.saves_channel: N/A

  # Table A.404: Call Hold in a terminal (FE1 and FE5)
  # Prerequisite: HOLD.terminal
  # o.12: claim at least one of these
  # A.404/1 Holds and retrieves calls (FE1) [o.12; EN 300 392-11-12, 6.1]
  HOLD.served_user: Y
  # A.404/2 Tells its user when the other party holds the call (FE5) [o.12; EN 300 392-11-12, 6.5]
  HOLD.affected_user: Y
  # A.404/3 Also tells its user of the notification indicators 11 and 12 [c1: if HOLD.affected_user then o else n/a; EN 300 392-11-12, 6.5]
  HOLD.terminal_notification: Y
  # A.404/4 Interrogates the SwMI about the calls on hold [c2: if HOLD.served_user then o else n/a; EN 300 392-11-12, 4.2.1]
  HOLD.terminal_interrogation: Y
  # A.404/5 Makes and holds a second call while one is on hold [c2: if HOLD.served_user then o else n/a; EN 300 392-11-12, 4.2.1]
  HOLD.terminal_several: Y
  # A.404/6 Sends INVOKE again when the invocation timer expires [c2: if HOLD.served_user then o else n/a; EN 300 392-11-12, 6.1]
  HOLD.invoke_retry: Y
  # A.404/7 Sends RETRIEVE again when the retrieval timer expires [c2: if HOLD.served_user then o else n/a; EN 300 392-11-12, 6.1]
  HOLD.retrieve_retry: Y
  # A.404/8 Gives up after ten repeats of INVOKE or RETRIEVE at most [c3: if HOLD.invoke_retry | HOLD.retrieve_retry then o else n/a; EN 300 392-11-12, 6.1]
  HOLD.retry_limit: Y
  # A.404/9 Changes location, being a mobile station and not a line station [c2: if HOLD.served_user then o else n/a; EN 300 392-11-12, 7]
  HOLD.mobile: Y
  # A.404/10 Stops the retrieval timer on a location change, or has it run at least 5 s longer than the call identifier change timer [c4: if HOLD.mobile then o else n/a; EN 300 392-11-12, 6.1]
  HOLD.change_timer_first: Y

  # Table A.501: Call Retention in a SwMI
  # Prerequisite: CRT.swmi
  # A.501/1 Applies the default value to a call without a request [o; ETR 120, E.4.2.2.2]
  CRT.automatic: N/A
  # A.501/2 Gives a member the range of the group that it calls [c1: if GC.swmi then o else n/a; ETR 120, E.4.2.2.2]
  CRT.group_ranges: N/A
  # A.501/3 Provides the service for speech or data alone [o; ETR 120, E.4.2.1]
  CRT.per_basic_service: N/A
  # A.501/4 Activation and deactivation by an authorized user [o; ETR 120, E.4.2.2.1.2]
  CRT.activation: N/A
  # A.501/5 Definition of ranges by an authorized user [o; ETR 120, E.4.2.2.1.3]
  CRT.definition: N/A
  # A.501/6 Interrogation by the served user [o; ETR 120, E.4.2.2.1.5]
  CRT.interrogation: N/A
  # A.501/7 Interrogation by an authorized user [o; ETR 120, E.4.2.2.1.5]
  CRT.remote_interrogation: N/A

  # Table A.502: Provision and interworking of Call Retention in a SwMI
  # Prerequisite: CRT.swmi
  # A.502/1 Makes the service available to every user, without a subscription [o; ETR 120, E.4.2.1]
  CRT.general: N/A
  # A.502/2 Provides the forward or the backward procedure alone [o; ETS 300 392-11-24, 4.3]
  CRT.per_direction: N/A
  # A.502/3 Takes requests for protection from a network behind its gateway [c1: if BASIC.gateway then o else n/a; ETS 300 392-11-24, 4.5]
  CRT.gateway_requests: N/A

  # Table A.503: Call Retention in a terminal
  # Prerequisite: CRT.terminal
  # A.503/1 Lets the user choose the retention value [o; ETS 300 392-11-24, 4.2.1]
  CRT.terminal_value: Y

  # Table A.504: Management of Call Retention in a terminal
  # Prerequisite: CRT.terminal
  # A.504/1 Lets the user activate and deactivate the service [o; ETR 120, E.4.2.2.1.2]
  CRT.terminal_activation: Y
  # A.504/2 Lets an authorized user define ranges [o; ETR 120, E.4.2.2.1.3]
  CRT.terminal_definition: Y
  # A.504/3 Lets the user interrogate [o; ETR 120, E.4.2.2.1.5]
  CRT.terminal_interrogation: Y
  # A.504/4 Takes downloaded values and shows them to the user [o; ETR 120, E.4.4]
  CRT.terminal_assignment: Y

  # Table A.601: Call Completion on No Reply in a SwMI
  # Prerequisite: CCNR.swmi
  # A.601/1 Serves only users who are subscribed [o; ETS 300 392-10-23, 1]
  CCNR.subscription: N/A
  # A.601/2 Takes a request from a caller who gave up before the no-answer time-out [o; ETS 300 392-10-23, 1]
  CCNR.before_time_out: N/A
  # A.601/3 Carries individual circuit mode data calls [o; ETS 300 392-10-23, 1]
  CCNR.data: N/A
  # A.601/4 Queues three or more requests of one user A [o; ETS 300 392-10-23, 3.1]
  CCNR.several: N/A
  # A.601/5 The idle guard time is long enough for user B to make another call (5 s or more) [o; ETS 300 392-10-23, 3.1]
  CCNR.long_guard: N/A
  # A.601/6 The service duration exceeds 3 min plus one no-reply time for each place in the queue, so that requests can be piled up [o; ETS 300 392-10-23, 3.1]
  CCNR.long_duration: N/A
  # A.601/7 Suspends a request while user A is out of reach [c1: if BASIC.mobility then o else n/a; ETS 300 392-10-23, 3.1]
  CCNR.waits_for_a: N/A

  # Table A.701: Trunking of group calls in a SwMI
  # Prerequisite: GC.swmi
  # o.1: claim at least one of these
  # A.701/1 Message trunking: the call keeps its traffic channel until it ends [o.1; ETR 120, A.1]
  GC.message_trunking: N/A
  # A.701/2 Transmission trunking: the channel is freed after each transmission [o.1; ETR 120, A.2]
  GC.transmission_trunking: N/A
  # A.701/3 Quasi-transmission trunking: the channel is freed a while after each transmission [o.1; ETR 120, A.3]
  GC.quasi_trunking: N/A

  # Table A.702: Channel assignment in message trunking
  # Prerequisite: GC.swmi & GC.message_trunking
  # o.2: claim at least one of these
  # A.702/1 Sends the caller to the traffic channel with D-CONNECT [o.2; ETR 120, A.1.2.1]
  GC.late_assignment: N/A
  # A.702/2 Sends the caller to the traffic channel with D-CALL PROCEEDING [o.2; ETR 120, A.1.2.1]
  GC.early_assignment: N/A

  # Table A.703: Group call in a SwMI
  # Prerequisite: GC.swmi
  # A.703/1 Queues demands made during speech; if not, refuses them [o; ETR 120, A.1.4]
  GC.queue: N/A
  # A.703/2 Stops the talker for a demand of pre-emptive or emergency priority [o; ETR 120, A.1.8]
  GC.interrupt: N/A
  # A.703/3 Pauses a call with D-TX WAIT and continues it [o; ETR 120, A.1.5]
  GC.wait: N/A
  # A.703/4 Clears a call in which nobody has talked for the hang time [o; ETR 120, A.1.9.2]
  GC.hang_release: N/A
  # A.703/5 Takes the floor from a talker that has sent no U-TX CEASED for GC.talk_time [o; ETR 120, A.1.9.2]
  GC.talk_limit: N/A
  # A.703/6 Clears a call that has reached its longest duration [o; ETR 120, A.1.9.2]
  GC.time_out: N/A
  # A.703/7 Acknowledged group calls [o; ETR 120, A.1.1]
  GC.acknowledged: N/A
  # A.703/8 Connects an acknowledged call only once a polled member has answered, and else clears it [c1: if GC.acknowledged then o else n/a; ETR 120, A.1.1]
  GC.presence_check: N/A
  # A.703/9 Tells the owner of an acknowledged call which or how many members answered [c1: if GC.acknowledged then o else n/a; ETR 120, A.1.2]
  GC.presence_report: N/A
  # A.703/10 Broadcast calls [o; ETR 120, G.3.1]
  GC.broadcast: N/A
  # A.703/11 Circuit mode data to a group [o; ETR 120, 4]
  GC.data: N/A
  # A.703/12 Restores a member's group call after a cell change [o; EN 300 392-2, 14]
  GC.restore: N/A
  # A.703/13 Group calls that span several SwMIs [c2: if BASIC.isi then o else n/a; EN 300 392-3-13, 6.5]
  GC.isi: N/A
  # A.703/14 Lets a participating SwMI leave a call that goes on; if not, releases the whole call [c3: if GC.isi then o else n/a; EN 300 392-3-13, 6.5.5]
  GC.partial_release: N/A
  # A.703/15 Forwards the calls of one group to another unconditionally [o; ETR 120, G.4.3.6]
  GC.forwarding: N/A

  # Table A.704: Group call in a terminal
  # Prerequisite: GC.terminal
  # A.704/1 Answers the poll of an acknowledged group call [o; ETR 120, A.1.1]
  GC.terminal_acknowledged: Y
  # A.704/2 Lets the user demand the floor with a raised priority [o; ETR 120, A.1.8]
  GC.terminal_priority_demand: Y

  # Table A.801: Set-up of an open channel in a SwMI
  # Prerequisite: OC.swmi
  # o.1: claim at least one of these
  # A.801/1 Reserves group addresses for open channels, with services attached [o.1; ETR 120, 5]
  OC.predefined: N/A
  # A.801/2 Lets a user set up a pseudo open channel by asking for priority and retention [o.1; ETR 120, 5]
  OC.dynamic: N/A
  # A.801/3 Interrupts a group call that has borrowed the channel and continues it later; if not, clears it [c1: if GC.wait then o else n/a; ETR 120, 6.1]
  OC.interruption: N/A

  # Table A.802: Pre-defined open channels in a SwMI
  # Prerequisite: OC.swmi & OC.predefined
  # o.2: claim at least one of these
  # A.802/1 Static allocation of the traffic channel [o.2; ETR 120, 5]
  OC.static: N/A
  # A.802/2 Dynamic allocation (pseudo open channel) [o.2; ETR 120, 5]
  OC.pseudo: N/A
  # A.802/3 A pseudo open channel outlasts the hang time and the call time-out [c1: if OC.pseudo then o else n/a; ETR 120, 5]
  OC.pseudo_endless: N/A
  # A.802/4 The operator sets an open channel up [o; ETR 120, 5]
  OC.operator_set_up: N/A
  # A.802/5 Authorized users can clear an open channel [o; ETR 120, 5]
  OC.authorized_users: N/A
  # A.802/6 Restricts who may set an open channel up [o; ETR 120, 5]
  OC.restricted: N/A
  # A.802/7 The operator changes the attached services of a running open channel [o; ETR 120, 8.1.1]
  OC.modification: N/A
  # A.802/8 The operator transfers the control of an open channel [c2: if TC.swmi then o else n/a; ETR 120, 8.1.3]
  OC.transfer: N/A
  # A.802/9 Encrypted speech [o; ETR 120, 4]
  OC.encrypted: N/A
  # A.802/10 Circuit mode data on several timeslots [c3: if GC.data then o else n/a; ETR 120, 6.2]
  OC.multislot: N/A

  # Table A.901: Access Priority in a SwMI
  # Prerequisite: AP.swmi
  # A.901/1 Activation and deactivation by an authorized user [o; ETR 120, B.4.2.2.1.2]
  AP.activation: N/A
  # A.901/2 Interrogation by the served user [o; ETR 120, B.4.2.2.1.4]
  AP.interrogation: N/A
  # A.901/3 Interrogation by an authorized user [o; ETR 120, B.4.2.2.1.4]
  AP.remote_interrogation: N/A
  # A.901/4 Lets the served user select its level [o; ETR 120, B.4.2.2.1.1]
  AP.local_activation: N/A
  # A.901/5 Provides the service for speech or data alone [o; ETR 120, B.4.2.1]
  AP.per_basic_service: N/A

  # Table A.902: Access Priority in a terminal
  # Prerequisite: AP.terminal
  # A.902/1 Makes a barred attempt by itself once the level admits it; if not, tells the user that it has failed [o; ETR 120, B.4.2.2.2]
  AP.terminal_waits: Y
  # A.902/2 Uses the level of a group for calls to it [c1: if GC.terminal then o else n/a; ETR 120, B.4.2.1]
  AP.terminal_groups: Y
  # A.902/3 Lets the user activate and deactivate the service [o; ETR 120, B.4.2.2.1.2]
  AP.terminal_activation: Y
  # A.902/4 Lets the user interrogate [o; ETR 120, B.4.2.2.1.4]
  AP.terminal_interrogation: Y
  # A.902/5 Takes downloaded values and shows them to the user [o; ETR 120, B.4.4]
  AP.terminal_assignment: Y

  # Table A.1001: Priority Call in a SwMI
  # Prerequisite: PC.swmi
  # A.1001/1 Queues priority calls under congestion; if not, refuses them [o; ETR 120, C.4.2.2.2]
  PC.queue: N/A
  # A.1001/2 Keeps a range and a default priority for each user [o; ETR 120, C.4.2.1]
  PC.ranges: N/A
  # A.1001/3 Provides the service to groups [c1: if PC.ranges & GC.swmi then o else n/a; ETR 120, C.4.2.2.2]
  PC.groups: N/A
  # A.1001/4 Provides the service for speech or data alone [c2: if PC.ranges then o else n/a; ETR 120, C.4.2.1]
  PC.per_basic_service: N/A
  # A.1001/5 Activation and deactivation by an authorized user [o; ETR 120, C.4.2.2.1.2]
  PC.activation: N/A
  # A.1001/6 Definition of ranges by an authorized user [o; ETR 120, C.4.2.2.1.3]
  PC.definition: N/A
  # A.1001/7 Interrogation by the served user [o; ETR 120, C.4.2.2.1.5]
  PC.interrogation: N/A
  # A.1001/8 Interrogation by an authorized user [o; ETR 120, C.4.2.2.1.5]
  PC.remote_interrogation: N/A
  # A.1001/9 Registers authorized users on a command of the service provider [c3: if PC.definition then o else n/a; ETR 120, C.4.2.2.1.4]
  PC.registration: N/A

  # Table A.1002: Priority Call in a terminal
  # Prerequisite: PC.terminal
  # A.1002/1 Lets the user activate and deactivate the service [o; ETR 120, C.4.2.2.1.2]
  PC.terminal_activation: Y
  # A.1002/2 Lets an authorized user define ranges [o; ETR 120, C.4.2.2.1.3]
  PC.terminal_definition: Y
  # A.1002/3 Lets the user interrogate [o; ETR 120, C.4.2.2.1.5]
  PC.terminal_interrogation: Y
  # A.1002/4 Takes downloaded values and shows them to the user [o; ETR 120, C.4.4]
  PC.terminal_assignment: Y
  # A.1002/5 Shows the called user the priority of a call [o; ETR 120, C.4.1.1]
  PC.terminal_shows: Y

  # Table A.1101: Pre-emption in a SwMI
  # Prerequisite: PPC.swmi
  # A.1101/1 Warns of an impending pre-emption if the subscription of the caller says so [o; EN 300 392-12-16, 5.2.4.1]
  PPC.warning: N/A
  # A.1101/2 Of calls that are protected alike, pre-empts the oldest [o; ETR 120, D.4.2.2.2]
  PPC.oldest_first: N/A
  # A.1101/3 A higher pre-emptive priority pre-empts a call of a lower one [o; ETR 120, D.4.2.2.2]
  PPC.over_ppc: N/A
  # A.1101/4 Priorities 12 and 13 pre-empt the called user too [o; EN 300 392-12-16, 5.5.12]
  PPC.low_takes_user: N/A
  # A.1101/5 Offers the call to a busy user, and clears the earlier call once the user accepts; if not, clears it first [o; EN 300 392-12-16, 5.2.4.2]
  PPC.offer_first: N/A
  # A.1101/6 A group call goes on when a member that does not own it is pre-empted [c1: if GC.swmi then o else n/a; EN 300 392-12-16, 5.2.4.2]
  PPC.keeps_group: N/A
  # A.1101/7 Tells that group with USER-PRE-EMPTED [c2: if PPC.keeps_group then o else n/a; EN 300 392-12-16, 5.2.4.2]
  PPC.tells_group: N/A
  # A.1101/8 Pre-empts for a call from another SwMI [c3: if BASIC.isi then o else n/a; EN 300 392-12-16, 5.3.3.1]
  PPC.from_peer: N/A
  # A.1101/9 Keeps a highest pre-emptive priority for each user [o; EN 300 392-12-16, 5.3.3.1]
  PPC.subscription: N/A
  # A.1101/10 Lowers a priority that is not authorized; if not, refuses the call [c4: if PPC.subscription then o else n/a; EN 300 392-12-16, 5.3.3.1]
  PPC.downgrade: N/A
  # A.1101/11 Provides the service to groups [c5: if PPC.subscription & GC.swmi then o else n/a; EN 300 392-12-16, 5.3.3.1]
  PPC.groups: N/A
  # A.1101/12 Provides the service for speech or data alone [c4: if PPC.subscription then o else n/a; EN 300 392-12-16, 5.3.2.2]
  PPC.per_basic_service: N/A

  # Table A.1102: Management of Pre-emptive Priority Call in a SwMI
  # Prerequisite: PPC.swmi
  # A.1102/1 Definition and withdrawal by an authorized user [c1: if PPC.subscription then o else n/a; EN 300 392-12-16, 5.3.2.1]
  PPC.definition: N/A
  # A.1102/2 Delivers them with ASSIGN and REMOVE [c2: if PPC.definition then o else n/a; EN 300 392-12-16, 5.3.2.2]
  PPC.distribution: N/A
  # A.1102/3 Keeps a separate priority for callers outside a group [c3: if PPC.definition & PPC.groups then o else n/a; EN 300 392-12-16, 5.3.3.1]
  PPC.non_member: N/A
  # A.1102/4 Interrogation [c1: if PPC.subscription then o else n/a; EN 300 392-12-16, 5.3.2.3]
  PPC.interrogation: N/A
  # A.1102/5 Takes lists and ranges of subscribers [o; EN 300 392-12-16, 5.5.6]
  PPC.lists: N/A

  # Table A.1103: Pre-emptive Priority Call in a terminal
  # Prerequisite: PPC.terminal
  # A.1103/1 Shows an impending pre-emption [o; EN 300 392-12-16, 4.2.11]
  PPC.terminal_warning: Y
  # A.1103/2 Shows that a party was taken out of a group call [c1: if GC.terminal then o else n/a; EN 300 392-12-16, 4.2.12]
  PPC.terminal_pre_empted: Y
  # A.1103/3 Takes ASSIGN [o; EN 300 392-12-16, 4.2.3]
  PPC.terminal_assignment: Y
  # A.1103/4 Lets the user interrogate [o; EN 300 392-12-16, 4.2.5]
  PPC.terminal_interrogation: Y
  # A.1103/5 Lets an authorized user define priorities [o; EN 300 392-12-16, 4.2.1]
  PPC.terminal_definition: Y
  # A.1103/6 Takes REMOVE [o; EN 300 392-12-16, 4.2.7]
  PPC.terminal_removal: Y
  # A.1103/7 Lets an authorized user withdraw the service [o; EN 300 392-12-16, 4.2.9]
  PPC.terminal_withdrawal: Y
  # A.1103/8 Leaves a call of lower priority to join a pre-emptive group call; if not, stays [c1: if GC.terminal then o else n/a; EN 300 392-12-16, 5.2.9.2]
  PPC.terminal_joins: Y

  # Table A.1201: Conditions for dispatcher authorization in a SwMI
  # Prerequisite: CAD.swmi
  # o.1: claim at least one of these
  # A.1201/1 Intercepts every call of a restricted user [o.1; ETR 120, F.4.2.1.1]
  CAD.category: N/A
  # A.1201/2 Intercepts a user's calls of restricted basic services [o.1; ETR 120, F.4.2.1.2]
  CAD.basic_service: N/A
  # A.1201/3 Intercepts calls to a restricted address [o.1; ETR 120, F.4.2.1.3]
  CAD.destination: N/A
  # A.1201/4 Intercepts calls from a restricted address [o.1; ETR 120, F.4.2.1.4]
  CAD.source: N/A
  # A.1201/5 Intercepts a user's calls to restricted areas [o.1; ETR 120, F.4.2.1.5]
  CAD.area: N/A
  # A.1201/6 Can intercept all calls of one user, by the condition that CAD.condition names [c1: if CAD.category | CAD.basic_service | CAD.source then m else n/a; ETR 120, F.4.2.2.2.1]
  CAD.by_caller: N/A

  # Table A.1202: Dispatcher authorization in a SwMI
  # Prerequisite: CAD.swmi
  # Claim at most one of CAD.ppc_bypasses, CAD.ppc_intercepted
  # A.1202/1 Diverts an intercepted call to the dispatcher at once; if not, suspends it and sends its data [o; EN 300 392-10-6, 4.2.2.2.1]
  CAD.direct_diversion: N/A
  # A.1202/2 Tells the caller that its call is intercepted [o; ETR 120, F.4.2.1]
  CAD.notification: N/A
  # A.1202/3 Gives the caller the dispatcher's number too [c1: if CAD.notification then o else n/a; ETR 120, F.4.2.1]
  CAD.notification_number: N/A
  # A.1202/4 The dispatcher may be a group [c2: if !CAD.direct_diversion then o else n/a; ETR 120, F.3.1]
  CAD.group_dispatcher: N/A
  # A.1202/5 Clears a suspended call on which the dispatcher does not decide [c2: if !CAD.direct_diversion then o else n/a; ETR 120, F.4.2.3.3]
  CAD.time_out: N/A
  # A.1202/6 Tells the dispatcher that the caller has given up [o; EN 300 392-10-6, 4.5]
  CAD.cancellation: N/A
  # A.1202/7 Tells the served user why a call could not be put to the dispatcher [o; ETR 120, F.4.2.3.3]
  CAD.failure_notice: N/A
  # A.1202/8 Carries individual circuit mode data calls [o; ETR 120, F.4.1.2]
  CAD.data: N/A
  # A.1202/9 Pre-emptive calls need no authority [c3: if PPC.swmi then o else n/a; ETR 120, D.4.3.11]
  CAD.ppc_bypasses: N/A
  # A.1202/10 Pre-emptive calls need authority like any other [c3: if PPC.swmi then o else n/a; EN 300 392-10-6, 4.3.21]
  CAD.ppc_intercepted: N/A
  # A.1202/11 Puts the calls of a migrated user to the dispatcher in its home [c4: if BASIC.migration then o else n/a; ETR 120, F.4.4]
  CAD.migration: N/A

  # Table A.1203: Management of dispatcher authorization in a SwMI
  # Prerequisite: CAD.swmi
  # o.2: claim at least one of these
  # o.4: claim at least one of these
  # A.1203/1 A restriction is active as soon as it is provided [o.2; ETR 120, F.4.2.2.1.1]
  CAD.active_on_provision: N/A
  # A.1203/2 The served user can activate and deactivate [o.2; ETR 120, F.4.2.2.1.1]
  CAD.activation: N/A
  # A.1203/3 Activates and deactivates for one basic service [c1: if CAD.activation then o else n/a; ETR 120, F.4.2.3.1.1]
  CAD.per_service: N/A
  # A.1203/4 A management request can name one condition [o; ETR 120, F.4.2.3.1.1]
  CAD.per_condition: N/A
  # A.1203/5 Tells the served user what became of a provision [o; ETR 120, F.4.2.1.6]
  CAD.provision_notice: N/A
  # A.1203/6 Tells a user that it has become restricted [o; ETR 120, F.4.2.1.6]
  CAD.restricted_notice: N/A
  # A.1203/7 Can deactivate the service unasked [o; ETR 120, F.4.2.3.1.2]
  CAD.own_deactivation: N/A
  # A.1203/8 Answers an interrogation for all basic services of a number [o.4; ETR 120, F.4.2.2.1.4]
  CAD.interrogation_per_number: N/A
  # A.1203/9 Answers an interrogation for one basic service [o.4; ETR 120, F.4.2.2.1.4]
  CAD.interrogation_per_service: N/A
  # A.1203/10 An interrogation gives the state, the address and the basic services [o; ETR 120, F.4.2.2.1.4]
  CAD.interrogation_details: N/A

  # Table A.1204: Dispatcher authorization in a terminal
  # Prerequisite: CAD.terminal
  # o.3: claim at least one of these
  # A.1204/1 Shows a caller what the service does to its call [o.3; ETR 120, F.4.2.2.2.1]
  CAD.calling_terminal: N/A
  # A.1204/2 Lets a dispatcher decide on calls [o.3; ETR 120, F.4.2.2.2.1]
  CAD.dispatcher_terminal: N/A
  # A.1204/3 Lets a served user activate, deactivate and interrogate [o.3; ETR 120, F.4.2.2.1]
  CAD.managing_terminal: N/A
  # A.1204/4 Lets a dispatcher ask to talk to the caller [c1: if CAD.dispatcher_terminal then o else n/a; ETR 120, F.4.2.2.2.1]
  CAD.terminal_diversion: N/A
  # A.1204/5 Shows a dispatcher that a request has lapsed [c1: if CAD.dispatcher_terminal then o else n/a; EN 300 392-10-6, 4.5]
  CAD.terminal_cancellation: N/A
  # A.1204/6 Shows the notices of provision, of deactivation by the SwMI, of failed invocation and of a pre-emptive call, which EN 300 392-10-6 dropped [o; ETR 120, F.4.2.1.6]
  CAD.terminal_notices: N/A

  # Table A.1301: Late Entry in a SwMI
  # Prerequisite: LE.swmi
  # A.1301/1 Repeats D-SETUP to the group while its call lasts [m; ETR 120, G.4.2.2.2]
  LE.broadcast: N/A
  # A.1301/2 Marks those D-SETUP PDUs with notification indicator 0 [o; ETR 120, G.3.1]
  LE.notification: N/A
  # A.1301/3 Asks late members of an acknowledged call to answer [c1: if GC.acknowledged then o else n/a; ETR 120, G.3.1]
  LE.acknowledgement: N/A
  # A.1301/4 Pages cells in which the call has no channel yet [o; ETR 120, G.4.2.1]
  LE.paging: N/A
  # A.1301/5 Provides late entry group by group; if not, every group has it [o; ETR 120, G.4.2.1]
  LE.per_group: N/A
  # A.1301/6 Definition by an authorized user [o; ETR 120, G.4.2.2.1.2]
  LE.definition: N/A
  # A.1301/7 Activation and deactivation by an authorized user [o; ETR 120, G.4.2.2.1.1]
  LE.activation: N/A
  # A.1301/8 Interrogation [o; ETR 120, G.4.2.2.1.4]
  LE.interrogation: N/A
  # A.1301/9 Late entry in calls that span several SwMIs [c2: if GC.isi then m else n/a; ETR 120, G.4.4]
  LE.isi: N/A
  # A.1301/10 Takes a request that names no basic service as one for all of them [c3: if LE.activation then o else n/a; ETR 120, G.4.2.2.1.1]
  LE.all_services: N/A

  # Table A.1302: Late Entry in a terminal
  # Prerequisite: LE.terminal
  # A.1302/1 Answers a late entry acknowledgement [o; ETR 120, G.3.1]
  LE.terminal_acknowledgement: Y
  # A.1302/2 Answers late entry paging [o; ETR 120, G.3.1]
  LE.terminal_paging: Y
  # A.1302/3 Leaves its call for an announced one of pre-emptive priority [o; ETR 120, G.4.2.2.2.2]
  LE.terminal_forced: Y
  # A.1302/4 Lets the user define, activate and interrogate late entry [o; ETR 120, G.4.2.2.1]
  LE.terminal_management: Y

  # Table A.1401: Who defines dynamic groups in a SwMI
  # Prerequisite: DGNA.swmi
  # o.1: claim at least one of these
  # A.1401/1 The operator assigns groups to users and deassigns them [o.1; ETR 120, 8.1.2]
  DGNA.operator: N/A
  # A.1401/2 A served user creates, modifies and deletes groups by lists of identities [o.1; ETR 120, H.4.2.2.1.2]
  DGNA.call_unrelated: N/A
  # A.1401/3 Sends the mnemonic name of a group in ASSIGN [o; ETR 120, H.4.2.2.2]
  DGNA.names: N/A
  # A.1401/4 A group ends when the operator takes it from its last member [c1: if DGNA.operator then o else n/a; ETR 120, H.4.1.1]
  DGNA.operator_deletion: N/A

  # Table A.1402: Dynamic groups of served users in a SwMI
  # Prerequisite: DGNA.swmi & DGNA.call_unrelated
  # o.2: claim at least one of these
  # A.1402/1 Creates a group from the participants of a call [o; ETR 120, H.4.2.2.1.2]
  DGNA.call_related: N/A
  # A.1402/2 Does so for a while after the call has ended [c1: if DGNA.call_related then o else n/a; ETR 120, H.4.1.1]
  DGNA.after_release: N/A
  # A.1402/3 An authorized user acts for a served user [o; ETR 120, H.4.2.1]
  DGNA.authorized_user: N/A
  # A.1402/4 The user chooses the number from a range of its own; if not, the SwMI allocates it [o; ETR 120, H.4.2.2.1.2]
  DGNA.user_number: N/A
  # A.1402/5 Has short number addressing (SS-SNA) [o; ETR 120, H.4.2.2.1.2]
  DGNA.short_numbers: N/A
  # A.1402/6 Has list search calls (SS-LSC) [o; ETR 120, H.4.3.10]
  DGNA.list_search: N/A
  # A.1402/7 Answers interrogations [o; ETR 120, H.4.2.2.1.4]
  DGNA.interrogation: N/A
  # A.1402/8 Reports whether the operation on a number is complete [c2: if DGNA.interrogation then o.2 else n/a; ETR 120, H.4.2.2.1.4]
  DGNA.interrogation_state: N/A
  # A.1402/9 Reports the members of a number and which have been told [c2: if DGNA.interrogation then o.2 else n/a; ETR 120, H.4.2.2.1.4]
  DGNA.interrogation_members: N/A
  # A.1402/10 Reports the numbers that a user has created [c2: if DGNA.interrogation then o.2 else n/a; ETR 120, H.4.2.2.1.4]
  DGNA.interrogation_numbers: N/A
  # A.1402/11 Lets the user cancel an operation [o; ETR 120, H.4.2.2.1.5]
  DGNA.cancellation: N/A
  # A.1402/12 Tells the other members that a group was modified [o; ETR 120, H.4.2.2.2]
  DGNA.modify_notification: N/A
  # A.1402/13 Tells the user that a composition already has a number [o; ETR 120, H.4.2.2.2]
  DGNA.duplicate_notification: N/A
  # A.1402/14 Awaits the answers of the members, and reports a refusal as a restriction [o; ETR 120, H.4.2.3.2]
  DGNA.refusal_report: N/A
  # A.1402/15 Drops an ASSIGN that still waits for a member when that member is removed [o; ETR 120, H.4.2.2.2]
  DGNA.supersession: N/A
  # A.1402/16 A deleted number can be defined again at once [o; ETR 120, H.4.1.1]
  DGNA.number_reuse: N/A
  # A.1402/17 Serves visitors and migrated users [c3: if BASIC.migration then o else n/a; ETR 120, H.4.4]
  DGNA.isi: N/A

  # Table A.1403: Dynamic groups in a terminal
  # Prerequisite: DGNA.terminal
  # A.1403/1 Listens at once to a group that is assigned as attached [o; ETR 120, H.4.2.2.2]
  DGNA.terminal_attach: Y
  # A.1403/2 Does not attach by itself to a group that it may attach to (mode 4) [o; ETR 120, H.4.2.2.2]
  DGNA.terminal_waits: Y
  # A.1403/3 Refuses a group when it is full, and drops no other to make room [o; ETR 120, H.4.2.2.2]
  DGNA.terminal_refusal: Y
  # A.1403/4 Tells the user of changes to its groups [o; ETR 120, H.4.2.2.2]
  DGNA.terminal_indication: Y
  # A.1403/5 Shows the mnemonic name of an assigned group [c1: if DGNA.terminal_indication then o else n/a; ETR 120, H.4.2.2.2]
  DGNA.terminal_names: Y
  # A.1403/6 Takes ASSIGN and DEASSIGN that are sent to a group address [o; ETR 120, H.4.2.2.2]
  DGNA.terminal_group_addressed: Y
  # A.1403/7 Lets the user create, modify and delete groups [o; ETR 120, H.4.2.2.1.2]
  DGNA.terminal_definition: Y
  # A.1403/8 Lets the user choose the number of a new group [c2: if DGNA.terminal_definition then o else n/a; ETR 120, H.4.2.2.1.2]
  DGNA.terminal_number: Y
  # A.1403/9 Lets the user create a group from a call [c2: if DGNA.terminal_definition then o else n/a; ETR 120, H.4.2.2.1.2]
  DGNA.terminal_call_related: Y
  # A.1403/10 Lets the user act for a served user [c2: if DGNA.terminal_definition then o else n/a; ETR 120, H.4.2.2.1.2]
  DGNA.terminal_authorized: Y
  # A.1403/11 Lets the user interrogate [c2: if DGNA.terminal_definition then o else n/a; ETR 120, H.4.2.2.1.4]
  DGNA.terminal_interrogation: Y
  # A.1403/12 Lets the user cancel an operation [c2: if DGNA.terminal_definition then o else n/a; ETR 120, H.4.2.2.1.5]
  DGNA.terminal_cancellation: Y

  # Table A.1501: Transfer of Control in a SwMI
  # Prerequisite: TC.swmi
  # A.1501/1 Provides the service to every user; if not, by prior arrangement [o; ETR 120, J.4.2.1]
  TC.general: N/A
  # A.1501/2 Registers users, each for some or all basic services [c1: if !TC.general then o else n/a; ETR 120, J.4.2.2.1.3]
  TC.registration: N/A
  # A.1501/3 Transfers only once the proposed owner has accepted; if not, at once [o; ETR 120, J.4.2.2.2]
  TC.refusal: N/A
  # A.1501/4 Has group calls that span SwMIs [c2: if GC.isi then m else n/a; ETR 120, J.4.4]
  TC.isi: N/A

  # Table A.1502: Transfer of Control in a terminal
  # Prerequisite: TC.terminal
  # A.1502/1 Lets the user hand a call over [o; ETR 120, J.4.2.2.2]
  TC.terminal_invocation: N/A
  # A.1502/2 Lets the user refuse to take a call over [o; ETR 120, J.4.2.2.2]
  TC.terminal_refusal: N/A
  # A.1502/3 Lets the user interrogate [o; ETR 120, J.4.2.2.1.4]
  TC.terminal_interrogation: N/A

pixit:
  # PIXIT: a value that is left blank takes its default.
  # Network of the SwMI under test or home network of the terminal under test [MCC-MNC; default 262-1]
  network.mni: 901-9999
  # Parties outside the test use the network too; their traffic is ignored [yes or no; default no]
  network.shared:
  # SSI of user A; also of a terminal under test [1 .. 16777214; default 1001]
  party.A: 70001
  # SSI of user B [1 .. 16777214; default 1002]
  party.B:
  # SSI of user C [1 .. 16777214; default 1003]
  party.C:
  # SSI of user D [1 .. 16777214; default 1004]
  party.D:
  # SSI of user E [1 .. 16777214; default 1005]
  party.E:
  # SSI of user F [1 .. 16777214; default 1006]
  party.F:
  # SSI of user G [1 .. 16777214; default 1007]
  party.G:
  # SSI of user H [1 .. 16777214; default 1008]
  party.H:
  # SSI of user I [1 .. 16777214; default 1009]
  party.I:
  # SSI of user J [1 .. 16777214; default 1010]
  party.J:
  # SSI of user K [1 .. 16777214; default 1011]
  party.K:
  # SSI of user L [1 .. 16777214; default 1012]
  party.L:
  # SSI of user M [1 .. 16777214; default 1013]
  party.M:
  # SSI of user N [1 .. 16777214; default 1014]
  party.N:
  # SSI of user O [1 .. 16777214; default 1015]
  party.O:
  # SSI of user P [1 .. 16777214; default 1016]
  party.P:
  # SSI of group G1 [1 .. 16777214; default 100]
  party.G1:
  # SSI of group G2 [1 .. 16777214; default 101]
  party.G2:
  # SSI of group G3 [1 .. 16777214; default 102]
  party.G3:
  # SSI of group G4 [1 .. 16777214; default 103]
  party.G4:
  # SSI of group G5 [1 .. 16777214; default 104]
  party.G5:
  # SSI of group G6 [1 .. 16777214; default 105]
  party.G6:
  # SSI of group G7 [1 .. 16777214; default 106]
  party.G7:
  # SSI of group G8 [1 .. 16777214; default 107]
  party.G8:
  # Network of the other SwMI N2 [MCC-MNC; default 262-2]
  party.N2:
  # Network of the other SwMI N3 [MCC-MNC; default 262-3]
  party.N3:
  # Network of the other SwMI N4 [MCC-MNC; default 262-4]
  party.N4:
  # Network identity of the gateway [MCC-MNC; default 262-9]
  party.GW:
  # Ports that the bridge offers [any of air, isi, user, operator; default air, isi, user, operator]
  bridge.ports: air, user
  # Operator commands that the bridge takes, by name, or all [a list; default all]
  bridge.commands:
  # The bridge maps flows to and from the product's own coding [yes or no; default yes]
  bridge.flows:
  # Longest time from a reset to ready [1 ms .. 1 h; default 10 s]
  bridge.reset_time: 30 s
  # Longest time that the product takes to answer a message [1 ms .. 1 min; default 2 s]
  bridge.response_time:
  # How long the suite listens after a test's last step [1 ms .. 1 min; default 1 s]
  bridge.listen_time:
  # How long the parties that the suite plays take to react [0 ms .. 10 s; default 120 ms]
  bridge.reaction_time:
  # How far a timer of the product may be off [0 ms .. 1 min; default 1 s]
  bridge.timer_tolerance:
  # Independent connections that the product takes at once [1 .. 1024; default 1]
  bridge.connections: 1
  # Files with your own PDU layouts, relative to this file [a list; default none]
  bridge.layouts:
  # Users that are already provisioned, each an SSI and its services, as in 2001 CR HOLD [a list; default none]
  bench.users:
  # Groups that are already provisioned, each an SSI and its services [a list; default none]
  bench.groups:
  # The bridge can apply the settings of a set-up [yes or no; default yes]
  bench.settings:
  # The suite clears the calls that a test leaves [yes or no; default no]
  bench.postamble:
  # Ports that a person works by hand [any of user, operator; default none]
  bench.manual_ports:
  # How long the SwMI lets a called user be alerted [if BASIC.swmi; 5 s .. 1 h; default 1 min]
  BASIC.no_reply_time:
  # How long the SwMI waits for a called terminal to respond to D-SETUP [if BASIC.swmi; 2 s .. 1 h; default 1 min]
  BASIC.no_response_time: 25 s
  # How long the SwMI waits for another network to respond to ISI-SETUP or ISI-CONNECT [if BASIC.swmi; 2 s .. 1 h; default 30 s]
  BASIC.isi_response_time:
  # How long a user that has detached or lost coverage may keep its call or the floor [if BASIC.swmi; 0 ms .. 1 h; default 0 ms]
  BASIC.lost_user_time:
  # An SSI that belongs to no user or group [1 .. 16777214; default 1999]
  BASIC.unknown_ssi:
  # How long the terminal waits for the acknowledgement of U-CONNECT [if BASIC.terminal; 2 s .. 1 h; default 30 s]
  BASIC.T301:
  # How long the calling terminal waits for D-CONNECT if the SwMI names no time [if BASIC.terminal; 2 s .. 1 h; default 1 min]
  BASIC.T302:
  # How long the terminal waits for any answer to U-SETUP [if BASIC.terminal; 2 s .. 1 h; default 1 min]
  BASIC.T303:
  # How long the terminal waits for the answer to U-DISCONNECT [if BASIC.terminal; 1 s .. 1 h; default 10 s]
  BASIC.T308:
  # A reserved SS type that the product does not use [26 .. 47; default 46]
  SS.unknown_type:
  # Another such SS type [26 .. 47; default 41]
  SS.other_unknown_type:
  # An SS PDU type that none of the product's services has [5 .. 31; default 30]
  SS.unknown_action:
  # Call retention timer, also called T1 and the CC-SS timer; longer than 15 s [if CR.swmi | CCNR.swmi; 15001 ms .. 30 min; default 20 s]
  CR.T321:
  # Validity of a request that names none, as the nearest value of table 17 [if CR.swmi; 1 .. 31; default 2]
  CR.default_validity:
  # How long the SwMI keeps a request of infinite validity [if CR.swmi; 1 min .. 365 d; default 30 d]
  CR.longest_validity:
  # Requests that one calling user can have outstanding [if CR.queue_a_several; 2 .. 5; default 5]
  CR.queue_a:
  # Requests that can be outstanding against one called user [if CR.queue_b_limit & CR.queue_b_several; 2 .. 10; default 5]
  CR.queue_b:
  # Longest time between two attempts to present a report [if CR.swmi; 1 s .. 2 min; default 5 s]
  CR.retry_time:
  # How long a request waits for a visitor that has just gone out of reach [if CR.short_term; 3 s .. 10 min; default 10 s]
  CR.short_term_time:
  # How long a user is alerted before Call Forwarding on No Reply acts [if CR.cfnry; 2 s .. 10 min; default 10 s]
  CR.forwarding_time:
  # Basic service information of the second speech service [1 .. 19; default 16]
  CR.second_basic_service:
  # How long the terminal knows the CRI of a request, at least [if CR.calling_terminal; 15 s .. 12 d; default 12 d]
  CR.cri_time:
  # The most calls that one user can have on hold [if HOLD.limit & HOLD.several; 2 .. 12; default 3]
  HOLD.max_calls:
  # How long the old SwMI waits for the answer to CALL RESTORE PREPARE [if HOLD.migration_out; 3 s .. 5 min; default 10 s]
  HOLD.restore_timer:
  # How long the new SwMI waits for the remaining calls on hold [if HOLD.migration_in; 3 s .. 5 min; default 5 s]
  HOLD.Tloc_change:
  # How long the terminal waits for INVOKE ACK [if HOLD.served_user; 3 s .. 5 min; default 5 s]
  HOLD.invocation_timer:
  # How often the terminal sends INVOKE again before it gives up [if HOLD.invoke_retry & HOLD.retry_limit; 1 .. 10; default 2]
  HOLD.invoke_retries:
  # How long the terminal waits for RETRIEVE ACK [if HOLD.served_user; 3 s .. 5 min; default 8 s]
  HOLD.retrieval_timer:
  # How often the terminal sends RETRIEVE again before it clears the call [if HOLD.retrieve_retry & HOLD.retry_limit; 1 .. 10; default 1]
  HOLD.retrieve_retries:
  # How long the terminal waits for rd_LOCATION CHANGE [if HOLD.mobile; 3 s .. 5 min; default 12 s]
  HOLD.identifier_change_timer:
  # Lowest call priority that pre-empts a call with retention value 1 [if CRT.swmi; ETR 120, D.4.1.1; 13 .. 15; default 13]
  CRT.priority_over_1:
  # Lowest call priority that pre-empts a call with retention value 2; 16 if none does [if CRT.swmi; ETR 120, D.4.1.1; 13 .. 16; default 14]
  CRT.priority_over_2:
  # Lowest call priority that pre-empts a call with retention value 3; 16 if none does [if CRT.swmi; ETR 120, D.4.1.1; 15 .. 16; default 16]
  CRT.priority_over_3:
  # User B idle guard timer [if CCNR.swmi; 0 ms .. 30 s; default 8 s]
  CCNR.idle_guard_time:
  # Recall timer [if CCNR.swmi; 10 s .. 1 min; default 20 s]
  CCNR.recall_time:
  # Service duration timer [if CCNR.swmi; 2 min .. 2 d; default 1 h]
  CCNR.service_duration:
  # Requests that one user A can have queued [if CCNR.swmi; 1 .. 10; default 3]
  CCNR.queue_length:
  # Basic service information of an individual circuit mode data call [if CCNR.data; 32 .. 243; default 32]
  CCNR.data_service:
  # How long a call lasts once nobody talks [if GC.hang_release; 2 s .. 1 d; default 30 s]
  GC.hang_time:
  # How long quasi-transmission trunking, or a pseudo open channel, keeps the channel once nobody talks [if GC.quasi_trunking | OC.pseudo; 0 ms .. 1 h; default 4 s]
  GC.channel_hang_time:
  # Longest duration of a group call [if GC.time_out; 1 min .. 1 d; default 30 min]
  GC.call_time_out:
  # Longest time until the floor or the call ends, if the talker never sends U-TX CEASED; until then the bridge supplies any speech that the product needs [if GC.swmi; 1 min .. 1 d; default 5 min]
  GC.talk_time:
  # How many demands for the floor can wait in one call; 12 if more [if GC.queue; 1 .. 12; default 1]
  GC.queue_length: 3
  # How long the SwMI waits for an answer to its poll [if GC.presence_check | GC.presence_report; 2 s .. 5 min; default 5 s]
  GC.presence_time:
  # How long a terminal is watched in a silent open channel; longer than any timer of its own for a group call [if OC.terminal; 30 s .. 1 d; default 1 h]
  OC.silence_time:
  # Longest time between two broadcasts of the access level [if AP.swmi; 1 s .. 10 min; default 10 s]
  AP.broadcast_period:
  # A claimed condition for the tests that need any [if CAD.by_caller; category or basic service or source; default basic service]
  CAD.condition:
  # How long a suspended call waits for the dispatcher [if CAD.time_out; 15 s .. 1 h; default 30 s]
  CAD.decision_time:
  # Lowest call priority that needs no authority [if CAD.ppc_bypasses; 12 .. 15; default 12]
  CAD.bypass_priority:
  # Basic service information of an individual circuit mode data call [if CAD.data; 32 .. 243; default 32]
  CAD.data_service:
  # An SSI outside the number range that may be restricted [if CAD.provision_notice; 1 .. 16777215; default 16777215]
  CAD.out_of_range_ssi:
  # Longest time between two late entry indications of a call [if LE.swmi; 1 s .. 5 min; default 5 s]
  LE.interval:
  # How long the SwMI tries to tell the members before it reports a time-out [if DGNA.swmi; 20 s .. 1 d; default 1 min]
  DGNA.completion_time:
  # How long after its release a call can still be made into a group [if DGNA.swmi; 5 s .. 1 d; default 30 s]
  DGNA.after_release_time:
  # How long the SwMI waits for the proposed owner's answer [if TC.refusal; 2 s .. 5 min; default 10 s]
  TC.acceptance_time:
