@swmi @pics:CAD.swmi&CAD.by_caller
Feature: Call Report - interaction with Call Authorized by Dispatcher (ETS 300 392-12-2, 5.6.2)

  D is the dispatcher. A report that reaches B or D after a rejection fails the test.

  Background:
    Given "A" is subscribed to CR
    And + "D" must authorize the calls of "A"

  @req:CR/5.6.2/a @req:CR/5.4.2.2.1/e
  Scenario Outline: When the caller gives up waiting for the dispatcher, no report goes to <whom>
    Given + "D" intercepts a call from "A" to "B"
    And + "A" gives up waiting for the dispatcher
    When + "A" tries for report 1 to "<named>"
    Then + "A" has report 1 ruled out

    Examples:
      | id             | whom            | named |
      | CR-SWMI-IN-059 | the called user | B     |
      | CR-SWMI-IN-060 | the dispatcher  | D     |

  @id:CR-SWMI-IN-061 @req:CR/5.6.2/a
  Scenario: A request is rejected while the call waits for the dispatcher
    Given + "D" intercepts a call from "A" to "B"
    When + "A" tries for report 2 to "B"
    Then + "A" has report 2 ruled out

  @id:CR-SWMI-IN-062 @req:CR/5.6.2/a @req:CR/5.4.2.2.1/e @pics:CAD.time_out
  Scenario: A request is rejected when the SwMI has given up waiting for the dispatcher
    Given + "D" intercepts a call from "A" to "B"
    And "A" may receive CAD REJECTED
    And "A" receives D-RELEASE or D-DISCONNECT within $pixit.CAD.decision_time + $pixit.bridge.timer_tolerance
    And "A" may receive D-RELEASE
    When + "A" tries for report 3 to "B"
    Then + "A" has report 3 ruled out

  @id:CR-SWMI-IN-063 @req:CR/5.6.2/a
  Scenario: The caller cannot get round the dispatcher with a report to a busy user
    Given + "B" is kept busy
    And + "D" intercepts a call from "A" to "B"
    And + "A" gives up waiting for the dispatcher
    When + "A" tries for report 4 to "B"
    Then + "A" has report 4 ruled out

  @id:CR-SWMI-IN-064 @req:CR/5.6.2/b
  Scenario: An authorized call to a busy user is reported
    Given + "B" is kept busy
    And + "D" intercepts a call from "A" to "B"
    When + "D" authorizes the call of "A"
    Then + "A" is refused
    And + "A" has been offered a report to "B" for basic service 0
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-IN-065 @req:CR/5.6.2/b
  Scenario: An authorized call to a user who does not reply is reported
    Given + "A" alerts "B" by leave of "D"
    And + the call from "A" to "B" rings out
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-IN-066 @req:CR/5.6.2/b @pics:BASIC.detach
  Scenario: An authorized call to a user who is not reachable is reported
    Given + "B" is not registered
    And + "D" intercepts a call from "A" to "B"
    And + "D" authorizes the call of "A"
    And + "A" is refused
    When + "A" asks for report 1 to "B"
    Then + "B" is switched on and gets the report of "A"

  @id:CR-SWMI-IN-067 @req:CR/5.6.2/a
  Scenario: The authority for one call does not let the next be reported
    Given + "A" alerts "B" by leave of "D"
    And + "A" clears the call with "B"
    And $pixit.CR.T321 + $pixit.bridge.timer_tolerance passes
    And + "D" intercepts a call from "A" to "B"
    And + "A" gives up waiting for the dispatcher
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 ruled out
