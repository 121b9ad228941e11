@swmi @pics:DGNA.isi
Feature: Dynamic Group Number Assignment - interworking (ETR 120, H.4.4)

  @id:DGNA-SWMI-BV-035 @req:DGNA/H.4.4/a
  Scenario: A visitor's definition goes to its home with the list, and the result comes back
    Given + "A" is a visitor from "N2"
    And "A" is subscribed to DGNA
    And "G2" is set up with:
      | home    | $N2.mni |
      | members | none    |
    When + "A" asks to DEFINE "G2":
      | routeing   | 1       |
      | members[1] | $A.itsi |
      | members[2] | $B.itsi |
    Then "N2" receives DGNA DEFINE:
      | source        | $A.itsi  |
      | group         | $G2.gtsi |
      | members.count | 2        |
      | members[a]    | $A.itsi  |
      | members[b]    | $B.itsi  |
    And "any user" receives no DGNA ASSIGN
    When "N2" sends DGNA COMPLETION in ISI-FACILITY:
      | routeing    | 5        |
      | destination | $A.itsi  |
      | group       | $G2.gtsi |
      | result      | time-out |
    Then + "A" learns that "G2" ended as time-out

  @req:DGNA/H.4.4/a
  Scenario Outline: A visitor's <request> goes to its home, and the refusal comes back
    Given + "A" is a visitor from "N2"
    And "A" is subscribed to DGNA
    And + group "G2" belongs to "N2"
    When + "A" asks to <request> "G2":
      | routeing | 1       |
      | <field>  | <value> |
    Then "N2" receives DGNA <request>:
      | source  | $A.itsi  |
      | group   | $G2.gtsi |
      | <field> | <value>  |
    When "N2" sends DGNA <request> ACK in ISI-FACILITY:
      | routeing    | 5                 |
      | destination | $A.itsi           |
      | result      | not a DGNA number |
    Then "A" receives DGNA <request> ACK:
      | result | not a DGNA number |

    Examples:
      | id               | pics               | request     | field    | value    |
      | DGNA-SWMI-BV-036 | DGNA.isi           | MODIFY      | added[1] | $B.itsi  |
      | DGNA-SWMI-BV-037 | DGNA.isi           | DELETE      | group    | $G2.gtsi |
      | DGNA-SWMI-BV-038 | DGNA.interrogation | INTERROGATE | group    | $G2.gtsi |

  @id:DGNA-SWMI-BV-039 @req:DGNA/H.4.4/c
  Scenario: The home's ASSIGN reaches the visitor, and the answer reaches the home
    Given + "A" is a visitor from "N2"
    And "G2" is set up with:
      | home    | $N2.mni |
      | members | none    |
    And the time is noted as $asked
    When "N2" sends DGNA ASSIGN in ISI-FACILITY:
      | routeing                  | 5             |
      | destination               | $A.itsi       |
      | groups[1].group_ssi       | $G2.ssi       |
      | groups[1].group_extension | $G2.extension |
      | acknowledgement_requested | 1             |
    Then + "A" is assigned "G2":
      | groups[a].group_extension | $G2.extension |
      | acknowledgement_requested | 1             |
    When "A" sends DGNA ASSIGN ACK in U-FACILITY:
      | routeing                       | 1             |
      | groups[1].group_ssi            | $G2.ssi       |
      | groups[1].group_extension      | $G2.extension |
      | groups[1].result_of_assignment | 1             |
      | groups[1].result_of_attachment | 1             |
    Then "N2" receives DGNA ASSIGN ACK:
      | groups[1].result_of_attachment | 1       |
      | source                         | $A.itsi |
      | groups[1].group_ssi            | $G2.ssi |
      | groups[1].result_of_assignment | 1       |

  @id:DGNA-SWMI-BV-060 @req:DGNA/H.4.4/c
  Scenario: The home's DEASSIGN reaches the visitor
    Given + "A" is a visitor from "N2"
    And + group "G2" belongs to "N2"
    And the time is noted as $asked
    When "N2" sends DGNA DEASSIGN in ISI-FACILITY:
      | routeing                  | 5             |
      | destination               | $A.itsi       |
      | groups[1].group_ssi       | $G2.ssi       |
      | groups[1].group_extension | $G2.extension |
      | acknowledgement_requested | 1             |
    Then + "A" is deassigned "G2":
      | groups[a].group_extension | $G2.extension |
      | acknowledgement_requested | 1             |

  @id:DGNA-SWMI-BV-040 @req:DGNA/H.4.4/b
  Scenario: The home carries out the definition of a user who has migrated
    Given + "A" has migrated to "N2"
    And + "A" may define "G2"
    And + "N2" may hear that DEFINE of "G2" is accepted
    And the time is noted as $asked
    When "N2" sends DGNA DEFINE in ISI-FACILITY:
      | routeing   | 6        |
      | source     | $A.itsi  |
      | group      | $G2.gtsi |
      | members[1] | $B.itsi  |
      | members[2] | $C.itsi  |
    Then + "<each>" is assigned "G2" for the first 2 of B, C
    And + "N2" learns that "G2" ended as fully completed:
      | destination | $A.itsi |

  @id:DGNA-SWMI-BI-032 @req:DGNA/H.4.4/b @req:DGNA/H.4.2.3.2/c
  Scenario: The home refuses a migrated user that does not have the service
    Given + "B" has migrated to "N2"
    And + "A" may define "G2"
    When "N2" sends DGNA DEFINE in ISI-FACILITY:
      | routeing   | 6        |
      | source     | $B.itsi  |
      | group      | $G2.gtsi |
      | members[1] | $C.itsi  |
    Then "N2" receives DGNA DEFINE ACK:
      | destination | $B.itsi                                                       |
      | result      | not the served user, not provided by the network, other cause |

  @id:DGNA-SWMI-BV-041 @req:DGNA/H.4.4/c
  Scenario: The home programs a member that has migrated, and names the group's network
    Given + "B" has migrated to "N2"
    And + "A" may define "G2"
    When + "A" starts to DEFINE "G2":
      | members[1] | $A.itsi |
      | members[2] | $B.itsi |
    Then + "A" is assigned "G2"
    And + "N2" is assigned "G2":
      | destination               | $B.itsi       |
      | groups[a].group_extension | $G2.extension |
    And "A" may receive DGNA COMPLETION:
      | result | fully completed |
    When "N2" sends DGNA ASSIGN ACK in ISI-FACILITY:
      | routeing                       | 6             |
      | source                         | $B.itsi       |
      | groups[1].group_ssi            | $G2.ssi       |
      | groups[1].group_extension      | $G2.extension |
      | groups[1].result_of_assignment | 1             |
      | groups[1].result_of_attachment | 1             |
    Then "A" has received DGNA COMPLETION:
      | group  | $G2.gtsi        |
      | result | fully completed |
    When + "A" starts to MODIFY "G2":
      | removed[1] | $B.itsi |
    Then + "N2" is deassigned "G2":
      | destination               | $B.itsi       |
      | groups[a].group_extension | $G2.extension |
