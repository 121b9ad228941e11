@swmi
Feature: Call Completion on No Reply - suspended requests and CCNR busy (ETS 300 392-10-23, 3.1)

  Background:
    Given "A" is subscribed to CCNR

  @id:CCNR-SWMI-BV-011 @req:CCNR/3.1/suspended @req:CCNR/3.1/resumed
  Scenario: A request is suspended while user A is busy, and served afterwards
    Given + "A" awaits completion to "B"
    And + "C" is in a call with "A"
    When + "B" shows activity
    Then + "A" is not recalled
    When + "A" clears the call with "C"
    Then + "A" is recalled for "B"
    And + "A" takes up the recall, and "B" is offered the call
    And + "B" answers the completed call of "A"

  @id:CCNR-SWMI-BV-012 @req:CCNR/3.1/resumed @req:CCNR/3.1/recall
  Scenario: A resumed request waits for a user B who has become busy again
    Given + "A" awaits completion to "B"
    And + "C" is in a call with "A"
    And + "B" shows activity
    And + "A" is not recalled
    And + "B" is in a call with "P"
    When + "A" clears the call with "C"
    Then + "A" is not recalled
    When + "B" ends its call with "P"
    Then + "A" is recalled when the idle guard of "B" is over

  @id:CCNR-SWMI-BV-013 @req:CCNR/3.1/request @req:CCNR/3.1/user-b @pics:CCNR.several&CCNR.long_duration
  Scenario: Of two requests, the one whose user B shows activity is served
    Given + "A" awaits completion to "B"
    And + "A" awaits completion to "C"
    When + "C" shows activity
    Then + "A" is recalled for "C"
    And + "A" takes up the recall, and "C" is offered the call
    And + "C" answers the completed call of "A"

  @id:CCNR-SWMI-BV-014 @req:CCNR/3.1/recall-pending @req:CCNR/3.1/resumed @pics:CCNR.several&CCNR.long_duration
  Scenario: A pending recall suspends user A's other request until its call is over
    Given + "A" has a recall pending for "B", and one falls due for "C"
    Then "A" receives no CCNR RECALL until $recalled + $pixit.CCNR.recall_time - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time:
      | called_party | $C.itsi |
    When + "A" takes up the recall, and "B" is offered the call
    And + "B" answers the completed call of "A"
    And + "A" clears the call with "B"
    Then + "A" is recalled for "C"

  @id:CCNR-SWMI-TI-010 @req:CCNR/3.1/recall-pending @req:CCNR/3.1/recall-ends @pics:CCNR.several&CCNR.long_duration
  Scenario: The other request is served once the recall timer has expired
    Given + "A" has a recall pending for "B", and one falls due for "C"
    Then "A" receives no CCNR RECALL until $recalled + $pixit.CCNR.recall_time - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time:
      | called_party | $C.itsi |
    And "A" receives CCNR RECALL by $recalled + $pixit.CCNR.recall_time + $pixit.CCNR.idle_guard_time + $pixit.bridge.timer_tolerance * 2:
      | called_party              | $C.itsi |
      | basic_service_information | 0       |

  @id:CCNR-SWMI-BV-015 @req:CCNR/3.1/no-resource @pics:CCNR.waits_for_a&CCNR.long_duration
  Scenario: A request is suspended while user A is out of reach
    Given + "A" awaits completion to "B"
    And + the operator reports lose coverage for "A"
    When + "B" shows activity
    Then + "A" is not recalled
    When $pixit.CCNR.recall_time passes
    And + the operator reports regain coverage for "A"
    Then + "A" is recalled for "B"
