# Call Authorized by Dispatcher, ETR 120 annex F. Stage 1 names no flows, so these names are the
# suite's. Flows to and from a dispatcher or served user are call unrelated; a product that sends
# them in a diverted call has its bridge add and remove the reference.
format: 1
flows:
  - name: AUTHORIZATION REQUEST
    about: "Asks the dispatcher to decide on an intercepted call."
    fields: &request
      reference: &reference {type: integer, about: "Chosen by the SwMI; tells apart the requests that await a decision."}
      calling_party: &calling {type: tsi, about: "Who calls."}
      called_party: {type: tsi, optional: true, about: "The user or group called. Under the condition area, the area may stand in for it."}
      basic_service_information: {type: integer, about: "As in the set-up."}
      area: {type: integer, optional: true, about: "The area that the call is for, as an area selection value. Needed for the condition area."}
      condition: &condition {values: [category, basic service, destination, source, area], about: "Which kind of restriction it is (table F.1)."}
  - name: AUTHORIZE
    about: "The dispatcher lets the call go on."
    fields: &decision {reference: *reference}
  - name: BAR
    about: "The dispatcher refuses the call."
    fields: *decision
  - name: DIVERT
    about: "The dispatcher wants to talk to the caller before it decides."
    fields: *decision
  - name: CANCELLED
    about: "Tells the dispatcher that the call has ended undecided."
    fields: *decision
  - name: BYPASSED
    about: "Tells the dispatcher that a pre-emptive call has gone on without its authority."
    fields: &parties {calling_party: *calling, called_party: {type: tsi, about: "The user or group called."}}
  - name: INVOCATION FAILURE
    about: "Tells the served user that a call could not be put to the dispatcher."
    fields: &failure
      calling_party: {type: tsi, optional: true, about: "Who called."}
      cause: {values: [unspecified, dispatcher not available], about: "Why not."}
  - name: INTERCEPTED
    about: "Tells the caller, in its call, that the call awaits a dispatcher. On the ISI its routeing is 1."
    fields:
      dispatcher: &number {type: tsi, optional: true, about: "The dispatcher's number."}
  - name: DIVERTED
    about: "Tells the caller or the dispatcher that the call is now diverted to the dispatcher. Never required."
    fields: {}
  - name: ACCEPTED
    about: "Tells the caller, in its call, that authority has been given. Never required."
    fields: {}
  - name: REJECTED
    about: "Tells the caller, in its call, that the call ends for want of authority. On the ISI its routeing is 1."
    fields: {}
  - name: ACTIVATE
    about: "The served user switches on the restrictions of one address or gateway."
    fields: &selection
      address: &address {type: tsi, optional: true, about: "The restricted user, destination or source."}
      gateway: &gateway {type: mni, optional: true, about: "In place of an address: every user behind this gateway."}
      condition: {values: [category, basic service, destination, source, area], optional: true, about: "Only restrictions of this kind. Default: all."}
      basic_service_information: {type: integer, optional: true, about: "Only for this basic service. Default: all."}
  - name: ACTIVATE ACK
    about: "Answers ACTIVATE. Required only for a rejection."
    fields: &outcome
      result: &result {values: [accepted, rejected], about: "Whether the request was carried out."}
      cause: &cause
        values: [unspecified, not subscribed, insufficient information, invalid restricted user, invalid destination, invalid gateway, basic service not subscribed, unauthorized user]
        optional: true
        about: "Present if rejected. A cause with no counterpart here is unspecified."
  - name: DEACTIVATE
    about: "The served user switches off the restrictions of one address or gateway."
    fields: *selection
  - name: DEACTIVATE ACK
    about: "Answers DEACTIVATE. Required only for a rejection."
    fields: *outcome
  - name: INTERROGATE
    about: "The served user asks for the restrictions of one address or gateway."
    fields: *selection
  - name: INTERROGATE ACK
    about: "Answers INTERROGATE."
    fields: &report
      result: *result
      cause: *cause
      activated: {type: flag, optional: true, about: "Whether any of the restrictions asked about is active."}
      address: *address
      gateway: *gateway
      basic_services: &services {list: {type: integer}, optional: true, about: "The restricted services, as basic service information. Absent or empty: all."}
  - name: DEACTIVATED
    about: "Tells the served user that the SwMI has deactivated its restrictions unasked."
    fields: &deactivation
      cause: {values: [unspecified, operator action, fault], about: "Why."}
  - name: PROVISION
    about: "Tells the served user what became of a provision."
    fields: &provision
      result: *result
      condition: *condition
      address: *address
      gateway: *gateway
      basic_services: *services
  - name: RESTRICTED
    about: "Tells a user that its calls need authority from now on."
    fields: &restricted {basic_services: *services}
messages:
  - name: provide CAD
    port: operator
    role: swmi
    direction: to-iut
    about: "The service provider is asked for one more restriction, and verifies it (F.4.2.1.6)."
    fields:
      served_user: &served {type: tsi, about: "The served user."}
      condition: *condition
      address: *address
      gateway: *gateway
      basic_services: *services
      areas: &areas {list: {type: integer}, optional: true, about: "For the condition area: the restricted areas, as area selection values."}
      dispatcher: &dispatcher {type: tsi, optional: true, about: "The user or group that decides. Default: the served user."}
  - name: withdraw CAD
    port: operator
    role: swmi
    direction: to-iut
    about: "The service provider withdraws every restriction of a served user."
    fields: {served_user: *served}
  - name: deactivate CAD
    port: operator
    role: swmi
    direction: to-iut
    about: "Makes the SwMI deactivate every restriction of a served user on its own account."
    fields: {served_user: *served}
  - {name: CAD-AUTHORIZATION REQUEST indication, port: user, direction: from-iut, about: "Shows the dispatcher a call to decide on.", fields: *request}
  - {name: CAD-AUTHORIZE request, port: user, direction: to-iut, about: "The dispatcher authorizes a call.", fields: *decision}
  - {name: CAD-BAR request, port: user, direction: to-iut, about: "The dispatcher bars a call.", fields: *decision}
  - {name: CAD-DIVERT request, port: user, direction: to-iut, about: "The dispatcher asks to talk to the caller.", fields: *decision}
  - {name: CAD-CANCELLED indication, port: user, direction: from-iut, about: "A call needs no decision any more.", fields: *decision}
  - {name: CAD-BYPASSED indication, port: user, direction: from-iut, about: "A pre-emptive call has gone on without authority.", fields: *parties}
  - {name: CAD-INVOCATION FAILURE indication, port: user, direction: from-iut, about: "A call could not be put to the dispatcher.", fields: *failure}
  - name: CAD-INTERCEPTED indication
    port: user
    direction: from-iut
    about: "The user's call awaits a dispatcher."
    fields:
      call: &call {type: integer, about: "The call identifier of the air interface."}
      dispatcher: *number
  - {name: CAD-REJECTED indication, port: user, direction: from-iut, about: "The user's call ends for want of authority.", fields: {call: *call}}
  - {name: CAD-RESTRICTED indication, port: user, direction: from-iut, about: "The user's calls need authority from now on.", fields: *restricted}
  - {name: CAD-ACTIVATE request, port: user, direction: to-iut, about: "The served user activates restrictions.", fields: *selection}
  - {name: CAD-ACTIVATE confirm, port: user, direction: from-iut, about: "Shows ACTIVATE ACK.", fields: *outcome}
  - {name: CAD-DEACTIVATE request, port: user, direction: to-iut, about: "The served user deactivates restrictions.", fields: *selection}
  - {name: CAD-DEACTIVATE confirm, port: user, direction: from-iut, about: "Shows DEACTIVATE ACK.", fields: *outcome}
  - {name: CAD-INTERROGATE request, port: user, direction: to-iut, about: "The served user asks for restrictions.", fields: *selection}
  - {name: CAD-INTERROGATE confirm, port: user, direction: from-iut, about: "Shows INTERROGATE ACK.", fields: *report}
  - {name: CAD-DEACTIVATED indication, port: user, direction: from-iut, about: "The SwMI has deactivated the service unasked.", fields: *deactivation}
  - {name: CAD-PROVISION indication, port: user, direction: from-iut, about: "Shows what became of a provision.", fields: *provision}
settings:
  subscriber:
    cad_restrictions:
      about: "The restrictions provided to this served user."
      list:
        members:
          condition: *condition
          address: *address
          gateway: *gateway
          basic_services: *services
          areas: *areas
          dispatcher: *dispatcher
          activated: {type: flag, optional: true, about: "Whether it is active at the start. Default: yes."}
    cad_jurisdiction: {list: {type: tsi}, about: "The users that this served user may restrict. Default: all."}
