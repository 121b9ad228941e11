@terminal
Feature: Call Report - the called terminal (ETS 300 392-12-2, 4.2.3, 5.4.4)

  @id:CR-TERM-BV-008 @req:CR/4.2.3/a @req:CR/4.2.3/b @pics:CR.called_terminal
  Scenario: An idle terminal shows a report that has no time stamp
    When + the SwMI reports a call from "B"
    Then + the user sees the report of "B"

  @id:CR-TERM-BV-009 @req:CR/5.4.4.1/a @req:CR/5.1.4/a @pics:CR.called_terminal
  Scenario: A busy terminal shows the report and keeps its call
    Given + the user is in a call to "C"
    When + the SwMI reports a call from "B"
    Then + the user sees the report of "B"
    And + the user clears the call

  @id:CR-TERM-BV-010 @req:CR/5.4.4.1/a @req:CR/5.1.4/a @pics:CR.called_terminal
  Scenario: An alerting terminal shows the report and can still answer
    Given + the user is alerted to a call from "B"
    When + the SwMI reports a call from "B"
    Then + the user sees the report of "B"
    And + the user answers

  @id:CR-TERM-BV-011 @req:CR/5.4.4.1/a @pics:CR.called_terminal
  Scenario: A terminal that has rung unanswered shows the report
    Given + the user is alerted to a call from "B"
    And + the SwMI releases the call:
      | disconnect_cause | 13 |
    When + the SwMI reports a call from "B"
    Then + the user sees the report of "B"

  @id:CR-TERM-BV-012 @req:CR/4.2.3/a @pics:CR.called_terminal
  Scenario: A terminal that is back in coverage shows the report
    Given "operator" sends lose coverage
    And "operator" sends regain coverage
    And $pixit.bridge.response_time passes
    When + the SwMI reports a call from "B"
    Then + the user sees the report of "B"

  @req:CR/5.2.2.4/a @req:CR/5.2.2.5/a @req:CR/4.2.3/a @pics:CR.called_terminal
  Scenario Outline: The caller <identity> is shown in full
    When + the SwMI reports a call from "B":
      | calling_party_ssi       | <ssi>                         |
      | calling_party_extension | <country> * 16384 + <network> |
    Then "user" receives CALL REPORTING indication:
      | calling_party | <identity> |

    Examples:
      | id             | identity           | country | network | ssi      |
      | CR-TERM-BV-013 | 1-1-1              | 1       | 1       | 1        |
      | CR-TERM-BV-014 | 999-16382-16777213 | 999     | 16382   | 16777213 |

  @req:CR/4.2.3/b @req:CR/5.2.2.12/c @pics:CR.called_terminal
  Scenario Outline: The time stamp is shown for <moment>
    When + the SwMI reports a call from "B":
      | time_stamp_used     | 1          |
      | time_stamp.reserved | <reserved> |
      | time_stamp.month    | <month>    |
      | time_stamp.day      | <day>      |
      | time_stamp.hour     | <hour>     |
      | time_stamp.minute   | <minute>   |
    Then "user" receives CALL REPORTING indication:
      | calling_party     | $B.itsi  |
      | time_stamp_used   | 1        |
      | time_stamp.month  | <month>  |
      | time_stamp.day    | <day>    |
      | time_stamp.hour   | <hour>   |
      | time_stamp.minute | <minute> |

    Examples:
      | id             | moment                             | reserved | month | day | hour | minute |
      | CR-TERM-BV-015 | the first minute of a year         | 0        | 1     | 1   | 0    | 0      |
      | CR-TERM-BV-016 | the last minute of a year          | 0        | 12    | 31  | 23   | 59     |
      | CR-TERM-BI-001 | a stamp with its reserved bits set | 15       | 6     | 18  | 9    | 42     |

  @id:CR-TERM-BV-017 @req:CR/4.2.3/a @pics:CR.called_terminal @req:SS/7.3/e
  Scenario: Two reports in one PDU are both shown
    When + the SwMI reports a call from "B":
      | with                    | CR CALL REPORTING indication |
      | calling_party_ssi       | $C.ssi                       |
      | calling_party_extension | $C.extension                 |
    Then these are received in any order:
      | "user"        | CALL REPORTING indication |
      | calling_party | $B.itsi                   |
      | "user"        | CALL REPORTING indication |
      | calling_party | $C.itsi                   |

  @req:CR/5.1.4/b @pics:CR.called_terminal
  Scenario Outline: A PDU <fault> is not shown as a report
    Given + the terminal may refuse Call Report PDU <type>
    When "SwMI" sends SS RAW in D-FACILITY:
      | ss_type     | 2      |
      | ss_pdu_type | <type> |
      | body        | <body> |
    Then "user" receives nothing
    When + the SwMI reports a call from "C"
    Then + the user sees the report of "C"

    Examples:
      | id             | req          | fault                                         | type | body                                |
      | CR-TERM-BI-002 | CR/5.1.4/b   | that ends inside the caller's identity        | 8    | $B.ssi/24 0101                      |
      | CR-TERM-BI-003 | CR/5.2.2.6/b | of the first reserved type                    | 9    | $B.ssi/24 $B.extension/24 0 0       |
      | CR-TERM-BI-004 | CR/5.2.2.6/b | of a reserved type one bit away from a report | 24   | $B.ssi/24 $B.extension/24 0 0       |
      | CR-TERM-BI-005 | CR/5.1.4/b   | that only a terminal sends                    | 6    | 0/8 $B.ssi/24 $B.extension/24 1/3 0 |

  @id:CR-TERM-BI-006 @req:CR/5.1.1/b
  Scenario: A reserved PDU type is answered as an action that is not supported
    Given "SwMI" may receive CMCE FUNCTION NOT SUPPORTED
    When "SwMI" sends SS RAW in D-FACILITY:
      | ss_type     | 2  |
      | ss_pdu_type | 31 |
      | body        | 0  |
    Then "SwMI" should receive SS ACTION NOT SUPPORTED in U-FACILITY:
      | ss_type               | 2  |
      | requested_ss_pdu_type | 31 |
    And + the terminal is alive

  @id:CR-TERM-BI-007 @req:CR/5.4.4.2/a @pics:!CR.called_terminal
  Scenario: A terminal that does not show reports rejects or ignores one, and keeps its call
    Given + the user is in a call to "C"
    And + the terminal may refuse Call Report PDU 8
    And "SwMI" may receive SS NOT SUPPORTED:
      | ss_type | 2 |
    When + the SwMI reports a call from "B"
    Then "user" receives no CALL REPORTING indication
    And + the user clears the call
