@terminal @pics:CR.calling_terminal
Feature: Call Report - the calling terminal learns that a call is retained (ETS 300 392-12-2, 4.2.4, 5.2.1.1)

  @req:CR/4.2.4/a @req:CR/4.2.4/b
  Scenario Outline: An offer in D-RELEASE reaches the user when the called user <case>
    Then + the user is offered a report to "B", who <case>

    Examples:
      | id             | case             |
      | CR-TERM-BV-001 | is busy          |
      | CR-TERM-BV-002 | does not reply   |
      | CR-TERM-BV-003 | is not reachable |

  @id:CR-TERM-BV-004 @req:CR/4.2.4/a @req:SS/7.2.1/d
  Scenario: An offer in D-ALERT reaches the user
    Given + the user calls "B"
    Then + D-ALERT offers a report to "B"

  @id:CR-TERM-BV-005 @req:CR/4.2.4/a
  Scenario: An offer in D-DISCONNECT reaches the user
    Given + the user calls "B"
    Then + D-DISCONNECT with cause 2 offers a report to "B"
    And "SwMI" receives U-RELEASE:
      | call_identifier | $A.call |

  @id:CR-TERM-BV-006 @req:CR/4.2.4/a
  Scenario: An offer in D-FACILITY after the release reaches the user
    Given + the user calls busy "B"
    When "SwMI" sends CR CALL-INFO-RETENTION in D-FACILITY:
      | called_party_ssi       | $B.ssi       |
      | called_party_extension | $B.extension |
    Then + the user learns that "B" can get a report

  @id:CR-TERM-BV-007 @req:CR/4.2.4/c
  Scenario: If the offer gives a priority, it is that of the call
    Given + the user calls "B":
      | call_priority | 5 |
    And + the SwMI releases the call:
      | disconnect_cause | 2 |
    When "SwMI" sends CR CALL-INFO-RETENTION in D-FACILITY:
      | called_party_ssi       | $B.ssi       |
      | called_party_extension | $B.extension |
    Then + the user learns that "B" can get a report:
      | call_priority | 5, omit |
