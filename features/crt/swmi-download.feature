@swmi
Feature: Call Retention - values that the SwMI downloads (ETR 120, E.4.3.28 and E.4.4)

  Background:
    Given + "A" may ask for protection 0 to 2, by default 1

  @id:CRT-SWMI-BV-092 @req:CRT/E.4.4/a @pics:BASIC.migration
  Scenario: A user who comes from another network is told its retention value
    Given + "A" belongs to "N2"
    When + "A" registers here
    Then "A" receives CRT ASSIGN:
      | party   | $A.itsi |
      | level   | 0..3    |
      | lowest  | 0..3    |
      | highest | 0..3    |

  @id:CRT-SWMI-IN-001 @req:CRT/E.4.3.28/a @pics:DGNA.swmi @pics:DGNA.call_unrelated
  Scenario: The members of a new group are downloaded its retention value
    Given + "A" may define "G2"
    When + the members of a group that "A" defines are downloaded CRT level 1
