@swmi
Feature: Call Completion on No Reply - beside other services (ETS 300 392-10-23, 3.1)

  @id:CCNR-SWMI-IN-003 @req:CCNR/3.1/activity-out @pics:GC.swmi
  Scenario: A group call that user B makes is activity
    Given "A" is subscribed to CCNR
    And "G1" is set up with:
      | members | B, C |
    And + "A" awaits completion to "B"
    When + "B" calls group "G1"
    And + "B" clears group "G1"
    Then + "A" is recalled for "B"
