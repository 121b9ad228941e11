@swmi
Feature: Call Completion on No Reply - activity, idle guard, recall and service duration (ETS 300 392-10-23, 3.1)

  Background:
    Given "A" is subscribed to CCNR

  @req:CCNR/3.1/recall @req:CCNR/3.1/idle-guard
  Scenario Outline: The recall comes an idle guard time after user B has <done> a call and ended it
    Given + "A" awaits completion to "B"
    When + "<caller>" is in a call with "<called>"
    Then + "A" is not recalled
    When + "B" ends its call with "P"
    Then + "A" is recalled when the idle guard of "B" is over

    Examples:
      | id               | req                   | done     | caller | called |
      | CCNR-SWMI-TI-001 | CCNR/3.1/activity-out | made     | B      | P      |
      | CCNR-SWMI-TI-002 | CCNR/3.1/activity-in  | answered | P      | B      |

  @id:CCNR-SWMI-BV-001 @req:CCNR/3.1/activity-out
  Scenario: A call that user B makes is activity though nobody answers it
    Given + "A" awaits completion to "B"
    When + "B" alerts "P"
    And + "B" ends its call with "P"
    Then + "A" is recalled for "B"

  @id:CCNR-SWMI-BV-002 @req:CCNR/3.1/no-activity
  Scenario: A user B who is merely free, or lets another call ring, causes no recall
    Given + "A" awaits completion to "B"
    Then + "A" is not recalled
    When + "P" alerts "B"
    And + "P" clears the call with "B"
    Then + "A" is not recalled
    When + "B" shows activity
    Then + "A" is recalled for "B"

  @id:CCNR-SWMI-BV-003 @req:CCNR/3.1/no-activity
  Scenario: The activity of other users causes no recall
    Given + "A" awaits completion to "B"
    When + "C" shows activity
    And + "A" shows activity
    Then + "A" is not recalled
    When + "B" shows activity
    Then + "A" is recalled for "B"

  @id:CCNR-SWMI-TI-003 @req:CCNR/3.1/idle-guard @req:CCNR/3.1/recall @pics:CCNR.long_guard
  Scenario: A user B who makes another call within the idle guard time is left to finish it
    Given + "A" awaits completion to "B"
    And + "B" shows activity
    When + "B" is in a call with "P"
    Then + "A" is not recalled
    When + "B" ends its call with "P"
    Then + "A" is recalled when the idle guard of "B" is over

  @id:CCNR-SWMI-TI-011 @req:CCNR/3.1/idle-guard @pics:CCNR.long_guard
  Scenario: The end of a call between other users does not prolong the idle guard
    Given + "A" awaits completion to "B"
    And + "C" is in a call with "E"
    And + "B" shows activity
    When time passes until $B.free + $pixit.CCNR.idle_guard_time - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time
    And + "C" clears the call with "E"
    Then + "A" is recalled when the idle guard of "B" is over

  @id:CCNR-SWMI-BV-004 @req:CCNR/3.1/acceptance
  Scenario: User B is not called until user A accepts the recall
    Given + "A" has a recall pending for "B"
    Then "B" receives no D-SETUP
    And + "A" takes up the recall, and "B" is offered the call
    And + "B" answers the completed call of "A"

  @id:CCNR-SWMI-BI-001 @req:CCNR/3.1/acceptance
  Scenario: An acceptance before the recall starts no call, and the request stays
    Given + "A" awaits completion to "B"
    When + "A" accepts a recall for "B" to no effect
    And + "B" shows activity
    Then + "A" is recalled for "B"

  @id:CCNR-SWMI-BI-002 @req:CCNR/3.1/acceptance @req:CCNR/3.1/user-a
  Scenario: Another user cannot accept the recall
    Given "C" is subscribed to CCNR
    And + "A" has a recall pending for "B"
    When + "C" accepts a recall for "B" to no effect
    Then + "A" takes up the recall, and "B" is offered the call
    And + "B" answers the completed call of "A"

  @id:CCNR-SWMI-BV-005 @req:CCNR/3.1/completion
  Scenario: An answered call ends the request
    Given + "A" has a recall pending for "B"
    And + "A" takes up the recall, and "B" is offered the call
    And + "B" answers the completed call of "A"
    When + "A" clears the call with "B"
    And $pixit.CCNR.recall_time passes
    And + "B" shows activity
    Then + "A" is not recalled
    And "A" has received no CCNR RECALL:
      | at | $A.dialled + $pixit.bridge.response_time..$now |

  @id:CCNR-SWMI-BV-006 @req:CCNR/3.1/completion
  Scenario: A call that has alerted user B ends the request, though it is not answered
    Given + "A" has a recall pending for "B"
    And + "A" takes up the recall, and "B" is offered the call
    And $pixit.bridge.response_time passes
    When + "B" clears the call with "A":
      | disconnect_cause | 11 |
    And + "B" shows activity
    Then + "A" is not recalled

  @id:CCNR-SWMI-TI-004 @req:CCNR/3.1/recall-runs
  Scenario: An acceptance just before the recall timer expires completes the call
    Given + "A" has a recall pending for "B"
    When time passes until $recalled + $pixit.CCNR.recall_time - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time
    Then + "A" takes up the recall, and "B" is offered the call
    And + "B" answers the completed call of "A"

  @id:CCNR-SWMI-TI-005 @req:CCNR/3.1/recall-ends
  Scenario: An acceptance just after the recall timer has expired starts no call
    Given + "A" has a recall pending for "B"
    When time passes until $recalled + $pixit.CCNR.recall_time + $pixit.bridge.timer_tolerance
    Then + "A" accepts a recall for "B" to no effect
    And + "C" calls "B"

  @id:CCNR-SWMI-TI-006 @req:CCNR/3.1/duration-runs
  Scenario: A request is still served just before the service duration timer expires
    Given + "A" awaits completion to "B"
    And $last is $asked + $pixit.CCNR.service_duration - $pixit.CCNR.idle_guard_time - $pixit.bridge.timer_tolerance * 2 - $pixit.bridge.response_time
    When time passes until $last - $pixit.bridge.response_time * 4
    And + "B" is in a call with "P"
    And time passes until $last
    And + "B" ends its call with "P"
    Then + "A" is recalled for "B"

  @id:CCNR-SWMI-TI-007 @req:CCNR/3.1/duration-ends
  Scenario: A request is not served once the service duration timer has expired
    Given + "A" awaits completion to "B"
    And $over is $asked + $pixit.CCNR.service_duration + $pixit.bridge.timer_tolerance + $pixit.bridge.response_time
    When time passes until $over - $pixit.bridge.response_time * 6
    And + "B" is in a call with "P"
    And time passes until $over
    And + "B" ends its call with "P"
    Then + "A" is not recalled
