@swmi @pics:CR.migration
Feature: Call Report - the calling user migrates (ETS 300 392-12-2, 5.6.10.1)

  Background:
    Given "A" is subscribed to CR

  @id:CR-SWMI-IN-039 @req:CR/5.6.10.1/a
  Scenario: A visitor has a call reported like any other user
    Given + "A" is a visitor from "N2"
    And "N2" may receive CR PROFILE
    And + "A" fails to reach "B", who is busy
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-IN-040 @req:CR/5.6.10.2.2/e
  Scenario: A caller that has migrated here since its call failed cannot have it reported
    Given + "A" belongs to "N2"
    And + "A" in "N2" fails to reach "B", who is busy
    And + "A" registers here
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as any reason, retention timer expired, no matching call

  @req:CR/5.6.10.1.1/a
  Scenario Outline: The report is delivered after the caller has moved to a SwMI <which> the service
    Given "N2" is set up with:
      | cr_supported | <supported> |
    And + "B" is not registered
    And + "A" leaves report 1 for "B"
    And "N2" may receive CR PROFILE
    When + "A" takes its requests to "N2"
    Then + "B" is switched on and gets the report of "A"

    Examples:
      | id             | req             | which   | supported |
      | CR-SWMI-IN-041 | CR/5.6.10.1.1/a | without | no        |
      | CR-SWMI-IN-042 | CR/5.6.10.1.2/c | with    | yes       |

  # The SwMI may try to pass the indication on, and have it refused.
  @id:CR-SWMI-IN-043 @req:CR/5.6.10.1.1/b
  Scenario: A caller that has moved to a SwMI without the service is not told that its report has lapsed
    Given "N2" is set up with:
      | cr_supported | no |
    And "C" is subscribed to CR
    And + "B" is not registered
    And + "A" leaves report 1 for "B":
      | message_validity_timer | 7 |
    And "N2" may receive CR PROFILE
    And "N2" may receive CR CALL REPORT indication in ISI-FACILITY:
      | destination | $A.itsi |
    And whenever "N2" receives CR CALL REPORT indication, it sends SS NOT SUPPORTED in ISI-FACILITY:
      | ss_type | 2 |
    When + "A" takes its requests to "N2"
    Then "A" receives no CR CALL REPORT indication until $asked + 168 s + $pixit.bridge.response_time:
      | accepted_rejected | rejected |
    And + a report from "C" to "D" still works

  @id:CR-SWMI-IN-044 @req:CR/5.6.10.1.2/b @pics:CR.queue_a_several @pics:CR.queue_b_several
  Scenario: The new SwMI is given the CRI and validity of each outstanding request of the caller
    Given "D" is subscribed to CR
    And + "B" is not registered
    And + "C" is not registered
    And + "A" leaves report 2 for "B"
    And + "D" leaves report 1 for "B"
    And + "A" leaves report 4 for "C":
      | message_validity_timer | 21 |
    When + "A" takes its requests to "N2"
    Then these are received in any order:
      | "N2"                   | CR PROFILE    |
      | calling_party          | $A.itsi       |
      | cri                    | 2             |
      | message_validity_timer | 15, 16        |
      | called_party           | $B.itsi, omit |
      | "N2"                   | CR PROFILE    |
      | calling_party          | $A.itsi       |
      | cri                    | 4             |
      | message_validity_timer | 20, 21        |
      | called_party           | $C.itsi, omit |

  @id:CR-SWMI-IN-045 @req:CR/5.6.10.1.2/b
  Scenario: The new SwMI also learns of a request that a third SwMI holds
    Given + "B" belongs to "N3"
    And + "A" has sent report 3 to "B" in "N3"
    When + "A" takes its requests to "N2"
    Then "N2" receives CR PROFILE:
      | calling_party          | $A.itsi       |
      | cri                    | 3             |
      | message_validity_timer | 15, 16        |
      | called_party           | $B.itsi, omit |

  @id:CR-SWMI-IN-046 @req:CR/5.6.10.1/b
  Scenario: Once the validity period is over, a migration carries no request
    Given + "B" is not registered
    And + "A" leaves report 1 for "B":
      | message_validity_timer | 1 |
    And + "A" has report 1 lapse after 10 s
    When + "A" registers in "N2"
    Then "N2" receives no CR PROFILE
    And + the SwMI is alive

  @id:CR-SWMI-IN-047 @req:CR/5.6.10.1.2/d @req:SS/9.2.1/b
  Scenario: The news that a report has lapsed follows the caller to its new SwMI
    Given + "B" is not registered
    And + "A" leaves report 2 for "B":
      | message_validity_timer | 7 |
    And "N2" may receive CR PROFILE
    When + "A" takes its requests to "N2"
    Then + "N2" has report 2 of "A" lapse after 2 min

  @id:CR-SWMI-IN-048 @req:CR/5.6.10.1.2/d
  Scenario: A rejection from a third SwMI follows the caller to its new SwMI
    Given + "B" belongs to "N3"
    And + "A" has sent report 3 to "B" in "N3"
    And "N2" may receive CR PROFILE
    And + "A" takes its requests to "N2"
    When + "N3" rejects report 3 of "A" as validity timer expired
    Then + "N2" has report 3 of "A" rejected as validity timer expired

  @id:CR-SWMI-IN-049 @req:CR/5.6.10.1.2/d
  Scenario: The new SwMI tells its visitor that a report from before the migration has lapsed
    Given + "A" belongs to "N2"
    And + "A" registers here
    And "N2" sends CR PROFILE:
      | calling_party          | $A.itsi |
      | cri                    | 4       |
      | message_validity_timer | 16      |
    When + "N2" rejects report 4 of "A" as validity timer expired
    Then + "A" has report 4 rejected as validity timer expired
