@swmi
Feature: Priority Call - values that the SwMI downloads (ETR 120, C.4.3.28 and C.4.4)

  Background:
    Given + "A" may ask for priority 3 to 8, by default 5

  @id:PC-SWMI-BV-036 @req:PC/C.4.4/a @pics:BASIC.migration
  Scenario: A user who comes from another network is told its priority
    Given + "A" belongs to "N2"
    When + "A" registers here
    Then "A" receives PC ASSIGN:
      | party   | $A.itsi |
      | level   | 1..11   |
      | lowest  | 1..11   |
      | highest | 1..11   |

  @id:PC-SWMI-IN-006 @req:PC/C.4.3.28/a @pics:DGNA.swmi @pics:DGNA.call_unrelated
  Scenario: The members of a new group are downloaded its priority
    Given + "A" may define "G2"
    When + the members of a group that "A" defines are downloaded PC level 1..11
