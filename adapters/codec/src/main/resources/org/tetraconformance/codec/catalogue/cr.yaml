# Call Report (ETS 300 392-12-2): the primitives of clause 4.2, what the text gives no code for, and
# the settings of the services that clause 5.6 names. A field that is named as an element of a Call
# Report PDU has that element's values.
format: 1
messages:
  - name: CALL-INFO-RETENTION indication
    port: user
    direction: from-iut
    about: "The SwMI has retained the user's unsuccessful call, so the user may ask for a report (table 4)."
    fields:
      basic_service_information: {type: integer, about: "That of the call; 0 is clear individual speech."}
      called_party: {type: tsi, about: "Who would get the report."}
      call_priority: {type: integer, optional: true, about: "That of the call."}
  - name: CALL REPORT request
    port: user
    direction: to-iut
    about: "The user asks for its unsuccessful call to be reported (table 2)."
    fields:
      called_party: {type: tsi, about: "Who is to get the report."}
      basic_service_information: {type: integer, about: "That of the call; 0 is clear individual speech."}
      cri: {type: integer, about: "The call report identifier, 1 to 5, which the terminal must use."}
      message_validity_timer: {type: integer, optional: true, about: "Coded as in table 17. If absent, the SwMI's default is wanted."}
  - name: CALL REPORT indication
    port: user
    direction: from-iut
    about: "What became of a request (table 1)."
    fields:
      cri: {type: integer, about: "That of the request."}
      result: {values: [accepted, rejected], about: "Whether the request stands."}
      reject_cause: {type: integer, optional: true, about: "Coded as in table 18. Present only in a rejection."}
  - name: CALL REPORTING indication
    port: user
    direction: from-iut
    about: "Someone has called in vain (table 3). The terminal shows this to its user."
    fields:
      calling_party: {type: tsi, about: "Who called."}
      time_stamp_used: {type: integer, about: "1 if a time stamp follows, else 0."}
      time_stamp:
        optional: true
        about: "When the SwMI made the report."
        members:
          month: {type: integer, about: "1 to 12."}
          day: {type: integer, about: "1 to 31."}
          hour: {type: integer, about: "0 to 23."}
          minute: {type: integer, about: "0 to 59."}
      basic_service_information: {type: integer, optional: true, about: "Not checked, since the PDU lacks it."}
      call_priority: {type: integer, optional: true, about: "Not checked, since the PDU lacks it."}
flows:
  - name: ISI-SS-CR
    about: "The SwMI of the called user says whether the call can be reported (table 9). It rides in ISI-ALERTING, ISI-DISCONNECT or ISI-INFO."
    fields:
      called_party_ssi: {type: integer, about: "The SSI of the user who would get the report."}
      called_party_extension: {type: integer, about: "The 24-bit address extension of that user."}
      invocation_possible: {type: integer, optional: true, about: "1 possible (the default), 0 not possible."}
  - name: NOTIFICATION
    about: "Tells a terminal without Call Report that it has missed a call, with no identity and no time stamp (5.4.3.1.1, 5.4.3.2.2). It is call unrelated."
    fields: {}
  - name: PROFILE
    about: "The part of a migrating caller's profile that stands for one outstanding request (5.6.10.1.2). It goes to the new SwMI in ISI-FACILITY."
    fields:
      calling_party: {type: tsi, about: "The user who has migrated."}
      cri: {type: integer, about: "That of the request."}
      message_validity_timer: {type: integer, about: "The validity of the request, or what is left of it, coded as in table 17."}
      called_party: {type: tsi, optional: true, about: "Who is to get the report."}
  - name: DL-MONITOR
    about: "Makes the U-SETUP that carries it a Discreet Listening call, which monitors the called user (5.6.8)."
    fields: {}
settings:
  iut:
    selected_areas:
      about: "Area Selection: which cells make up which area. Default: every area holds every cell."
      list:
        members:
          area: {type: integer, about: "A value of area_selection, 1 to 14."}
          cell: {type: integer, about: "One cell of that area."}
  subscriber:
    cr_terminal: {type: flag, about: "Whether the user's terminal supports Call Report, for a SwMI that can tell. Default: it does."}
    forward_unconditional: {type: tsi, about: "Call Forwarding Unconditional is active, to this user. Default: not active."}
    forward_on_busy: {type: tsi, about: "Call Forwarding on Busy is active, to this user. Default: not active."}
    forward_on_no_reply: {type: tsi, about: "Call Forwarding on No Reply is active, to this user. Default: not active."}
    forward_on_not_reachable: {type: tsi, about: "Call Forwarding on Not Reachable is active, to this user. Default: not active."}
    identity_restricted: {type: flag, about: "CLIR hides the user's identity in every call that it makes. Default: only if U-SETUP asks for it."}
    discreet_listener: {type: flag, about: "The user may monitor others by Discreet Listening. Default: it may not."}
  peer:
    cr_supported: {type: flag, about: "Whether that SwMI supports Call Report, for a product that has to be told. Default: it does."}
