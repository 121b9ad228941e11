@swmi
Feature: Call Completion on No Reply - beside other services (3.1)

  @id:CCNR-SWMI-IN-001 @req:CCNR/3.1/retention-shared @pics:CR.swmi
  Scenario: A request for completion leaves the retained call to Call Report
    Given "A" is subscribed to CCNR, CR
    And + "A" awaits completion to "B"
    When time passes until $failed + $pixit.CR.T321 - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time
    And + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CCNR-SWMI-IN-002 @req:CCNR/3.1/retention-shared @pics:CR.swmi
  Scenario: A request for a report leaves the retained call to completion
    Given "A" is subscribed to CCNR, CR
    And + "A" finds that "B" does not reply
    And + "A" asks for report 1 to "B"
    And + "B" gets the report of "A"
    When time passes until $failed + $pixit.CR.T321 - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time
    And + "A" asks for completion to "B"
    And + "B" shows activity
    Then + "A" is recalled for "B"

  @id:CCNR-SWMI-IN-003 @req:CCNR/3.1/activity-out @pics:GC.swmi
  Scenario: A group call that user B makes is activity
    Given "A" is subscribed to CCNR
    And "G1" is set up with:
      | members | B, C |
    And + "A" awaits completion to "B"
    When + "B" calls group "G1"
    And + "B" clears group "G1"
    Then + "A" is recalled for "B"
