# Access Priority (ETR 120 annex B). The annex names no flows, so these are named after its procedures.
# A bridge maps the eight levels, in their order, to what the product has.
format: 1
flows:
  - name: ACTIVATE
    about: "Switches the service on or off for a party."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      active: {type: flag, about: "Yes to activate, no to deactivate."}
      level: {type: integer, optional: true, about: "The access priority level to apply from now on. Default: as before."}
  - name: ACTIVATE ACK
    about: "The answer of the SwMI to ACTIVATE."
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
      level: {type: integer, optional: true, about: "The access priority level that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
      basic_service: {values: [all, speech, data], optional: true, about: "What the service is provided for."}
      activated_by: {type: tsi, optional: true, about: "Who last activated the service, if a user did."}
  - name: ASSIGN
    about: "The SwMI downloads the access priority level of a user, or of one of its groups."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, about: "The access priority level that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
  - name: BROADCAST
    about: "The least level that may access the uplink. It stands for the broadcast of the MAC layer. The bridge of a SwMI reports each broadcast to every user of the test, but only once the test has sent regulate access."
    fields:
      level: {type: integer, about: "0 admits every terminal, 7 only the highest level."}
messages:
  - name: AP ACTIVATE request
    port: user
    direction: to-iut
    about: "Has the terminal send ACTIVATE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      active: {type: flag, about: "Yes to activate, no to deactivate."}
      level: {type: integer, optional: true, about: "The access priority level to apply from now on. Default: as before."}
  - name: AP ACTIVATE confirm
    port: user
    direction: from-iut
    about: "ACTIVATE ACK has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
  - name: AP INTERROGATE request
    port: user
    direction: to-iut
    about: "Has the terminal send INTERROGATE."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      basic_service: {values: [speech, data], optional: true, about: "Asks about this one only."}
  - name: AP INTERROGATE confirm
    port: user
    direction: from-iut
    about: "INTERROGATE ACK has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      result: {values: [accepted, not provided, not authorized, unknown identity, out of range, basic service not provided, insufficient information, rejected], about: "The outcome; rejected stands for any other cause."}
      level: {type: integer, optional: true, about: "The access priority level that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
      basic_service: {values: [all, speech, data], optional: true, about: "What the service is provided for."}
      activated_by: {type: tsi, optional: true, about: "Who last activated the service, if a user did."}
  - name: AP ASSIGN indication
    port: user
    direction: from-iut
    about: "ASSIGN has come."
    fields:
      party: {type: tsi, about: "The user or group concerned."}
      level: {type: integer, about: "The access priority level that applies unless another is chosen."}
      lowest: {type: integer, optional: true, about: "The lower end of the range."}
      highest: {type: integer, optional: true, about: "The upper end of the range."}
  - name: regulate access
    port: operator
    role: swmi
    direction: to-iut
    about: "The SwMI changes the broadcast access level, as it does when the uplink is congested."
    fields:
      level: {type: integer, about: "0 to 7."}
settings:
  subscriber:
    ap_lowest: {type: integer, about: "The lowest access priority level provided. Default 0."}
    ap_highest: {type: integer, about: "The highest access priority level provided. Default 7."}
    ap_level: {type: integer, about: "The access priority level in force. Default: the lowest provided."}
    ap_basic_service: {values: [all, speech, data], about: "The calls for which AP is provided. Default all."}
    ap_authority: {list: {type: tsi}, about: "The users and groups whose AP this authorized user may manage and interrogate. Default none."}
  group:
    ap_lowest: {type: integer, about: "The lowest access priority level provided. Default 0."}
    ap_highest: {type: integer, about: "The highest access priority level provided. Default 7."}
    ap_level: {type: integer, about: "The access priority level in force. Default: the lowest provided."}
    ap_basic_service: {values: [all, speech, data], about: "The calls for which AP is provided. Default all."}
