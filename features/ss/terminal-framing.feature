@terminal
Feature: Generic supplementary service procedures - SS PDUs and notifications in their carriers (EN 300 392-9, 5.2, 7.2 and 7.3)

  @id:SS-TERM-BV-001 @req:SS/7.3/e @req:SS/8.2/f
  Scenario: Each of two SS PDUs in one D-FACILITY should be answered
    When + "SwMI" sends the probe in D-FACILITY:
      | with        | SS RAW                       |
      | ss_type     | $pixit.SS.other_unknown_type |
      | ss_pdu_type | 6                            |
      | body        | 0                            |
    Then + the terminal should answer NOT SUPPORTED:
      | ss_type | $pixit.SS.unknown_type |
    And + the terminal should answer NOT SUPPORTED:
      | ss_type | $pixit.SS.other_unknown_type |
    And + the terminal is alive

  @id:SS-TERM-BV-002 @req:SS/7.2.1/d @req:SS/8.2/f
  Scenario: A PDU with two facility elements is acted on, and each should be answered
    Given + the user is in a call to "B"
    When + "SwMI" sends the probe in D-TX WAIT:
      | call_identifier | $A.call                      |
      | with            | SS RAW                       |
      | ss_type         | $pixit.SS.other_unknown_type |
      | ss_pdu_type     | 6                            |
      | body            | 0                            |
    Then + the user is told of the floor as wait
    And + the terminal should answer NOT SUPPORTED:
      | ss_type | $pixit.SS.unknown_type |
    And + the terminal should answer NOT SUPPORTED:
      | ss_type | $pixit.SS.other_unknown_type |

  @req:SS/7.3/d
  Scenario Outline: The terminal keeps its call after a D-FACILITY <what>
    Given + the user is in a call to "B"
    And "SwMI" may receive CMCE FUNCTION NOT SUPPORTED
    And "SwMI" may receive SS NOT SUPPORTED:
      | ss_type | $pixit.SS.unknown_type |
    When "SwMI" sends the bits 10000 <bits>
    Then + the user's call goes on

    Examples:
      | id             | what                                     | bits                                          |
      | SS-TERM-BI-040 | with only a proprietary element          | 0000 1 1 1111 12/11 11111110 1010 0           |
      | SS-TERM-BI-041 | whose SS PDU runs past its end           | 0001 99/11 $pixit.SS.unknown_type/6 00101 0 0 |
      | SS-TERM-BI-042 | whose SS PDU is too short for an SS type | 0001 3/11 101 0                               |

  @req:SS/5.2/a
  Scenario Outline: The notification '<notification>' in <pdu> reaches the user application
    Given + the user calls "B"
    And "user" may receive TNCC-ALERT indication
    When "SwMI" sends <pdu>:
      | call_identifier        | $A.call        |
      | notification_indicator | <notification> |
    Then "user" has received TNCC-NOTIFY indication:
      | call                   | $A.call |
      | notification_indicator | <code>  |

    Examples:
      | id             | pdu     | notification   | code |
      | SS-TERM-BV-003 | D-ALERT | call waiting   | 10   |
      | SS-TERM-BV-004 | D-INFO  | call forwarded | 6    |

  @id:SS-TERM-BV-005 @req:SS/5.2/a
  Scenario: The notification of a forwarded call comes with its set-up
    Given "SwMI" may receive U-ALERT:
      | call_identifier | 21 |
    And "user" may receive TNCC-SETUP indication
    When + the SwMI offers call 21 from "B":
      | notification_indicator | cfu invoked |
    Then "user" receives TNCC-SETUP indication or TNCC-NOTIFY indication:
      | call                   | $A.call |
      | notification_indicator | 21      |

  @id:SS-TERM-BI-043 @req:SS/7.2.2/b
  Scenario: A reserved notification does not end the call
    Given + the user is in a call to "B"
    And "SwMI" may receive CMCE FUNCTION NOT SUPPORTED
    When "SwMI" sends D-INFO:
      | call_identifier        | $A.call |
      | notification_indicator | 63      |
    Then + the user's call goes on
