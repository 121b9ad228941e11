@swmi
Feature: Generic supplementary service procedures - SS PDUs in their carriers (EN 300 392-9, 7.2 and 7.3)

  @id:SS-SWMI-BV-001 @req:SS/7.3/a @req:SS/7.3/c
  Scenario: Each of two SS PDUs in one U-FACILITY is answered
    Given + the SwMI refuses probes
    When + "A" sends the probe in U-FACILITY:
      | with        | SS RAW                       |
      | ss_type     | $pixit.SS.other_unknown_type |
      | ss_pdu_type | 6                            |
      | body        | 0                            |
    Then these are received in any order:
      | "A"     | SS NOT SUPPORTED in D-FACILITY |
      | ss_type | $pixit.SS.unknown_type         |
      | "A"     | SS NOT SUPPORTED in D-FACILITY |
      | ss_type | $pixit.SS.other_unknown_type   |

  @id:SS-SWMI-BV-002 @req:SS/7.2.1/a @req:SS/7.2.1/c
  Scenario: Each of two facility elements in one U-INFO is answered
    Given + the SwMI refuses probes
    And + "A" is in a call with "B"
    When + "A" sends the probe in U-INFO:
      | call_identifier | $A.call                      |
      | with            | SS RAW                       |
      | ss_type         | $pixit.SS.other_unknown_type |
      | ss_pdu_type     | 6                            |
      | body            | 0                            |
    Then these are received in any order:
      | "A"             | SS NOT SUPPORTED             |
      | ss_type         | $pixit.SS.unknown_type       |
      | call_identifier | $A.call                      |
      | "A"             | SS NOT SUPPORTED             |
      | ss_type         | $pixit.SS.other_unknown_type |
      | call_identifier | $A.call                      |

  @id:SS-SWMI-BV-003 @req:SS/7.2.1/b @pics:BASIC.isi
  Scenario: Two facility elements in one PDU each go their own way
    Given + "B" belongs to "N2"
    And + the SwMI refuses probes
    And + "A" is in a call with "B" in "N2"
    When + "A" sends the probe in U-INFO:
      | routeing        | 1                            |
      | call_identifier | $A.call                      |
      | with            | SS RAW                       |
      | ss_type         | $pixit.SS.other_unknown_type |
      | ss_pdu_type     | 6                            |
      | body            | 0                            |
      | routeing        | 0                            |
    Then + "N2" receives the probe:
      | routeing | 0        |
      | call     | $N2.call |
    And "A" receives SS NOT SUPPORTED:
      | ss_type | $pixit.SS.other_unknown_type |

  # These are written as bits, so that they do not rest on the suite's encoder.
  @req:SS/7.3/a @req:SS/8.0/a
  Scenario Outline: An SS PDU is found <where>
    Given + the SwMI refuses probes
    And "A" may receive SS NOT SUPPORTED:
      | ss_type | 63 |
    And "A" may receive CMCE FUNCTION NOT SUPPORTED
    When "A" sends the bits 10000 00 <before> 12/11 $pixit.SS.unknown_type/6 00101 0 <after>
    Then + the probe of "A" is refused outside a call

    Examples:
      | id             | req        | where                        | before                          | after                          |
      | SS-SWMI-BV-004 | SS/7.3/a   | alone in U-FACILITY          | 0001                            | 0                              |
      | SS-SWMI-BV-005 | SS/7.3/b   | before a proprietary element | 0001                            | 1 1 1111 12/11 11111110 1010 0 |
      | SS-SWMI-BV-006 | SS/8.4.6/a | behind a proprietary SS PDU  | 0010 18/11 111111 11111110 1010 | 0                              |

  @id:SS-SWMI-BV-007 @req:SS/7.3/b
  Scenario: A U-FACILITY with only a proprietary element gets no SS refusal
    Given "A" may receive CMCE FUNCTION NOT SUPPORTED
    When "A" sends the bits 10000 00 0000 1 1 1111 12/11 11111110 1010 0
    Then "A" receives nothing
    And + the SwMI still serves "A"

  @req:SS/7.3/d
  Scenario Outline: The SwMI goes on after a U-FACILITY <fault>
    Given "A" may receive CMCE FUNCTION NOT SUPPORTED
    And "A" may receive SS NOT SUPPORTED:
      | ss_type | $pixit.SS.other_unknown_type |
    And "A" may receive SS ISI PROBLEM:
      | ss_type | $pixit.SS.other_unknown_type |
    When "A" sends the bits 10000 <bits>
    Then "A" receives nothing
    And + the SwMI still serves "A"

    Examples:
      | id             | fault                                    | bits                                                   |
      | SS-SWMI-BI-040 | with the reserved routeing               | 10 0001 12/11 $pixit.SS.other_unknown_type/6 00101 0 0 |
      | SS-SWMI-BI-041 | that is empty                            | 00 0000 0                                              |
      | SS-SWMI-BI-042 | with fewer SS PDUs than it counts        | 00 0010 12/11 $pixit.SS.other_unknown_type/6 00101 0 0 |
      | SS-SWMI-BI-043 | whose SS PDU runs past its end           | 00 0001 99/11 $pixit.SS.other_unknown_type/6 00101 0 0 |
      | SS-SWMI-BI-044 | whose SS PDU is too short for an SS type | 00 0001 3/11 101 0                                     |

  @id:SS-SWMI-BV-008 @req:SS/7.2.2/a @pics:SS.notification_relay
  Scenario: A notification from the other SwMI reaches the user unchanged
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    When "N2" sends ISI-INFO:
      | call                   | $N2.call |
      | notification_indicator | 26       |
    Then "A" receives D-INFO:
      | call_identifier        | $A.call                |
      | notification_indicator | imminent disconnection |
