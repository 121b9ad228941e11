@terminal @pics:HOLD.served_user
Feature: Call Hold - invocation by a terminal (EN 300 392-11-12, actions 103 and 104)

  Background:
    Given "A" is subscribed to HOLD

  @req:HOLD/6.1/103a @req:HOLD/6.1/104a @req:HOLD/5.4.2.1/a @req:HOLD/5.2/a @req:HOLD/5.3/a
  Scenario Outline: The user holds a call <direction> another user, and hears of it only from the SwMI's answer
    Given + the user is in a call <direction> "B"
    When + the user asks to hold the call
    Then "user" has received no HOLD INVOKE confirm
    And + the SwMI grants the hold

    Examples:
      | id               | req      | direction |
      | HOLD-TERM-BV-001 | HOLD/7/1 | to        |
      | HOLD-TERM-BV-002 | HOLD/7/2 | from      |

  @id:HOLD-TERM-BV-003 @req:HOLD/5.1.6/a @req:HOLD/6.1/103a @pics:HOLD.terminal_several
  Scenario: A second call is held under its own call identifier
    Given + the user has call 21 to "B" on hold
    And + the user is in call 16383 to "C"
    Then + the user holds the call

  @req:HOLD/6.1/104b @req:HOLD/5.4.2.3/a @req:HOLD/6.1/103b
  Scenario Outline: The failure cause "<cause>" reaches the user, who can ask again
    Given + the user is in a call to "B"
    And + the user asks to hold the call
    When "SwMI" sends HOLD INVOKE ACK in D-INFO:
      | call_identifier          | $A.call |
      | invocation_result        | failed  |
      | invocation_failure_cause | <cause> |
    Then "user" receives HOLD INVOKE confirm:
      | call                     | $A.call |
      | invocation_result        | failed  |
      | invocation_failure_cause | <cause> |
    And "SwMI" receives no HOLD INVOKE for $pixit.HOLD.invocation_timer + $pixit.bridge.timer_tolerance
    And + the user holds the call

    Examples:
      | id               | cause          |
      | HOLD-TERM-BV-004 | limit reached  |
      | HOLD-TERM-BV-005 | not subscribed |

  @id:HOLD-TERM-BI-001 @req:HOLD/5.1.7/c
  Scenario: A SwMI without the service refuses, the user is told, and the call goes on
    Given + the user is in a call to "B"
    And + the user asks to hold the call
    When "SwMI" sends SS NOT SUPPORTED in D-INFO:
      | ss_type         | 12      |
      | call_identifier | $A.call |
    Then "user" receives HOLD INVOKE confirm:
      | call                     | $A.call                    |
      | invocation_result        | failed                     |
      | invocation_failure_cause | not supported, unspecified |
    And + the user clears the call

  @id:HOLD-TERM-BI-002 @req:HOLD/6.1/103b @req:HOLD/5.1.7/c
  Scenario: The refusal of another service is no answer to INVOKE
    Given + the user is in a call to "B"
    And + the user asks to hold the call
    When "SwMI" sends SS NOT SUPPORTED in D-INFO:
      | ss_type         | 50      |
      | call_identifier | $A.call |
    Then "user" receives nothing for 500 ms
    And + the SwMI grants the hold

  # The terminal may send the second request on, refuse it or ignore it.
  @id:HOLD-TERM-BI-004 @req:HOLD/6.1/103b
  Scenario: The user asks twice, and one answer ends the wait
    Given + the user is in a call to "B"
    And + the user asks to hold the call
    And "SwMI" may receive HOLD INVOKE:
      | call_identifier | $A.call |
    And "user" may receive HOLD INVOKE confirm:
      | call | $A.call |
    When "user" sends HOLD INVOKE request:
      | call | $A.call |
    And 500 ms pass
    Then + the SwMI grants the hold
    And "SwMI" receives no HOLD INVOKE for $pixit.HOLD.invocation_timer + $pixit.bridge.timer_tolerance

  # The terminal may refuse by itself, or leave it to the SwMI.
  @id:HOLD-TERM-BI-003 @req:HOLD/4.1/b @pics:GC.terminal
  Scenario: A group call is not reported as held
    Given + the user calls group "G1"
    And "SwMI" may receive HOLD INVOKE
    And whenever "SwMI" receives HOLD INVOKE, it sends HOLD INVOKE ACK in D-INFO:
      | call_identifier          | $A.call                |
      | invocation_result        | failed                 |
      | invocation_failure_cause | not an individual call |
    When "user" sends HOLD INVOKE request:
      | call | $A.call |
    Then "user" receives HOLD INVOKE confirm:
      | call              | $A.call |
      | invocation_result | failed  |

  @id:HOLD-TERM-TI-001 @req:HOLD/6.1/103b @req:HOLD/6.1/104a
  Scenario: An answer just in time is taken, and stops the invocation timer
    Given + the user is in a call to "B"
    When + the user asks to hold the call
    Then + invocation_timer is about to expire without HOLD INVOKE
    And + the SwMI grants the hold
    And "SwMI" receives no HOLD INVOKE for $pixit.HOLD.invocation_timer
    And + the user retrieves the call

  @id:HOLD-TERM-TI-002 @req:HOLD/6.1/103c @req:HOLD/6.1/103e @pics:!HOLD.invoke_retry
  Scenario: Without an answer the invocation fails when the timer expires, and the call goes on
    Given + the user is in a call to "B"
    When + the user asks to hold the call
    Then + the invocation fails when its timer expires
    And + the user holds the call

  @id:HOLD-TERM-TI-003 @req:HOLD/6.1/103d @req:HOLD/6.1/103c @pics:HOLD.invoke_retry
  Scenario: INVOKE is sent again when the timer expires, and its answer is taken
    Given + the user is in a call to "B"
    When + the user asks to hold the call
    And + the user may hear that an unanswered INVOKE failed, from $asked + $pixit.HOLD.invocation_timer on:
      | invocation_result | failed |
    Then + the terminal repeats HOLD INVOKE when invocation_timer expires
    And + the SwMI grants the hold
    And "SwMI" receives no HOLD INVOKE for $pixit.HOLD.invocation_timer + $pixit.bridge.timer_tolerance

  @id:HOLD-TERM-TI-004 @req:HOLD/6.1/103c @req:HOLD/6.1/103d @req:HOLD/6.1/103e @pics:HOLD.invoke_retry&HOLD.retry_limit
  Scenario: After the declared retries the invocation fails, and the call goes on
    Given + the user is in a call to "B"
    When + the user asks to hold the call
    And + the user may hear that an unanswered INVOKE failed, from $asked + $pixit.HOLD.invocation_timer on:
      | invocation_result | failed |
    Then + the terminal repeats HOLD INVOKE when invocation_timer expires for the first $pixit.HOLD.invoke_retries of 1..10
    And + the invocation fails when its timer expires
    And + the user holds the call
