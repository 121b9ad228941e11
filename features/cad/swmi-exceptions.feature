@swmi @pics:CAD.by_caller
Feature: Call Authorized by Dispatcher - no call without authority (ETR 120, F.1, F.4.2.3.3)

  @id:CAD-SWMI-BI-003 @req:CAD/F.1/a
  Scenario: A call on which the dispatcher does not decide goes nowhere, and the caller can give up
    Given + "D" must authorize the calls of "A"
    When + "D" intercepts a call from "A" to "B"
    Then + "A" gives up waiting for the dispatcher
    And "B" receives no D-SETUP

  @id:CAD-SWMI-TI-001 @req:CAD/F.1/a @pics:CAD.time_out
  Scenario: A call is cleared, and not let through, when the time for a decision is over
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And "A" may receive CAD REJECTED
    And "D" may receive CAD INVOCATION FAILURE
    Then "A" receives no D-RELEASE or D-DISCONNECT until $A.dialled + $pixit.CAD.decision_time - $pixit.bridge.timer_tolerance
    And "A" receives D-RELEASE or D-DISCONNECT by $A.dialled + $pixit.CAD.decision_time + $pixit.bridge.timer_tolerance:
      | call_identifier | ? -> $A.call |
    And + "A" may be released again
    And "B" receives no D-SETUP

  @id:CAD-SWMI-TI-002 @req:CAD/F.4.2.2.2.1/e @pics:CAD.time_out
  Scenario: A call that is authorized at the last moment outlasts the time for a decision
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    When time passes until $A.dialled + $pixit.CAD.decision_time - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time
    And + "D" lets "A" through to "B"
    And + "B" rings
    And + "B" answers "A"
    Then "A" receives no D-RELEASE or D-DISCONNECT until $A.dialled + $pixit.CAD.decision_time + $pixit.bridge.timer_tolerance + $pixit.bridge.response_time
    And + "A" clears the call with "B"

  @id:CAD-SWMI-TI-003 @req:CAD/F.4.2.2.2.1/d @pics:CAD.time_out
  Scenario: The talk with the dispatcher outlasts the time for a decision
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    When time passes until $A.dialled + $pixit.CAD.decision_time - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time * 2
    And + "D" asks for the call of "A"
    And + "D" answers "A"
    Then "A" receives no D-RELEASE or D-DISCONNECT until $A.dialled + $pixit.CAD.decision_time + $pixit.bridge.timer_tolerance + $pixit.bridge.response_time
    And + "D" lets "A" through to "B"

  @req:CAD/F.1/b
  Scenario Outline: <who> cannot authorize the call
    Given + "D" must authorize the calls of "A"
    And + "E" must authorize the calls of "F"
    And + "D" intercepts a call from "A" to "B"
    And + a decision of "<user>" may be turned down
    When + "<user>" authorizes the call of "A"
    Then "B" receives no D-SETUP
    And + "D" lets "A" through to "B"

    Examples:
      | id              | who                           | user |
      | CAD-SWMI-BI-004 | The restricted user           | A    |
      | CAD-SWMI-BI-005 | The dispatcher of other users | E    |

  @id:CAD-SWMI-BI-006 @req:CAD/F.1/b @pics:!CAD.direct_diversion
  Scenario: Authority for a request that does not exist lets no call through
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + a decision of "D" may be turned down
    When "D" sends CAD AUTHORIZE:
      | reference | $A.request + 1 |
    Then "B" receives no D-SETUP
    And + "D" lets "A" through to "B"

  @id:CAD-SWMI-BI-007 @req:CAD/F.4.2.2.2.1/f
  Scenario: Authority that follows a barring does not revive the call
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + "D" bars the call of "A"
    And + "A" is refused for want of authority
    And + a decision of "D" may be turned down
    When + "D" authorizes the call of "A"
    Then "B" receives no D-SETUP
    And + "D" intercepts a call from "A" to "C"

  @id:CAD-SWMI-BI-008 @req:CAD/F.4.2.2.2.1/e
  Scenario: Authority that comes after the caller has given up starts no call
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + "A" gives up waiting for the dispatcher
    And + a decision of "D" may be turned down
    When + "D" authorizes the call of "A"
    Then "B" receives no D-SETUP
    And + "D" intercepts a call from "A" to "C"

  @id:CAD-SWMI-BV-047 @req:CAD/4.5/a @pics:CAD.cancellation
  Scenario: The dispatcher learns that the caller has given up
    Given + "D" must authorize the calls of "A"
    When + "D" intercepts a call from "A" to "B"
    And + "A" gives up waiting for the dispatcher
    Then "D" receives CAD CANCELLED:
      | reference | $A.request |

  @req:CAD/F.1/a
  Scenario Outline: A dispatcher who ends the talk without a decision gives no authority (<form>)
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + "D" <gets> the call of "A"
    And + "D" answers "A"
    And + "A" may be kept waiting or refused
    And + "D" may be asked and told of the outcome
    When + "D" hangs up
    Then + "D" is released
    And "B" receives no D-SETUP

    Examples:
      | id              | pics                  | form      | gets             |
      | CAD-SWMI-BI-009 | !CAD.direct_diversion | suspended | asks for         |
      | CAD-SWMI-BI-010 | CAD.direct_diversion  | diverted  | has been offered |

  @id:CAD-SWMI-BI-011 @req:CAD/F.1/a
  Scenario: A call does not go through while its dispatcher is switched off
    Given + "D" must authorize the calls of "A"
    And + dispatcher "D" is switched off
    And + "A" may be kept waiting or refused
    When + "A" dials "B"
    Then + "B" is not called however long the caller waits

  @id:CAD-SWMI-BI-040 @req:CAD/F.1/a
  Scenario: A call does not go through while its dispatcher is in another call
    Given + "D" must authorize the calls of "A"
    And + "D" is busy
    And + "P" may be kept waiting or refused
    And + dispatcher "D" may be called
    And + "D" may be asked and told of the outcome
    And + "A" may be kept waiting or refused
    When + "A" dials "B"
    Then + "B" is not called however long the caller waits

  @id:CAD-SWMI-BI-041 @req:CAD/F.1/a @pics:!CAD.time_out
  Scenario: A dispatcher who neither answers nor decides gives no authority, however long that lasts
    Given + "D" must authorize the calls of "A"
    And + "A" may be kept waiting or refused
    When + "D" intercepts a call from "A" to "B"
    And + "D" may be asked and told of the outcome
    Then + "B" is not called however long the caller waits

  @req:CAD/F.1/a
  Scenario Outline: A dispatcher who turns the call away unanswered gives no authority (<form>)
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + "D" <gets> the call of "A"
    And + "A" may be kept waiting or refused
    And + "D" may be asked and told of the outcome
    When + "D" hangs up:
      | disconnect_cause | 11 |
    Then + "D" is released
    And "B" receives no D-SETUP

    Examples:
      | id              | pics                  | form      | gets             |
      | CAD-SWMI-BI-042 | !CAD.direct_diversion | suspended | asks for         |
      | CAD-SWMI-BI-043 | CAD.direct_diversion  | diverted  | has been offered |

  @id:CAD-SWMI-BI-012 @req:CAD/F.4.2.3.3/a @pics:CAD.failure_notice
  Scenario: The served user learns that the dispatcher could not be asked
    Given + "E" must authorize the calls of "A":
      | cad_restrictions[1].dispatcher | $D.itsi |
    And + dispatcher "D" is switched off
    And + "A" may be kept waiting or refused
    When + "A" dials "B"
    Then "E" receives CAD INVOCATION FAILURE within $pixit.BASIC.no_response_time + $pixit.bridge.timer_tolerance:
      | cause         | dispatcher not available |
      | calling_party | $A.itsi, omit            |

  # The suite plays no such network, so the SwMI has no link to it.
  @id:CAD-SWMI-BI-045 @req:CAD/F.4.2.3.3/a @pics:CAD.failure_notice&CAD.migration
  Scenario: The served user learns that the dispatcher's network cannot be reached
    Given + "E" must authorize the calls of "A":
      | cad_restrictions[1].dispatcher | $pixit.party.N4-$pixit.party.D |
    And + "A" may be kept waiting or refused
    When + "A" dials "B"
    Then "E" receives CAD INVOCATION FAILURE within $pixit.BASIC.isi_response_time + $pixit.bridge.timer_tolerance:
      | cause         | dispatcher not available |
      | calling_party | $A.itsi, omit            |
    And "B" receives no D-SETUP

  @id:CAD-SWMI-BV-070 @req:CAD/F.4.2.3.3/a @req:CAD/F.3.1/a @pics:CAD.failure_notice&CAD.group_dispatcher
  Scenario: The served user hears of no failure when a group of dispatchers has been asked
    Given + "F" has the calls of "A" authorized by the group of "D" and "E"
    When + "A" dials "B"
    Then one of these is received:
      | "G1"      | CAD AUTHORIZATION REQUEST |
      | reference | ? -> $A.request           |
      | "E"       | CAD AUTHORIZATION REQUEST |
      | reference | ? -> $A.request           |
    And "F" receives no CAD INVOCATION FAILURE
    And + "E" lets "A" through to "B"
