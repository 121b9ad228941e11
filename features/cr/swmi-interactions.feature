@swmi
Feature: Call Report - interaction with Area Selection, CLIR and Discreet Listening (ETS 300 392-12-2, 5.6.1, 5.6.7, 5.6.8)

  Background:
    Given "A" is subscribed to CR

  @id:CR-SWMI-IN-050 @req:CR/5.6.1/a @pics:CR.area_selection
  Scenario: A call to a user outside the selected area cannot be reported, though one inside can
    Given + area 1 is cells 1 and 2, and area 2 is cells 1 and 3
    And "B" is set up with:
      | cell | 3 |
    When + "A" dials "B":
      | area_selection | 1 |
    Then + "A" is refused
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 ruled out
    When + "A" fails to reach "B", who rings in vain:
      | area_selection | 2 |
    And + "A" asks for report 2 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-IN-051 @req:CR/5.6.1/a @req:CR/5.4.2.2.1/e @pics:CR.area_selection
  Scenario: A call to a busy user outside the selected area cannot be reported
    Given + area 1 is cells 1 and 2, and area 2 is cells 1 and 3
    And "B" is set up with:
      | cell | 3 |
    And + "B" is kept busy
    And + "A" dials "B":
      | area_selection | 1 |
    And + "A" is refused
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 ruled out

  @id:CR-SWMI-IN-052 @req:CR/5.6.1/c @pics:CR.area_selection&BASIC.mobility
  Scenario: A user who reappears inside the selected area gets the report
    Given + area 1 is cells 1 and 2, and area 2 is cells 1 and 3
    And "B" is set up with:
      | cell | 2 |
    And + "A" fails to reach "B", who is out of coverage:
      | area_selection | 1 |
    And + "A" asks for report 1 to "B"
    When + "B" comes back into coverage
    Then + "B" gets the report of "A"

  @req:CR/5.6.7/a @pics:CR.clir
  Scenario Outline: The report names a caller who was hidden <how>
    Given "A" is set up with:
      | identity_restricted | <always> |
    And "any user" may receive SS RAW:
      | ss_type | 1 |
    And + "A" dials "B":
      | clir_control | <control> |
    And + "B" is offered a call from "A":
      | calling_party_ssi | omit |
    And + "B" rings
    And + "A" learns its call identifier
    And + "A" clears the call with "B"
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

    Examples:
      | id             | how             | always | control |
      | CR-SWMI-IN-053 | by subscription | yes    | 0       |
      | CR-SWMI-IN-054 | for this call   | no     | 3       |

  @id:CR-SWMI-IN-055 @req:CR/5.6.7/a @pics:CR.clir&CR.isi
  Scenario: The request to another SwMI names a hidden caller
    Given "A" is set up with:
      | identity_restricted | yes |
    And + "B" belongs to "N2"
    And "any peer" may receive SS RAW:
      | ss_type | 1 |
    And + "A" fails to reach "B" in "N2", who is busy
    When + "A" asks for report 1 to "B"
    Then + "N2" gets request 1 of "A" for "B"

  @id:CR-SWMI-IN-056 @req:CR/5.6.8/a @pics:CR.dl&BASIC.detach
  Scenario: A request after a failed monitoring call is ignored, and the monitored user learns nothing
    Given + "A" is a discreet listener
    And + "B" is not registered
    And + "A" dials "B":
      | with | CR DL-MONITOR |
    And + "A" is refused
    When + "A" tries for report 1 to "B"
    Then "A" receives no CR CALL REPORT indication
    When + "B" is switched on
    Then "B" receives no CR CALL REPORTING indication
    And + a report from "A" to "B" still works

  @id:CR-SWMI-IN-057 @req:CR/5.6.8/a @pics:CR.dl
  Scenario: A request after a monitoring call that was not allowed is ignored
    Given "A" may receive SS RAW:
      | ss_type | 20 |
    And + "A" dials "B":
      | with | CR DL-MONITOR |
    And + "A" is refused
    When + "A" tries for report 1 to "B"
    Then "A" receives no CR CALL REPORT indication
    And + a report from "A" to "C" still works

  @id:CR-SWMI-IN-058 @req:CR/5.6.8/b @pics:CR.dl
  Scenario: A listener that has monitored a call can still have an ordinary call reported
    Given + "A" is a discreet listener
    And + "B" is kept busy
    And + "A" dials "B":
      | with | CR DL-MONITOR |
    And + "A" is connected as the caller
    And + "A" hangs up
    And + "A" is released
    When + "A" finds "B" busy
    And + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-IN-071 @req:CR/5.6.1/a @pics:CR.area_selection&CR.migration
  Scenario: A call to a visitor outside the selected area cannot be reported
    Given + area 1 is cells 1 and 2, and area 2 is cells 1 and 3
    And + "B" is a visitor from "N2"
    And "B" is set up with:
      | cell | 3 |
    When + "A" dials the ITSI of "B":
      | area_selection | 1 |
    Then + "A" is refused
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 ruled out
