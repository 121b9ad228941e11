@swmi
Feature: One test for each verdict that the reference can be given

  @id:BASIC-SWMI-BV-901 @req:OWN/1
  Scenario: Passes
    Given + "A" is in a call with "B"
    When + "A" clears the call with "B"
    Then + the SwMI is alive

  @id:BASIC-SWMI-BV-902 @req:OWN/2
  Scenario: Fails on a field
    Given + "A" is in a call with "B"
    When + "A" hangs up
    Then "B" receives D-RELEASE or D-DISCONNECT:
      | disconnect_cause | 14 |

  @id:BASIC-SWMI-BV-903 @req:OWN/2
  Scenario: Fails on a time-out
    When + "A" calls "B"
    Then "C" receives D-SETUP within 2 s

  @id:BASIC-SWMI-BV-904 @req:OWN/1
  Scenario: Is inconclusive
    Given + "B" is not registered
    And + "A" is in a call with "B"
    When + "A" clears the call with "B"
    Then + the SwMI is alive

  @id:BASIC-SWMI-BV-905 @req:OWN/3
  Scenario: Passes with a warning
    When + "A" calls "B"
    Then "A" should receive D-INFO

  @id:BASIC-SWMI-BV-906 @req:OWN/1 @pics:!BASIC.swmi
  Scenario: Is not applicable
    Then + the SwMI is alive
