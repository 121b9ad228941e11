@swmi @pics:BASIC.gateway
Feature: Call Report - interworking with a public ISDN (ETS 300 392-12-2, 5.5)

  The gateway that the suite plays rejects any request, so the SwMI may do so itself or leave it to
  the gateway.

  Background:
    Given "A" is subscribed to CR
    And + "B" belongs to "GW"

  @req:CR/5.5/a
  Scenario Outline: No report goes to a public user who <case>
    Given + "A" <calls> "B" in "GW"
    And "GW" may receive CR CALL REPORT request
    And whenever "GW" receives CR CALL REPORT request, it sends CR CALL REPORT indication in ISI-FACILITY:
      | cri               | 1            |
      | accepted_rejected | rejected     |
      | reject_cause      | interworking |
      | routeing          | 1            |
      | destination       | $A.itsi      |
    When + "A" asks for report 1 to "B"
    Then + "A" has report 1 rejected as interworking

    Examples:
      | id             | case             | calls              |
      | CR-SWMI-IN-018 | is busy          | calls busy         |
      | CR-SWMI-IN-019 | does not reply   | gets no reply from |
      | CR-SWMI-IN-020 | is not reachable | calls unreachable  |

  @id:CR-SWMI-IN-021 @req:CR/5.5/b
  Scenario: A failed call from a public user is not reported, though that of a TETRA user is
    When + "B" in "GW" calls busy "C"
    Then "C" receives no CR CALL REPORTING indication
    When + "A" finds "C" busy
    And + "A" asks for report 1 to "C"
    Then + "C" gets the report of "A"
