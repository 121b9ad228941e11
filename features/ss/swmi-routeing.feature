@swmi
Feature: Generic supplementary service procedures - where a terminal's SS PDU goes (EN 300 392-9, 9.1)

  @id:SS-SWMI-BV-020 @req:SS/9.1/a @req:SS/9.1/d
  Scenario: Outside a call, 'home SwMI' from a user at home stays here
    Given + the SwMI refuses probes
    When + "A" sends the probe in U-FACILITY:
      | routeing | 1 |
    Then + the probe of "A" is refused outside a call

  @id:SS-SWMI-BV-021 @req:SS/9.1/a
  Scenario: Outside a call, the SwMI's own MNI stays here
    Given + the SwMI refuses probes
    When + "A" sends the probe in U-FACILITY:
      | routeing     | 3        |
      | routeing_mni | $IUT.mni |
    Then + the probe of "A" is refused outside a call

  @id:SS-SWMI-BV-022 @req:SS/9.1/a @pics:BASIC.migration
  Scenario: Outside a call, 'same SwMI' from a visitor stays here
    Given + "A" is a visitor from "N2"
    And + the SwMI refuses probes
    When + "A" sends the probe in U-FACILITY:
      | routeing | 0 |
    Then + the probe of "A" is refused outside a call

  @id:SS-SWMI-BV-023 @req:SS/9.1/d @req:SS/9.1/c @pics:BASIC.migration
  Scenario: Outside a call, 'home SwMI' from a visitor goes to its home
    Given + "A" is a visitor from "N2"
    When + "A" sends the probe in U-FACILITY:
      | routeing | 1 |
    Then + "N2" receives the probe in ISI-FACILITY:
      | routeing | 6       |
      | source   | $A.itsi |

  @id:SS-SWMI-BV-024 @req:SS/9.1/c @req:SS/10.3.1/b @pics:BASIC.isi
  Scenario: Outside a call, each SS PDU goes to the SwMI that it names
    When + the probe of "A" has gone to "N2" outside a call
    Then + the probe of "B" has gone to "N3" outside a call

  @id:SS-SWMI-BV-025 @req:SS/9.1/c @req:SS/10.3.2/a @pics:BASIC.isi
  Scenario: The routeing of a U-FACILITY holds for all of its SS PDUs
    When + "A" sends the probe in U-FACILITY:
      | routeing     | 3                            |
      | routeing_mni | $N2.mni                      |
      | with         | SS RAW                       |
      | ss_type      | $pixit.SS.other_unknown_type |
      | ss_pdu_type  | 6                            |
      | body         | 0                            |
    Then these are received in any order:
      | "N2"        | SS RAW in ISI-FACILITY       |
      | ss_type     | $pixit.SS.unknown_type       |
      | ss_pdu_type | 5                            |
      | body        | 1101001110                   |
      | routeing    | 6                            |
      | source      | $A.itsi                      |
      | "N2"        | SS RAW in ISI-FACILITY       |
      | ss_type     | $pixit.SS.other_unknown_type |
      | ss_pdu_type | 6                            |
      | body        | 0                            |
      | routeing    | 6                            |
      | source      | $A.itsi                      |

  @req:SS/9.1/b
  Scenario Outline: In a call inside the SwMI, '<name>' stays here
    Given + the SwMI refuses probes
    And + "A" is in a call with "B"
    When + "A" sends the probe in U-INFO:
      | routeing        | <routeing> |
      | call_identifier | $A.call    |
    Then + the probe of "A" is refused in its call

    Examples:
      | id             | routeing | name                |
      | SS-SWMI-BV-026 | 1        | end SwMI            |
      | SS-SWMI-BV-027 | 2        | called party's home |

  @id:SS-SWMI-BV-028 @req:SS/9.1/a
  Scenario: In a call, the SwMI's own MNI stays here
    Given + the SwMI refuses probes
    And + "A" is in a call with "B"
    When + "A" sends the probe in U-INFO:
      | routeing        | 3        |
      | routeing_mni    | $IUT.mni |
      | call_identifier | $A.call  |
    Then + the probe of "A" is refused in its call

  @id:SS-SWMI-BV-029 @req:SS/9.1/b @pics:BASIC.isi
  Scenario: In a call inside the SwMI, another MNI is followed or stays here
    Given + "A" is in a call with "B"
    When + "A" sends the probe in U-INFO:
      | routeing        | 3       |
      | routeing_mni    | $N2.mni |
      | call_identifier | $A.call |
    Then one of these is received:
      | "N2"    | SS RAW                 |
      | ss_type | $pixit.SS.unknown_type |
      | "A"     | SS NOT SUPPORTED       |
      | ss_type | $pixit.SS.unknown_type |

  @id:SS-SWMI-BV-030 @req:SS/9.1/a @pics:BASIC.isi
  Scenario: In a call between networks, 'same SwMI' stays here
    Given + "B" belongs to "N2"
    And + the SwMI refuses probes
    And + "A" is in a call with "B" in "N2"
    When + "A" sends the probe in U-INFO:
      | routeing        | 0       |
      | call_identifier | $A.call |
    Then + the probe of "A" is refused in its call

  @id:SS-SWMI-BV-031 @req:SS/9.1/e @req:SS/10.3.1/a @pics:BASIC.isi
  Scenario: The caller's 'end SwMI' is the terminating SwMI
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    Then + the probe of "A" has gone to "N2" in its call

  @id:SS-SWMI-BV-032 @req:SS/9.1/e @pics:BASIC.isi
  Scenario: The called user's 'end SwMI' is the originating SwMI
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    Then + the probe of "B" has gone to "N2" in its call

  @id:SS-SWMI-BV-033 @req:SS/9.1/e @pics:BASIC.isi
  Scenario: An SS PDU in U-SETUP follows the call to the end SwMI
    Given + "B" belongs to "N2"
    When + "A" sends the probe in U-SETUP:
      | routeing               | 1            |
      | hook_method_selection  | hook         |
      | called_party_ssi       | $B.ssi       |
      | called_party_extension | $B.extension |
    Then + "N2" is offered a call from "A" to "B"
    And + "N2" receives the probe:
      | routeing | 0        |
      | call     | $N2.call |

  @id:SS-SWMI-BV-034 @req:SS/9.1/f @pics:BASIC.isi
  Scenario: 'Called party's home' goes to the network of a foreign called user
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    When + "A" sends the probe in U-INFO:
      | routeing        | 2       |
      | call_identifier | $A.call |
    Then + "N2" receives the probe:
      | routeing | 0, 6          |
      | source   | $A.itsi, omit |

  @id:SS-SWMI-BV-035 @req:SS/9.1/f @pics:BASIC.migration
  Scenario: 'Called party's home' stays here when the called user has migrated
    Given + "B" has migrated to "N2"
    And + the SwMI refuses probes
    And + "A" is in a call with "B" in "N2"
    When + "A" sends the probe in U-INFO:
      | routeing        | 2       |
      | call_identifier | $A.call |
    Then + the probe of "A" is refused in its call

  @req:SS/9.1/c @pics:BASIC.isi
  Scenario Outline: In a call between networks, the MNI of <which> is followed
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    When + "A" sends the probe in U-INFO:
      | routeing        | 3           |
      | routeing_mni    | $<peer>.mni |
      | call_identifier | $A.call     |
    Then + "<peer>" receives the probe:
      | routeing | 0, 6          |
      | source   | $A.itsi, omit |

    Examples:
      | id             | which        | peer |
      | SS-SWMI-BV-036 | the end SwMI | N2   |
      | SS-SWMI-BV-037 | a third SwMI | N3   |

  @id:SS-SWMI-BI-045 @req:SS/9.1/e @pics:BASIC.migration
  Scenario: A visitor's 'end SwMI' for an unknown call is not taken for 'home SwMI'
    Given + "A" is a visitor from "N2"
    And + the SwMI refuses probes
    And "A" may receive SS NOT SUPPORTED
    And "A" may receive D-RELEASE or D-DISCONNECT or CMCE FUNCTION NOT SUPPORTED
    When + "A" sends the probe in U-INFO:
      | routeing        | 1  |
      | call_identifier | 77 |
    Then "N2" receives no SS RAW
    When + "A" sends the probe in U-FACILITY
    Then + the probe of "A" is refused outside a call
