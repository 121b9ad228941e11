# The SS PDUs that all services share: EN 300 392-9 clause 8.2. Each opens with the SS type of the
# service that it answers. Table 7 shows no O-bit while clause 8.0 asks for one, so both are read.
format: 1
service: SS
elements:
  ss_type: {bits: 6, values: {2: CR, 6: CAD, 9: AP, 10: PC, 12: HOLD, 14: LE, 16: PPC, 22: DGNA, 23: CCNR, 24: CRT}}
pdus:
  - name: NOT SUPPORTED
    code: 0
    about: "The receiver lacks the service."
    o_bit: optional
  - name: ACTION NOT SUPPORTED
    code: 1
    about: "The receiver has the service but lacks this PDU of it."
    o_bit: optional
    type1: [requested_ss_pdu_type: 5]
  - name: ISI PROBLEM
    code: 2
    about: "The SS PDU did not reach the distant SwMI."
    o_bit: optional
