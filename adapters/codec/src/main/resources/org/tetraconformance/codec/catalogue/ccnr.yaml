# Call Completion on No Reply, from clauses 1 and 3.1 of ETS 300 392-10-23. The names are the
# suite's. All flows are call unrelated; a bridge leaves out a product's other CCNR signalling.
format: 1
flows:
  - name: REQUEST
    about: "User A asks to have its unanswered call completed."
    fields: &call
      called_party: &called {type: tsi, about: "User B."}
      basic_service_information: {type: integer, about: "As in the original call."}
  - name: REQUEST ACK
    about: "Answers REQUEST. Never required of a SwMI."
    fields: &outcome
      called_party: *called
      result: {values: [accepted, rejected], about: "Whether the request is queued."}
  - name: RECALL
    about: "Tells user A that user B has been active and is free."
    fields: *call
  - name: RECALL ACCEPT
    about: "User A accepts the recall, and the SwMI sets up the call."
    fields: *call
messages:
  - {name: CCNR-REQUEST request, port: user, direction: to-iut, about: "The user asks to have its unanswered call completed.", fields: *call}
  - {name: CCNR-REQUEST confirm, port: user, direction: from-iut, about: "Shows REQUEST ACK.", fields: *outcome}
  - {name: CCNR-RECALL indication, port: user, direction: from-iut, about: "Shows RECALL.", fields: *call}
  - {name: CCNR-RECALL response, port: user, direction: to-iut, about: "The user accepts the recall. The call is then reported as one that the user has made.", fields: *call}
