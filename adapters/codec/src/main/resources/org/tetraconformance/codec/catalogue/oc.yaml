# Open channel, after ETR 120 clauses 5 to 9. On the air it is a group call.
format: 1
messages:
  - name: set up open channel
    port: operator
    role: swmi
    direction: to-iut
    about: "The operator sets up the speech call of a reserved group address. No user owns it or talks."
    fields:
      group: {type: tsi, about: "The reserved group."}
  - name: modify open channel
    port: operator
    role: swmi
    direction: to-iut
    about: "The operator changes the priority of a reserved group address, for its running call too."
    fields:
      group: {type: tsi, about: "The reserved group."}
      priority: {type: integer, about: "As the setting oc_priority."}
settings:
  group:
    open_channel: {values: [static, pseudo], about: "The address is reserved for an open channel, which keeps its traffic channel (static) or lends it while nobody talks (pseudo). Default: an ordinary group."}
    oc_priority: {type: integer, about: "The call priority that a call to the reserved address gets unasked; 12 to 15 pre-empt at once. Default: none."}
    oc_retention: {type: integer, about: "The retention value that such a call gets unasked. Default 0."}
    oc_authorized_users: {list: {type: tsi}, about: "Who may clear the open channel besides its owner. Default: nobody."}
    oc_set_up_by: {list: {type: tsi}, about: "Who may set the open channel up. Default: every member."}
