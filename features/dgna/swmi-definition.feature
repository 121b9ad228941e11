@swmi @pics:DGNA.call_unrelated
Feature: Dynamic Group Number Assignment - call unrelated definition (ETR 120, H.4.2.1 and H.4.2.2.1.2)

  @id:DGNA-SWMI-BV-014 @req:DGNA/H.4.2.2.1.2/a @req:DGNA/H.4.2.2.2/a @req:DGNA/H.4.2.2.1.2/i @req:DGNA/H.4.2.1/a
  Scenario: Each listed user, and no other, is told the new group
    Given + "A" may define "G2"
    When + "A" starts to define "G2" as A, B and C
    Then + "<each>" is assigned "G2" for the first 3 of A, B, C
    And + "A" learns that "G2" is fully completed
    And + "D" has had no order since 0

  @id:DGNA-SWMI-BV-015 @req:DGNA/H.4.1.1/a @pics:GC.swmi
  Scenario: A member calls the new group
    Given + "A" may define "G2"
    And + "A" defines "G2" as A, B and C
    When + "B" dials group "G2"
    Then + the call from "B" to group "G2" is set up

  @id:DGNA-SWMI-BV-016 @req:DGNA/H.4.2.2.2/m @pics:DGNA.names
  Scenario: The name that the user gives reaches first and later members
    Given + "A" may define "G2"
    When + "A" defines "G2" as A, B and C:
      | name | FIRE 1 |
    Then + "B" is assigned "G2":
      | groups[a].mnemonic_group_name | FIRE 1 |
    When + "A" starts to MODIFY "G2":
      | added[1] | $D.itsi |
    Then + "D" is assigned "G2":
      | groups[a].mnemonic_group_name | FIRE 1 |
    And + "A" learns that "G2" is fully completed

  @id:DGNA-SWMI-BV-017 @req:DGNA/H.4.2.2.1.2/c
  Scenario: A group in the list stands for its members
    Given "G1" is set up with:
      | members | B, C |
    And + "A" may define "G2"
    When + "A" starts to DEFINE "G2":
      | members[1] | $A.itsi  |
      | members[2] | $G1.gtsi |
    Then + "A" is assigned "G2"
    And + "<each>" is assigned "G2" alone or with "G1" for the first 2 of B, C
    And + "A" learns that "G2" is fully completed
    And + "D" has had no order since 0

  @id:DGNA-SWMI-BV-018 @req:DGNA/H.4.2.2.1.2/d @pics:DGNA.short_numbers
  Scenario: Short numbers stand for a user and for a group
    Given "G1" is set up with:
      | members | C |
    And "A" is set up with:
      | dgna_short_numbers[1].number | 11       |
      | dgna_short_numbers[1].party  | $D.itsi  |
      | dgna_short_numbers[2].number | 12       |
      | dgna_short_numbers[2].party  | $B.itsi  |
      | dgna_short_numbers[3].number | 13       |
      | dgna_short_numbers[3].party  | $G1.gtsi |
    And + "A" may define "G2"
    When + "A" starts to DEFINE "G2":
      | members[1]       | $A.itsi |
      | short_numbers[1] | 12      |
      | short_numbers[2] | 13      |
    Then + "<each>" is assigned "G2" for the first 2 of A, B
    And + "C" is assigned "G2" alone or with "G1"
    And + "A" learns that "G2" is fully completed
    And + "D" has had no order since 0

  @id:DGNA-SWMI-BV-019 @req:DGNA/H.4.2.2.1.2/j @pics:!DGNA.user_number
  Scenario: The SwMI allocates the number and tells it to the user and the members
    Given + "A" may define "G2"
    And + "A" may hear that DEFINE of "G2" is accepted
    And the time is noted as $asked
    When "A" sends DGNA DEFINE:
      | members[1] | $A.itsi |
      | members[2] | $B.itsi |
    Then + "<each>" is assigned "G2" for the first 2 of A, B
    And + "A" learns that "G2" is fully completed

  @req:DGNA/H.4.2.2.1.2/k @pics:DGNA.user_number
  Scenario Outline: The user chooses the <which> number of its range
    Given + "<other>" is spare for "A"
    And + "A" may define "<group>"
    When + "A" starts to define "<group>" as A, B and C
    Then + "<each>" is assigned "<group>" for the first 3 of A, B, C
    And + "A" learns that "<group>" is fully completed

    Examples:
      | id               | which  | group | other |
      | DGNA-SWMI-BV-020 | first  | G2    | G3    |
      | DGNA-SWMI-BV-021 | second | G3    | G2    |

  @id:DGNA-SWMI-BV-022 @req:DGNA/H.4.2.2.1.2/e @req:DGNA/H.4.2.1/b @req:DGNA/H.4.2.2.2/g @pics:DGNA.authorized_user
  Scenario: A group that the authorized user creates belongs to the served user
    Given + "D" is authorized for the groups of "A"
    And + "A" may define "G2"
    And "A" may receive DGNA COMPLETION
    When + "D" starts to define "G2" as A, B and C:
      | served_user | $A.itsi |
    Then + "<each>" is assigned "G2" for the first 3 of A, B, C
    And + "D" learns that "G2" is fully completed
    And + "A" deletes "G2" with A, B and C

  @id:DGNA-SWMI-BV-023 @req:DGNA/H.4.2.2.1.1/a
  Scenario: The service works as soon as it is provided
    Given "G2" is set up with:
      | members        | none    |
      | dgna_spare_for | $A.itsi |
    And + "any user" acknowledges orders about "G2"
    When "operator" sends set DGNA provision:
      | user     | $A.itsi |
      | provided | yes     |
    And $pixit.bridge.response_time passes
    Then + "A" defines "G2" as A, B and C

  @id:DGNA-SWMI-BV-024 @req:DGNA/H.4.2.1/c
  Scenario: The service ends when it is withdrawn
    Given + "A" may define "G2"
    When "operator" sends set DGNA provision:
      | user     | $A.itsi |
      | provided | no      |
    And $pixit.bridge.response_time passes
    And + "A" asks to DEFINE "G2":
      | members[1] | $B.itsi |
    Then + the DEFINE of "A" is refused as not the served user, not provided by the network

  @req:DGNA/H.4.2.2.2/f @pics:DGNA.duplicate_notification
  Scenario Outline: The user is told if the composition has a number: <case>
    Given "G1" is set up with:
      | members | <members> |
    And + "A" may define "G2"
    When + "A" defines "G2" as A, B and C
    Then "A" has <received> DGNA DEFINE ACK:
      | same_as | <same as> |

    Examples:
      | id               | case                      | members    | received    | same as  |
      | DGNA-SWMI-BV-025 | it has                    | C, B, A    | received    | $G1.gtsi |
      | DGNA-SWMI-BV-026 | a group has a member more | A, B, C, D | received no | ?        |

  @id:DGNA-SWMI-IN-002 @req:DGNA/H.4.3.10/a @pics:DGNA.list_search
  Scenario: A list search number in the list is left out, or the list is refused
    Given "G1" is set up with:
      | members          | C   |
      | dgna_list_search | yes |
    And + "A" may define "G2"
    And + "<each>" may be assigned "G2" for the first 2 of A, B
    When + "A" starts to DEFINE "G2":
      | members[1] | $A.itsi  |
      | members[2] | $G1.gtsi |
      | members[3] | $B.itsi  |
    Then one of these is received:
      | "A"         | DGNA COMPLETION |
      | group       | $G2.gtsi        |
      | restriction | ?               |
      | "A"         | DGNA DEFINE ACK |
      | result      | other cause     |
    And + "<each>" has had no order since 0 for the first 2 of C, G1
