# Call Retention: the flows and primitives of ETS 300 392-11-24, and the management of ETR 120 annex E,
# whose flows are named after its procedures.
format: 1
flows:
  - name: CRT-F
    about: "The caller asks for protection: in U-SETUP, or later in U-INFO. A gateway sends it for a caller of its network."
    fields:
      crv: {type: integer, optional: true, about: "0, no protection, to 3, total protection."}
  - name: CRT-B
    about: "The called user asks for protection: in U-CONNECT, or later in U-INFO. A gateway sends it for a called user of its network."
    fields:
      crv: {type: integer, optional: true, about: "0, no protection, to 3, total protection."}
  - name: ISI-CRT-F
    about: "Protection in the forward direction: in ISI-SETUP, or later in ISI-INFO."
    fields:
      crv: {type: integer, about: "0, no protection, to 3, total protection."}
  - name: ISI-CRT-B
    about: "Protection in the backward direction: in ISI-CONNECT, or later in ISI-INFO."
    fields:
      crv: {type: integer, about: "0, no protection, to 3, total protection."}
  - name: ACTIVATE
    about: "Switches the service on or off for a party."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      active: {type: flag, about: "Yes to activate, no to deactivate."}
      level: {type: integer, optional: true, about: "The retention value to apply from now on. Default: as before."}
  - name: ACTIVATE ACK
    about: "The answer of the SwMI to ACTIVATE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
  - name: DEFINE
    about: "An authorized user changes the range and the default of a party."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, optional: true, about: "The retention value that applies unless another is chosen."}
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
      level: {type: integer, optional: true, about: "The retention value that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
      basic_service: {values: [all, speech, data], optional: true, about: "What the service is provided for."}
  - name: ASSIGN
    about: "The SwMI downloads the retention value of a user, or of one of its groups."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, about: "The retention value that applies unless another is chosen."}
      lowest: {type: integer, about: "The lower end of the range."}
      highest: {type: integer, about: "The upper end of the range."}
messages:
  - name: CRT-F request
    port: user
    direction: to-iut
    about: "The user asks to protect a call of its own."
    fields:
      call: {type: integer, optional: true, about: "The established call. If absent, the request goes with the TNCC-SETUP request that follows."}
      crv: {type: integer, optional: true, about: "0, no protection, to 3, total protection."}
  - name: CRT-B request
    port: user
    direction: to-iut
    about: "The user asks to protect an incoming call. Before the answer, it goes with the TNCC-COMPLETE request that follows."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
      crv: {type: integer, optional: true, about: "0, no protection, to 3, total protection."}
  - name: CRT ACTIVATE request
    port: user
    direction: to-iut
    about: "Has the terminal send ACTIVATE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      active: {type: flag, about: "Yes to activate, no to deactivate."}
      level: {type: integer, optional: true, about: "The retention value to apply from now on. Default: as before."}
  - name: CRT ACTIVATE confirm
    port: user
    direction: from-iut
    about: "ACTIVATE ACK has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
  - name: CRT DEFINE request
    port: user
    direction: to-iut
    about: "Has the terminal send DEFINE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, optional: true, about: "The retention value that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
  - name: CRT DEFINE confirm
    port: user
    direction: from-iut
    about: "DEFINE ACK has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
  - name: CRT INTERROGATE request
    port: user
    direction: to-iut
    about: "Has the terminal send INTERROGATE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      basic_service: {values: [speech, data], optional: true, about: "Asks about this one only."}
  - name: CRT INTERROGATE confirm
    port: user
    direction: from-iut
    about: "INTERROGATE ACK has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
      level: {type: integer, optional: true, about: "The retention value that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
      basic_service: {values: [all, speech, data], optional: true, about: "What the service is provided for."}
  - name: CRT ASSIGN indication
    port: user
    direction: from-iut
    about: "ASSIGN has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, about: "The retention value that applies unless another is chosen."}
      lowest: {type: integer, about: "The lower end of the range."}
      highest: {type: integer, about: "The upper end of the range."}
settings:
  subscriber:
    crt_lowest: {type: integer, about: "The lowest retention value provided. Default 0."}
    crt_highest: {type: integer, about: "The highest retention value provided. Default 3."}
    crt_level: {type: integer, about: "The retention value of a request that names none; a group's pre-set value. Default: the lowest provided."}
    crt_basic_service: {values: [all, speech, data], about: "The calls for which CRT is provided. Default all."}
    crt_direction: {values: [both, forward, backward], about: "Which invocation procedures are provided. Default both."}
    crt_authority: {list: {type: tsi}, about: "The users and groups whose CRT this authorized user may manage and interrogate. Default none."}
  group:
    crt_lowest: {type: integer, about: "The lowest retention value provided. Default 0."}
    crt_highest: {type: integer, about: "The highest retention value provided. Default 3."}
    crt_level: {type: integer, about: "The retention value of a request that names none; a group's pre-set value. Default: the lowest provided."}
    crt_basic_service: {values: [all, speech, data], about: "The calls for which CRT is provided. Default all."}
    crt_direction: {values: [both, forward, backward], about: "Which invocation procedures are provided. Default both."}
