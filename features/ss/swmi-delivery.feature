@swmi @pics:BASIC.isi
Feature: Generic supplementary service procedures - SS PDUs that come over the ISI (EN 300 392-9, 9.2, 10.3 and 11.1)

  @req:SS/9.2.3/b @req:SS/10.3.1/b
  Scenario Outline: A call unrelated SS PDU reaches the terminal that is named by its <name>
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing | 5       |
      | <field>  | <value> |
    Then + "A" receives the probe in D-FACILITY

    Examples:
      | id             | req         | name      | field           | value   |
      | SS-SWMI-BV-050 | SS/9.2.1/a  | ITSI      | destination     | $A.itsi |
      | SS-SWMI-BV-051 | SS/10.3.1/c | SSI alone | destination_ssi | $A.ssi  |

  @id:SS-SWMI-BV-052 @req:SS/9.2.3/b @pics:BASIC.migration
  Scenario: A call unrelated SS PDU from its home reaches a visitor
    Given + "A" is a visitor from "N2"
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing    | 5       |
      | destination | $A.itsi |
    Then + "A" receives the probe in D-FACILITY

  # A user who is no longer registered here is also case a) of 11.1.0, so this only warns.
  @id:SS-SWMI-BV-053 @req:SS/9.2.1/d @pics:BASIC.migration
  Scenario: The home SwMI should send a third SwMI's SS PDU after a user who has migrated
    Given + "A" has migrated to "N3"
    And "N2" may receive ISI-RETURN ERROR or ISI-REJECT
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing    | 5       |
      | destination | $A.itsi |
    Then "N3" should receive SS RAW in ISI-FACILITY:
      | ss_type     | $pixit.SS.unknown_type |
      | ss_pdu_type | 5                      |
      | body        | 1101001110             |
      | routeing    | 5                      |
      | destination | $A.itsi                |
    And + the SwMI is alive

  @id:SS-SWMI-BV-054 @req:SS/9.2.3/b @pics:GC.isi
  Scenario: A call unrelated SS PDU from a group's home goes to the group address
    Given + group "G1" belongs to "N2"
    And "G1" is set up with:
      | members | A |
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing    | 5        |
      | destination | $G1.gtsi |
    Then + "G1" receives the probe in D-FACILITY

  @id:SS-SWMI-BV-055 @req:SS/10.3.1/d
  Scenario: Two SS PDUs in one ANF-ISISS PDU both reach the terminal
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing    | 5                            |
      | destination | $A.itsi                      |
      | with        | SS RAW                       |
      | ss_type     | $pixit.SS.other_unknown_type |
      | ss_pdu_type | 6                            |
      | body        | 0                            |
      | routeing    | 5                            |
      | destination | $A.itsi                      |
    Then these are received in any order:
      | "A"         | SS RAW in D-FACILITY         |
      | ss_type     | $pixit.SS.unknown_type       |
      | ss_pdu_type | 5                            |
      | body        | 1101001110                   |
      | "A"         | SS RAW in D-FACILITY         |
      | ss_type     | $pixit.SS.other_unknown_type |
      | ss_pdu_type | 6                            |
      | body        | 0                            |

  @id:SS-SWMI-BV-056 @req:SS/9.2.3/a @req:SS/10.3.1/a
  Scenario: A call related SS PDU reaches the user in D-INFO when no other PDU is due
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    When + "N2" sends the probe in ISI-INFO:
      | routeing | 1        |
      | call     | $N2.call |
    Then + "A" receives the probe in D-INFO:
      | call_identifier | $A.call |

  @id:SS-SWMI-BV-057 @req:SS/9.2.3/a
  Scenario: An SS PDU that comes with the set-up rides in D-SETUP
    Given + "A" belongs to "N2"
    When + "A" in "N2" dials "B":
      | with        | SS RAW                 |
      | ss_type     | $pixit.SS.unknown_type |
      | ss_pdu_type | 5                      |
      | body        | 1101001110             |
      | routeing    | 1                      |
    Then + "B" receives the probe in D-SETUP

  @id:SS-SWMI-BV-058 @req:SS/9.2.3/a
  Scenario: An SS PDU that comes with the clearing rides in the user's clearing PDU
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    When + "N2" sends the probe in ISI-DISCONNECT:
      | routeing | 1              |
      | call     | $N2.call       |
      | cause    | user requested |
    Then + "A" receives the probe in D-RELEASE or D-DISCONNECT:
      | call_identifier | $A.call |
    And + "A" may be released again

  @req:SS/9.1/g @pics:BASIC.transit
  Scenario Outline: A transit SwMI passes on an SS PDU for <whom>
    Given + "A" of "N2" is in a transit call with "B" of "N3"
    When + "<from>" sends the probe in ISI-INFO:
      | routeing | <routeing>   |
      | call     | $<from>.call |
    Then + "<to>" receives the probe:
      | routeing | <routeing> |
      | call     | $<to>.call |

    Examples:
      | id             | whom         | routeing | from | to |
      | SS-SWMI-BV-059 | the end SwMI | 0        | N2   | N3 |
      | SS-SWMI-BV-060 | the caller   | 1        | N3   | N2 |

  @id:SS-SWMI-BI-050 @req:SS/11.1.2/a
  Scenario: An unknown service from one SwMI to another is returned as an error
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing | 0 |
    Then + "N2" is told that the probe is not supported

  @id:SS-SWMI-BI-051 @req:SS/11.1.2/a @req:SS/10.3.1/b
  Scenario: An unknown service for a terminal's SwMI is returned, and not sent to the terminal
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing    | 1       |
      | destination | $A.itsi |
    Then + "N2" is told that the probe is not supported

  @req:SS/11.1.2/a @req:SS/10.3.1/b
  Scenario Outline: An unknown service from <whom> is returned as an error
    Given + "B" belongs to "N2"
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing | <routeing> |
      | source   | $B.itsi    |
    Then + "N2" is told that the probe is not supported:
      | user | $B.itsi |

    Examples:
      | id             | whom               | routeing |
      | SS-SWMI-BI-052 | a terminal's SwMI  | 2        |
      | SS-SWMI-BI-053 | a distant terminal | 6        |

  @id:SS-SWMI-BI-054 @req:SS/11.1.2/a @req:SS/11.1.0/a
  Scenario: An unknown service for the SwMI of an unregistered terminal is returned as unsupported
    Given + "B" belongs to "N2"
    And + "A" is not registered
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing    | 3       |
      | destination | $A.itsi |
      | source      | $B.itsi |
    Then + "N2" is told that the probe is not supported:
      | user | $B.itsi |

  @id:SS-SWMI-BI-055 @req:SS/11.1.2/a
  Scenario: An unknown service in a call is returned as an error in that call
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    When + "N2" sends the probe in ISI-INFO:
      | routeing | 0        |
      | call     | $N2.call |
    Then + "N2" is told that the probe is not supported:
      | call | $N2.call |
    And + the call of "B" over "N2" should go on

  @id:SS-SWMI-BI-056 @req:SS/11.1.2/b @pics:CR.isi
  Scenario: An action that Call Report lacks is returned as such
    When "N2" sends SS RAW in ISI-FACILITY:
      | ss_type     | CR                       |
      | ss_pdu_type | $pixit.SS.unknown_action |
      | body        | 0                        |
      | routeing    | 0                        |
    Then "N2" receives ISI-RETURN ERROR:
      | error       | action not supported     |
      | ss_type     | 2                        |
      | ss_pdu_type | $pixit.SS.unknown_action |

  @id:SS-SWMI-BI-057 @req:SS/11.1.2/c @req:SS/11.1.2/a @pics:!SS.ambience_listening
  Scenario: Ambience listening from another SwMI is returned, and its call should be cleared
    Given + "A" belongs to "N2"
    And "B" may receive D-SETUP or D-RELEASE or D-DISCONNECT
    And "N2" may receive ISI-DISCONNECT
    When + "A" in "N2" dials "B":
      | with        | SS RAW |
      | ss_type     | 21     |
      | ss_pdu_type | 5      |
      | body        | 0      |
      | routeing    | 0      |
    Then "N2" has received ISI-RETURN ERROR:
      | error   | service not supported |
      | ss_type | 21                    |
      | call    | $N2.call              |
    And "N2" should have received ISI-DISCONNECT:
      | call | $N2.call |

  @id:SS-SWMI-BI-058 @req:SS/9.2.3/c
  Scenario: An SS PDU for a terminal of the sender's own network is not sent back there
    Given + "B" belongs to "N2"
    And "N2" may receive ISI-RETURN ERROR or ISI-REJECT
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing    | 5       |
      | destination | $B.itsi |
    Then "N2" should receive no SS RAW
    When + "N2" sends the probe in ISI-FACILITY:
      | routeing    | 5       |
      | destination | $A.itsi |
    Then + "A" receives the probe in D-FACILITY

  @id:SS-SWMI-BV-061 @req:SS/10.3.1/a @req:SS/9.2.3/a @pics:GC.isi
  Scenario: A call related SS PDU from a group's home reaches those who take part in its call here
    Given + group "G1" belongs to "N2"
    And + "B" belongs to "N2"
    And "G1" is set up with:
      | members | A |
    And + "B" in "N2" calls group "G1"
    When + "N2" sends the probe in ISI-INFO:
      | routeing | 1        |
      | call     | $N2.call |
    Then one of these is received:
      | "G1"            | SS RAW                 |
      | ss_type         | $pixit.SS.unknown_type |
      | body            | 1101001110             |
      | call_identifier | $G1.call               |
      | "A"             | SS RAW                 |
      | ss_type         | $pixit.SS.unknown_type |
      | body            | 1101001110             |
      | call_identifier | $G1.call               |
