# Assignment and deassignment of SS-DGNA, as flowstation codes them. See docs/readings/coding.md.
format: 1
service: DGNA
elements:
  group_ssi: 24
  group_extension: {bits: 24, presence_bit: true}
  acknowledgement_requested: 1
  group_identity_attachment_mode:
    bits: 3
    values:
      0: attached permanently
      1: attach at next itsi attach
      2: no attachment at next itsi attach
      3: attach at next location update
      4: detached may attach
      5: detached may not attach
  result_of_assignment: {bits: 2, values: [rejected, accepted, rejected for security, no room]}
  result_of_attachment: {bits: 1, values: [detached, attached]}
  result_of_deassignment: {bits: 2, values: [definition kept, definition removed]}
pdus:
  - name: ASSIGN
    code: 7
    about: "The SwMI gives groups to a terminal."
    type1:
      - groups:
          count_bits: 5
          list:
            type1: [group_ssi, group_extension, group_identity_attachment_mode]
            type2:
              - class_of_usage: {bits: 3, about: "The class less 1."}
              - mnemonic_group_name: {type: text}
              - security_information: {type: bits, length_bits: 6, unit: 8}
              - additional_group_information: {type: bits, length_bits: 6, unit: 8}
              - vgssi: 24
      - acknowledgement_requested
  - name: ASSIGN ACK
    code: 8
    about: "The terminal says what became of each group."
    type1:
      - groups:
          count_bits: 5
          list: {type1: [group_ssi, group_extension, result_of_assignment, result_of_attachment]}
  - name: DEASSIGN
    code: 9
    about: "The SwMI takes groups away. An empty list means all."
    type1:
      - groups: {count_bits: 5, list: {type1: [group_ssi, group_extension]}}
      - acknowledgement_requested
  - name: DEASSIGN ACK
    code: 10
    about: "The terminal says what became of each group."
    type1:
      - groups: {count_bits: 5, list: {type1: [group_ssi, group_extension, result_of_deassignment]}}
      - acknowledgement_complete: 1
