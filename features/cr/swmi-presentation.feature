@swmi
Feature: Call Report - presenting a report to the called terminal (ETS 300 392-12-2, 5.4.3.1, 5.4.3.2)

  Background:
    Given "A" is subscribed to CR

  @req:CR/5.4.3.1.2/d
  Scenario Outline: Once layer 2 acknowledges it, the report to a user who <case> is done with
    Given + "A" fails to reach "B", who <case>
    When + "A" asks for report 1 to "B":
      | message_validity_timer | 1 |
    Then + "B" gets the report of "A":
      | acknowledged | yes |
    And "B" receives no CR CALL REPORTING indication for 14 s + $pixit.CR.retry_time
    And "A" has received no CR CALL REPORT indication:
      | accepted_rejected | rejected |

    Examples:
      | id             | req            | pics                 | case          |
      | CR-SWMI-BV-038 | CR/5.7/f       | CR.swmi              | rings in vain |
      | CR-SWMI-BV-039 | CR/5.4.3.1.1/f | CR.busy_acknowledged | is busy       |

  @id:CR-SWMI-BV-040 @req:CR/5.4.3.1.3/g @req:CR/5.7/f @pics:BASIC.mobility
  Scenario: An acknowledged report is erased, and neither lapses nor comes again
    Given + "A" fails to reach "B", who is switched off
    And + "A" asks for report 1 to "B":
      | message_validity_timer | 2 |
    When + "B" is switched on
    Then + "B" gets the report of "A":
      | acknowledged | yes |
    When + "B" goes out of coverage
    And + "B" comes back into coverage
    Then "B" receives no CR CALL REPORTING indication until $asked + 28 s
    And "A" has received no CR CALL REPORT indication:
      | accepted_rejected | rejected |
    And + the SwMI is alive

  @req:CR/5.4.3.1.2/c
  Scenario Outline: The SwMI keeps trying while the terminal <manner> acknowledgements
    Given + "A" fails to reach "B", who rings in vain
    And "B" <manner> acknowledgements
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"
    And + "B" gets the report of "A" once more
    And + "B" gets the report of "A" once more

    Examples:
      | id             | manner    |
      | CR-SWMI-BV-041 | refuses   |
      | CR-SWMI-BV-042 | withholds |

  @id:CR-SWMI-BV-043 @req:CR/5.4.3.1.2/d @req:CR/5.4.3.1.2/c
  Scenario: The attempts end with the first that is acknowledged
    Given + "B" gets report 1 of "A" and does not acknowledge it
    When "B" gives acknowledgements
    Then + "B" gets the report of "A" once more
    And "B" receives no CR CALL REPORTING indication for $pixit.CR.retry_time * 2 + $pixit.bridge.response_time

  @id:CR-SWMI-BV-044 @req:CR/5.4.3.1.3/g @pics:BASIC.detach
  Scenario: A report that the returning user does not acknowledge is not delivered
    Given + "A" fails to reach "B", who is switched off
    And "B" refuses acknowledgements
    And + "A" asks for report 1 to "B":
      | message_validity_timer | 2 |
    When + "B" is switched on
    Then + "B" gets the report of "A"
    And + "B" may get the report of "A"
    And + "A" has report 1 lapse after 20 s

  @id:CR-SWMI-BV-045 @req:CR/5.4.4.1/b @req:CR/5.4.3.1.3/b @pics:BASIC.mobility
  Scenario: The attempts pause while the user is out of coverage
    Given + "B" gets report 1 of "A" and does not acknowledge it
    When + "B" goes out of coverage
    And $pixit.bridge.response_time passes
    Then "B" receives no CR CALL REPORTING indication for $pixit.CR.retry_time * 2
    When "B" gives acknowledgements
    And + "B" comes back into coverage
    Then + "B" gets the report of "A" once more

  @id:CR-SWMI-BV-046 @req:CR/5.4.3.1.1/d
  Scenario: A busy user gets the report even if its terminal lacks the service
    Given + the terminal of "B" lacks Call Report
    And + "A" fails to reach "B", who is busy
    And "B" may receive CR NOTIFICATION
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-047 @req:CR/5.4.3.1.1/e @pics:CR.busy_notification
  Scenario: A busy user whose terminal lacks the service is also notified
    Given + the terminal of "B" lacks Call Report
    And + "A" fails to reach "B", who is busy
    And + "B" may get the report of "A"
    When + "A" asks for report 1 to "B"
    Then + "B" is notified of a missed call

  @id:CR-SWMI-BV-048 @req:CR/5.4.3.2.2/b @req:CR/5.4.3.2.2/c @pics:CR.knows_terminals
  Scenario: After no reply, a terminal that lacks the service gets a notification instead
    Given + the terminal of "B" lacks Call Report
    And + "A" fails to reach "B", who does not reply
    When + "A" asks for report 1 to "B"
    Then + "B" is notified of a missed call
    And "B" receives no CR CALL REPORTING indication for $pixit.CR.retry_time + $pixit.bridge.response_time

  @id:CR-SWMI-BI-016 @req:CR/5.1.3/b
  Scenario: A terminal that rejects the report does not upset the service
    Given + "A" fails to reach "B", who is busy
    And + "A" asks for report 1 to "B"
    And + "B" gets the report of "A"
    And "B" may receive CR NOTIFICATION
    And "A" may receive CR CALL REPORT indication in D-FACILITY:
      | cri | 1 |
    When "B" sends SS NOT SUPPORTED in U-FACILITY:
      | ss_type | 2 |
    Then + a report from "A" to "C" still works

  @id:CR-SWMI-BV-099 @req:CR/5.4.3.2.2/b @req:CR/5.4.3.2.2/c @pics:CR.knows_terminals
  Scenario: A terminal that lacks the service is treated as the last call found it, not an earlier one
    Given + the terminal of "B" lacks Call Report
    And + "A" calls busy "B"
    And + "B" becomes free
    And + "A" fails to reach "B", who rings in vain
    When + "A" asks for report 1 to "B"
    Then + "B" is notified of a missed call

  @id:CR-SWMI-BV-100 @req:CR/5.4.3.1.1/c
  Scenario: A user who was busy and has become free gets the report
    Given + "A" calls busy "B"
    And + "B" becomes free
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-103 @req:CR/5.4.3.1.1/d @req:CR/5.4.3.1.1/e @pics:CR.knows_terminals&!CR.busy_notification
  Scenario: A SwMI that declares no notification gives such a busy user the report alone
    Given + the terminal of "B" lacks Call Report
    And + "A" fails to reach "B", who is busy
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"
    And "B" has received no CR NOTIFICATION

  @id:CR-SWMI-BV-104 @req:CR/5.7/f @pics:!CR.busy_acknowledged
  Scenario: A SwMI that needs no acknowledgement from a busy user stops T2 when it sends the report
    Given + "A" fails to reach "B", who is busy
    And "B" withholds acknowledgements
    When + "A" asks for report 1 to "B":
      | message_validity_timer | 1 |
    Then + "B" gets the report of "A"
    And "A" receives no CR CALL REPORT indication until $asked + 14 s + $pixit.bridge.response_time:
      | accepted_rejected | rejected |
