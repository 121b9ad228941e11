# Priority Call (ETR 120 annex C). The priority itself is an element of the call control PDUs. The annex
# names no flows, so these are named after its procedures.
format: 1
flows:
  - name: ACTIVATE
    about: "Switches the service on or off for a party."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      active: {type: flag, about: "Yes to activate, no to deactivate."}
      level: {type: integer, optional: true, about: "The priority level to apply from now on. Default: as before."}
  - name: ACTIVATE ACK
    about: "The answer of the SwMI to ACTIVATE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
  - name: DEFINE
    about: "An authorized user changes the range and the default of a party."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, optional: true, about: "The priority level that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
  - name: DEFINE ACK
    about: "The answer of the SwMI to DEFINE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
  - name: INTERROGATE
    about: "Asks what is provided to a party."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      basic_service: {values: [speech, data], optional: true, about: "Asks about this one only."}
  - name: INTERROGATE ACK
    about: "The answer of the SwMI to INTERROGATE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
      level: {type: integer, optional: true, about: "The priority level that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
      basic_service: {values: [all, speech, data], optional: true, about: "What the service is provided for."}
      authority: {list: {type: tsi}, optional: true, about: "The parties for which this one is a registered authorized user."}
  - name: ASSIGN
    about: "The SwMI downloads the priority level of a user, or of one of its groups."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, about: "The priority level that applies unless another is chosen."}
      lowest: {type: integer, about: "The lower end of the range."}
      highest: {type: integer, about: "The upper end of the range."}
  - name: REJECTION
    about: "Tells the caller why its call goes on without the priority that it asked for."
    fields:
      cause: {values: [not provided, other], about: "Why."}
messages:
  - name: PC ACTIVATE request
    port: user
    direction: to-iut
    about: "Has the terminal send ACTIVATE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      active: {type: flag, about: "Yes to activate, no to deactivate."}
      level: {type: integer, optional: true, about: "The priority level to apply from now on. Default: as before."}
  - name: PC ACTIVATE confirm
    port: user
    direction: from-iut
    about: "ACTIVATE ACK has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
  - name: PC DEFINE request
    port: user
    direction: to-iut
    about: "Has the terminal send DEFINE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, optional: true, about: "The priority level that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
  - name: PC DEFINE confirm
    port: user
    direction: from-iut
    about: "DEFINE ACK has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
  - name: PC INTERROGATE request
    port: user
    direction: to-iut
    about: "Has the terminal send INTERROGATE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      basic_service: {values: [speech, data], optional: true, about: "Asks about this one only."}
  - name: PC INTERROGATE confirm
    port: user
    direction: from-iut
    about: "INTERROGATE ACK has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
      level: {type: integer, optional: true, about: "The priority level that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
      basic_service: {values: [all, speech, data], optional: true, about: "What the service is provided for."}
      authority: {list: {type: tsi}, optional: true, about: "The parties for which this one is a registered authorized user."}
  - name: PC ASSIGN indication
    port: user
    direction: from-iut
    about: "ASSIGN has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, about: "The priority level that applies unless another is chosen."}
      lowest: {type: integer, about: "The lower end of the range."}
      highest: {type: integer, about: "The upper end of the range."}
  - name: register for PC
    port: operator
    role: swmi
    direction: to-iut
    about: "The service provider makes a user an authorized user of Priority Call."
    fields:
      user: {type: tsi, about: "Who is authorized."}
      authority: {list: {type: tsi}, about: "For which users and groups."}
  - name: PC registration result
    port: operator
    role: swmi
    direction: from-iut
    about: "The answer to the service provider."
    fields:
      user: {type: tsi, about: "Who was to be authorized."}
      accepted: {type: flag, about: "Whether that is done."}
settings:
  iut:
    pc_subscribers_only: {type: flag, about: "Whether priorities are refused to users without the service. Default: the product's choice."}
  subscriber:
    pc_lowest: {type: integer, about: "The lowest priority level provided. Default 1."}
    pc_highest: {type: integer, about: "The highest priority level provided. Default 11."}
    pc_level: {type: integer, about: "The priority of a call for which the caller chooses none. Default: the lowest provided."}
    pc_basic_service: {values: [all, speech, data], about: "The calls for which PC is provided. Default all."}
    pc_authority: {list: {type: tsi}, about: "The users and groups whose PC this authorized user may manage and interrogate. Default none."}
  group:
    pc_lowest: {type: integer, about: "The lowest priority level provided. Default 1."}
    pc_highest: {type: integer, about: "The highest priority level provided. Default 11."}
    pc_level: {type: integer, about: "The priority of a call for which the caller chooses none. Default: the lowest provided."}
    pc_basic_service: {values: [all, speech, data], about: "The calls for which PC is provided. Default all."}
