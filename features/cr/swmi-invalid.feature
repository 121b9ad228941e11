@swmi
Feature: Call Report - malformed, reserved and inopportune PDUs at a SwMI (ETS 300 392-12-2, 5.2)

  Background:
    Given "A" is subscribed to CR

  @req:CR/5.2.2.7/d @req:CR/5.2.2.9/b
  Scenario Outline: A request with the reserved CRI <cri> gives no report
    Given + "A" fails to reach "B", who is busy
    When + "A" tries for report <cri> to "B"
    Then "A" should receive CR CALL REPORT indication in D-FACILITY:
      | cri               | <cri>, 0                         |
      | accepted_rejected | rejected                         |
      | reject_cause      | invalid pdu contents, any reason |
    And "B" receives no CR CALL REPORTING indication
    And + a report from "A" to "C" still works

    Examples:
      | id             | cri |
      | CR-SWMI-BI-022 | 6   |
      | CR-SWMI-BI-023 | 7   |

  # Table 16 defines the dummy but no clause says what a request with it means.
  @id:CR-SWMI-BI-024 @req:CR/5.2.2.7/e
  Scenario: A request with the dummy CRI is either rejected or served
    Given + "A" fails to reach "B", who is busy
    When + "A" asks for report 0 to "B"
    Then one of these is received:
      | "A"                     | CR CALL REPORT indication in D-FACILITY    |
      | cri                     | 0                                          |
      | accepted_rejected       | rejected                                   |
      | reject_cause            | invalid pdu contents, any reason           |
      | "B"                     | CR CALL REPORTING indication in D-FACILITY |
      | calling_party_ssi       | $A.ssi                                     |
      | calling_party_extension | $A.extension                               |

  @req:CR/5.2.1.2/d @req:CR/5.2.2.9/b
  Scenario Outline: A request that ends <where> gives no report
    Given + "A" fails to reach "B", who is busy
    And + "A" may have Call Report PDU 6 refused
    When "A" sends SS RAW in U-FACILITY:
      | ss_type     | 2      |
      | ss_pdu_type | 6      |
      | body        | <body> |
    Then "B" receives no CR CALL REPORTING indication
    And + a report from "A" to "C" still works

    Examples:
      | id             | where                | body                             |
      | CR-SWMI-BI-025 | after its type       | 0                                |
      | CR-SWMI-BI-026 | before the extension | 0/8 $B.ssi/24                    |
      | CR-SWMI-BI-027 | inside the CRI       | 0/8 $B.ssi/24 $B.extension/24 01 |

  # The note to table 18 lets a SwMI find these invalid, but it can also read all that it needs.
  @req:CR/5.2.2.9/b
  Scenario Outline: A request without <what> is served, dropped, or rejected for no cause but its form
    Given "D" is subscribed to CR
    And + "A" fails to reach "B", who is busy
    And + "A" may have Call Report PDU 6 refused
    And "A" may receive CR CALL REPORT indication in D-FACILITY:
      | cri               | 3        |
      | accepted_rejected | accepted |
    And + "B" may get the report of "A"
    When "A" sends SS RAW in U-FACILITY:
      | ss_type     | 2                                        |
      | ss_pdu_type | 6                                        |
      | body        | 0/8 $B.ssi/24 $B.extension/24 3/3 <rest> |
    Then "A" receives no CR CALL REPORT indication:
      | cri | 1, 2, 4..7 |
    And + a report from "D" to "C" still works

    Examples:
      | id             | what              | rest     |
      | CR-SWMI-BI-028 | its O-bit         |          |
      | CR-SWMI-BI-029 | its closing M-bit | 1 1 16/5 |

  @req:CR/5.2.2.6/a @req:CR/5.1.2/a
  Scenario Outline: The reserved PDU type <type> is refused, and not taken for a request
    Given + "A" fails to reach "B", who is busy
    When "A" sends SS RAW in U-FACILITY:
      | ss_type     | 2                                   |
      | ss_pdu_type | <type>                              |
      | body        | 0/8 $B.ssi/24 $B.extension/24 1/3 0 |
    Then one of these is received:
      | "A"                   | SS ACTION NOT SUPPORTED in D-FACILITY   |
      | ss_type               | 2                                       |
      | requested_ss_pdu_type | <type>                                  |
      | "A"                   | CR CALL REPORT indication in D-FACILITY |
      | accepted_rejected     | rejected                                |
      | reject_cause          | invalid pdu contents                    |
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

    Examples:
      | id             | type |
      | CR-SWMI-BI-030 | 9    |
      | CR-SWMI-BI-031 | 22   |
      | CR-SWMI-BI-032 | 31   |

  @id:CR-SWMI-BI-033 @req:CR/5.2.2.11/a
  Scenario: The bits of a request under another SS type give no report
    Given + "A" fails to reach "B", who is busy
    When "A" sends SS RAW in U-FACILITY:
      | ss_type     | 34                                  |
      | ss_pdu_type | 6                                   |
      | body        | 0/8 $B.ssi/24 $B.extension/24 1/3 0 |
    And "A" may receive SS NOT SUPPORTED:
      | ss_type | 34 |
    And "A" may receive CMCE FUNCTION NOT SUPPORTED
    Then "B" receives no CR CALL REPORTING indication
    And + a report from "A" to "C" still works

  @id:CR-SWMI-BI-034 @req:CR/5.2.1.1/d
  Scenario: A terminal cannot make the SwMI retain a call by sending CALL-INFO-RETENTION
    Given + "A" may have Call Report PDU 5 refused
    And "A" sends CR CALL-INFO-RETENTION in U-FACILITY:
      | called_party_ssi       | $B.ssi       |
      | called_party_extension | $B.extension |
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as retention timer expired, no matching call

  @id:CR-SWMI-BI-035 @req:CR/5.2.1.4/c
  Scenario: CALL REPORTING indication from a terminal is reported to nobody
    Given + "A" fails to reach "B", who is busy
    And + "A" may have Call Report PDU 8 refused
    When "A" sends CR CALL REPORTING indication in U-FACILITY:
      | calling_party_ssi       | $B.ssi       |
      | calling_party_extension | $B.extension |
    Then "any user" receives no CR CALL REPORTING indication
    And + a report from "A" to "C" still works

  @id:CR-SWMI-BI-036 @req:CR/5.2.1.3/b @pics:BASIC.detach
  Scenario: CALL REPORT indication from a terminal does not end its request
    Given + "B" is not registered
    And + "A" leaves report 1 for "B"
    And + "A" may have Call Report PDU 7 refused
    When "A" sends CR CALL REPORT indication in U-FACILITY:
      | cri               | 1                      |
      | accepted_rejected | rejected               |
      | reject_cause      | validity timer expired |
    Then + "B" is switched on and gets the report of "A"
