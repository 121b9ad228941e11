@swmi
Feature: Dynamic Group Number Assignment - refusals and restrictions (ETR 120, H.4.2.3.1.2 and H.4.2.3.2)

  @req:DGNA/H.4.2.3.2/a
  Scenario Outline: A network without <option> says so
    Given + "A" may define "G2"
    When + "A" asks to <request> "G2"
    Then + the network does not provide the <request> of "A"

    Examples:
      | id               | pics                                    | option              | request     |
      | DGNA-SWMI-BI-009 | !DGNA.call_unrelated                    | definition by users | DEFINE      |
      | DGNA-SWMI-BI-010 | DGNA.call_unrelated&!DGNA.interrogation | interrogation       | INTERROGATE |

  @id:DGNA-SWMI-BI-011 @req:DGNA/H.4.2.3.2/c @req:DGNA/H.4.2.3.1.2/a @req:DGNA/H.4.2.1/a @pics:DGNA.call_unrelated
  Scenario: A user without the service cannot define a group
    Given + "A" may define "G2"
    When + "B" asks to DEFINE "G2":
      | members[1] | $C.itsi |
    Then + the DEFINE of "B" is refused as not the served user, not provided by the network

  @id:DGNA-SWMI-BI-012 @req:DGNA/H.4.2.2.1.2/f @pics:DGNA.authorized_user
  Scenario: An authorized user that names no served user is refused
    Given + "D" is authorized for the groups of "A"
    And + "A" may define "G2"
    When + "D" asks to DEFINE "G2":
      | members[1] | $B.itsi |
    Then + the DEFINE of "D" is refused as not the served user, not provided by the network, not authorized for the served user, not authorized for the number

  @id:DGNA-SWMI-BI-013 @req:DGNA/H.4.2.3.2/e @req:DGNA/H.4.2.1/b @pics:DGNA.authorized_user
  Scenario: The authorized user of one served user cannot define for another
    Given "E" is subscribed to DGNA
    And + "D" is authorized for the groups of "E"
    And + "A" may define "G2"
    When + "D" asks to DEFINE "G2":
      | served_user | $A.itsi |
      | members[1]  | $B.itsi |
    Then + the DEFINE of "D" for "A" is refused as not authorized for the served user, not authorized for the number, not the served user

  @id:DGNA-SWMI-BI-014 @req:DGNA/H.4.2.1/d @req:DGNA/H.4.2.3.1.2/a @pics:DGNA.user_number
  Scenario: A number from the range of another user is refused
    Given + "G3" is spare for "B"
    And + "A" may define "G2"
    When + "A" asks to DEFINE "G3":
      | members[1] | $C.itsi |
    Then + the DEFINE of "A" is refused as not the served user, not authorized for the number, not a DGNA number

  @id:DGNA-SWMI-BI-015 @req:DGNA/H.4.2.3.1.2/a @pics:DGNA.user_number
  Scenario: A permanent group cannot be defined over
    Given + "A" may define "G2"
    When + "A" asks to DEFINE "G1":
      | members[1] | $C.itsi |
    Then + the DEFINE of "A" is refused as not a DGNA number, not authorized for the number

  @id:DGNA-SWMI-BI-016 @req:DGNA/H.4.2.3.1.2/a @pics:DGNA.call_unrelated&!DGNA.user_number
  Scenario: A definition is refused when no number is left
    Given + "A" has defined "G2"
    And $pixit.bridge.response_time passes
    When "A" sends DGNA DEFINE:
      | members[1] | $D.itsi |
    Then + the DEFINE of "A" is refused as not a DGNA number, not provided by the network

  @req:DGNA/H.4.2.3.2/c @pics:DGNA.call_unrelated
  Scenario Outline: A member cannot <request> the group of another served user
    Given "B" is subscribed to DGNA
    And + "A" has defined "G2"
    When + "B" asks to <request> "G2":
      | <field> | <value> |
    Then + the <request> of "B" is refused as not the served user, not authorized for the number
    And + "A" deletes "G2" with A, B and C

    Examples:
      | id               | request | field      | value    |
      | DGNA-SWMI-BI-017 | MODIFY  | removed[1] | $C.itsi  |
      | DGNA-SWMI-BI-018 | DELETE  | group      | $G2.gtsi |

  @pics:DGNA.authorized_user
  Scenario Outline: The authorized user of E cannot <request> a group of A in the name of <served>
    Given "E" is subscribed to DGNA
    And + "D" is authorized for the groups of "E"
    And + "A" has defined "G2"
    When + "D" asks to <request> "G2":
      | served_user | $<served>.itsi |
      | <field>     | <value>        |
    Then + the <request> of "D" for "<served>" is refused as not authorized for the number, not authorized for the served user, not the served user
    And + "A" deletes "G2" with A, B and C

    Examples:
      | id               | req              | request | served | field      | value    |
      | DGNA-SWMI-BI-019 | DGNA/H.4.2.3.2/d | MODIFY  | E      | removed[1] | $C.itsi  |
      | DGNA-SWMI-BI-020 | DGNA/H.4.2.3.2/d | DELETE  | E      | group      | $G2.gtsi |
      | DGNA-SWMI-BI-021 | DGNA/H.4.2.3.2/e | DELETE  | A      | group      | $G2.gtsi |

  @req:DGNA/H.4.2.3.2/f @pics:DGNA.call_unrelated
  Scenario Outline: The served user cannot <request> a permanent group
    Given + "A" may define "G2"
    When + "A" asks to <request> "G1":
      | <field> | <value> |
    Then + the <request> of "A" is refused as not a DGNA number, not authorized for the number

    Examples:
      | id               | request | field      | value    |
      | DGNA-SWMI-BI-022 | MODIFY  | removed[1] | $B.itsi  |
      | DGNA-SWMI-BI-023 | DELETE  | group      | $G1.gtsi |

  @id:DGNA-SWMI-BI-024 @req:DGNA/H.4.2.3.2/f @pics:DGNA.call_unrelated
  Scenario: A number that has been deleted cannot be modified
    Given + "A" has defined "G2"
    And + "A" deletes "G2" with A, B and C
    When + "A" asks to MODIFY "G2":
      | added[1] | $D.itsi |
    Then + the MODIFY of "A" is refused as not a DGNA number, not authorized for the number

  @id:DGNA-SWMI-BI-025 @req:DGNA/H.4.2.3.2/g @pics:DGNA.call_unrelated
  Scenario: An identity that nobody has is left out, and the user is told
    Given + "A" may define "G2"
    When + "A" starts to DEFINE "G2":
      | members[1] | $A.itsi                           |
      | members[2] | $IUT.mni-$pixit.BASIC.unknown_ssi |
      | members[3] | $B.itsi                           |
    Then + "<each>" is assigned "G2" for the first 2 of A, B
    And + "A" learns that "G2" ended as fully completed:
      | restriction | member not allowed, unknown group |

  @id:DGNA-SWMI-BI-026 @req:DGNA/H.4.2.3.2/h @pics:DGNA.call_unrelated
  Scenario: A group of another network is left out of a modification, and the user is told
    Given "G1" is set up with:
      | home    | $pixit.party.N4 |
      | members | none            |
    And + "A" has defined "G2"
    When + "A" starts to MODIFY "G2":
      | added[1] | $G1.gtsi |
      | added[2] | $D.itsi  |
    Then + "D" is assigned "G2"
    And + "A" learns that "G2" ended as fully completed:
      | restriction | unknown group, member not allowed |

  @id:DGNA-SWMI-BI-037 @req:DGNA/H.4.2.3.2/g @req:DGNA/H.4.2.2.2/g @pics:DGNA.call_unrelated
  Scenario: A modification that leaves nobody to tell ends at once
    Given + "A" has defined "G2"
    When + "A" starts to MODIFY "G2":
      | added[1] | $IUT.mni-$pixit.BASIC.unknown_ssi |
    Then one of these is received:
      | "A"         | DGNA COMPLETION                   |
      | group       | $G2.gtsi                          |
      | result      | fully completed                   |
      | restriction | member not allowed, unknown group |
      | "A"         | DGNA MODIFY ACK                   |
      | result      | other cause                       |

  @id:DGNA-SWMI-BI-027 @req:DGNA/H.4.2.3.2/g @pics:DGNA.refusal_report
  Scenario: An operation completes with a restriction when a terminal has no room for the group
    Given + "A" may define "G2"
    And whenever "C" receives DGNA ASSIGN, it sends DGNA ASSIGN ACK in U-FACILITY:
      | groups[1].group_ssi            | $G2.ssi |
      | groups[1].result_of_assignment | 3       |
      | groups[1].result_of_attachment | 0       |
    When + "A" starts to define "G2" as A, B and C
    Then + "<each>" is assigned "G2" for the first 3 of A, B, C
    And + "A" learns that "G2" ended as fully completed:
      | restriction | member not allowed |
