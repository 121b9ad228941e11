format: 1
tables:
  - title: Conditions for dispatcher authorization in a SwMI
    document: ETR 120
    prerequisite: CAD.swmi
    items:
      - {name: CAD.category, description: Intercepts every call of a restricted user, clause: F.4.2.1.1, status: o.1}
      - {name: CAD.basic_service, description: Intercepts a user's calls of restricted basic services, clause: F.4.2.1.2, status: o.1}
      - {name: CAD.destination, description: Intercepts calls to a restricted address, clause: F.4.2.1.3, status: o.1}
      - {name: CAD.source, description: Intercepts calls from a restricted address, clause: F.4.2.1.4, status: o.1}
      - {name: CAD.area, description: Intercepts a user's calls to restricted areas, clause: F.4.2.1.5, status: o.1}
      - {name: CAD.by_caller, description: 'Can intercept all calls of one user, by the condition that CAD.condition names', clause: F.4.2.2.2.1, status: {if: CAD.category | CAD.basic_service | CAD.source, then: m, else: n/a}}
  - title: Dispatcher authorization in a SwMI
    document: ETR 120
    prerequisite: CAD.swmi
    at_most_one: [[CAD.ppc_bypasses, CAD.ppc_intercepted]]
    items:
      - {name: CAD.direct_diversion, description: 'Diverts an intercepted call to the dispatcher at once; if not, suspends it and sends its data', document: EN 300 392-10-6, clause: 4.2.2.2.1, status: o}
      - {name: CAD.notification, description: Tells the caller that its call is intercepted, clause: F.4.2.1, status: o}
      - {name: CAD.notification_number, description: Gives the caller the dispatcher's number too, clause: F.4.2.1, prerequisite: CAD.notification, status: o}
      - {name: CAD.group_dispatcher, description: The dispatcher may be a group, clause: F.3.1, prerequisite: '!CAD.direct_diversion', status: o}
      - {name: CAD.time_out, description: Clears a suspended call on which the dispatcher does not decide, clause: F.4.2.3.3, prerequisite: '!CAD.direct_diversion', status: o}
      - {name: CAD.cancellation, description: Tells the dispatcher that the caller has given up, document: EN 300 392-10-6, clause: '4.5', status: o}
      - {name: CAD.failure_notice, description: Tells the served user why a call could not be put to the dispatcher, clause: F.4.2.3.3, status: o}
      - {name: CAD.data, description: Carries individual circuit mode data calls, clause: F.4.1.2, status: o}
      - {name: CAD.ppc_bypasses, description: Pre-emptive calls need no authority, clause: D.4.3.11, prerequisite: PPC.swmi, status: o}
      - {name: CAD.ppc_intercepted, description: Pre-emptive calls need authority like any other, document: EN 300 392-10-6, clause: 4.3.21, prerequisite: PPC.swmi, status: o}
      - {name: CAD.migration, description: Puts the calls of a migrated user to the dispatcher in its home, clause: F.4.4, prerequisite: BASIC.migration, status: o}
  - title: Management of dispatcher authorization in a SwMI
    document: ETR 120
    prerequisite: CAD.swmi
    items:
      - {name: CAD.active_on_provision, description: A restriction is active as soon as it is provided, clause: F.4.2.2.1.1, status: o.2}
      - {name: CAD.activation, description: The served user can activate and deactivate, clause: F.4.2.2.1.1, status: o.2}
      - {name: CAD.per_service, description: Activates and deactivates for one basic service, clause: F.4.2.3.1.1, prerequisite: CAD.activation, status: o}
      - {name: CAD.per_condition, description: A management request can name one condition, clause: F.4.2.3.1.1, status: o}
      - {name: CAD.provision_notice, description: Tells the served user what became of a provision, clause: F.4.2.1.6, status: o}
      - {name: CAD.restricted_notice, description: Tells a user that it has become restricted, clause: F.4.2.1.6, status: o}
      - {name: CAD.own_deactivation, description: Can deactivate the service unasked, clause: F.4.2.3.1.2, status: o}
      - {name: CAD.interrogation_per_number, description: Answers an interrogation for all basic services of a number, clause: F.4.2.2.1.4, status: o.4}
      - {name: CAD.interrogation_per_service, description: Answers an interrogation for one basic service, clause: F.4.2.2.1.4, status: o.4}
      - {name: CAD.interrogation_details, description: 'An interrogation gives the state, the address and the basic services', clause: F.4.2.2.1.4, status: o}
  - title: Dispatcher authorization in a terminal
    document: ETR 120
    prerequisite: CAD.terminal
    items:
      - {name: CAD.calling_terminal, description: Shows a caller what the service does to its call, clause: F.4.2.2.2.1, status: o.3}
      - {name: CAD.dispatcher_terminal, description: Lets a dispatcher decide on calls, clause: F.4.2.2.2.1, status: o.3}
      - {name: CAD.managing_terminal, description: 'Lets a served user activate, deactivate and interrogate', clause: F.4.2.2.1, status: o.3}
      - {name: CAD.terminal_diversion, description: Lets a dispatcher ask to talk to the caller, clause: F.4.2.2.2.1, prerequisite: CAD.dispatcher_terminal, status: o}
      - {name: CAD.terminal_cancellation, description: Shows a dispatcher that a request has lapsed, document: EN 300 392-10-6, clause: '4.5', prerequisite: CAD.dispatcher_terminal, status: o}
      - {name: CAD.terminal_notices, description: 'Shows the notices of provision, of deactivation by the SwMI, of failed invocation and of a pre-emptive call, which EN 300 392-10-6 dropped', clause: F.4.2.1.6, status: o}
pixit:
  - {name: CAD.condition, description: A claimed condition for the tests that need any, type: word, values: [category, basic service, source], default: basic service, prerequisite: CAD.by_caller}
  - {name: CAD.decision_time, description: How long a suspended call waits for the dispatcher, type: duration, min: 15 s, max: 1 h, default: 30 s, prerequisite: CAD.time_out}
  - {name: CAD.bypass_priority, description: Lowest call priority that needs no authority, type: integer, min: 12, max: 15, default: 12, prerequisite: CAD.ppc_bypasses}
  - {name: CAD.data_service, description: Basic service information of an individual circuit mode data call, type: integer, min: 32, max: 243, default: 32, prerequisite: CAD.data}
  - {name: CAD.out_of_range_ssi, description: An SSI outside the number range that may be restricted, type: integer, min: 1, max: 16777215, default: 16777215, distinct: ssi, prerequisite: CAD.provision_notice}
margins:
  - timers: [CAD.decision_time]
    more_than: 3 * bridge.response_time + bridge.listen_time + 2 * bridge.timer_tolerance
    prerequisite: CAD.time_out
    because: tests watch an undecided call for so long
  - timers: [BASIC.no_reply_time]
    more_than: 3 * bridge.response_time + bridge.listen_time + 2 * bridge.timer_tolerance
    prerequisite: CAD.direct_diversion
    because: tests let the dispatcher be alerted for so long
restrictions:
  - parameter: CAD.data_service
    values: [32..35, 48..51, 64..67, 80..83, 96..99, 112..115, 128..131, 144..147, 160..163, 176..179, 192..195, 208..211, 224..227, 240..243]
    prerequisite: CAD.data
    because: it must be a call to one user
  - parameter: CAD.condition
    values: [basic service, source]
    prerequisite: CAD.by_caller & !CAD.category
    because: CAD.category is not claimed
  - parameter: CAD.condition
    values: [category, source]
    prerequisite: CAD.by_caller & !CAD.basic_service
    because: CAD.basic_service is not claimed
  - parameter: CAD.condition
    values: [category, basic service]
    prerequisite: CAD.by_caller & !CAD.source
    because: CAD.source is not claimed
