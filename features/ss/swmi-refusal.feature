@swmi
Feature: Generic supplementary service procedures - a SwMI refuses what it does not support (EN 300 392-9, 8.2 and 11.2.1)

  @id:SS-SWMI-BI-001 @req:SS/11.2.1/a @req:SS/8.2/a @req:SS/8.2/c @req:SS/7.3/c
  Scenario: An SS type that no service has is refused
    When + "A" sends the probe in U-FACILITY
    Then + the probe of "A" is refused outside a call

  @req:SS/8.2/a @req:SS/8.1/a @req:SS/11.2.1/a
  Scenario Outline: <service>, which the PICS denies, is refused
    When "A" sends SS RAW in U-FACILITY:
      | ss_type     | <service> |
      | ss_pdu_type | 5         |
      | body        | 0         |
    Then "A" receives SS NOT SUPPORTED in D-FACILITY:
      | ss_type | <service> |

    Examples:
      | id             | pics       | service |
      | SS-SWMI-BI-010 | !CR.swmi   | CR      |
      | SS-SWMI-BI-011 | !CAD.swmi  | CAD     |
      | SS-SWMI-BI-012 | !AP.swmi   | AP      |
      | SS-SWMI-BI-013 | !PC.swmi   | PC      |
      | SS-SWMI-BI-014 | !HOLD.swmi | HOLD    |
      | SS-SWMI-BI-015 | !LE.swmi   | LE      |
      | SS-SWMI-BI-016 | !PPC.swmi  | PPC     |
      | SS-SWMI-BI-017 | !DGNA.swmi | DGNA    |
      | SS-SWMI-BI-018 | !CCNR.swmi | CCNR    |
      | SS-SWMI-BI-019 | !CRT.swmi  | CRT     |

  @req:SS/8.2/b @req:SS/8.2/d @req:SS/8.1/a @req:SS/11.2.1/a
  Scenario Outline: An action that <service> lacks is refused as such
    When "A" sends SS RAW in U-FACILITY:
      | ss_type     | <service>                |
      | ss_pdu_type | $pixit.SS.unknown_action |
      | body        | 0                        |
    Then "A" receives SS ACTION NOT SUPPORTED in D-FACILITY:
      | ss_type               | <service>                |
      | requested_ss_pdu_type | $pixit.SS.unknown_action |

    Examples:
      | id             | pics      | service |
      | SS-SWMI-BI-021 | CAD.swmi  | CAD     |
      | SS-SWMI-BI-022 | AP.swmi   | AP      |
      | SS-SWMI-BI-023 | PC.swmi   | PC      |
      | SS-SWMI-BI-024 | HOLD.swmi | HOLD    |
      | SS-SWMI-BI-025 | LE.swmi   | LE      |
      | SS-SWMI-BI-026 | PPC.swmi  | PPC     |
      | SS-SWMI-BI-027 | DGNA.swmi | DGNA    |
      | SS-SWMI-BI-028 | CCNR.swmi | CCNR    |
      | SS-SWMI-BI-029 | CRT.swmi  | CRT     |

  # Table 18 of Call Report has a cause of its own for a value that does not exist.
  @id:SS-SWMI-BI-020 @req:SS/8.2/b @req:SS/8.2/d @req:SS/8.1/a @req:SS/11.2.1/a @pics:CR.swmi
  Scenario: An action that CR lacks is refused as such, or as invalid
    When "A" sends SS RAW in U-FACILITY:
      | ss_type     | CR                       |
      | ss_pdu_type | $pixit.SS.unknown_action |
      | body        | 0                        |
    Then one of these is received:
      | "A"                   | SS ACTION NOT SUPPORTED in D-FACILITY   |
      | ss_type               | CR                                      |
      | requested_ss_pdu_type | $pixit.SS.unknown_action                |
      | "A"                   | CR CALL REPORT indication in D-FACILITY |
      | reject_cause          | invalid pdu contents                    |

  @req:SS/11.2.1/a
  Scenario Outline: The reserved SS PDU type <type> of an unknown service is refused
    When + "A" sends the probe in U-FACILITY:
      | ss_pdu_type | <type> |
    Then + the probe of "A" is refused outside a call

    Examples:
      | id             | type |
      | SS-SWMI-BI-002 | 3    |
      | SS-SWMI-BI-003 | 4    |

  @id:SS-SWMI-BI-004 @req:SS/11.2.1/a @req:SS/7.1/a @req:SS/11.2.1/c
  Scenario: An unknown service in a call is refused in that call
    Given + "A" is in a call with "B"
    When + "B" sends the probe in U-INFO:
      | call_identifier | $B.call |
    Then + the probe of "B" is refused in its call
    And "A" may receive D-RELEASE or D-DISCONNECT
    And "B" should receive no D-RELEASE or D-DISCONNECT

  @id:SS-SWMI-BI-005 @req:SS/11.2.1/a @req:SS/11.2.1/c
  Scenario: An unknown service in U-SETUP is refused, and the call should be offered without it
    Given "A" may receive D-RELEASE or D-DISCONNECT
    When + "A" sends the probe in U-SETUP:
      | hook_method_selection | hook   |
      | called_party_ssi      | $B.ssi |
    Then "A" receives SS NOT SUPPORTED:
      | ss_type | $pixit.SS.unknown_type |
    And "B" should receive D-SETUP

  @id:SS-SWMI-BI-006 @req:SS/11.2.1/a
  Scenario: An unknown service in U-CONNECT is refused to the called user
    Given + "A" calls "B"
    And "A" may receive D-CONNECT or D-TX GRANTED or D-RELEASE or D-DISCONNECT
    And "B" may receive D-CONNECT ACKNOWLEDGE or D-TX GRANTED or D-RELEASE or D-DISCONNECT
    When + "B" sends the probe in U-CONNECT:
      | call_identifier       | $B.call |
      | hook_method_selection | hook    |
    Then + the probe of "B" is refused in its call

  @id:SS-SWMI-BI-007 @req:SS/11.2.1/a
  Scenario: An unknown service in U-DISCONNECT is refused, and the call ends
    Given + "A" is in a call with "B"
    When + "A" sends the probe in U-DISCONNECT:
      | call_identifier  | $A.call        |
      | disconnect_cause | user requested |
    Then "A" receives SS NOT SUPPORTED:
      | ss_type | $pixit.SS.unknown_type |
    And + "A" is released
    And + "B" is released

  @id:SS-SWMI-BI-008 @req:SS/11.2.1/b @pics:!SS.ambience_listening
  Scenario: A call that asks for ambience listening is released with the refusal
    When "A" sends SS RAW in U-SETUP:
      | ss_type          | 21     |
      | ss_pdu_type      | 5      |
      | body             | 0      |
      | called_party_ssi | $B.ssi |
    Then "A" receives SS NOT SUPPORTED in D-RELEASE:
      | ss_type | 21 |

  @req:SS/8.2/k
  Scenario Outline: <refusal> from a terminal should not be refused in turn
    When "A" sends SS <refusal> in U-FACILITY:
      | ss_type | $pixit.SS.unknown_type |
    Then + "A" should get no refusal
    And + the SwMI is alive

    Examples:
      | id             | refusal              |
      | SS-SWMI-BI-030 | NOT SUPPORTED        |
      | SS-SWMI-BI-031 | ACTION NOT SUPPORTED |
      | SS-SWMI-BI-032 | ISI PROBLEM          |
