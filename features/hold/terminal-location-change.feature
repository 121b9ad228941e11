@terminal @pics:HOLD.mobile
Feature: Call Hold - a terminal that moves with calls on hold (EN 300 392-11-12, actions 105 and 107)

  @req:HOLD/6.1/107c @req:HOLD/5.3/c @req:HOLD/5.2/b
  Scenario Outline: A terminal <moves> with a call <direction> another user on hold, and retrieves it by the new reference
    Given "A" is subscribed to HOLD
    And + the user is in a call <direction> "B"
    And + the user holds the call
    When + the terminal with calls on hold <moves>
    And + the SwMI reports that call 21 is now 4000
    And "user" receives nothing
    Then + the user retrieves the call
    And + the SwMI ends the call that was on hold

    Examples:
      | id               | req      | moves | direction |
      | HOLD-TERM-BV-060 | HOLD/7/3 | roams | to        |
      | HOLD-TERM-BV-061 | HOLD/7/4 | roams | from      |

    @pics:BASIC.terminal_migration @req:HOLD/5.4.2.5/a
    Examples:
      | id               | req      | moves    | direction |
      | HOLD-TERM-BV-062 | HOLD/7/5 | migrates | to        |
      | HOLD-TERM-BV-063 | HOLD/7/6 | migrates | from      |

  @id:HOLD-TERM-BV-064 @req:HOLD/5.1.8/c
  Scenario: A report without an update leaves the reference as it is
    Given + the user has call 21 to "B" on hold
    When + the terminal with calls on hold roams
    And + the SwMI reports the location change
    And "SwMI" receives no HOLD RETRIEVE
    Then + the user retrieves the call

  @id:HOLD-TERM-BV-065 @req:HOLD/6.1/107c @req:HOLD/6.1/107a
  Scenario: The reference changes with each move, and the call can be held again under the last
    Given + the user has call 21 to "B" on hold
    And + the terminal with calls on hold roams
    And + the SwMI reports that call 21 is now 30
    And "user" receives nothing
    When + the terminal with calls on hold roams:
      | cell | 3 |
    And + the SwMI reports that call 30 is now 31
    And "user" receives nothing
    Then + the user retrieves the call
    When "user" sends HOLD INVOKE request:
      | call | 21 |
    Then + the terminal sends INVOKE
    And + the SwMI grants the hold

  @id:HOLD-TERM-BV-066 @req:HOLD/4.2.1/a @req:HOLD/6.1/107c @pics:HOLD.terminal_several
  Scenario: Of two calls only the one named gets a new reference
    Given + the user has call 21 to "B" on hold
    And + the user makes call 22 to "C" and holds it
    When + the terminal with calls on hold roams
    And + the SwMI reports that call 22 is now 40
    And "user" receives nothing
    And + call 21 is in hand with the reference 21
    Then + the user retrieves the call
    When + the SwMI ends the call that was on hold
    And + call 22 is in hand with the reference 40
    Then + the user retrieves the call

  @id:HOLD-TERM-BV-067 @req:HOLD/4.2.1/a @req:HOLD/6.1/107c @pics:HOLD.terminal_several
  Scenario: Two calls swap their references
    Given + the user has call 21 to "B" on hold
    And + the user makes call 22 to "C" and holds it
    When + the terminal with calls on hold roams
    And + the SwMI reports that call 21 is now 22:
      | call_reference_update[2].old_call_reference | 22 |
      | call_reference_update[2].new_call_reference | 21 |
    And "user" receives nothing
    And + call 21 is in hand with the reference 22
    Then + the user retrieves the call
    When + the SwMI ends the call that was on hold
    And + call 22 is in hand with the reference 21
    Then + the user retrieves the call

  @id:HOLD-TERM-BV-088 @req:HOLD/6.1/107c @req:HOLD/4.2.1/a @pics:HOLD.terminal_several
  Scenario: After a swap of references, the user clears one call and keeps the other
    Given + the user has call 21 to "B" on hold
    And + the user makes call 22 to "C" and holds it
    And + the terminal with calls on hold roams
    And + the SwMI reports that call 21 is now 22:
      | call_reference_update[2].old_call_reference | 22 |
      | call_reference_update[2].new_call_reference | 21 |
    And "user" receives nothing
    And + call 21 is in hand with the reference 22
    And + the user retrieves the call
    And "user" may receive TNCC-RELEASE indication:
      | call | 21 |
    When "user" sends TNCC-RELEASE request:
      | call | 21 |
    Then "SwMI" receives U-DISCONNECT:
      | call_identifier | 22 |
    And "SwMI" receives no U-DISCONNECT:
      | call_identifier | 21 |
    When "SwMI" sends D-RELEASE:
      | call_identifier  | 22 |
      | disconnect_cause | 1  |
    And "user" has received TNCC-RELEASE indication:
      | call | 21 |
    And + call 22 is in hand with the reference 21
    Then + the user retrieves the call

  @req:HOLD/6.1/107d
  Scenario Outline: A call that is reported lost after the terminal <moves> is cleared
    Given + the user has call 21 to "B" on hold
    And + the terminal may disconnect the lost call 21
    When + the terminal with calls on hold <moves>
    And + the SwMI reports the location change:
      | calls_lost[1] | 21 |
    Then "user" receives TNCC-RELEASE indication:
      | call | 21 |
    And + the user is in call 22 to "C"

    Examples:
      | id               | pics                     | moves    |
      | HOLD-TERM-BV-068 | HOLD.mobile              | roams    |
      | HOLD-TERM-BV-069 | BASIC.terminal_migration | migrates |

  @id:HOLD-TERM-BV-070 @req:HOLD/6.1/107d @req:HOLD/6.1/107c @req:HOLD/4.2.1/a @pics:HOLD.terminal_several
  Scenario: One report loses a call and gives the other a new reference
    Given + the user has call 21 to "B" on hold
    And + the user makes call 22 to "C" and holds it
    And + the terminal may disconnect the lost call 21
    When + the terminal with calls on hold roams
    And + the SwMI reports that call 22 is now 40:
      | calls_lost[1] | 21 |
    Then "user" receives TNCC-RELEASE indication:
      | call | 21 |
    And + the user retrieves the call

  @id:HOLD-TERM-BV-071 @req:HOLD/5.1.8/f @pics:BASIC.terminal_migration
  Scenario: The call is cleared when the new SwMI does not support the procedure
    Given + the user has call 21 to "B" on hold
    And + the terminal may disconnect the lost call 21
    When + the terminal with calls on hold migrates
    And + the SwMI reports the location change:
      | location_change_procedure_support | no |
    Then "user" receives TNCC-RELEASE indication:
      | call | 21 |

  @id:HOLD-TERM-BV-072 @req:HOLD/5.1.8/f @pics:HOLD.terminal_several
  Scenario: Where the procedure is not supported, the call on hold is cleared and the active one goes on
    Given + the user has call 21 to "B" on hold
    And + the user is in call 22 to "C"
    And + the terminal may disconnect the lost call 21
    When + the terminal with calls on hold roams
    And + the SwMI reports the location change:
      | location_change_procedure_support | no |
    Then "user" receives TNCC-RELEASE indication:
      | call | 21 |
    And + the user clears the call

  @id:HOLD-TERM-BV-076 @req:HOLD/5.1.8/f @req:HOLD/4.2.2/a
  Scenario: Where the procedure is not supported, a call that was retrieved goes on
    Given + the user has call 21 to "B" on hold
    And + the user retrieves the call
    When + the terminal with calls on hold roams
    And + the SwMI reports the location change:
      | location_change_procedure_support | no |
    And "user" receives nothing
    Then + the user clears the call

  @id:HOLD-TERM-BV-077 @req:HOLD/6.1/107c @req:HOLD/5.3/c
  Scenario: The user clears a call on hold, and the terminal names it by the new reference
    Given + the user has call 21 to "B" on hold
    And + the terminal with calls on hold roams
    And + the SwMI reports that call 21 is now 30
    And "user" may receive TNCC-RELEASE indication:
      | call | 21, 30 |
    When "user" sends TNCC-RELEASE request:
      | call | 21 |
    Then "SwMI" receives U-DISCONNECT:
      | call_identifier | 30 |

  @id:HOLD-TERM-BV-059 @req:HOLD/4.2.1/a @req:HOLD/6.1/103a
  Scenario: A change of reference does not touch a later call that gets the old one
    Given + the user has call 21 to "B" on hold
    And + the terminal with calls on hold roams
    And + the SwMI reports that call 21 is now 30
    And + the SwMI ends the call that was on hold
    When + the user makes call 21 to "C" and holds it
    Then + the user retrieves the call

  @id:HOLD-TERM-BV-079 @req:HOLD/5.4.2.3/a @req:HOLD/5.1.8/f
  Scenario: Where the procedure is not supported, a call whose hold was refused goes on
    Given "A" is subscribed to HOLD
    And + the user is in a call to "B"
    And + the user asks to hold the call
    And "SwMI" sends HOLD INVOKE ACK in D-INFO:
      | call_identifier          | $A.call     |
      | invocation_result        | failed      |
      | invocation_failure_cause | unspecified |
    And "user" receives HOLD INVOKE confirm:
      | invocation_result | failed |
    When + the terminal with calls on hold roams
    And + the SwMI reports the location change:
      | location_change_procedure_support | no |
    And "user" receives nothing
    Then + the user clears the call

  @id:HOLD-TERM-BI-060 @req:HOLD/4.2.1/a
  Scenario: A report about calls that the terminal does not have leaves its own alone
    Given + the user has call 21 to "B" on hold
    And + the terminal may disconnect the lost call 50
    When + the terminal with calls on hold roams
    And + the SwMI reports the location change:
      | call_reference_update[1].old_call_reference | 60 |
      | call_reference_update[1].new_call_reference | 61 |
      | calls_lost[1]                               | 50 |
    And "user" receives nothing
    Then + the user retrieves the call

  @req:HOLD/6.1/105e @req:HOLD/6.1/107a
  Scenario Outline: An unanswered RETRIEVE is repeated with the new reference after the terminal <moves>
    Given + the user has call 21 to "B" on hold
    And + the user asks to retrieve the call
    When + the terminal with calls on hold <moves>
    Then "SwMI" receives no HOLD RETRIEVE for 500 ms
    When + the SwMI reports that call 21 is now 30
    Then + the terminal sends RETRIEVE
    And + the SwMI grants the retrieval
    And "SwMI" receives no HOLD RETRIEVE for $pixit.HOLD.identifier_change_timer + $pixit.bridge.timer_tolerance

    Examples:
      | id               | pics                     | moves    |
      | HOLD-TERM-BV-073 | HOLD.mobile              | roams    |
      | HOLD-TERM-BV-074 | BASIC.terminal_migration | migrates |

  @id:HOLD-TERM-BV-075 @req:HOLD/6.1/105e @req:HOLD/6.1/107d
  Scenario: An unanswered RETRIEVE is not repeated for a call that was lost
    Given + the user has call 21 to "B" on hold
    And + the user asks to retrieve the call
    And + the terminal may disconnect the lost call 21
    And "user" may receive HOLD RETRIEVE confirm:
      | call             | 21     |
      | retrieval_result | failed |
    When + the terminal with calls on hold roams
    And + the SwMI reports the location change:
      | calls_lost[1] | 21 |
    Then "user" receives TNCC-RELEASE indication:
      | call | 21 |
    And "SwMI" receives no HOLD RETRIEVE for $pixit.HOLD.retrieval_timer + $pixit.HOLD.identifier_change_timer

  @req:HOLD/6.1/107b
  Scenario Outline: Without a report the reference stays valid after the terminal <moves>
    Given + the user has call 21 to "B" on hold
    When + the terminal with calls on hold <moves>
    And "SwMI" receives no HOLD RETRIEVE for $pixit.HOLD.identifier_change_timer + $pixit.bridge.timer_tolerance
    Then + the user retrieves the call

    Examples:
      | id               | pics                     | moves    |
      | HOLD-TERM-TI-060 | HOLD.mobile              | roams    |
      | HOLD-TERM-TI-061 | BASIC.terminal_migration | migrates |

  @id:HOLD-TERM-TI-062 @req:HOLD/6.1/107a @req:HOLD/6.1/107b @req:HOLD/6.1/105e @pics:HOLD.change_timer_first
  Scenario: An unanswered RETRIEVE is repeated with the old reference when the timer expires
    Given + the user has call 21 to "B" on hold
    And + the user asks to retrieve the call
    When + the terminal with calls on hold roams
    And $asked is $moved
    Then + the terminal repeats HOLD RETRIEVE when identifier_change_timer expires:
      | call_reference | 21 |
    And + the SwMI grants the retrieval

  @id:HOLD-TERM-TI-063 @req:HOLD/6.1/107a @req:HOLD/6.1/105e @pics:HOLD.change_timer_first
  Scenario: A report just in time ends the wait, and the timer brings no second RETRIEVE
    Given + the user has call 21 to "B" on hold
    And + the user asks to retrieve the call
    When + the terminal with calls on hold roams
    And $asked is $moved
    And + identifier_change_timer is about to expire without HOLD RETRIEVE
    And + the SwMI reports that call 21 is now 30
    Then + the terminal sends RETRIEVE
    And + the SwMI grants the retrieval
    And "SwMI" receives no HOLD RETRIEVE for $pixit.HOLD.identifier_change_timer

  @id:HOLD-TERM-TI-064 @req:HOLD/6.1/107a @pics:HOLD.change_timer_first
  Scenario: A second move starts the timer anew
    Given + the user has call 21 to "B" on hold
    And + the user asks to retrieve the call
    And + the terminal with calls on hold roams
    And 2 s pass
    When + the terminal with calls on hold roams:
      | cell | 3 |
    And $asked is $moved
    Then + the terminal repeats HOLD RETRIEVE when identifier_change_timer expires

  @id:HOLD-TERM-TI-065 @req:HOLD/5.1.8/e @req:HOLD/6.1/107c
  Scenario: A report that comes after the timer has expired is still applied
    Given + the user has call 21 to "B" on hold
    And + the terminal with calls on hold roams
    And $pixit.HOLD.identifier_change_timer + $pixit.bridge.timer_tolerance passes
    When + the SwMI reports that call 21 is now 30
    And "user" receives nothing
    Then + the user retrieves the call

  @id:HOLD-TERM-TI-066 @req:HOLD/6.1/103c @pics:!HOLD.invoke_retry
  Scenario: The invocation timer runs on through a move
    Given "A" is subscribed to HOLD
    And + the user is in a call to "B"
    And + the user asks to hold the call
    When + the terminal with calls on hold roams
    Then + the invocation fails when its timer expires
    And + the user holds the call
