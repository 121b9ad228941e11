@swmi
Feature: Basic call - calls that cannot be completed (EN 300 392-1, D.2.9.2)

  @id:BASIC-SWMI-BV-020 @req:BASIC/D.2.9.2/a
  Scenario: A call to a busy user is refused, and the running call is left alone
    Given + "A" is in a call with "B"
    When + "C" finds "B" busy
    Then "B" receives nothing

  @id:BASIC-SWMI-BV-021 @req:BASIC/D.2.9.2/a
  Scenario: The caller of a running call is busy too, until that call ends
    Given + "A" is in a call with "B"
    When + "C" finds "A" busy
    And + "A" clears the call with "B"
    And + "C" dials "A"
    Then + "A" is offered a call from "C"

  @id:BASIC-SWMI-BV-022 @req:BASIC/D.2.9.2/b
  Scenario: A call to an identity that nobody has is refused
    When "A" sends U-SETUP:
      | hook_method_selection | hook                     |
      | called_party_ssi      | $pixit.BASIC.unknown_ssi |
    Then + "A" is refused:
      | disconnect_cause | 0, 3, 8, 14, 16 |

  @id:BASIC-SWMI-BV-023 @req:BASIC/D.2.9.2/b
  Scenario: A call to a user who is not registered is refused
    Given + "B" is not registered
    Then + "A" calls unreachable "B"

  @id:BASIC-SWMI-BV-024 @req:BASIC/D.2.9.2/c
  Scenario: The caller learns that the called user has rejected the call
    Given + "A" alerts "B"
    When + "B" hangs up:
      | disconnect_cause | called party rejected |
    Then + "A" is released:
      | disconnect_cause | called party rejected |
    And + "B" is released

  @id:BASIC-SWMI-BV-025 @req:BASIC/D.2.9.2/c
  Scenario: The caller learns that the called terminal counts itself busy
    Given + "A" calls "B"
    When + "B" hangs up:
      | disconnect_cause | called party busy |
    Then + "A" is refused:
      | disconnect_cause | called party busy |
    And + "B" is released

  @id:BASIC-SWMI-BV-026 @req:BASIC/D.2.9.2/f
  Scenario: A call that finds the only channel in use is refused or queued
    Given + the SwMI can carry 1 at once
    And + "A" talks in a call with "B"
    Then + "C" finds no channel for a call to "D"
    And "A" receives nothing

  @id:BASIC-SWMI-BV-027 @req:BASIC/D.2.9.2/f
  Scenario: A channel that is out of service is not used
    Given + the SwMI can carry 1 at once
    When "operator" sends take channels away:
      | count | 1 |
    Then + "A" finds no channel for a call to "B"

  @id:BASIC-SWMI-BV-028 @req:BASIC/D.2.1.2/b
  Scenario: A channel that is back in service is used again
    Given + the SwMI can carry 1 at once
    And "operator" sends take channels away:
      | count | 1 |
    When "operator" sends give channels back:
      | count | 1 |
    Then + "A" talks in a call with "B"

  @id:BASIC-SWMI-BV-029 @req:BASIC/D.2.1.2/b
  Scenario: The channel of a cleared call serves the next
    Given + the SwMI can carry 1 at once
    And + "A" talks in a call with "B"
    When + "A" clears the call with "B"
    Then + "C" talks in a call with "D"

  @id:BASIC-SWMI-BV-030 @req:BASIC/D.2.9.2/g @pics:!GC.swmi&!OC.swmi
  Scenario: Without group calls, a request for one is refused
    When + "A" dials "B":
      | basic_service_information | group speech |
      | called_party_ssi          | $G1.ssi      |
    Then + "A" is refused

  # The SwMI may count from the set-up or from the alerting.
  @id:BASIC-SWMI-TI-001 @req:BASIC/D.2.9.2/d
  Scenario: An unanswered call ends at the declared time
    Given + "A" alerts "B"
    And the time is noted as $alerted
    Then "A" receives no D-RELEASE or D-DISCONNECT until $A.dialled + $pixit.BASIC.no_reply_time - $pixit.bridge.timer_tolerance
    And "B" has received no D-RELEASE or D-DISCONNECT
    And "A" receives D-RELEASE or D-DISCONNECT by $alerted + $pixit.BASIC.no_reply_time + $pixit.bridge.timer_tolerance:
      | call_identifier  | $A.call      |
      | disconnect_cause | 0, 3, 13, 14 |
    And + "A" may be released again
    And + "B" is released

  @id:BASIC-SWMI-TI-002 @req:BASIC/D.2.9.2/e
  Scenario: A call to a terminal that does not respond ends at the declared time
    Given + "A" calls "B"
    And the time is noted as $offered
    Then "A" receives no D-RELEASE or D-DISCONNECT until $A.dialled + $pixit.BASIC.no_response_time - $pixit.bridge.timer_tolerance
    And + "B" may lose its call
    And "A" receives D-RELEASE or D-DISCONNECT by $offered + $pixit.BASIC.no_response_time + $pixit.bridge.timer_tolerance:
      | disconnect_cause | 0, 3, 13, 14 |
    And "A" may receive D-RELEASE

  @id:BASIC-SWMI-TI-003 @req:BASIC/D.2.9.2/h @pics:BASIC.unlimited_calls
  Scenario: The no reply timer does not end a call that was answered
    Given + "A" is in a call with "B"
    When $pixit.BASIC.no_reply_time + $pixit.bridge.timer_tolerance passes
    Then + the call of "A" with "B" goes on

  @id:BASIC-SWMI-BI-040 @req:BASIC/D.2.9.2/o @pics:CR.cfu
  Scenario: A call that is forwarded in a circle does not hang
    Given "B" is set up with:
      | forward_unconditional | $C.itsi |
    And "C" is set up with:
      | forward_unconditional | $B.itsi |
    When + "A" dials "B"
    Then one of these is received:
      | "A" | D-RELEASE or D-DISCONNECT |
      | "B" | D-SETUP                   |
      | "C" | D-SETUP                   |
    And "A" may receive D-RELEASE

  @id:BASIC-SWMI-IN-001 @req:BASIC/D.2.9.2/p @pics:CR.cfnry
  Scenario: The user who did not reply is released when the call is forwarded
    Given "B" is set up with:
      | forward_on_no_reply | $C.itsi |
    And + "A" alerts "B"
    Then "C" receives D-SETUP within $pixit.BASIC.no_reply_time + $pixit.bridge.timer_tolerance:
      | call_identifier | ? -> $C.call |
    And + "B" may lose its call
    When "C" sends U-CONNECT:
      | call_identifier       | $C.call |
      | hook_method_selection | hook    |
    Then + "A" is connected as the caller
    And + "C" is connected as the called user
    And "B" has received D-RELEASE or D-DISCONNECT:
      | call_identifier | $B.call |
    And + "D" calls "B"
