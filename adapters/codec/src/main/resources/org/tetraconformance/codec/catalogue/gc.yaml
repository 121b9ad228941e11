# What makes a SwMI act on a group call by itself, and how it trunks such calls.
format: 1
messages:
  - name: pause group call
    port: operator
    role: swmi
    direction: to-iut
    about: "The SwMI withdraws the permission to transmit and frees the channel, as it does for another call that needs it."
    fields:
      group: {type: tsi, about: "The group whose call is meant."}
  - name: continue group call
    port: operator
    role: swmi
    direction: to-iut
    about: "The SwMI lets a paused call go on."
    fields:
      group: {type: tsi, about: "The group whose call is meant."}
  - name: clear group call
    port: operator
    role: swmi
    direction: to-iut
    about: "The SwMI can no longer support the call."
    fields:
      group: {type: tsi, about: "The group whose call is meant."}
settings:
  iut:
    trunking: {values: [message, transmission, quasi-transmission], about: "How group calls use traffic channels. Only a mode that the PICS claims is asked for, so a product with one mode can ignore this. Default: the product's choice."}
    channel_assignment: {values: [early, late], about: "When the caller of a message trunked group call is sent to the channel. Only a method that the PICS claims is asked for. Default: the product's choice."}
  group:
    presence_check: {type: flag, about: "Whether an acknowledged call waits for a polled member before the caller gets the floor. Default no."}
    forward_unconditional: {type: tsi, about: "Calls to the group go to this group instead. Default: not active."}
