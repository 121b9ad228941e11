# Pre-emptive Priority Call: the primitives of EN 300 392-12-16 clause 4.2, and the subscription options.
format: 1
messages:
  - name: PPC DEFINE request
    port: user
    direction: to-iut
    about: "An authorized user defines priorities (4.2.1)."
    fields:
      subscribers: {list: {type: tsi}, about: "The users and groups concerned."}
      range: {type: flag, optional: true, about: "Yes if the two subscribers are the bounds of a range."}
      activation: {values: [activated, deactivated], about: "Whether the values are set or removed."}
      definitions: {list: {members: {basic_service: {type: integer}, priority: {type: integer}, non_member_priority: {type: integer, optional: true}}}, about: "As in the PDU: a priority for all basic services (0), speech (1) or data (2)."}
      delivery: {values: [delivered, not delivered], about: "Whether the users concerned are told."}
      acknowledgement: {values: [requested, not requested], about: "Whether they are to answer."}
  - name: PPC DEFINE confirm
    port: user
    direction: from-iut
    about: "DEFINE ACK has come (4.2.2)."
    fields:
      subscribers: {list: {type: tsi}, about: "The users and groups concerned."}
      range: {type: flag, optional: true, about: "Yes if the two subscribers are the bounds of a range."}
      activation: {values: [activated, deactivated], about: "Whether the values are set or removed."}
      result_for_definition: {type: integer, about: "Coded as in the PDU."}
  - name: PPC ASSIGN indication
    port: user
    direction: from-iut
    about: "ASSIGN has come (4.2.3)."
    fields:
      subscriber: {type: tsi, about: "The user, or the group to which the PDU was addressed."}
      activation: {values: [activated, deactivated], about: "Whether the values are set or removed."}
      assignments: {list: {members: {basic_service: {type: integer}, priority: {type: integer}}}, about: "As in the PDU."}
      acknowledgement: {values: [requested, not requested], about: "Whether they are to answer."}
  - name: PPC ASSIGN response
    port: user
    direction: to-iut
    about: "The user application answers an assignment (4.2.4)."
    fields:
      subscriber: {type: tsi, about: "The user, or the group to which the PDU was addressed."}
      activation: {values: [activated, deactivated], about: "Whether the values are set or removed."}
      assignments: {list: {members: {basic_service: {type: integer}, priority: {type: integer}}}, about: "As in the PDU."}
      result_for_definition: {type: integer, about: "Coded as in the PDU."}
  - name: PPC INTERROGATE request
    port: user
    direction: to-iut
    about: "The user asks for priorities (4.2.5)."
    fields:
      subscribers: {list: {type: tsi}, about: "The users and groups concerned."}
      range: {type: flag, optional: true, about: "Yes if the two subscribers are the bounds of a range."}
  - name: PPC INTERROGATE confirm
    port: user
    direction: from-iut
    about: "INTERROGATE ACK has come (4.2.6)."
    fields:
      subscribers: {list: {type: tsi}, about: "The users and groups concerned."}
      range: {type: flag, optional: true, about: "Yes if the two subscribers are the bounds of a range."}
      result_for_interrogation: {type: integer, about: "Coded as in the PDU."}
      activation: {values: [activated, deactivated], optional: true, about: "Whether the values are set or removed."}
      definitions: {list: {members: {basic_service: {type: integer}, priority: {type: integer}, non_member_priority: {type: integer, optional: true}}}, optional: true, about: "As in the PDU: a priority for all basic services (0), speech (1) or data (2)."}
      delivery: {values: [delivered, not delivered], optional: true, about: "Whether the users concerned are told."}
      acknowledgement: {values: [requested, not requested], optional: true, about: "Whether they are to answer."}
  - name: PPC REMOVE indication
    port: user
    direction: from-iut
    about: "REMOVE has come (4.2.7)."
    fields:
      subscriber: {type: tsi, about: "The user, or the group to which the PDU was addressed."}
      acknowledgement: {values: [requested, not requested], about: "Whether they are to answer."}
  - name: PPC REMOVE response
    port: user
    direction: to-iut
    about: "The user application answers a removal (4.2.8)."
    fields:
      subscriber: {type: tsi, about: "The user, or the group to which the PDU was addressed."}
      result_for_withdrawal: {type: integer, about: "Coded as in the PDU."}
  - name: PPC WITHDRAW request
    port: user
    direction: to-iut
    about: "An authorized user withdraws the service (4.2.9)."
    fields:
      subscribers: {list: {type: tsi}, about: "The users and groups concerned."}
      range: {type: flag, optional: true, about: "Yes if the two subscribers are the bounds of a range."}
      delivery: {values: [delivered, not delivered], about: "Whether the users concerned are told."}
      acknowledgement: {values: [requested, not requested], about: "Whether they are to answer."}
  - name: PPC WITHDRAW confirm
    port: user
    direction: from-iut
    about: "WITHDRAW ACK has come (4.2.10)."
    fields:
      subscribers: {list: {type: tsi}, about: "The users and groups concerned."}
      range: {type: flag, optional: true, about: "Yes if the two subscribers are the bounds of a range."}
      result_for_withdrawal: {type: integer, about: "Coded as in the PDU."}
  - name: PPC IMPENDING-PRE-EMPTION indication
    port: user
    direction: from-iut
    about: "A call is about to be pre-empted (4.2.11)."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      time_to_pre_emption: {type: integer, optional: true, about: "In seconds, if the SwMI said."}
  - name: PPC USER-PRE-EMPTED indication
    port: user
    direction: from-iut
    about: "Parties have been taken out of the group call (4.2.12)."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      subscribers: {list: {type: tsi}, optional: true, about: "Those that the SwMI named."}
settings:
  subscriber:
    ppc_priority: {type: integer, about: "The highest pre-emptive priority provided, 12 to 15. Default 15."}
    ppc_basic_service: {values: [all, speech, data], about: "The calls for which PPC is provided. Default all."}
    time_to_pre_emption: {type: integer, about: "For how many seconds, up to 10, those whom this user pre-empts are warned. Default 0: immediate pre-emption."}
    ppc_authority: {list: {type: tsi}, about: "The users and groups whose PPC this authorized user may manage and interrogate. Default none."}
  group:
    ppc_priority: {type: integer, about: "The highest pre-emptive priority provided, 12 to 15. Default 15."}
    ppc_basic_service: {values: [all, speech, data], about: "The calls for which PPC is provided. Default all."}
