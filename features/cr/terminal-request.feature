@terminal @pics:CR.calling_terminal
Feature: Call Report - the calling terminal asks for a report (ETS 300 392-12-2, 4.2.2, 5.4.1.1)

  @req:CR/4.2.2/a @req:CR/5.2.1.2/e @req:CR/5.2.2.7/f
  Scenario Outline: The request is sent when the called user <case>
    Given + the user is offered a report to "B", who <case>
    When + the user asks for report <cri> to "B"
    Then + the SwMI gets the request for report <cri> to "B"

    Examples:
      | id             | req            | case             | cri |
      | CR-TERM-BV-018 | CR/5.4.1.1.1/b | is busy          | 1   |
      | CR-TERM-BV-019 | CR/5.4.1.1.2/a | does not reply   | 2   |
      | CR-TERM-BV-020 | CR/5.4.1.1.3/a | is not reachable | 3   |

  @id:CR-TERM-BV-021 @req:CR/5.4.1.1.2/a
  Scenario: While the called user is alerted, the request is still call unrelated
    Given + the user calls "B"
    And + D-ALERT offers a report to "B"
    And "SwMI" may receive U-DISCONNECT:
      | call_identifier | $A.call |
    And "user" may receive TNCC-RELEASE indication
    When + the user asks for report 1 to "B"
    Then + the SwMI gets the request for report 1 to "B"

  @id:CR-TERM-BV-022 @req:CR/5.4.1.1.1/b @req:CR/4.2.4/b @req:CR/5.2.2.2/a
  Scenario: The offer and the request name the full identity of a user of another network
    Given + "B" belongs to another network
    When + the user is offered a report to "B", who is busy
    And + the user asks for report 1 to "B"
    Then + the SwMI gets the request for report 1 to "B"

  @id:CR-TERM-BV-023 @req:CR/4.1/b @req:CR/4.2.4/b @pics:CR.terminal_second_service
  Scenario: The offer and the request have the basic service of the call
    Given + the user calls "B":
      | basic_service_information | $pixit.CR.second_basic_service |
    And + the SwMI releases the call:
      | disconnect_cause | 2 |
    When "SwMI" sends CR CALL-INFO-RETENTION in D-FACILITY:
      | basic_service_information | $pixit.CR.second_basic_service |
      | called_party_ssi          | $B.ssi                         |
      | called_party_extension    | $B.extension                   |
    Then + the user learns that "B" can get a report:
      | basic_service_information | $pixit.CR.second_basic_service |
    When + the user asks for report 1 to "B":
      | basic_service_information | $pixit.CR.second_basic_service |
    Then + the SwMI gets the request for report 1 to "B":
      | basic_service_information | $pixit.CR.second_basic_service |

  @req:CR/4.2.2/a @req:CR/5.2.2.7/f
  Scenario Outline: The request has CRI <cri>
    Given + the user is offered a report to "B", who is busy
    When + the user asks for report <cri> to "B"
    Then + the SwMI gets the request for report <cri> to "B"

    Examples:
      | id             | cri |
      | CR-TERM-BV-026 | 4   |
      | CR-TERM-BV-027 | 5   |

  @req:CR/5.2.2.7/f
  Scenario Outline: The reserved CRI <cri> is not sent
    Given + the user is offered a report to "B", who is busy
    And "user" may receive CALL REPORT indication:
      | result | rejected |
    And "SwMI" may receive CR CALL REPORT request in U-FACILITY:
      | cri | 1..5 |
    When + the user asks for report <cri> to "B"
    Then "SwMI" receives no CR CALL REPORT request:
      | cri | 6, 7 |
    And + the user has left report 2 for "C"

    Examples:
      | id             | cri |
      | CR-TERM-BI-008 | 6   |
      | CR-TERM-BI-009 | 7   |

  @req:CR/4.2.2/b @pics:CR.terminal_validity
  Scenario Outline: The request has validity period <value>
    Given + the user is offered a report to "B", who is busy
    When + the user asks for report 1 to "B":
      | message_validity_timer | <value> |
    Then + the SwMI gets the request for report 1 to "B":
      | message_validity_timer | <value> |

    Examples:
      | id             | value |
      | CR-TERM-BV-028 | 0     |
      | CR-TERM-BV-029 | 1     |
      | CR-TERM-BV-030 | 22    |
      | CR-TERM-BV-031 | 31    |

  @id:CR-TERM-BV-032 @req:CR/4.2.2/b @pics:CR.terminal_validity
  Scenario: The request has no validity period if the user names none
    Given + the user is offered a report to "B", who is busy
    When + the user asks for report 1 to "B"
    Then + the SwMI gets the request for report 1 to "B":
      | message_validity_timer | omit |

  @id:CR-TERM-BV-033 @req:CR/5.2.1.2/f
  Scenario: The terminal sends no request by itself
    Given + the user is offered a report to "B", who is busy
    Then "SwMI" receives no CR CALL REPORT request for 10 s
    When + the user asks for report 1 to "B"
    Then + the SwMI gets the request for report 1 to "B"

  @id:CR-TERM-BV-034 @req:CR/5.2.1.2/g
  Scenario: Silence after a request is no failure
    Given + the user has left report 1 for "B"
    And "user" may receive CALL REPORT indication:
      | cri    | 1        |
      | result | accepted |
    Then "SwMI" receives no CR CALL REPORT request for 30 s
    And "user" has received no CALL REPORT indication:
      | result | rejected |
    And + the terminal is alive

  @id:CR-TERM-BV-035 @req:CR/5.2.2.3/a @req:CR/5.2.2.2/a
  Scenario: The offer and the request keep every bit of the called identity
    Given "user" sends TNCC-SETUP request:
      | called_party | 999-16382-16777213 |
    And "SwMI" receives U-SETUP
    And + the SwMI proceeds with call 21
    And + the SwMI releases the call:
      | disconnect_cause | 2 |
    When "SwMI" sends CR CALL-INFO-RETENTION in D-FACILITY:
      | called_party_ssi       | 16777213            |
      | called_party_extension | 999 * 16384 + 16382 |
    Then + the user learns that "B" can get a report:
      | called_party | 999-16382-16777213 |
    When + the user asks for report 1 to "B":
      | called_party | 999-16382-16777213 |
    Then + the SwMI gets the request for report 1 to "B":
      | called_party_ssi       | 16777213            |
      | called_party_extension | 999 * 16384 + 16382 |
