@terminal
Feature: Basic call - the call control timers of a terminal (ETS 300 392-14, table A.52)

  @id:BASIC-TERM-TI-001 @req:BASIC/A.6.7/a
  Scenario: T303 ends a call that the SwMI never answers
    Given + the user dials "B"
    When the time is noted as $start
    Then + the terminal gives up $pixit.BASIC.T303 after $start

  @req:BASIC/A.6.7/b
  Scenario Outline: T302 ends a call that is not connected in <what>
    Given + the user dials "B"
    When + the SwMI proceeds with call 21:
      | call_time_out_set_up_phase | <code> |
    And the time is noted as $start
    Then + the terminal gives up <limit> after $start

    Examples:
      | id                | what                    | code | limit             |
      | BASIC-TERM-TI-002 | the terminal's own time | 0    | $pixit.BASIC.T302 |
      | BASIC-TERM-TI-003 | 5 s                     | 3    | 5 s               |
      | BASIC-TERM-TI-004 | 60 s                    | 7    | 60 s              |

  @req:BASIC/A.6.7/b
  Scenario Outline: <pdu> gives T302 a new value
    Given + the user dials "B"
    And + the SwMI proceeds with call 21:
      | call_time_out_set_up_phase | 3 |
    And "user" may receive TNCC-ALERT indication
    When "SwMI" sends <pdu>:
      | call_identifier            | $A.call |
      | call_time_out_set_up_phase | 5       |
    And the time is noted as $start
    Then + the terminal gives up 20 s after $start

    Examples:
      | id                | pdu     |
      | BASIC-TERM-TI-005 | D-ALERT |
      | BASIC-TERM-TI-006 | D-INFO  |

  @id:BASIC-TERM-TI-007 @req:BASIC/A.6.7/c
  Scenario: T301 ends a call whose answer is not acknowledged
    Given + the user is alerted to a call from "B"
    When "user" sends TNCC-COMPLETE request:
      | call | $A.call |
    And the time is noted as $start
    Then "SwMI" receives U-CONNECT
    And + the terminal gives up $pixit.BASIC.T301 after $start

  # The user may be told at once, while the terminal is still busy, so only the upper limit shows.
  @id:BASIC-TERM-TI-008 @req:BASIC/A.6.7/d
  Scenario: T308 frees the terminal when the SwMI does not answer U-DISCONNECT
    Given + the user is in a call to "B"
    When "user" sends TNCC-RELEASE request:
      | call | $A.call |
    Then "SwMI" receives U-DISCONNECT
    And + the terminal ends the call by itself
    And "user" has received TNCC-RELEASE indication:
      | call | $A.call |
    And + the user is alerted to call 22 from "C"

  @id:BASIC-TERM-TI-009 @req:BASIC/A.6.7/e
  Scenario: T310 ends the caller's call at the time that D-CONNECT gave
    Given + the user calls "B"
    When + the SwMI connects the call:
      | call_time_out      | 1                       |
      | transmission_grant | granted to another user |
    And the time is noted as $start
    Then + the terminal gives up 30 s after $start

  @id:BASIC-TERM-TI-010 @req:BASIC/A.6.7/e
  Scenario: T310 ends the called user's call at the time that D-CONNECT ACKNOWLEDGE gave
    Given + the user is alerted to a call from "B":
      | call_time_out | 2 |
    And "user" sends TNCC-COMPLETE request:
      | call | $A.call |
    And "SwMI" receives U-CONNECT
    When + the SwMI acknowledges the answer:
      | call_time_out | 2 |
    And the time is noted as $start
    Then + the terminal gives up 45 s after $start

  @id:BASIC-TERM-TI-011 @req:BASIC/A.6.7/e
  Scenario: D-INFO starts T310 again
    Given + the user calls "B"
    And + the SwMI connects the call:
      | call_time_out      | 1                       |
      | transmission_grant | granted to another user |
    And 20 s pass
    When "SwMI" sends D-INFO:
      | call_identifier           | $A.call |
      | reset_call_time_out_timer | 1       |
      | call_time_out             | 2       |
    And the time is noted as $start
    Then + the terminal gives up 45 s after $start

  @req:BASIC/A.6.7/e
  Scenario Outline: A call <direction> another user that has no time-out outlasts <timers>
    Given + the user is in a call <direction> "B"
    When <limit> + $pixit.bridge.timer_tolerance passes
    Then + the user's call goes on

    Examples:
      | id                | direction | timers        | limit                                 |
      | BASIC-TERM-TI-012 | from      | T301          | $pixit.BASIC.T301                     |
      | BASIC-TERM-TI-014 | to        | T302 and T303 | $pixit.BASIC.T302 + $pixit.BASIC.T303 |

  @id:BASIC-TERM-TI-013 @req:BASIC/A.6.7/e
  Scenario: A D-INFO that does not reset T310 leaves it running
    Given + the user calls "B"
    And + the SwMI connects the call:
      | call_time_out      | 1                       |
      | transmission_grant | granted to another user |
    And the time is noted as $start
    And 20 s pass
    When "SwMI" sends D-INFO:
      | call_identifier | $A.call |
    Then + the terminal gives up 30 s after $start

  @id:BASIC-TERM-TI-015 @req:BASIC/A.6.7/e
  Scenario: D-INFO lifts the time-out
    Given + the user calls "B"
    And + the SwMI connects the call:
      | call_time_out      | 1                       |
      | transmission_grant | granted to another user |
    When "SwMI" sends D-INFO:
      | call_identifier           | $A.call |
      | reset_call_time_out_timer | 1       |
      | call_time_out             | 0       |
    And 30 s + $pixit.bridge.timer_tolerance passes
    Then + the user's call goes on
