@terminal
Feature: Generic supplementary service procedures - a terminal meets what it does not support (EN 300 392-9, 8.2)

  The answers are recommendations, so a miss is a warning. Each test also needs a sign of life.

  @id:SS-TERM-BI-001 @req:SS/8.2/f @req:SS/7.3/e
  Scenario: An SS type that no service has should be refused
    When + "SwMI" sends the probe in D-FACILITY
    Then + the terminal should answer NOT SUPPORTED in U-FACILITY:
      | ss_type | $pixit.SS.unknown_type |
    And + the terminal is alive

  @req:SS/8.2/f @req:SS/8.1/a
  Scenario Outline: <service>, which the PICS denies, should be refused
    When "SwMI" sends SS RAW in D-FACILITY:
      | ss_type     | <service> |
      | ss_pdu_type | 5         |
      | body        | 0         |
    Then + the terminal should answer NOT SUPPORTED in U-FACILITY:
      | ss_type | <service> |
    And + the terminal is alive

    Examples:
      | id             | pics           | service |
      | SS-TERM-BI-010 | !CR.terminal   | CR      |
      | SS-TERM-BI-011 | !CAD.terminal  | CAD     |
      | SS-TERM-BI-012 | !AP.terminal   | AP      |
      | SS-TERM-BI-013 | !PC.terminal   | PC      |
      | SS-TERM-BI-014 | !HOLD.terminal | HOLD    |
      | SS-TERM-BI-015 | !LE.terminal   | LE      |
      | SS-TERM-BI-016 | !PPC.terminal  | PPC     |
      | SS-TERM-BI-017 | !DGNA.terminal | DGNA    |
      | SS-TERM-BI-018 | !CCNR.terminal | CCNR    |
      | SS-TERM-BI-019 | !CRT.terminal  | CRT     |

  @req:SS/8.2/h @req:SS/8.2/i @req:SS/8.1/a
  Scenario Outline: An action that <service> lacks should be refused as such, unless a group was addressed
    When "SwMI" sends SS RAW in D-FACILITY:
      | ss_type     | <service>                |
      | ss_pdu_type | $pixit.SS.unknown_action |
      | body        | 0                        |
      | to          | G1                       |
    And "SwMI" may receive CMCE FUNCTION NOT SUPPORTED
    And "SwMI" may receive SS NOT SUPPORTED
    Then "SwMI" should receive no SS ACTION NOT SUPPORTED
    When "SwMI" sends SS RAW in D-FACILITY:
      | ss_type     | <service>                |
      | ss_pdu_type | $pixit.SS.unknown_action |
      | body        | 0                        |
    Then + the terminal should answer ACTION NOT SUPPORTED in U-FACILITY:
      | ss_type               | <service>                |
      | requested_ss_pdu_type | $pixit.SS.unknown_action |
    And + the terminal is alive

    Examples:
      | id             | pics          | service |
      | SS-TERM-BI-020 | CR.terminal   | CR      |
      | SS-TERM-BI-021 | CAD.terminal  | CAD     |
      | SS-TERM-BI-022 | AP.terminal   | AP      |
      | SS-TERM-BI-023 | PC.terminal   | PC      |
      | SS-TERM-BI-024 | HOLD.terminal | HOLD    |
      | SS-TERM-BI-025 | LE.terminal   | LE      |
      | SS-TERM-BI-026 | PPC.terminal  | PPC     |
      | SS-TERM-BI-027 | DGNA.terminal | DGNA    |
      | SS-TERM-BI-028 | CCNR.terminal | CCNR    |
      | SS-TERM-BI-029 | CRT.terminal  | CRT     |

  @id:SS-TERM-BI-002 @req:SS/8.2/g
  Scenario: An unknown service sent to a group should not be answered
    Given "SwMI" may receive CMCE FUNCTION NOT SUPPORTED
    When + "SwMI" sends the probe in D-FACILITY:
      | to | G1 |
    Then "SwMI" should receive no SS NOT SUPPORTED
    And + the terminal is alive

  @id:SS-TERM-BI-003 @req:SS/8.2/f @req:SS/8.2/j @req:SS/7.2.1/d
  Scenario: An unknown service in a call should be refused there, and the call should go on
    Given + the user is in a call to "B"
    When + "SwMI" sends the probe in D-INFO:
      | call_identifier | $A.call |
    Then + the terminal should answer NOT SUPPORTED:
      | ss_type         | $pixit.SS.unknown_type |
      | call_identifier | $A.call                |
    And + the terminal should keep its call

  @id:SS-TERM-BI-004 @req:SS/8.2/j @req:SS/8.2/f
  Scenario: A call that comes with an unknown service should be presented
    Given "user" may receive TNCC-SETUP indication
    And "SwMI" may receive U-ALERT:
      | call_identifier | 21 |
    When + the SwMI offers call 21 from "B":
      | with        | SS RAW                 |
      | ss_type     | $pixit.SS.unknown_type |
      | ss_pdu_type | 5                      |
      | body        | 0                      |
    Then + the terminal should answer NOT SUPPORTED:
      | ss_type | $pixit.SS.unknown_type |
    And "SwMI" should have received U-ALERT:
      | call_identifier | $A.call |
    And + the terminal should keep its call

  @id:SS-TERM-BI-005 @req:SS/8.2/f
  Scenario: A release that comes with an unknown service still ends the call
    Given + the user is in a call to "B"
    When + "SwMI" sends the probe in D-RELEASE:
      | call_identifier  | $A.call        |
      | disconnect_cause | user requested |
    Then "user" receives TNCC-RELEASE indication:
      | call | $A.call |
    And + the terminal should answer NOT SUPPORTED:
      | ss_type | $pixit.SS.unknown_type |

  @id:SS-TERM-BI-006 @req:SS/8.2/g @req:SS/8.2/j @pics:GC.terminal
  Scenario: An unknown service in a group call should not be answered, and the call should go on
    Given + the user listens to group "G1"
    And "SwMI" may receive CMCE FUNCTION NOT SUPPORTED
    When + "SwMI" sends the probe in D-INFO:
      | call_identifier | $A.call |
      | to              | G1      |
    Then "SwMI" should receive no SS NOT SUPPORTED
    And + the terminal should keep its call:
      | to | G1 |

  @req:SS/8.2/k
  Scenario Outline: <refusal> from the SwMI should not be refused in turn
    Given "SwMI" may receive CMCE FUNCTION NOT SUPPORTED
    When "SwMI" sends SS <refusal> in D-FACILITY:
      | ss_type | $pixit.SS.unknown_type |
    Then "SwMI" should receive no SS NOT SUPPORTED
    And + the terminal is alive

    Examples:
      | id             | refusal              |
      | SS-TERM-BI-030 | NOT SUPPORTED        |
      | SS-TERM-BI-031 | ACTION NOT SUPPORTED |
      | SS-TERM-BI-032 | ISI PROBLEM          |

  @id:SS-TERM-BI-007 @req:SS/8.2/h @req:SS/8.2/j @pics:CR.terminal
  Scenario: An action that is lacking should be refused in its call, and the call should go on
    Given + the user is in a call to "B"
    When "SwMI" sends SS RAW in D-INFO:
      | call_identifier | $A.call                  |
      | ss_type         | CR                       |
      | ss_pdu_type     | $pixit.SS.unknown_action |
      | body            | 0                        |
    Then + the terminal should answer ACTION NOT SUPPORTED:
      | ss_type               | CR                       |
      | requested_ss_pdu_type | $pixit.SS.unknown_action |
      | call_identifier       | $A.call                  |
    And + the terminal should keep its call
