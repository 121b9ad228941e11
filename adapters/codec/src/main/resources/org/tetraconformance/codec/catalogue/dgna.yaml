# Dynamic group number assignment, after ETR 120 annex H. ASSIGN, DEASSIGN and their
# acknowledgements travel as bits: see layouts/dgna.yaml.
format: 1
flows:
  - name: DEFINE
    about: "A user creates a group, from a list or from a call."
    fields: &definition
      group: {type: tsi, optional: true, about: "The number that the user chooses. A SwMI that allocates numbers itself ignores it."}
      served_user: {type: tsi, optional: true, about: "For whom an authorized user acts. Absent: the sender acts for itself."}
      members: {list: {type: tsi}, optional: true, about: "Users and groups that make up the group."}
      short_numbers: {list: {type: integer}, optional: true, about: "Further members, by the short numbers of the sender."}
      referenced_call: {type: integer, optional: true, about: "The identifier of the call whose participants make up the group."}
      name: {type: text, optional: true, about: "The mnemonic name of the group."}
  - name: DEFINE ACK
    about: "Answers DEFINE. An acceptance may be left out, since COMPLETION follows."
    fields: &defined
      result: {values: [accepted, not provided by the network, not the call owner, not the served user, not authorized for the number, not authorized for the served user, not a DGNA number, other cause], about: "Whether the request was accepted, or why not."}
      group: {type: tsi, optional: true, about: "The DGNA number, if it is known."}
      same_as: {type: tsi, optional: true, about: "An existing group of the same composition. The definition goes on unless it is cancelled: where a product waits for a confirmation, its bridge gives it."}
  - name: MODIFY
    about: "A user changes the members of a group."
    fields: &modification
      group: {type: tsi, about: "The DGNA number."}
      served_user: {type: tsi, optional: true, about: "For whom an authorized user acts. Absent: the sender acts for itself."}
      added: {list: {type: tsi}, optional: true, about: "Users and groups to add."}
      removed: {list: {type: tsi}, optional: true, about: "Users and groups to remove."}
  - name: MODIFY ACK
    about: "Answers MODIFY. An acceptance may be left out, since COMPLETION follows."
    fields: &outcome
      result: {values: [accepted, not provided by the network, not the call owner, not the served user, not authorized for the number, not authorized for the served user, not a DGNA number, other cause], about: "Whether the request was accepted, or why not."}
      group: {type: tsi, optional: true, about: "The DGNA number, if it is known."}
  - name: DELETE
    about: "A user gives up a DGNA number."
    fields: &number
      group: {type: tsi, about: "The DGNA number."}
      served_user: {type: tsi, optional: true, about: "For whom an authorized user acts. Absent: the sender acts for itself."}
  - name: DELETE ACK
    about: "Answers DELETE. An acceptance may be left out, since COMPLETION follows."
    fields: *outcome
  - name: INTERROGATE
    about: "A user asks about a DGNA number or, without one, for the numbers that it has created."
    fields: &question
      group: {type: tsi, optional: true, about: "The DGNA number."}
      served_user: {type: tsi, optional: true, about: "For whom an authorized user acts. Absent: the sender acts for itself."}
  - name: INTERROGATE ACK
    about: "Answers INTERROGATE."
    fields: &answer
      result: {values: [accepted, not provided by the network, not the call owner, not the served user, not authorized for the number, not authorized for the served user, not a DGNA number, other cause], about: "Whether the request was accepted, or why not."}
      group: {type: tsi, optional: true, about: "The DGNA number, if it is known."}
      completed: {type: flag, optional: true, about: "Whether the last operation on the number has ended."}
      members: {list: {members: {member: {type: tsi, about: "A user."}, forwarded: {type: flag, about: "Whether it has been given the group."}}}, optional: true, about: "The members of the group."}
      groups: {list: {type: tsi}, optional: true, about: "The numbers that the sender has created for the served user."}
  - name: CANCEL
    about: "A user stops the SwMI from telling further members about the last operation."
    fields: *number
  - name: COMPLETION
    about: "Tells the user who asked for a definition, modification or deletion how it ended."
    fields: &completion
      group: {type: tsi, about: "The DGNA number."}
      result: {values: [fully completed, time-out, number deleted], about: "How the operation ended."}
      restriction: {values: [member not allowed, unknown group], optional: true, about: "Why a part of the list was left out."}
  - name: MODIFIED
    about: "Tells a member that others have been added or removed."
    fields: &group
      group: {type: tsi, about: "The DGNA number."}
messages:
  - name: DGNA DEFINE request
    port: user
    direction: to-iut
    about: "The user creates a group, from a list or from a call."
    fields: *definition
  - name: DGNA DEFINE indication
    port: user
    direction: from-iut
    about: "The answer to DGNA DEFINE request."
    fields: *defined
  - name: DGNA MODIFY request
    port: user
    direction: to-iut
    about: "The user changes the members of a group."
    fields: *modification
  - name: DGNA MODIFY indication
    port: user
    direction: from-iut
    about: "The answer to DGNA MODIFY request."
    fields: *outcome
  - name: DGNA DELETE request
    port: user
    direction: to-iut
    about: "The user gives up a DGNA number."
    fields: *number
  - name: DGNA DELETE indication
    port: user
    direction: from-iut
    about: "The answer to DGNA DELETE request."
    fields: *outcome
  - name: DGNA INTERROGATE request
    port: user
    direction: to-iut
    about: "The user asks about a DGNA number or, without one, for the numbers that it has created."
    fields: *question
  - name: DGNA INTERROGATE indication
    port: user
    direction: from-iut
    about: "The answer to DGNA INTERROGATE request."
    fields: *answer
  - name: DGNA CANCEL request
    port: user
    direction: to-iut
    about: "The user stops the SwMI from telling further members about the last operation."
    fields: *number
  - name: DGNA COMPLETION indication
    port: user
    direction: from-iut
    about: "An operation that the user asked for has ended."
    fields: *completion
  - name: DGNA MODIFIED indication
    port: user
    direction: from-iut
    about: "A group of the user has other members now."
    fields: *group
  - name: DGNA ASSIGN indication
    port: user
    direction: from-iut
    about: "The terminal has taken a group; one for each."
    fields:
      group: {type: tsi, about: "The DGNA number."}
      name: {type: text, optional: true, about: "Its mnemonic name, if the SwMI gave one."}
  - name: DGNA DEASSIGN indication
    port: user
    direction: from-iut
    about: "The terminal has given up a group; one for each."
    fields: *group
  - name: assign groups
    port: operator
    role: swmi
    direction: to-iut
    about: "The operator gives groups to a user, and so creates those that are spare."
    fields:
      user: {type: tsi, about: "The user concerned."}
      groups: {list: {members: {group: {type: tsi, about: "The group."}, name: {type: text, optional: true, about: "Its mnemonic name."}}}, about: "The groups, which may go out in one ASSIGN or in several."}
  - name: deassign groups
    port: operator
    role: swmi
    direction: to-iut
    about: "The operator takes groups from a user."
    fields:
      user: {type: tsi, about: "The user concerned."}
      groups: {list: {type: tsi}, optional: true, about: "The groups. Absent: all that were assigned."}
  - name: set DGNA provision
    port: operator
    role: swmi
    direction: to-iut
    about: "The service provider provides or withdraws the service."
    fields:
      user: {type: tsi, about: "The user concerned."}
      provided: {type: flag, about: "Whether the user is a served user from now on."}
settings:
  iut:
    dgna_room: {type: integer, about: "How many more groups the terminal has room for; the bridge fills the rest of its table. Default: enough for the test."}
  subscriber:
    dgna_authorized_for: {type: tsi, about: "The served user whose groups this user may manage. Default: nobody."}
    dgna_short_numbers: {list: {members: {number: {type: integer, about: "The short number."}, party: {type: tsi, about: "The user or group that it stands for."}}}, about: "The user's short numbers (SS-SNA). Default: none."}
  group:
    dgna_spare_for: {type: tsi, about: "The group does not exist yet. Its number is in the range of this served user; a SwMI that allocates numbers itself takes one of these for that user. The operator may use it too."}
    dgna_list_search: {type: flag, about: "The identity is no group but a list search number (SS-LSC), with the members as its attendants. Default no."}
