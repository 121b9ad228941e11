# The call control PDUs of EN 300 392-2 clause 14, and the FACILITY PDUs of EN 300 392-9 clause 7.3.
# docs/layouts.md explains the format; docs/readings/coding.md says what these layouts rest on.
format: 1
elements:
  area_selection: {bits: 4, values: {0: undefined, 15: all areas}}
  basic_service_information: {bits: 8, values: {0: individual speech, 4: group speech, 8: acknowledged group speech, 12: broadcast speech}}
  call_identifier: 14
  call_ownership: 1
  call_priority: {bits: 4, values: {0: undefined, 12: pre-emptive 1, 13: pre-emptive 2, 14: pre-emptive 3, 15: emergency}}
  call_queued: 1
  call_status: {bits: 3, values: [progressing, queued, paging, continue, hang time over]}
  call_time_out: {bits: 4, values: {0: unlimited}}
  call_time_out_set_up_phase: {bits: 3, values: {0: preset}}
  clir_control: {bits: 2, values: {0: default, 2: show identity, 3: hide identity}}
  disconnect_cause:
    bits: 5
    values:
      0: unspecified
      1: user requested
      2: called party busy
      3: called party not reachable
      4: called party cannot encrypt
      5: congestion
      6: traffic case not allowed
      7: traffic case incompatible
      8: service not available
      9: pre-empted
      10: invalid call identifier
      11: called party rejected
      12: no free call control entity
      13: timer expiry
      14: swmi requested
      15: acknowledged service incomplete
      16: unknown identity
      17: supplementary service
      18: unknown external number
      19: restoration failed
      20: called party needs encryption
      21: concurrent set-up not supported
      22: same dm gateway
      23: non-owner requested
  encryption_control: 1
  hook_method_selection: {bits: 1, values: [direct, hook]}
  modify: 9
  new_call_identifier: 14
  notification_indicator:
    bits: 6
    values:
      0: late entry broadcast
      1: late entry acknowledgement
      2: late entry paging
      3: ambience listening
      4: barred incoming
      5: barred outgoing
      6: call forwarded
      7: forwarding activated
      8: presentation restricted
      9: restriction overridden
      10: call waiting
      11: put on hold
      12: retrieved
      13: include call
      14: multiparty call
      15: list search call
      16: rejected by area selection
      17: area selection not invoked
      18: called user alerted
      19: called user connected
      20: call proceeding
      21: cfu invoked
      22: cfb invoked
      23: cfnry invoked
      24: cfnrc invoked
      25: ambience listening call
      26: imminent disconnection
      27: limited group coverage
  poll_request: 1
  poll_response: 1
  poll_response_number: 6
  poll_response_percentage: 6
  request_to_transmit_send_data: {bits: 1, values: [wants to transmit, other may transmit]}
  reset_call_time_out_timer: 1
  simplex_duplex_selection: {bits: 1, values: [simplex, duplex]}
  temporary_address: 24
  transmission_grant: {bits: 2, values: [granted, not granted, queued, granted to another user]}
  transmission_request_permission: {bits: 1, values: [allowed, not allowed]}
  tx_demand_priority: {bits: 2, values: [low, high, pre-emptive, emergency]}

  party_type_identifier: {bits: 2, default: 1, values: [short number, ssi, tsi]}
  called_party_type_identifier: party_type_identifier
  called_party_short_number_address: {bits: 8, when: {called_party_type_identifier: 0}}
  called_party_ssi: {bits: 24, when: {called_party_type_identifier: [1, 2]}}
  called_party_extension: {bits: 24, when: {called_party_type_identifier: 2}}
  other_party_type_identifier: party_type_identifier
  other_party_short_number_address: {bits: 8, when: {other_party_type_identifier: 0}}
  other_party_ssi: {bits: 24, when: {other_party_type_identifier: [1, 2]}}
  other_party_extension: {bits: 24, when: {other_party_type_identifier: 2}}
  calling_party_type_identifier: party_type_identifier
  calling_party_ssi: {bits: 24, when: {calling_party_type_identifier: [1, 2]}}
  calling_party_extension: {bits: 24, when: {calling_party_type_identifier: 2}}
  transmitting_party_type_identifier: party_type_identifier
  transmitting_party_ssi: {bits: 24, when: {transmitting_party_type_identifier: [1, 2]}}
  transmitting_party_extension: {bits: 24, when: {transmitting_party_type_identifier: 2}}

  dtmf: {id: 1, type: bits}
  external_subscriber_number: {id: 2, type: bits}
  facility: {id: 3, type: bits}
  poll_response_addresses: {id: 4, type: bits}
  dm_ms_address: {id: 6, type: bits}
  proprietary: {id: 15, type: bits}

  number_of_ss_pdus: 4
  ss_pdus: {count: number_of_ss_pdus, list: {type: bits, length_bits: 11}}

pdus:
  - name: D-ALERT
    code: 0
    direction: down
    type1: [call_identifier, call_time_out_set_up_phase, reserved: {bits: 1, default: 1}, simplex_duplex_selection, call_queued]
    type2: [basic_service_information, notification_indicator]
    type3: [facility, proprietary]
  - name: D-CALL PROCEEDING
    code: 1
    direction: down
    type1: [call_identifier, call_time_out_set_up_phase, hook_method_selection, simplex_duplex_selection]
    type2: [basic_service_information, call_status, notification_indicator]
    type3: [facility, proprietary]
  - name: D-CONNECT
    code: 2
    direction: down
    type1: [call_identifier, call_time_out, hook_method_selection, simplex_duplex_selection, transmission_grant, transmission_request_permission, call_ownership]
    type2: [call_priority, basic_service_information, temporary_address, notification_indicator]
    type3: [facility, proprietary]
  - name: D-CONNECT ACKNOWLEDGE
    code: 3
    direction: down
    type1: [call_identifier, call_time_out, transmission_grant, transmission_request_permission]
    type2: [notification_indicator]
    type3: [facility, proprietary]
  - name: D-DISCONNECT
    code: 4
    direction: down
    type1: [call_identifier, disconnect_cause]
    type2: [notification_indicator]
    type3: [facility, proprietary]
  - name: D-INFO
    code: 5
    direction: down
    type1: [call_identifier, reset_call_time_out_timer, poll_request]
    type2: [new_call_identifier, call_time_out, call_time_out_set_up_phase, call_ownership, modify, call_status, temporary_address, notification_indicator, poll_response_percentage, poll_response_number]
    type3: [dtmf, facility, poll_response_addresses, proprietary]
  - name: D-RELEASE
    code: 6
    direction: down
    type1: [call_identifier, disconnect_cause]
    type2: [notification_indicator]
    type3: [facility, proprietary]
  - name: D-SETUP
    code: 7
    direction: down
    type1: [call_identifier, call_time_out, hook_method_selection, simplex_duplex_selection, basic_service_information, transmission_grant, transmission_request_permission, call_priority]
    type2: [notification_indicator, temporary_address, calling_party_type_identifier, calling_party_ssi, calling_party_extension]
    type3: [external_subscriber_number, facility, dm_ms_address, proprietary]
  - name: D-TX CEASED
    code: 9
    direction: down
    type1: [call_identifier, transmission_request_permission]
    type2: [notification_indicator]
    type3: [facility, dm_ms_address, proprietary]
  - name: D-TX CONTINUE
    code: 10
    direction: down
    type1: [call_identifier, continue: 1, transmission_request_permission]
    type2: [notification_indicator]
    type3: [facility, dm_ms_address, proprietary]
  - name: D-TX GRANTED
    code: 11
    direction: down
    type1: [call_identifier, transmission_grant, transmission_request_permission, encryption_control, reserved: 1]
    type2: [notification_indicator, transmitting_party_type_identifier, transmitting_party_ssi, transmitting_party_extension]
    type3: [external_subscriber_number, facility, dm_ms_address, proprietary]
  - name: D-TX WAIT
    code: 12
    direction: down
    type1: [call_identifier, transmission_request_permission]
    type2: [notification_indicator]
    type3: [facility, dm_ms_address, proprietary]
  - name: D-TX INTERRUPT
    code: 13
    direction: down
    type1: [call_identifier, transmission_grant, transmission_request_permission, encryption_control, reserved: 1]
    type2: [notification_indicator, transmitting_party_type_identifier, transmitting_party_ssi, transmitting_party_extension]
    type3: [external_subscriber_number, facility, dm_ms_address, proprietary]
  - name: D-CALL RESTORE
    code: 14
    direction: down
    type1: [call_identifier, transmission_grant, transmission_request_permission, reset_call_time_out_timer]
    type2: [new_call_identifier, call_time_out, call_status, modify, notification_indicator]
    type3: [facility, temporary_address: {id: 5, type: bits}, dm_ms_address, proprietary]
  - name: U-ALERT
    code: 0
    direction: up
    type1: [call_identifier, reserved: {bits: 1, default: 1}, simplex_duplex_selection]
    type2: [basic_service_information]
    type3: [facility, proprietary]
  - name: U-CONNECT
    code: 2
    direction: up
    type1: [call_identifier, hook_method_selection, simplex_duplex_selection]
    type2: [basic_service_information]
    type3: [facility, proprietary]
  - name: U-DISCONNECT
    code: 4
    direction: up
    type1: [call_identifier, disconnect_cause]
    type3: [facility, proprietary]
  - name: U-INFO
    code: 5
    direction: up
    type1: [call_identifier, poll_response]
    type2: [modify]
    type3: [dtmf, facility, proprietary]
  - name: U-RELEASE
    code: 6
    direction: up
    type1: [call_identifier, disconnect_cause]
    type3: [facility, proprietary]
  - name: U-SETUP
    code: 7
    direction: up
    type1: [area_selection, hook_method_selection, simplex_duplex_selection, basic_service_information, request_to_transmit_send_data, call_priority, clir_control, called_party_type_identifier, called_party_short_number_address, called_party_ssi, called_party_extension]
    type3: [external_subscriber_number, facility, dm_ms_address, proprietary]
  - name: U-TX CEASED
    code: 9
    direction: up
    type1: [call_identifier]
    type3: [facility, dm_ms_address, proprietary]
  - name: U-TX DEMAND
    code: 10
    direction: up
    type1: [call_identifier, tx_demand_priority, encryption_control, reserved: 1]
    type3: [facility, dm_ms_address, proprietary]
  - name: U-CALL RESTORE
    code: 14
    direction: up
    type1: [call_identifier, request_to_transmit_send_data, other_party_type_identifier, other_party_short_number_address, other_party_ssi, other_party_extension]
    type2: [basic_service_information]
    type3: [facility, dm_ms_address, proprietary]
  - name: D-FACILITY
    code: 16
    direction: down
    type1: [number_of_ss_pdus, ss_pdus]
    type3: [proprietary]
  - name: U-FACILITY
    code: 16
    direction: up
    type1: [routeing: 2, mni: {bits: 24, when: {routeing: 3}}, number_of_ss_pdus, ss_pdus]
    type3: [proprietary]
  - name: CMCE FUNCTION NOT SUPPORTED
    code: 31
    direction: both
    type1:
      - not_supported_pdu_type: 5
      - call_identifier_present: 1
      - call_identifier: {bits: 14, when: {call_identifier_present: 1}}
      - function_not_supported_pointer: 8
      - length_of_received_pdu_extract: {bits: 8, when: {function_not_supported_pointer: 1..255}}
      - received_pdu_extract: {type: bits, length: length_of_received_pdu_extract, when: {function_not_supported_pointer: 1..255}}

  # Status and short data are recognised but not read.
  - {name: D-STATUS, code: 8, direction: down, o_bit: none, type1: [body: {type: bits}]}
  - {name: U-STATUS, code: 8, direction: up, o_bit: none, type1: [body: {type: bits}]}
  - {name: D-SDS-DATA, code: 15, direction: down, o_bit: none, type1: [body: {type: bits}]}
  - {name: U-SDS-DATA, code: 15, direction: up, o_bit: none, type1: [body: {type: bits}]}
