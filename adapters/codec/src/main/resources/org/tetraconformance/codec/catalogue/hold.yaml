# Call Hold, EN 300 392-11-12: the flows of 5.1, the carriers of table 8 that the basic call lacks,
# the primitives of 5.3 and the profile exchange of clause 8.
format: 1
flows:
  - name: INFORM 1
    about: "The call is on hold. On the ISI, routeing 0 is for the SwMI (FE25) and 1 for its user (FE5)."
    fields: {}
  - name: INFORM 2
    about: "The call has been retrieved. Routeing as for INFORM 1."
    fields: {}
  - name: INFORM 3
    about: "The call on hold ends because it could not follow the served user. On the ISI its routeing is 1."
    fields: {}
  - name: INTERROGATE
    about: "The served user asks which calls it has on hold. Call unrelated."
    fields: {}
  - name: INTERROGATE ACK
    about: "Answers INTERROGATE. Call unrelated."
    fields:
      interrogation_result: {values: [successful, failed], about: "Whether the list follows."}
      number_of_calls_on_hold: {type: integer, optional: true, about: "Present if successful."}
      calls:
        optional: true
        about: "One item per call on hold, in any order."
        list:
          members:
            call_reference: {type: integer, about: "The served user's call identifier."}
            affected_user_itsi: {type: tsi, about: "The other party."}
      interrogation_failure_cause: {values: [unspecified, not subscribed, not supported], optional: true, about: "Present if failed."}
  - name: INVOKE
    about: "The served user asks to hold the call that the carrier names."
    fields: {}
  - name: INVOKE ACK
    about: "Answers INVOKE, in a PDU of the same call."
    fields:
      invocation_result: {values: [successful, failed], about: "Whether the call is on hold."}
      invocation_failure_cause: {values: [unspecified, not subscribed, limit reached, not an individual call, wrong call state], optional: true, about: "Present if failed."}
  - name: RETRIEVE
    about: "The served user asks for a call on hold, in a PDU of that call."
    fields:
      call_reference: {type: integer, about: "The served user's call identifier."}
  - name: RETRIEVE ACK
    about: "Answers RETRIEVE, in a PDU of the same call."
    fields:
      call_reference: {type: integer, about: "As in RETRIEVE."}
      retrieval_result: {values: [successful, failed], about: "Whether the call is active again."}
      retrieval_failure_cause: {values: [unspecified, not subscribed, no such call, not on hold, no resources], optional: true, about: "Present if failed. A cleared call is no such call."}
  - name: rd_LOCATION CHANGE
    about: "Tells a terminal that has roamed or migrated what became of its calls on hold. Call unrelated."
    fields:
      location_change_procedure_support: {type: flag, about: "Whether calls on hold can be retrieved here."}
      call_reference_update:
        optional: true
        about: "The calls that have a new reference; after a migration, all that were kept."
        list:
          members:
            old_call_reference: {type: integer, about: "The call identifier before the move."}
            new_call_reference: {type: integer, about: "The call identifier from now on."}
      calls_lost: {list: {type: integer}, optional: true, about: "The calls cleared on the way, by their old references."}
  - name: re_LOCATION CHANGE
    about: "The request/indication: asks the new SwMI to take over one call on hold."
    fields:
      number_of_calls_on_hold: {type: integer, about: "How many such requests the user's migration brings."}
  - name: re_LOCATION CHANGE response
    about: "The response/confirmation."
    fields:
      location_change_support: {type: flag, about: "Whether the new SwMI takes this call over."}
messages:
  - name: ISI-CALL RESTORE PREPARE
    port: isi
    direction: both
    ss: call-related
    about: "Extends a call to the SwMI into which one of its users has migrated. Like ISI-SETUP it opens a call on the ISI, and stands for the PISN SETUP around it."
    fields:
      call: {type: integer, about: "Chosen by the sender, as in ISI-SETUP."}
      migrated_user: {type: tsi, about: "Who has migrated."}
      call_identifier: {type: integer, about: "What that user has called the call so far."}
      other_party: {type: tsi, about: "The other user in the call."}
      migrated_user_is_caller: {type: flag, about: "Whether the migrated user made the call."}
      basic_service_information: {type: integer, optional: true, about: "0 (the default) is clear individual speech."}
      simplex_duplex_selection: {type: integer, optional: true, about: "0 simplex (the default), 1 duplex."}
  - name: ISI-CALL RESTORE PREPARE response
    port: isi
    direction: both
    ss: call-related
    about: "Answers ISI-CALL RESTORE PREPARE."
    fields:
      call: {type: integer, about: "The number that the request gave the call."}
      pisn_flow: {values: [setup response, release], about: "The PISN flow around it. After release the number is free, and nothing more is owed."}
  - name: ISI-CALL RESTORATION
    port: isi
    direction: both
    ss: call-related
    about: "A user that has migrated is in the call again."
    fields:
      call: {type: integer, about: "The number of the call between these two SwMIs."}
      notification_indicator: {type: integer, optional: true, about: "A notification for the user at the far end."}
  - name: ISI-PROFILE UPDATE
    port: isi
    direction: both
    about: "The home SwMI gives the profile of a user to the SwMI into which it has migrated."
    fields:
      user: {type: tsi, about: "The user concerned."}
      hold_subscribed: {type: flag, about: "Whether the user has Call Hold."}
  - name: ISI-PROFILE UPDATE response
    port: isi
    direction: both
    about: "Answers ISI-PROFILE UPDATE."
    fields:
      user: {type: tsi, about: "The user concerned."}
      hold_supported: {type: flag, optional: true, about: "Whether the visited SwMI offers Call Hold. Present if the user has it."}
  - name: HOLD INTERROGATE request
    port: user
    direction: to-iut
    about: "The user asks the SwMI for its calls on hold."
    fields: {}
  - name: HOLD INTERROGATE ACK indication
    port: user
    direction: from-iut
    about: "The SwMI's answer."
    fields:
      interrogation_result: {values: [successful, failed], about: "As in INTERROGATE ACK."}
      number_of_calls_on_hold: {type: integer, optional: true, about: "As in INTERROGATE ACK."}
      calls:
        optional: true
        about: "As in INTERROGATE ACK."
        list:
          members:
            call_reference: {type: integer, about: "The call identifier."}
            affected_user_itsi: {type: tsi, about: "The other party."}
      interrogation_failure_cause: {values: [unspecified, not subscribed, not supported], optional: true, about: "As in INTERROGATE ACK."}
  - name: HOLD INVOKE request
    port: user
    direction: to-iut
    about: "The user puts a call on hold."
    fields:
      call: {type: integer, about: "The call identifier that the user knows. It is not told when a location change replaces it."}
  - name: HOLD INVOKE confirm
    port: user
    direction: from-iut
    about: "The outcome of HOLD INVOKE request."
    fields:
      call: {type: integer, about: "The call identifier, as the user gave it or as it is now."}
      invocation_result: {values: [successful, failed], about: "Whether the call is on hold."}
      invocation_failure_cause: {values: [unspecified, not subscribed, limit reached, not an individual call, wrong call state, not supported, no answer], optional: true, about: "The SwMI's cause, or the terminal's own."}
  - name: HOLD RETRIEVE request
    port: user
    direction: to-iut
    about: "The user asks for a call on hold."
    fields:
      call: {type: integer, about: "The call identifier that the user knows. It is not told when a location change replaces it."}
  - name: HOLD RETRIEVE confirm
    port: user
    direction: from-iut
    about: "The outcome of HOLD RETRIEVE request."
    fields:
      call: {type: integer, about: "The call identifier, as the user gave it or as it is now."}
      retrieval_result: {values: [successful, failed], about: "Whether the call is active again."}
      retrieval_failure_cause: {values: [unspecified, not subscribed, no such call, not on hold, no resources, no answer], optional: true, about: "The SwMI's cause, or the terminal's own."}
  - name: HOLD INFORM 1 indication
    port: user
    direction: from-iut
    about: "The other user has put the call on hold."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
  - name: HOLD INFORM 2 indication
    port: user
    direction: from-iut
    about: "The other user has retrieved the call."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
  - name: HOLD INFORM 3 indication
    port: user
    direction: from-iut
    about: "The call on hold ends because it could not follow the other user."
    fields:
      call: {type: integer, about: "The call identifier of the air interface."}
