# How a SwMI tells a peer that it could not take an SS PDU (EN 300 392-9, 11.1). One message
# stands for one SS PDU; a bridge fills in the fields from the invocation that the APDU answers.
format: 1
messages:
  - name: ISI-RETURN ERROR
    port: isi
    direction: both
    about: "An ISI-ReturnError APDU for an SS PDU."
    fields:
      error: {values: [service not supported, action not supported, incomplete pdu, invalid element, unspecified], about: "The first two are requestNotSupported with its parameter."}
      ss_type: {type: integer, about: "The SS type of the SS PDU."}
      ss_pdu_type: {type: integer, optional: true, about: "Its SS PDU type; needed if the action is not supported."}
      call: {type: integer, optional: true, about: "The call, if the SS PDU was call related."}
      user: {type: tsi, optional: true, about: "The source that a call unrelated SS PDU named."}
  - name: ISI-REJECT
    port: isi
    direction: both
    about: "An ISI-Reject APDU for an SS PDU."
    fields:
      problem: {values: [unrecognized operation, invalid apdu], about: "The first means that the sender has no ANF-ISISS."}
      ss_type: {type: integer, about: "The SS type of the SS PDU."}
      call: {type: integer, optional: true, about: "The call, if the SS PDU was call related."}
      user: {type: tsi, optional: true, about: "The source that a call unrelated SS PDU named."}
