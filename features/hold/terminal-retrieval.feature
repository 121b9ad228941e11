@terminal @pics:HOLD.served_user
Feature: Call Hold - retrieval by a terminal (EN 300 392-11-12, actions 105 and 106)

  @req:HOLD/6.1/105a @req:HOLD/6.1/106a @req:HOLD/5.4.2.2/a @req:HOLD/5.2/a @req:HOLD/5.3/a
  Scenario Outline: The user retrieves a call <direction> another user, and can hold it again
    Given "A" is subscribed to HOLD
    And + the user is in a call <direction> "B"
    And + the user holds the call
    When + the user asks to retrieve the call
    Then "user" has received no HOLD RETRIEVE confirm
    And + the SwMI grants the retrieval
    And + the user holds the call

    Examples:
      | id               | req      | direction |
      | HOLD-TERM-BV-020 | HOLD/7/1 | to        |
      | HOLD-TERM-BV-021 | HOLD/7/2 | from      |

  @req:HOLD/5.1.10/a @req:HOLD/6.1/105a @pics:HOLD.terminal_several
  Scenario Outline: Of two calls on hold the <which> is retrieved by its own reference
    Given + the user has call 21 to "B" on hold
    And + the user makes call 22 to "C" and holds it
    When + call <first> is in hand with the reference <first>
    Then + the user retrieves the call
    When + the SwMI ends the call that was on hold
    And + call <second> is in hand with the reference <second>
    Then + the user retrieves the call

    Examples:
      | id               | which | first | second |
      | HOLD-TERM-BV-022 | older | 21    | 22     |
      | HOLD-TERM-BV-023 | newer | 22    | 21     |

  @req:HOLD/6.1/106b @req:HOLD/5.4.2.4/a @req:HOLD/6.1/105b
  Scenario Outline: The failure cause "<cause>" reaches the user, and RETRIEVE is not repeated
    Given + the user has call 21 to "B" on hold
    And + the user asks to retrieve the call
    And + the terminal may disconnect the lost call 21
    And "user" may receive TNCC-RELEASE indication
    When "SwMI" sends HOLD RETRIEVE ACK in D-INFO:
      | call_identifier         | 21      |
      | call_reference          | 21      |
      | retrieval_result        | failed  |
      | retrieval_failure_cause | <cause> |
    Then "user" receives HOLD RETRIEVE confirm:
      | call                    | 21      |
      | retrieval_result        | failed  |
      | retrieval_failure_cause | <cause> |
    And "SwMI" receives no HOLD RETRIEVE for $pixit.HOLD.retrieval_timer + $pixit.bridge.timer_tolerance

    Examples:
      | id               | cause        |
      | HOLD-TERM-BV-024 | no resources |
      | HOLD-TERM-BV-025 | no such call |

  @id:HOLD-TERM-BI-020 @req:HOLD/5.1.11/c @pics:HOLD.terminal_several
  Scenario: An answer about another call on hold is no answer to RETRIEVE
    Given + the user has call 21 to "B" on hold
    And + the user makes call 22 to "C" and holds it
    And + the user asks to retrieve the call
    And + the terminal may disconnect the lost call 21
    And "user" may receive HOLD RETRIEVE confirm or TNCC-RELEASE indication:
      | call | 21 |
    When "SwMI" sends HOLD RETRIEVE ACK in D-INFO:
      | call_identifier         | 21           |
      | call_reference          | 21           |
      | retrieval_result        | failed       |
      | retrieval_failure_cause | no resources |
    Then "user" receives nothing for 500 ms
    And + the SwMI grants the retrieval

  # The terminal may refuse by itself, or leave it to the SwMI.
  @id:HOLD-TERM-BI-021 @req:HOLD/6.1/106b @req:HOLD/5.4.2.4/a
  Scenario: A call that the SwMI has released while on hold is not reported as retrieved
    Given + the user has call 21 to "B" on hold
    And + the SwMI ends the call that was on hold
    And "SwMI" may receive HOLD RETRIEVE
    And whenever "SwMI" receives HOLD RETRIEVE, it sends HOLD RETRIEVE ACK in D-INFO:
      | call_identifier         | 21           |
      | call_reference          | 21           |
      | retrieval_result        | failed       |
      | retrieval_failure_cause | no such call |
    When "user" sends HOLD RETRIEVE request:
      | call | 21 |
    Then "user" receives HOLD RETRIEVE confirm:
      | call             | 21     |
      | retrieval_result | failed |

  @id:HOLD-TERM-BI-022 @req:HOLD/6.1/105b
  Scenario: RETRIEVE is not repeated for a call that the SwMI releases instead of answering
    Given + the user has call 21 to "B" on hold
    And + the user asks to retrieve the call
    And "user" may receive HOLD RETRIEVE confirm:
      | call             | 21     |
      | retrieval_result | failed |
    When + the SwMI ends the call that was on hold
    Then "SwMI" receives no HOLD RETRIEVE for $pixit.HOLD.retrieval_timer + $pixit.bridge.timer_tolerance

  @id:HOLD-TERM-TI-020 @req:HOLD/6.1/105b @req:HOLD/6.1/106a
  Scenario: An answer just in time is taken, and stops the retrieval timer
    Given + the user has call 21 to "B" on hold
    When + the user asks to retrieve the call
    Then + retrieval_timer is about to expire without HOLD RETRIEVE
    And + the SwMI grants the retrieval
    And "SwMI" receives no HOLD RETRIEVE for $pixit.HOLD.retrieval_timer
    And + the user clears the call

  @id:HOLD-TERM-TI-021 @req:HOLD/6.1/105d @pics:!HOLD.retrieve_retry
  Scenario: Without an answer the call is cleared when the timer expires
    Given + the user has call 21 to "B" on hold
    When + the user asks to retrieve the call
    And + the user may hear that an unanswered RETRIEVE failed, from $asked + $pixit.HOLD.retrieval_timer on:
      | retrieval_result | failed |
    Then + the terminal clears the call when the retrieval timer expires

  @id:HOLD-TERM-TI-022 @req:HOLD/6.1/105c @pics:HOLD.retrieve_retry
  Scenario: RETRIEVE is sent again when the timer expires, and its answer is taken
    Given + the user has call 21 to "B" on hold
    When + the user asks to retrieve the call
    And + the user may hear that an unanswered RETRIEVE failed, from $asked + $pixit.HOLD.retrieval_timer on:
      | retrieval_result | failed |
    Then + the terminal repeats HOLD RETRIEVE when retrieval_timer expires:
      | call_reference | 21 |
    And + the SwMI grants the retrieval
    And "SwMI" receives no HOLD RETRIEVE for $pixit.HOLD.retrieval_timer + $pixit.bridge.timer_tolerance

  @id:HOLD-TERM-TI-023 @req:HOLD/6.1/105d @req:HOLD/6.1/105c @pics:HOLD.retrieve_retry&HOLD.retry_limit
  Scenario: After the declared retries the call is cleared
    Given + the user has call 21 to "B" on hold
    When + the user asks to retrieve the call
    And + the user may hear that an unanswered RETRIEVE failed, from $asked + $pixit.HOLD.retrieval_timer on:
      | retrieval_result | failed |
    Then + the terminal repeats HOLD RETRIEVE when retrieval_timer expires for the first $pixit.HOLD.retrieve_retries of 1..10:
      | call_reference | 21 |
    And + the terminal clears the call when the retrieval timer expires
