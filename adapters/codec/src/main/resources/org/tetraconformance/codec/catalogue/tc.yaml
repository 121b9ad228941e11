# Transfer of control, after ETR 120 annex J. The service has no SS type, so all of it is flows.
format: 1
flows:
  - name: INVOKE
    about: "In U-INFO or ISI-INFO: the owner of a group call proposes a new owner."
    fields:
      proposed_owner: {type: tsi, about: "Who is to own the call."}
      user: {type: tsi, optional: true, about: "Needed between SwMIs: who invokes."}
  - name: INVOKE ACK
    about: "Answers INVOKE, in the same call."
    fields:
      result: {values: [successful, not authorized, not in the call, basic service not authorized, refused, other cause], about: "Whether the ownership has passed, or why not. With refused, the proposed owner said no."}
      user: {type: tsi, optional: true, about: "Needed between SwMIs: who invoked."}
  - name: INFORM
    about: "Tells a user that it is to own the call. On the air, D-INFO with call ownership 1 can stand for it."
    fields:
      user: {type: tsi, optional: true, about: "Needed between SwMIs: the new owner."}
  - name: INFORM ACK
    about: "In U-INFO or ISI-INFO: the new owner's answer."
    fields:
      result: {values: [accepted, refused], about: "Whether the user takes the call over."}
      user: {type: tsi, optional: true, about: "Needed between SwMIs: who answers."}
  - name: INTERROGATE
    about: "A user asks whether a number can invoke the service."
    fields:
      number: {type: tsi, optional: true, about: "The user concerned. Without it the request is incomplete."}
      basic_service_information: {type: integer, optional: true, about: "The basic service concerned, coded as on the air. Absent: all."}
  - name: INTERROGATE ACK
    about: "Answers INTERROGATE."
    fields:
      result: {values: [accepted, not subscribed, insufficient information, basic service not subscribed, other cause], about: "Whether the request was accepted, or why not."}
      can_invoke: {type: flag, optional: true, about: "Whether the user can invoke the service."}
      basic_services: {list: {type: integer}, optional: true, about: "The basic services to which it is limited, coded as on the air."}
messages:
  - name: TC INVOKE request
    port: user
    direction: to-iut
    about: "The user hands its group call over."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      proposed_owner: {type: tsi, about: "Who is to own the call."}
  - name: TC INVOKE indication
    port: user
    direction: from-iut
    about: "The result of TC INVOKE request."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      result: {values: [successful, not authorized, not in the call, basic service not authorized, refused, other cause], about: "Whether the ownership has passed, or why not."}
  - name: TC INFORM indication
    port: user
    direction: from-iut
    about: "The user is to own the call."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
  - name: TC INFORM response
    port: user
    direction: to-iut
    about: "The user's answer. The bridge of a terminal that accepts by itself drops it."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      result: {values: [accepted, refused], about: "Whether the user takes the call over."}
  - name: TC INTERROGATE request
    port: user
    direction: to-iut
    about: "The user asks whether a number can invoke the service."
    fields:
      number: {type: tsi, about: "The user concerned."}
      basic_service_information: {type: integer, optional: true, about: "The basic service concerned, coded as on the air. Absent: all."}
  - name: TC INTERROGATE indication
    port: user
    direction: from-iut
    about: "The result of TC INTERROGATE request."
    fields:
      result: {values: [accepted, not subscribed, insufficient information, basic service not subscribed, other cause], about: "Whether the request was accepted, or why not."}
      can_invoke: {type: flag, optional: true, about: "Whether the user can invoke the service."}
      basic_services: {list: {type: integer}, optional: true, about: "The basic services to which it is limited, coded as on the air."}
  - name: register for TC
    port: operator
    role: swmi
    direction: to-iut
    about: "The service provider registers a user, and so provides the service."
    fields:
      user: {type: tsi, about: "The user concerned."}
      basic_services: {list: {type: integer}, optional: true, about: "The basic services, coded as on the air. Absent: all multipoint calls."}
  - name: TC registration result
    port: operator
    role: swmi
    direction: from-iut
    about: "Answers register for TC. An acceptance may be left out."
    fields:
      result: {values: [accepted, identity not allowed, basic service not allowed, other cause], about: "Whether the user is registered, or why not."}
  - name: withdraw TC
    port: operator
    role: swmi
    direction: to-iut
    about: "The service provider withdraws the service from a user."
    fields:
      user: {type: tsi, about: "The user concerned."}
  - name: transfer control
    port: operator
    role: swmi
    direction: to-iut
    about: "The operator makes a user the owner of a group's call."
    fields:
      group: {type: tsi, about: "The group whose call is meant."}
      user: {type: tsi, about: "The new owner."}
settings:
  subscriber:
    tc_basic_services: {list: {type: integer}, about: "The basic services for which the user is registered for TC, coded as on the air. Default: all multipoint calls."}
