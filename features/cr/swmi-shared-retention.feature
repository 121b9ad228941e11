@swmi @pics:CCNR.swmi
Feature: Call Report - the retention timer is shared with call completion (ETS 300 392-12-2, 5.7, note 2)

  The note only recommends that one invocation leaves the call to the other service, so a SwMI that
  refuses the second gets a warning.

  Background:
    Given "A" is subscribed to CR, CCNR
    And + "A" finds that "B" does not reply

  @id:CR-SWMI-IN-068 @req:CR/5.7/h
  Scenario: A call can be reported after its completion has been asked for
    Given + "A" asks for completion to "B"
    And "A" may receive CR CALL REPORT indication in D-FACILITY:
      | cri          | 1                                         |
      | reject_cause | retention timer expired, no matching call |
    When + "A" asks for report 1 to "B"
    Then "B" should receive CR CALL REPORTING indication in D-FACILITY:
      | calling_party_ssi       | $A.ssi       |
      | calling_party_extension | $A.extension |
    When + "B" shows activity
    Then + "A" is recalled for "B"

  @id:CR-SWMI-IN-069 @req:CR/5.7/h
  Scenario: The completion of a call can be asked for after it has been reported
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"
    When + "A" sends a completion request for "B" that may only be accepted, rejected
    And + "B" shows activity
    Then "A" should receive CCNR RECALL within $pixit.CCNR.idle_guard_time + $pixit.bridge.timer_tolerance:
      | called_party | $B.itsi |
