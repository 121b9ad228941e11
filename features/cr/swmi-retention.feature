@swmi
Feature: Call Report - the originating SwMI retains a failed call (ETS 300 392-12-2, 5.4.2.1, 5.2.1.1)

  Background:
    Given "A" is subscribed to CR

  @req:CR/5.2.1.1/a
  Scenario Outline: The caller is offered a report when the called user <case>
    When + "A" fails to reach "B", who <case>
    Then + "A" has been offered a report to "B" for basic service 0

    Examples:
      | id             | req            | pics           | case               |
      | CR-SWMI-BV-022 | CR/5.4.2.1.1/a | CR.swmi        | is busy            |
      | CR-SWMI-BV-023 | CR/5.4.2.1.2/a | CR.swmi        | does not reply     |
      | CR-SWMI-BV-024 | CR/5.4.2.1.2/a | CR.swmi        | rings in vain      |
      | CR-SWMI-BV-025 | CR/5.4.2.1.3/a | CR.swmi        | is switched off    |
      | CR-SWMI-BV-026 | CR/5.4.2.1.3/a | BASIC.mobility | is out of coverage |

  @req:CR/5.2.1.1/b @pics:CR.isi
  Scenario Outline: The offer names the full identity of a user in another SwMI who <case>
    Given + "B" belongs to "N2"
    When + "A" fails to reach "B" in "N2", who <case>
    Then + "A" has been offered a report to "B" for basic service 0

    Examples:
      | id             | req            | case             |
      | CR-SWMI-BV-027 | CR/5.4.2.1.1/a | is busy          |
      | CR-SWMI-BV-028 | CR/5.4.2.1.2/a | does not reply   |
      | CR-SWMI-BV-029 | CR/5.4.2.1.3/a | is not reachable |

  @id:CR-SWMI-BV-030 @req:CR/4.1/a @req:CR/5.2.1.1/c @pics:CR.second_service
  Scenario: A call with another speech service is retained and reported with that service
    When + "A" fails to reach "B", who is busy:
      | basic_service_information | $pixit.CR.second_basic_service |
    Then + "A" has been offered a report to "B" for basic service $pixit.CR.second_basic_service
    When + "A" asks for report 1 to "B":
      | basic_service_information | $pixit.CR.second_basic_service |
    Then + "B" gets the report of "A"

  @req:CR/4.1/a
  Scenario Outline: A <kind> call is retained and reported
    When + "A" fails to reach "B", who is busy:
      | <element> | <value> |
    Then + "A" has been offered a report to "B" for basic service 0
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

    Examples:
      | id             | pics         | kind   | element                  | value |
      | CR-SWMI-BV-031 | CR.swmi      | direct | hook_method_selection    | 0     |
      | CR-SWMI-BV-032 | BASIC.duplex | duplex | simplex_duplex_selection | 1     |

  @id:CR-SWMI-BV-033 @req:CR/5.4.2.1.1/b
  Scenario: Of two failed calls, the later one can be reported
    Given + "A" fails to reach "C", who rings in vain
    And + "A" fails to reach "B", who is busy
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-034 @req:CR/5.4.2.1.1/b @req:CR/5.2.2.7/b @pics:CR.retains_several
  Scenario: The failed calls of two callers are kept apart, though both use one CRI
    Given "C" is subscribed to CR
    And + "A" fails to reach "B", who is busy
    And + "C" fails to reach "D", who rings in vain
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"
    When + "C" asks for report 1 to "D"
    Then + "D" gets the report of "C"

  @id:CR-SWMI-BV-035 @req:CR/5.4.2.1.1/c
  Scenario: A retained call is still found when another call has come and gone
    Given + "A" fails to reach "B", who is busy
    And + "C" is in a call with "D"
    And + "C" clears the call with "D"
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-036 @req:CR/5.2.1.2/a
  Scenario: Nothing is reported unless the caller asks
    Given + "A" fails to reach "B", who rings in vain
    Then "B" receives no CR CALL REPORTING indication for $pixit.CR.T321 + $pixit.bridge.timer_tolerance
    And + a report from "A" to "B" still works

  # Clause 3.1 counts a user who says that it is busy as busy.
  @id:CR-SWMI-BV-037 @req:CR/5.4.2.1.1/a
  Scenario: A call that the called terminal refuses as busy is retained and reported
    Given + "A" calls "B"
    When + "B" hangs up:
      | disconnect_cause | 2 |
    Then + "B" is released
    And + "A" is refused
    And + "A" has been offered a report to "B" for basic service 0
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  # A SwMI may retain more than the last call of a caller.
  @id:CR-SWMI-BI-062 @req:CR/5.4.1.2.1/c
  Scenario: A request about the earlier of two failed calls is never laid to the later one
    Given + "A" fails to reach "B", who is busy
    And + "A" fails to reach "C", who rings in vain
    When + "A" asks for report 1 to "B"
    Then one of these is received:
      | "A"               | CR CALL REPORT indication in D-FACILITY    |
      | cri               | 1                                          |
      | reject_cause      | no matching call                           |
      | "B"               | CR CALL REPORTING indication in D-FACILITY |
      | calling_party_ssi | $A.ssi                                     |
    And "C" receives no CR CALL REPORTING indication
