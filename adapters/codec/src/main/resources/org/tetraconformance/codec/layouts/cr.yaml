# The Call Report PDUs: ETS 300 392-12-2 clause 5.2, with the readings of docs/readings/cr.md.
format: 1
service: CR
elements:
  called_party_ssi: 24
  called_party_extension: 24
  calling_party_ssi: 24
  calling_party_extension: 24
  cri: {bits: 3, about: "Tells the caller's requests apart: 1 to 5. 0 is a dummy."}
  message_validity_timer: {bits: 5, values: {0: one attempt, 31: infinite}, about: "Coded as in table 17."}
  accepted_rejected: {bits: 1, values: [accepted, rejected]}
  reject_cause:
    bits: 5
    values:
      0: any reason
      1: not subscribed
      2: withdrawn
      3: completion failure
      4: interworking
      5: invalid pdu contents
      6: too many invocations
      7: retention timer expired
      8: congestion
      9: validity timer expired
      10: interaction not allowed
      11: no matching call
  time_stamp:
    type1: [reserved: 4, month: 4, day: 5, hour: 5, minute: 6]
pdus:
  - name: CALL-INFO-RETENTION
    code: 5
    about: "The SwMI has kept the failed call, so the caller may ask for a report (table 5)."
    type1: [basic_service_information, called_party_ssi, called_party_extension]
  - name: CALL REPORT request
    code: 6
    about: "The caller asks for a report (table 6)."
    type1: [basic_service_information, called_party_ssi, called_party_extension, cri]
    type2: [message_validity_timer]
  - name: CALL REPORT indication
    code: 7
    about: "What became of a request (table 7)."
    type1: [cri, accepted_rejected, reject_cause: {like: reject_cause, when: {accepted_rejected: rejected}}]
  - name: CALL REPORTING indication
    code: 8
    about: "Tells the called user who called (table 8)."
    type1:
      - calling_party_ssi
      - calling_party_extension
      - time_stamp_used: 1
      - time_stamp: {like: time_stamp, when: {time_stamp_used: 1}}
