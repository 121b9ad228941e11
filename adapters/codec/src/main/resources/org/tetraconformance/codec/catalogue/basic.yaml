# Basic call flows, call control primitives and mobility commands. A field that is named as an
# element of the air interface has that element's values.
format: 1
messages:
  - name: ISI-SETUP
    port: isi
    direction: both
    ss: call-related
    about: "Offers a call to another SwMI or to a gateway."
    fields:
      call: {type: integer, about: "Chosen by the sender and used by both sides until the call ends. The IUT chooses below 1000000 and the suite from 1000000 up, so the two cannot clash."}
      calling_party: {type: tsi, about: "Who calls."}
      called_party: {type: tsi, about: "The user or group called. A user of a public network has the MNI of the gateway."}
      basic_service_information: {type: integer, about: "0 is clear individual speech, 4 clear group speech."}
      hook_method_selection: {type: integer, about: "0 direct, 1 hook signalling."}
      call_priority: {type: integer, about: "0 undefined, 1 to 11 ordinary, 12 to 15 pre-emptive."}
      simplex_duplex_selection: {type: integer, optional: true, about: "0 simplex (the default), 1 duplex."}
      area_selection: {type: integer, optional: true, about: "0 undefined (the default), 1 to 14 that area, 15 all areas."}
      request_to_transmit_send_data: {type: integer, optional: true, about: "0 if the caller wants to talk first (the default), else 1."}
  - name: ISI-CALL PROCEEDING
    port: isi
    direction: both
    ss: call-related
    about: "The set-up has arrived and is being handled."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
  - name: ISI-ALERTING
    port: isi
    direction: both
    ss: call-related
    about: "The called user is being alerted."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
  - name: ISI-CONNECT
    port: isi
    direction: both
    ss: call-related
    about: "The called user has answered."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
      simplex_duplex_selection: {type: integer, optional: true, about: "0 simplex (the default), 1 duplex."}
  - name: ISI-CONNECT ACKNOWLEDGE
    port: isi
    direction: both
    ss: call-related
    about: "The originating SwMI has connected the call."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
      transmission_grant: {type: integer, optional: true, about: "What the called user gets: 0 granted, 1 not granted, 3 granted to another user (the default)."}
  - name: ISI-DISCONNECT
    port: isi
    direction: both
    ss: call-related
    about: "Refuses or clears a call. ISI-RELEASE answers it."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
      cause: {values: [unspecified, user requested, busy, not reachable, congestion, not allowed, incompatible, service not available, pre-empted, invalid call, rejected, no reply, timer expiry, swmi requested, unknown identity, supplementary service], about: "Why the call ends."}
  - name: ISI-RELEASE
    port: isi
    direction: both
    ss: call-related
    about: "The sender has freed the call and its number."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
  - name: ISI-INFO
    port: isi
    direction: both
    ss: call-related
    about: "Carries call related supplementary service information when no other flow is due."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
      notification_indicator: {type: integer, optional: true, about: "A notification for the user at the far end."}
  - name: ISI-TX DEMAND
    port: isi
    direction: both
    ss: call-related
    about: "Asks the SwMI that controls the floor for it. In an individual call that is the originating SwMI."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
      tx_demand_priority: {type: integer, optional: true, about: "0 low (the default), 1 high, 2 pre-emptive, 3 emergency."}
      transmitting_party: {type: tsi, optional: true, about: "Who asks, in a group call."}
  - name: ISI-TX GRANTED
    port: isi
    direction: both
    ss: call-related
    about: "The controlling SwMI answers a demand, or says that another user talks."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
      transmission_grant: {type: integer, about: "0 granted, 1 not granted, 2 queued, 3 granted to another user."}
      transmitting_party: {type: tsi, optional: true, about: "Who talks, in a group call."}
  - name: ISI-TX CEASED
    port: isi
    direction: both
    ss: call-related
    about: "The talker has stopped; from the controlling SwMI, the floor is free."
    fields:
      call: {type: integer, about: "The number that ISI-SETUP gave the call."}
      transmitting_party: {type: tsi, optional: true, about: "Who stopped, in a group call."}
  - name: ISI-FACILITY
    port: isi
    direction: both
    ss: call-unrelated
    about: "Carries call unrelated supplementary service information."
    fields: {}
  - name: TNCC-SETUP request
    port: user
    direction: to-iut
    about: "The user makes a call."
    fields:
      called_party: {type: tsi, about: "The user or group to call."}
      basic_service_information: {type: integer, optional: true, about: "0 is clear individual speech, 4 clear group speech. Default 0."}
      hook_method_selection: {type: integer, optional: true, about: "0 direct, 1 hook signalling. Default 0."}
      call_priority: {type: integer, optional: true, about: "0 undefined, 1 to 11 ordinary, 12 to 15 pre-emptive. Default 0."}
      simplex_duplex_selection: {type: integer, optional: true, about: "0 simplex (the default), 1 duplex."}
      area_selection: {type: integer, optional: true, about: "0 undefined (the default), 1 to 14 that area, 15 all areas."}
      request_to_transmit_send_data: {type: integer, optional: true, about: "0 if the caller wants to talk first (the default), else 1."}
  - name: TNCC-PROCEED indication
    port: user
    direction: from-iut
    about: "The SwMI is handling the user's call."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
  - name: TNCC-ALERT indication
    port: user
    direction: from-iut
    about: "The called user is being alerted."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
  - name: TNCC-SETUP confirm
    port: user
    direction: from-iut
    about: "The user's call is connected."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      transmission_grant: {type: integer, about: "0 granted, 1 not granted, 2 queued, 3 granted to another user."}
      call_ownership: {type: integer, optional: true, about: "1 if the user owns the group call."}
      call_priority: {type: integer, optional: true, about: "The priority that the SwMI applies, if D-CONNECT said."}
  - name: TNCC-SETUP indication
    port: user
    direction: from-iut
    about: "A call comes in. The terminal then alerts, or connects a direct call, by itself: where a product waits for TNCC-SETUP response, its bridge gives it."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      calling_party: {type: tsi, optional: true, about: "Who calls, if the SwMI said."}
      called_party: {type: tsi, optional: true, about: "The group, in a group call."}
      basic_service_information: {type: integer, about: "0 is clear individual speech, 4 clear group speech."}
      hook_method_selection: {type: integer, about: "0 direct, 1 hook signalling."}
      call_priority: {type: integer, about: "0 undefined, 1 to 11 ordinary, 12 to 15 pre-emptive."}
      simplex_duplex_selection: {type: integer, optional: true, about: "0 simplex (the default), 1 duplex."}
      transmission_grant: {type: integer, optional: true, about: "0 granted, 1 not granted, 2 queued, 3 granted to another user."}
      notification_indicator: {type: integer, optional: true, about: "As in D-SETUP."}
  - name: TNCC-COMPLETE request
    port: user
    direction: to-iut
    about: "The user answers an alerting call."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
  - name: TNCC-COMPLETE confirm
    port: user
    direction: from-iut
    about: "The incoming call is connected."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      transmission_grant: {type: integer, about: "0 granted, 1 not granted, 2 queued, 3 granted to another user."}
  - name: TNCC-TX request
    port: user
    direction: to-iut
    about: "The user presses or lets go of the talk key."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      request: {values: [demand, cease], about: "Whether the user wants the floor or gives it up."}
      tx_demand_priority: {type: integer, optional: true, about: "0 low (the default), 1 high, 2 pre-emptive, 3 emergency."}
  - name: TNCC-TX indication
    port: user
    direction: from-iut
    about: "The state of the floor has changed. It also stands for TNCC-TX confirm."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      transmission_status: {values: [granted, not granted, queued, granted to another user, ceased, interrupted, wait, continue], about: "What has happened."}
      transmitting_party: {type: tsi, optional: true, about: "Who talks, if the SwMI said."}
  - name: TNCC-NOTIFY indication
    port: user
    direction: from-iut
    about: "The SwMI has told something about the call."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      notification_indicator: {type: integer, optional: true, about: "As in D-INFO."}
      call_status: {type: integer, optional: true, about: "As in D-INFO."}
      call_ownership: {type: integer, optional: true, about: "As in D-INFO."}
  - name: TNCC-RELEASE request
    port: user
    direction: to-iut
    about: "The user clears or rejects a call."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      disconnect_cause: {type: integer, optional: true, about: "As in D-RELEASE. Default 1, the user asked."}
  - name: TNCC-RELEASE indication
    port: user
    direction: from-iut
    about: "A call has ended or failed. It also stands for TNCC-RELEASE confirm."
    fields:
      call: {type: integer, optional: true, about: "The call identifier of the air interface. Absent if the SwMI gave none."}
      disconnect_cause: {type: integer, about: "As in D-RELEASE."}
  - name: register
    port: operator
    role: swmi
    direction: to-iut
    about: "The user switches on and registers in this SwMI."
    fields:
      user: {type: tsi, about: "The user concerned."}
  - name: deregister
    port: operator
    role: swmi
    direction: to-iut
    about: "The user detaches. Its calls end."
    fields:
      user: {type: tsi, about: "The user concerned."}
  - name: lose coverage
    port: operator
    role: swmi
    direction: to-iut
    about: "The SwMI finds the user out of reach, though still registered. Its calls end."
    fields:
      user: {type: tsi, about: "The user concerned."}
  - name: regain coverage
    port: operator
    role: swmi
    direction: to-iut
    about: "The user is in reach again."
    fields:
      user: {type: tsi, about: "The user concerned."}
  - name: roam
    port: operator
    role: swmi
    direction: to-iut
    about: "The user moves to another cell of this SwMI. Its calls go on."
    fields:
      user: {type: tsi, about: "The user concerned."}
      cell: {type: integer, about: "The new cell."}
  - name: migrate out
    port: operator
    role: swmi
    direction: to-iut
    about: "The user has registered in another SwMI."
    fields:
      user: {type: tsi, about: "The user concerned."}
      to: {type: mni, about: "Where the user is now."}
  - name: migrate in
    port: operator
    role: swmi
    direction: to-iut
    about: "The user comes from another SwMI and registers in this one."
    fields:
      user: {type: tsi, about: "The user concerned."}
      from: {type: mni, optional: true, about: "Where the user was. Default: its last known location."}
  - name: take channels away
    port: operator
    role: swmi
    direction: to-iut
    about: "Traffic channels go out of service, free ones first. Calls in progress go on."
    fields:
      count: {type: integer, about: "How many."}
  - name: give channels back
    port: operator
    role: swmi
    direction: to-iut
    about: "Traffic channels come into service."
    fields:
      count: {type: integer, about: "How many."}
  - name: register
    port: operator
    role: terminal
    direction: to-iut
    about: "The terminal switches on and registers."
    fields: {}
  - name: deregister
    port: operator
    role: terminal
    direction: to-iut
    about: "The terminal detaches. Its calls end."
    fields: {}
  - name: lose coverage
    port: operator
    role: terminal
    direction: to-iut
    about: "The terminal loses the network. Its calls end."
    fields: {}
  - name: regain coverage
    port: operator
    role: terminal
    direction: to-iut
    about: "The terminal finds the network again."
    fields: {}
  - name: roam
    port: operator
    role: terminal
    direction: to-iut
    about: "The terminal moves to another cell of its SwMI."
    fields:
      cell: {type: integer, about: "The new cell."}
  - name: migrate
    port: operator
    role: terminal
    direction: to-iut
    about: "The terminal registers in another SwMI, which the party SwMI then plays."
    fields:
      to: {type: mni, about: "The new network."}
settings:
  iut:
    traffic_channels: {type: integer, about: "How many calls the SwMI can carry at once, transit calls included. Default: enough for the test."}
  subscriber:
    cell: {type: integer, about: "The cell in which the user starts. Default 1."}
