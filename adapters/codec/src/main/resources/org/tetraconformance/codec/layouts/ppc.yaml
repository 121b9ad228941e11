# The Pre-emptive Priority Call PDUs: EN 300 392-12-16 clauses 5.4 and 5.5, with the readings of
# docs/readings/ppc.md. Several of its one-bit elements say yes with 0, so they are words here.
format: 1
service: PPC
elements:
  range_type: {bits: 4, about: "How many subscribers follow; 15 means two, the bounds of a range."}
  subscriber:
    type1: [ssi: 24, extension: {bits: 24, presence_bit: true}]
  subscribers: {range_type: range_type, list: subscriber}
  activation: {type: word, bits: 1, values: [activated, deactivated]}
  delivery: {type: word, bits: 1, values: [delivered, not delivered]}
  acknowledgement: {type: word, bits: 1, values: [requested, not requested]}
  basic_service: {bits: 2, values: [all, speech, data]}
  priority: {bits: 4, about: "12 to 15 are pre-emptive."}
  assignments: {count_bits: 2, list: {type1: [basic_service, priority]}}
  definitions:
    count_bits: 2
    list: {type1: [basic_service, priority], type2: [non_member_priority: priority]}
  result_for_definition:
    bits: 3
    values: [accepted, values changed, user not reached, failed, not authorized, unknown identity, invalid parameters, insufficient information]
  result_for_interrogation:
    bits: 3
    values: [accepted, user not reached, not defined, failed, not authorized, unknown identity, invalid parameters]
  result_for_withdrawal:
    bits: 3
    values: {0: accepted, 2: user not reached, 3: failed, 4: not authorized, 5: unknown identity, 6: invalid parameters, 7: insufficient information}
pdus:
  - name: DEFINE
    code: 5
    about: "An authorized user sets or removes the priorities of users or groups (table 16)."
    type1: [range_type, subscribers, activation, definitions, delivery, acknowledgement]
  - name: DEFINE ACK
    code: 6
    about: "What became of a definition (table 17)."
    type1: [range_type, subscribers, activation, result_for_definition]
  - name: ASSIGN
    code: 7
    about: "The SwMI gives priorities to the user or group that it addresses (table 14)."
    type1: [activation, assignments, acknowledgement]
  - name: ASSIGN ACK
    code: 8
    about: "The terminal's answer to ASSIGN (table 15)."
    type1: [activation, assignments, result_for_definition]
  - name: WITHDRAW
    code: 9
    about: "An authorized user takes the service away (table 22)."
    type1: [range_type, subscribers, delivery, acknowledgement]
  - name: WITHDRAW ACK
    code: 10
    about: "What became of a withdrawal (table 23)."
    type1: [range_type, subscribers, result_for_withdrawal]
  - name: REMOVE
    code: 11
    about: "The SwMI tells the user or group that it addresses of a withdrawal (table 20)."
    type1: [acknowledgement]
  - name: REMOVE ACK
    code: 12
    about: "The terminal's answer to REMOVE (table 21)."
    type1: [result_for_withdrawal]
  - name: INTERROGATE
    code: 13
    about: "Asks for the priorities of users or groups (table 18)."
    type1: [range_type, subscribers]
  - name: INTERROGATE ACK
    code: 14
    about: "The answer, for all the subscribers that it names (table 19)."
    type1:
      - range_type
      - subscribers
      - result_for_interrogation
      - activation: {like: activation, when: {result_for_interrogation: 0..1}}
      - definitions: {like: definitions, when: {result_for_interrogation: 0..1}}
      - delivery: {like: delivery, when: {result_for_interrogation: 0..1}}
      - acknowledgement: {like: acknowledgement, when: {result_for_interrogation: 0..1}}
  - name: IMPENDING-PRE-EMPTION
    code: 15
    about: "The call is about to be pre-empted (table 24)."
    type2: [time_to_pre_emption: {bits: 4, about: "In seconds, 0 to 10."}]
  - name: USER-PRE-EMPTED
    code: 16
    about: "Parties have been taken out of this group call (table 25)."
    type1:
      - parties:
          count_bits: 5
          list:
            type2: [subscriber, external_digits: {count_bits: 5, list: 4}]
