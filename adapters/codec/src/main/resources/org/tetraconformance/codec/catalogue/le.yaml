# Late entry, by the names of EN 300 392-11-14. ACTIVATE is known only to ETR 120. INFORM1 to INFORM3
# are the notification indicators 0 to 2 of D-SETUP.
format: 1
flows:
  - name: DEFINE
    about: "A user defines late entry for a group."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      basic_service_information: {type: integer, optional: true, about: "The multipoint service concerned, coded as on the air. Absent: all of them, where LE.all_services is claimed."}
      le_type: {values: [broadcast, acknowledgement, paging], optional: true, about: "The form of late entry. Absent: the SwMI chooses."}
  - name: DEFINE ACK
    about: "Answers DEFINE."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      result: {values: [accepted, insufficient information, invalid GTSI, invalid basic service, not authorized, not provided by the network, other cause], about: "Whether the request was accepted, or why not."}
  - name: ACTIVATE
    about: "A user activates or deactivates late entry for a group."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      state: {values: [activated, deactivated], about: "The state wanted."}
      basic_service_information: {type: integer, optional: true, about: "The multipoint service concerned, coded as on the air. Absent: all of them, where LE.all_services is claimed."}
  - name: ACTIVATE ACK
    about: "Answers ACTIVATE."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      result: {values: [accepted, insufficient information, invalid GTSI, invalid basic service, not authorized, not provided by the network, other cause], about: "Whether the request was accepted, or why not."}
  - name: INTERROGATE
    about: "A user asks about late entry of a group."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
  - name: INTERROGATE ACK
    about: "Answers INTERROGATE."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      result: {values: [accepted, insufficient information, invalid GTSI, invalid basic service, not authorized, not provided by the network, other cause], about: "Whether the request was accepted, or why not."}
      state: {values: [activated, deactivated, not provided], optional: true, about: "The state of the service for the group; only if the request was accepted."}
  - name: INFORM2 ACK
    about: "In U-INFO: the member has joined the acknowledged call. The suite also sets the poll response; a terminal's bridge adds this flow to the U-INFO that answers the indication."
    fields: {}
  - name: INFORM3 ACK
    about: "In U-INFO: the paged member wants to join, and needs a channel. It travels as INFORM2 ACK does."
    fields: {}
  - name: INFORM4
    about: "In ISI-SETUP: the group's home says whether the other SwMI applies late entry."
    fields:
      applied: {type: flag, about: "Whether to announce the call."}
messages:
  - name: LE DEFINE request
    port: user
    direction: to-iut
    about: "The user defines late entry for a group."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      basic_service_information: {type: integer, optional: true, about: "The multipoint service concerned, coded as on the air. Absent: all of them, where LE.all_services is claimed."}
      le_type: {values: [broadcast, acknowledgement, paging], optional: true, about: "The form of late entry. Absent: the SwMI chooses."}
  - name: LE DEFINE indication
    port: user
    direction: from-iut
    about: "The result of LE DEFINE request."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      result: {values: [accepted, insufficient information, invalid GTSI, invalid basic service, not authorized, not provided by the network, other cause], about: "Whether the request was accepted, or why not."}
  - name: LE ACTIVATE request
    port: user
    direction: to-iut
    about: "The user activates or deactivates late entry for a group."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      state: {values: [activated, deactivated], about: "The state wanted."}
      basic_service_information: {type: integer, optional: true, about: "The multipoint service concerned, coded as on the air. Absent: all of them, where LE.all_services is claimed."}
  - name: LE ACTIVATE indication
    port: user
    direction: from-iut
    about: "The result of LE ACTIVATE request."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      result: {values: [accepted, insufficient information, invalid GTSI, invalid basic service, not authorized, not provided by the network, other cause], about: "Whether the request was accepted, or why not."}
  - name: LE INTERROGATE request
    port: user
    direction: to-iut
    about: "The user asks about late entry of a group."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
  - name: LE INTERROGATE indication
    port: user
    direction: from-iut
    about: "The result of LE INTERROGATE request."
    fields:
      group: {type: tsi, optional: true, about: "The group concerned."}
      result: {values: [accepted, insufficient information, invalid GTSI, invalid basic service, not authorized, not provided by the network, other cause], about: "Whether the request was accepted, or why not."}
      state: {values: [activated, deactivated, not provided], optional: true, about: "The state of the service for the group; only if the request was accepted."}
  - name: withdraw LE
    port: operator
    role: swmi
    direction: to-iut
    about: "The service provider withdraws late entry from a group."
    fields:
      group: {type: tsi, about: "The group concerned."}
settings:
  group:
    le_type: {values: [broadcast, acknowledgement, paging], about: "The form of late entry. Acknowledgement holds for acknowledged calls only, and paging for cells without the call's channel. Default: the product's choice."}
    le_authorized_user: {type: tsi, about: "Who may define, activate and deactivate late entry for the group. Default: nobody."}
