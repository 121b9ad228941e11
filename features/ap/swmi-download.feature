@swmi
Feature: Access Priority - values that the SwMI downloads (ETR 120, B.4.3.28 and B.4.4)

  Background:
    Given "A" is subscribed to AP
    And "A" is set up with:
      | ap_lowest  | 0 |
      | ap_highest | 5 |
      | ap_level   | 2 |

  @id:AP-SWMI-BV-014 @req:AP/B.4.4/a @pics:BASIC.migration
  Scenario: A user who comes from another network is told its level
    Given + "A" belongs to "N2"
    When + "A" registers here
    Then "A" receives AP ASSIGN:
      | party   | $A.itsi    |
      | level   | 0..7       |
      | lowest  | 0..7, omit |
      | highest | 0..7, omit |

  @id:AP-SWMI-IN-001 @req:AP/B.4.3.28/a @pics:DGNA.swmi @pics:DGNA.call_unrelated
  Scenario: The members of a new group are downloaded its level
    Given + "A" may define "G2"
    When + the members of a group that "A" defines are downloaded AP level 2
