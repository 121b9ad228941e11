@terminal @pics:CR.calling_terminal
Feature: Call Report - the calling terminal learns the result (ETS 300 392-12-2, 4.2.1, 5.4.1.2)

  @req:CR/4.2.1/a @req:CR/4.2.1/c
  Scenario Outline: A rejection as <meaning> reaches the user
    Given + the user has left report <cri> for "B"
    When + the SwMI rejects report <cri> with cause <cause>
    Then + the user learns that report <cri> failed with cause <cause>

    Examples:
      | id             | cri | cause | meaning                 |
      | CR-TERM-BV-036 | 1   | 0     | for any reason          |
      | CR-TERM-BV-037 | 2   | 1     | not subscribed          |
      | CR-TERM-BV-038 | 3   | 2     | withdrawn               |
      | CR-TERM-BV-039 | 4   | 3     | a completion failure    |
      | CR-TERM-BV-040 | 5   | 4     | interworking            |
      | CR-TERM-BV-041 | 2   | 5     | invalid pdu contents    |
      | CR-TERM-BV-042 | 3   | 6     | too many invocations    |
      | CR-TERM-BV-043 | 4   | 7     | retention timer expired |
      | CR-TERM-BV-044 | 5   | 8     | congestion              |
      | CR-TERM-BV-045 | 1   | 9     | validity timer expired  |
      | CR-TERM-BV-046 | 2   | 10    | interaction not allowed |
      | CR-TERM-BV-047 | 3   | 11    | no matching call        |

  @id:CR-TERM-BV-048 @req:CR/4.2.1/a @req:CR/4.2.1/c
  Scenario: An acceptance reaches the user without a cause, and a later rejection still does
    Given + the user has left report 3 for "B"
    When "SwMI" sends CR CALL REPORT indication in D-FACILITY:
      | cri               | 3        |
      | accepted_rejected | accepted |
    Then "user" receives CALL REPORT indication:
      | cri          | 3        |
      | result       | accepted |
      | reject_cause | omit     |
    When + the SwMI rejects report 3 with cause 9
    Then + the user learns that report 3 failed with cause 9

  Scenario Outline: The CRI is still known for the shortest validity period after a request about a user who <case>
    Given + the user is offered a report to "B", who <case>
    And + the user asks for report 4 to "B"
    And + the SwMI gets the request for report 4 to "B"
    When 10 s pass
    And + the SwMI rejects report 4 with cause 9
    Then + the user learns that report 4 failed with cause 9

    Examples:
      | id             | req            | case             |
      | CR-TERM-TI-001 | CR/5.4.1.1.1/c | is busy          |
      | CR-TERM-TI-002 | CR/5.4.1.1.2/b | does not reply   |
      | CR-TERM-TI-003 | CR/5.4.1.1.3/b | is not reachable |

  @id:CR-TERM-TI-004 @req:CR/5.4.1.1.3/b @pics:CR.terminal_validity
  Scenario: The CRI is still known at the end of the time that the vendor declares
    Given + the user is offered a report to "B", who is not reachable
    And + the user asks for report 4 to "B":
      | message_validity_timer | 30 |
    And + the SwMI gets the request for report 4 to "B"
    When $pixit.CR.cri_time - $pixit.bridge.timer_tolerance passes
    And + the SwMI rejects report 4 with cause 9
    Then + the user learns that report 4 failed with cause 9

  @id:CR-TERM-BV-049 @req:CR/4.2.1/b @req:CR/5.4.1.1.1/c
  Scenario: The results of two requests are told apart, in whatever order they come
    Given + the user has left report 1 for "B"
    And + the user has left report 2 for "C"
    When + the SwMI rejects report 2 with cause 6
    Then + the user learns that report 2 failed with cause 6
    When + the SwMI rejects report 1 with cause 9
    Then + the user learns that report 1 failed with cause 9

  @id:CR-TERM-BV-050 @req:CR/4.2.1/b
  Scenario: Two results in one PDU give a primitive each
    Given + the user has left report 1 for "B"
    And + the user has left report 2 for "C"
    When "SwMI" sends CR CALL REPORT indication in D-FACILITY:
      | cri               | 1                         |
      | accepted_rejected | rejected                  |
      | reject_cause      | 9                         |
      | with              | CR CALL REPORT indication |
      | cri               | 2                         |
      | accepted_rejected | rejected                  |
      | reject_cause      | 6                         |
    Then these are received in any order:
      | "user"       | CALL REPORT indication |
      | cri          | 1                      |
      | reject_cause | 9                      |
      | "user"       | CALL REPORT indication |
      | cri          | 2                      |
      | reject_cause | 6                      |

  @id:CR-TERM-BV-051 @req:CR/4.2.1/a
  Scenario: A late rejection reaches the user during another call
    Given + the user has left report 1 for "B"
    And + the user is in call 22 to "C"
    When + the SwMI rejects report 1 with cause 9
    Then + the user learns that report 1 failed with cause 9
    And + the user clears the call

  @id:CR-TERM-BV-052 @req:CR/5.6.10.1.2/e @pics:BASIC.terminal_migration
  Scenario: A rejection reaches the user after it has migrated
    Given + the user has left report 5 for "B"
    And "operator" sends migrate:
      | to | $pixit.party.N2 |
    When + the SwMI rejects report 5 with cause 9
    Then + the user learns that report 5 failed with cause 9

  @id:CR-TERM-BI-010 @req:CR/5.2.2.9/c
  Scenario: A rejection with a reserved cause is not shown as an acceptance
    Given + the user has left report 1 for "B"
    And + the terminal may refuse Call Report PDU 7
    And "user" may receive CALL REPORT indication:
      | cri    | 1        |
      | result | rejected |
    When + the SwMI rejects report 1 with cause 12
    Then "user" receives no CALL REPORT indication:
      | result | accepted |
    And + the user has left report 2 for "C"

  @req:CR/4.2.1/b
  Scenario Outline: A rejection with <which> CRI is not laid to the outstanding request
    Given + the user has left report 1 for "B"
    And + the terminal may refuse Call Report PDU 7
    And "user" may receive CALL REPORT indication:
      | cri | <cri> |
    When + the SwMI rejects report <cri> with cause 5
    Then "user" receives no CALL REPORT indication:
      | cri | 1 |
    When + the SwMI rejects report 1 with cause 9
    Then + the user learns that report 1 failed with cause 9

    Examples:
      | id             | which      | cri |
      | CR-TERM-BI-011 | an unused  | 5   |
      | CR-TERM-BI-012 | a reserved | 7   |

  @id:CR-TERM-BI-013 @req:CR/5.1.1/a
  Scenario: A result that is cut short is not shown as an acceptance
    Given + the user has left report 1 for "B"
    And + the terminal may refuse Call Report PDU 7
    When "SwMI" sends SS RAW in D-FACILITY:
      | ss_type     | 2   |
      | ss_pdu_type | 7   |
      | body        | 1/3 |
    Then "user" receives no CALL REPORT indication
    When + the SwMI rejects report 1 with cause 9
    Then + the user learns that report 1 failed with cause 9

  @id:CR-TERM-BI-014 @req:CR/5.1.1/a
  Scenario: An offer that is cut short gives no false identity, and its carrier still ends the call
    Given + the terminal may refuse Call Report PDU 5
    When + the user calls busy "B":
      | with        | SS RAW        |
      | ss_type     | 2             |
      | ss_pdu_type | 5             |
      | body        | 0/8 $B.ssi/24 |
    Then "user" receives no CALL-INFO-RETENTION indication:
      | called_party | not $B.itsi |
    And + the user has left report 1 for "C"
