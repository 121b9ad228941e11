# MADE UP FOR THIS EXAMPLE. This is not the coding of EN 300 392-12-12, nor that of any product.
# It shows how to give the Call Hold flows a coding of your own: see docs/layouts.md.
format: 1
service: HOLD
elements:
  result: {type: word, bits: 1, values: [successful, failed]}
  call_reference: 14
pdus:
  - {name: INFORM 1, code: 20}
  - {name: INFORM 2, code: 21}
  - {name: INFORM 3, code: 22}
  - {name: INTERROGATE, code: 23}
  - name: INTERROGATE ACK
    code: 24
    type1:
      - interrogation_result: result
      - number_of_calls_on_hold: {bits: 4, when: {interrogation_result: successful}}
      - calls:
          count: number_of_calls_on_hold
          list: {type1: [call_reference, affected_user_itsi: {type: tsi}]}
      - interrogation_failure_cause:
          type: word
          bits: 2
          values: [unspecified, not subscribed, not supported]
          when: {interrogation_result: failed}
  - {name: INVOKE, code: 25}
  - name: INVOKE ACK
    code: 26
    type1:
      - invocation_result: result
      - invocation_failure_cause:
          type: word
          bits: 3
          values: [unspecified, not subscribed, limit reached, not an individual call, wrong call state]
          when: {invocation_result: failed}
  - name: RETRIEVE
    code: 27
    type1: [call_reference]
  - name: RETRIEVE ACK
    code: 28
    type1:
      - call_reference
      - retrieval_result: result
      - retrieval_failure_cause:
          type: word
          bits: 3
          values: [unspecified, not subscribed, no such call, not on hold, no resources]
          when: {retrieval_result: failed}
  - name: rd_LOCATION CHANGE
    code: 29
    type1:
      - location_change_procedure_support: {type: flag}
    type2:
      - call_reference_update:
          count_bits: 4
          list: {type1: [old_call_reference: call_reference, new_call_reference: call_reference]}
      - calls_lost: {count_bits: 4, list: call_reference}
  - name: re_LOCATION CHANGE
    code: 30
    type1: [number_of_calls_on_hold: 4]
  - name: re_LOCATION CHANGE response
    code: 31
    type1: [location_change_support: {type: flag}]
