@swmi
Feature: Generic supplementary service procedures - what a terminal hears when its SS PDU fails on the ISI (EN 300 392-9, 11.1 and 11.2.2)

  @req:SS/8.2/c @pics:BASIC.isi
  Scenario Outline: '<reason>' outside a call reaches its sender alone as 'service not supported'
    Given + the probe of "B" has gone to "N2" outside a call
    And + the probe of "A" has gone to "N2" outside a call
    When "N2" sends <apdu>:
      | <field> | <reason>               |
      | ss_type | $pixit.SS.unknown_type |
      | user    | $A.itsi                |
    Then + the probe of "A" is refused outside a call

    Examples:
      | id             | req         | apdu             | field   | reason                 |
      | SS-SWMI-BI-060 | SS/11.2.2/a | ISI-RETURN ERROR | error   | service not supported  |
      | SS-SWMI-BI-061 | SS/11.2.2/b | ISI-REJECT       | problem | unrecognized operation |

  @id:SS-SWMI-BI-062 @req:SS/11.2.2/c @req:SS/8.2/d @pics:BASIC.isi
  Scenario: 'action not supported' reaches the terminal with the SS PDU type
    Given + the probe of "A" has gone to "N2" outside a call
    When "N2" sends ISI-RETURN ERROR:
      | error       | action not supported   |
      | ss_type     | $pixit.SS.unknown_type |
      | ss_pdu_type | 5                      |
      | user        | $A.itsi                |
    Then "A" receives SS ACTION NOT SUPPORTED in D-FACILITY:
      | ss_type               | $pixit.SS.unknown_type |
      | requested_ss_pdu_type | 5                      |

  @id:SS-SWMI-BI-063 @req:SS/11.2.2/a @pics:BASIC.isi
  Scenario: 'service not supported' in a call reaches the terminal in that call
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    And + the probe of "A" has gone to "N2" in its call
    And "A" may receive D-RELEASE or D-DISCONNECT
    And "N2" may receive ISI-DISCONNECT
    When "N2" sends ISI-RETURN ERROR:
      | error   | service not supported  |
      | ss_type | $pixit.SS.unknown_type |
      | call    | $N2.call               |
    Then + the probe of "A" is refused in its call

  @id:SS-SWMI-BI-064 @req:SS/11.2.2/b @req:SS/11.1.3.1/a @pics:BASIC.isi
  Scenario: A SwMI without ANF-ISISS means 'service not supported', and the call should go on
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    And + the probe of "A" has gone to "N2" in its call
    When "N2" sends ISI-REJECT:
      | problem | unrecognized operation |
      | ss_type | $pixit.SS.unknown_type |
      | call    | $N2.call               |
    Then + the probe of "A" is refused in its call
    And + the call of "A" over "N2" should go on

  @req:SS/11.2.2/d @pics:BASIC.isi&!SS.ambience_listening
  Scenario Outline: '<reason>' for ambience listening reaches the caller in D-RELEASE
    Given + "B" belongs to "N2"
    And + "A" calls "B" in "N2":
      | with        | SS RAW |
      | ss_type     | 21     |
      | ss_pdu_type | 5      |
      | body        | 0      |
      | routeing    | 1      |
    And "N2" receives SS RAW:
      | ss_type | 21 |
    When "N2" sends <apdu>:
      | <field> | <reason> |
      | ss_type | 21       |
      | call    | $N2.call |
    Then "A" receives SS NOT SUPPORTED in D-RELEASE:
      | ss_type | 21 |
    And + "N2" is disconnected

    Examples:
      | id             | apdu             | field   | reason                 |
      | SS-SWMI-BI-065 | ISI-RETURN ERROR | error   | service not supported  |
      | SS-SWMI-BI-066 | ISI-REJECT       | problem | unrecognized operation |

  # The peer fails every attempt, and no text limits their number.
  @req:SS/11.2.2/e @req:SS/8.2/e @pics:BASIC.isi
  Scenario Outline: After '<reason>' the SS PDU should be sent again, and then given up as an ISI problem
    Given + the probe of "A" has gone to "N2" outside a call
    And "A" may receive SS ISI PROBLEM:
      | ss_type | $pixit.SS.unknown_type |
    And "N2" may receive SS RAW:
      | ss_type | $pixit.SS.unknown_type |
    And whenever "N2" receives SS RAW, it sends <apdu>:
      | <field> | <reason>               |
      | ss_type | $pixit.SS.unknown_type |
      | user    | $A.itsi                |
    When "N2" sends <apdu>:
      | <field> | <reason>               |
      | ss_type | $pixit.SS.unknown_type |
      | user    | $A.itsi                |
    Then "N2" should receive SS RAW:
      | ss_type | $pixit.SS.unknown_type |
    When $pixit.bridge.response_time * 4 passes
    Then "A" should have received SS ISI PROBLEM in D-FACILITY:
      | ss_type | $pixit.SS.unknown_type |
    And + the SwMI is alive

    Examples:
      | id             | req           | apdu             | field   | reason          |
      | SS-SWMI-BI-067 | SS/11.1.4.1/a | ISI-RETURN ERROR | error   | incomplete pdu  |
      | SS-SWMI-BI-068 | SS/11.1.4.1/a | ISI-RETURN ERROR | error   | invalid element |
      | SS-SWMI-BI-069 | SS/11.1.4.1/a | ISI-RETURN ERROR | error   | unspecified     |
      | SS-SWMI-BI-070 | SS/11.1.4.2/a | ISI-REJECT       | problem | invalid apdu    |

  @id:SS-SWMI-BI-071 @req:SS/11.1.4.1/a @pics:BASIC.isi
  Scenario: An SS PDU in a call should be sent again in that call
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    And + the probe of "A" has gone to "N2" in its call
    And "A" may receive SS ISI PROBLEM
    When "N2" sends ISI-RETURN ERROR:
      | error   | incomplete pdu         |
      | ss_type | $pixit.SS.unknown_type |
      | call    | $N2.call               |
    Then "N2" should receive SS RAW:
      | ss_type | $pixit.SS.unknown_type |
      | call    | $N2.call               |
    And + the call of "A" over "N2" should go on

  @id:SS-SWMI-BI-072 @req:SS/8.2/e @req:SS/11.2.1/a @pics:!BASIC.isi
  Scenario: A SwMI without an ISI refuses an SS PDU for another network
    When + "A" sends the probe in U-FACILITY:
      | routeing     | 3       |
      | routeing_mni | $N2.mni |
    Then one of these is received:
      | "A"     | SS ISI PROBLEM in D-FACILITY   |
      | ss_type | $pixit.SS.unknown_type         |
      | "A"     | SS NOT SUPPORTED in D-FACILITY |
      | ss_type | $pixit.SS.unknown_type         |

  @id:SS-SWMI-BI-073 @req:SS/11.2.2/a @req:SS/11.2.2/c @pics:BASIC.isi
  Scenario: Two SS PDUs that fail in different ways each get their own refusal
    Given + the probe of "A" has gone to "N2" outside a call
    And + "A" sends the probe in U-FACILITY:
      | ss_type      | $pixit.SS.other_unknown_type |
      | routeing     | 3                            |
      | routeing_mni | $N2.mni                      |
    And + "N2" receives the probe:
      | ss_type | $pixit.SS.other_unknown_type |
    When "N2" sends ISI-RETURN ERROR:
      | error   | service not supported  |
      | ss_type | $pixit.SS.unknown_type |
      | user    | $A.itsi                |
    Then + the probe of "A" is refused outside a call
    When "N2" sends ISI-RETURN ERROR:
      | error       | action not supported         |
      | ss_type     | $pixit.SS.other_unknown_type |
      | ss_pdu_type | 5                            |
      | user        | $A.itsi                      |
    Then "A" receives SS ACTION NOT SUPPORTED in D-FACILITY:
      | ss_type               | $pixit.SS.other_unknown_type |
      | requested_ss_pdu_type | 5                            |

  @id:SS-SWMI-BI-074 @req:SS/11.2.2/c @req:SS/9.1/c @pics:BASIC.isi&CR.swmi
  Scenario: An SS PDU for another SwMI goes there and is refused from there, though this one has the service
    When + "A" sends the probe in U-FACILITY:
      | ss_type      | CR                       |
      | ss_pdu_type  | $pixit.SS.unknown_action |
      | routeing     | 3                        |
      | routeing_mni | $N2.mni                  |
    Then + "N2" receives the probe in ISI-FACILITY:
      | ss_type     | CR                       |
      | ss_pdu_type | $pixit.SS.unknown_action |
      | routeing    | 6                        |
      | source      | $A.itsi                  |
    When "N2" sends ISI-RETURN ERROR:
      | error       | action not supported     |
      | ss_type     | 2                        |
      | ss_pdu_type | $pixit.SS.unknown_action |
      | user        | $A.itsi                  |
    Then "A" receives SS ACTION NOT SUPPORTED in D-FACILITY:
      | ss_type               | CR                       |
      | requested_ss_pdu_type | $pixit.SS.unknown_action |
