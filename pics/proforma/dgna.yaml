format: 1
tables:
  - title: Who defines dynamic groups in a SwMI
    document: ETR 120
    prerequisite: DGNA.swmi
    items:
      - {name: DGNA.operator, description: The operator assigns groups to users and deassigns them, clause: 8.1.2, status: o.1}
      - {name: DGNA.call_unrelated, description: 'A served user creates, modifies and deletes groups by lists of identities', clause: H.4.2.2.1.2, status: o.1}
      - {name: DGNA.names, description: Sends the mnemonic name of a group in ASSIGN, clause: H.4.2.2.2, status: o}
      - {name: DGNA.operator_deletion, description: A group ends when the operator takes it from its last member, clause: H.4.1.1, prerequisite: DGNA.operator, status: o}
  - title: Dynamic groups of served users in a SwMI
    document: ETR 120
    prerequisite: DGNA.swmi & DGNA.call_unrelated
    items:
      - {name: DGNA.call_related, description: Creates a group from the participants of a call, clause: H.4.2.2.1.2, status: o}
      - {name: DGNA.after_release, description: Does so for a while after the call has ended, clause: H.4.1.1, prerequisite: DGNA.call_related, status: o}
      - {name: DGNA.authorized_user, description: An authorized user acts for a served user, clause: H.4.2.1, status: o}
      - {name: DGNA.user_number, description: 'The user chooses the number from a range of its own; if not, the SwMI allocates it', clause: H.4.2.2.1.2, status: o}
      - {name: DGNA.short_numbers, description: Has short number addressing (SS-SNA), clause: H.4.2.2.1.2, status: o}
      - {name: DGNA.list_search, description: Has list search calls (SS-LSC), clause: H.4.3.10, status: o}
      - {name: DGNA.interrogation, description: Answers interrogations, clause: H.4.2.2.1.4, status: o}
      - {name: DGNA.interrogation_state, description: Reports whether the operation on a number is complete, clause: H.4.2.2.1.4, prerequisite: DGNA.interrogation, status: o.2}
      - {name: DGNA.interrogation_members, description: Reports the members of a number and which have been told, clause: H.4.2.2.1.4, prerequisite: DGNA.interrogation, status: o.2}
      - {name: DGNA.interrogation_numbers, description: Reports the numbers that a user has created, clause: H.4.2.2.1.4, prerequisite: DGNA.interrogation, status: o.2}
      - {name: DGNA.cancellation, description: Lets the user cancel an operation, clause: H.4.2.2.1.5, status: o}
      - {name: DGNA.modify_notification, description: Tells the other members that a group was modified, clause: H.4.2.2.2, status: o}
      - {name: DGNA.duplicate_notification, description: Tells the user that a composition already has a number, clause: H.4.2.2.2, status: o}
      - {name: DGNA.refusal_report, description: 'Awaits the answers of the members, and reports a refusal as a restriction', clause: H.4.2.3.2, status: o}
      - {name: DGNA.supersession, description: Drops an ASSIGN that still waits for a member when that member is removed, clause: H.4.2.2.2, status: o}
      - {name: DGNA.number_reuse, description: A deleted number can be defined again at once, clause: H.4.1.1, status: o}
      - {name: DGNA.isi, description: Serves visitors and migrated users, clause: H.4.4, prerequisite: BASIC.migration, status: o}
  - title: Dynamic groups in a terminal
    document: ETR 120
    prerequisite: DGNA.terminal
    items:
      - {name: DGNA.terminal_attach, description: Listens at once to a group that is assigned as attached, clause: H.4.2.2.2, status: o}
      - {name: DGNA.terminal_waits, description: Does not attach by itself to a group that it may attach to (mode 4), clause: H.4.2.2.2, status: o}
      - {name: DGNA.terminal_refusal, description: 'Refuses a group when it is full, and drops no other to make room', clause: H.4.2.2.2, status: o}
      - {name: DGNA.terminal_indication, description: Tells the user of changes to its groups, clause: H.4.2.2.2, status: o}
      - {name: DGNA.terminal_names, description: Shows the mnemonic name of an assigned group, clause: H.4.2.2.2, prerequisite: DGNA.terminal_indication, status: o}
      - {name: DGNA.terminal_group_addressed, description: Takes ASSIGN and DEASSIGN that are sent to a group address, clause: H.4.2.2.2, status: o}
      - {name: DGNA.terminal_definition, description: 'Lets the user create, modify and delete groups', clause: H.4.2.2.1.2, status: o}
      - {name: DGNA.terminal_number, description: Lets the user choose the number of a new group, clause: H.4.2.2.1.2, prerequisite: DGNA.terminal_definition, status: o}
      - {name: DGNA.terminal_call_related, description: Lets the user create a group from a call, clause: H.4.2.2.1.2, prerequisite: DGNA.terminal_definition, status: o}
      - {name: DGNA.terminal_authorized, description: Lets the user act for a served user, clause: H.4.2.2.1.2, prerequisite: DGNA.terminal_definition, status: o}
      - {name: DGNA.terminal_interrogation, description: Lets the user interrogate, clause: H.4.2.2.1.4, prerequisite: DGNA.terminal_definition, status: o}
      - {name: DGNA.terminal_cancellation, description: Lets the user cancel an operation, clause: H.4.2.2.1.5, prerequisite: DGNA.terminal_definition, status: o}
pixit:
  - {name: DGNA.completion_time, description: How long the SwMI tries to tell the members before it reports a time-out, type: duration, min: 20 s, max: 24 h, default: 60 s, prerequisite: DGNA.swmi}
  - {name: DGNA.after_release_time, description: How long after its release a call can still be made into a group, type: duration, min: 5 s, max: 24 h, default: 30 s, prerequisite: DGNA.swmi}
margins:
  - timers: [DGNA.completion_time]
    more_than: 2 * bridge.response_time + bridge.listen_time + bridge.timer_tolerance + 4 * bridge.reaction_time
    prerequisite: DGNA.swmi
    because: tests keep a member from answering for so long
  - timers: [DGNA.after_release_time]
    more_than: bridge.timer_tolerance + 2 * bridge.reaction_time
    prerequisite: DGNA.after_release
    because: tests make their request in that time
