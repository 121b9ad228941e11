@swmi @pics:DGNA.operator
Feature: Dynamic Group Number Assignment - assignment by the operator (ETR 120, 8.1.2 and H.4.2.2.2)

  @id:DGNA-SWMI-BV-052 @req:DGNA/H.4.2.2.2/k
  Scenario: ASSIGN gives the group to the named user and to nobody else
    Given + "A" may define "G2"
    When + the operator assigns "G2" to "B"
    Then "B" has received DGNA ASSIGN in D-FACILITY:
      | groups.count | 1 |
    And + "A" has had no order since 0

  @id:DGNA-SWMI-BV-053 @req:DGNA/H.4.2.2.2/l
  Scenario: DEASSIGN takes the group from the named user and from nobody else
    Given + "A" may define "G2"
    And + the operator assigns "G2" to "A"
    And + the operator assigns "G2" to "B"
    And $pixit.bridge.response_time passes
    When + the operator takes "G2" from "B"
    Then + "B" is deassigned "G2":
      | groups.count | 1 |
    And + "A" has had no order since $asked

  @req:DGNA/H.4.2.2.2/m @pics:DGNA.names
  Scenario Outline: ASSIGN carries a name of <kind>
    Given + "A" may define "G2"
    When + the operator assigns "G2" to "B":
      | groups[1].name | <name> |
    Then + "B" is assigned "G2":
      | groups[a].mnemonic_group_name | <name> |

    Examples:
      | id               | kind                         | name            |
      | DGNA-SWMI-BV-054 | ordinary length              | FIRE 1          |
      | DGNA-SWMI-BV-055 | 15 characters, not all ASCII | Löschzug Süd 12 |

  @id:DGNA-SWMI-BV-056 @req:DGNA/H.4.2.2.2/k
  Scenario: Several groups are assigned at once
    Given + "G3" is spare for "A"
    And + "A" may define "G2"
    And + "B" may be assigned "G2"
    And + "B" may be assigned "G3"
    And whenever "B" receives DGNA ASSIGN, it sends DGNA ASSIGN ACK in U-FACILITY:
      | groups[1].group_ssi            | $G2.ssi |
      | groups[1].result_of_assignment | 1       |
      | groups[1].result_of_attachment | 1       |
      | groups[2].group_ssi            | $G3.ssi |
      | groups[2].result_of_assignment | 1       |
      | groups[2].result_of_attachment | 1       |
    When + the operator assigns "G2" to "B":
      | groups[2].group | $G3.gtsi |
    Then + "B" is assigned "G3"

  @id:DGNA-SWMI-BV-057 @req:DGNA/H.4.2.2.2/l
  Scenario: Of three groups, just the two named are deassigned
    Given + "G3" is spare for "A"
    And + "G4" is spare for "A"
    And + "A" may define "G2"
    And + the operator assigns "G2" to "B"
    And + "B" acknowledges orders about "G3"
    And + the operator assigns "G3" to "B"
    And + "B" acknowledges orders about "G4"
    And + the operator assigns "G4" to "B"
    And + "B" acknowledges orders about "G2"
    When + the operator takes "G2" from "B":
      | groups[2] | $G4.gtsi |
    Then + "B" is deassigned "G2"
    And + "B" is deassigned "G4"
    And "B" has received no DGNA DEASSIGN:
      | groups[a].group_ssi | $G3.ssi |

  @id:DGNA-SWMI-BV-058 @req:DGNA/H.4.2.2.2/l
  Scenario: All groups are deassigned, by an empty list or by name
    Given + "A" may define "G2"
    And + the operator assigns "G2" to "B"
    When "operator" sends deassign groups:
      | user | $B.itsi |
    Then one of these is received:
      | "B"                 | DGNA DEASSIGN |
      | groups.count        | 0             |
      | "B"                 | DGNA DEASSIGN |
      | groups[a].group_ssi | $G2.ssi       |

  @id:DGNA-SWMI-BV-059 @req:DGNA/H.4.1.1/a @pics:GC.swmi
  Scenario: A group that the operator has assigned can be called
    Given + "A" may define "G2"
    And + the operator assigns "G2" to "A"
    And + the operator assigns "G2" to "B"
    And $pixit.bridge.response_time passes
    When + "B" dials group "G2"
    Then + the call from "B" to group "G2" is set up

  @req:DGNA/H.4.1.1/b @pics:DGNA.operator_deletion&GC.swmi
  Scenario Outline: No call is set up once the operator has taken <what> from the only member
    Given + "A" may define "G2"
    And + the operator assigns "G2" to "B"
    And $pixit.bridge.response_time passes
    When "operator" sends deassign groups:
      | user   | $B.itsi  |
      | groups | <groups> |
    Then "B" receives DGNA DEASSIGN
    When $pixit.bridge.response_time passes
    Then + "B" gets no call to group "G2"

    Examples:
      | id               | what       | groups   |
      | DGNA-SWMI-BV-065 | the group  | $G2.gtsi |
      | DGNA-SWMI-BV-066 | all groups | omit     |

  @id:DGNA-SWMI-BV-067 @req:DGNA/H.4.1.1/a @req:DGNA/H.4.2.2.2/l @pics:GC.swmi
  Scenario: A group that one member has lost can still be called by the others
    Given + "A" may define "G2"
    And + the operator assigns "G2" to "<each>" for the first 3 of A, B, C
    And + the operator takes "G2" from "C"
    And + "C" is deassigned "G2"
    And $pixit.bridge.response_time passes
    When + "B" dials group "G2"
    Then + the call from "B" to group "G2" is set up

  @id:DGNA-SWMI-BI-033 @req:DGNA/H.4.2.2.2/n
  Scenario: A user that never answered ASSIGN can be deassigned
    Given + "G2" is spare for "A"
    And + the operator assigns "G2" to "B"
    And "B" may receive DGNA DEASSIGN:
      | groups[a].group_ssi | $G2.ssi |
    When $pixit.DGNA.completion_time + $pixit.bridge.timer_tolerance passes
    # The SwMI may have taken the group back. If not, it need not send ASSIGN again.
    And + "B" may be assigned "G2"
    And "operator" sends assign groups:
      | user            | $B.itsi  |
      | groups[1].group | $G2.gtsi |
    And $pixit.bridge.response_time passes
    And + the operator takes "G2" from "B"
    Then + "B" is deassigned "G2"

  @id:DGNA-SWMI-BI-034 @req:DGNA/H.4.2.2.2/n
  Scenario: A user that had no room is assigned the group at the next attempt
    Given + "G2" is spare for "A"
    And + the operator assigns "G2" to "B"
    When "B" sends DGNA ASSIGN ACK in U-FACILITY:
      | groups[1].group_ssi            | $G2.ssi |
      | groups[1].result_of_assignment | 3       |
      | groups[1].result_of_attachment | 0       |
    And $pixit.bridge.response_time passes
    Then + the operator assigns "G2" to "B"

  @id:DGNA-SWMI-BI-035 @req:DGNA/H.4.2.2.2/n
  Scenario: An acknowledgement that nobody asked for is not refused as unsupported
    Given + "A" may define "G2"
    And "B" may receive DGNA DEASSIGN:
      | groups[a].group_ssi | $G2.ssi |
    When "B" sends DGNA ASSIGN ACK in U-FACILITY:
      | groups[1].group_ssi            | $G2.ssi |
      | groups[1].result_of_assignment | 1       |
      | groups[1].result_of_attachment | 1       |
    Then "B" receives no SS NOT SUPPORTED
    And + the operator assigns "G2" to "B"

  @id:DGNA-SWMI-BV-061 @req:DGNA/H.4.2.2.2/l @req:DGNA/H.4.2.2.2/m @pics:DGNA.names
  Scenario: A group with a name is assigned, and taken away again
    Given + "A" may define "G2"
    When + the operator assigns "G2" to "B":
      | groups[1].name | FIRE 1 |
    Then + "B" is assigned "G2":
      | groups[a].mnemonic_group_name | FIRE 1 |
    When + the operator takes "G2" from "B"
    Then + "B" is deassigned "G2"

  @id:DGNA-SWMI-BI-036 @req:DGNA/H.4.2.2.2/k
  Scenario: An ASSIGN that gets no answer is at most repeated or taken back
    Given + "G2" is spare for "A"
    And + "B" may be assigned "G2"
    And "B" may receive DGNA DEASSIGN:
      | groups[a].group_ssi | $G2.ssi |
    When + the operator assigns "G2" to "B"
    Then "any user" receives nothing for $pixit.DGNA.completion_time

  @id:DGNA-SWMI-BV-068 @req:DGNA/H.4.2.1/d @pics:DGNA.call_unrelated
  Scenario: The operator's use of one number leaves the rest of the range to its served user
    Given + "G3" is spare for "A"
    And + "A" may define "G2"
    And + the operator assigns "G2" to "D"
    And $pixit.bridge.response_time passes
    And + "any user" acknowledges orders about "G3"
    When + "A" starts to define "G3" as A, B and C
    Then + "<each>" is assigned "G3" for the first 3 of A, B, C
    And + "A" learns that "G3" is fully completed
