@swmi @pics:DGNA.call_unrelated
Feature: Dynamic Group Number Assignment - modification and deletion (ETR 120, H.4.2.2.1.2 and H.4.2.2.2)

  @id:DGNA-SWMI-BV-042 @req:DGNA/H.4.2.2.2/b @req:DGNA/H.4.2.2.1.2/b
  Scenario: An added member is told, and nobody loses the group
    Given + "A" has defined "G2"
    When + "A" starts to MODIFY "G2":
      | added[1] | $D.itsi |
    Then + "D" is assigned "G2"
    And + "A" learns that "G2" is fully completed
    And "any user" has received no DGNA DEASSIGN

  @id:DGNA-SWMI-BV-043 @req:DGNA/H.4.2.2.2/c @req:DGNA/H.4.2.2.1.2/b
  Scenario: A removed member is told, and the others keep the group
    Given + "A" has defined "G2"
    When + "A" starts to MODIFY "G2":
      | removed[1] | $C.itsi |
    Then + "C" is deassigned "G2"
    And + "A" learns that "G2" is fully completed
    And "B" has received no DGNA DEASSIGN

  @id:DGNA-SWMI-BV-044 @req:DGNA/H.4.2.2.1.2/b @req:DGNA/H.4.2.2.2/e
  Scenario: One request adds and removes, and a later deletion follows the new composition
    Given + "A" has defined "G2"
    When + "A" starts to MODIFY "G2":
      | added[1]   | $D.itsi |
      | removed[1] | $C.itsi |
    Then + "D" is assigned "G2"
    And + "C" is deassigned "G2"
    And + "A" learns that "G2" is fully completed
    When + "A" starts to DELETE "G2"
    Then + "<each>" is deassigned "G2" alone or with "G2" for the first 3 of A, B, D
    And + "A" learns that "G2" ended as number deleted, fully completed

  @id:DGNA-SWMI-BV-045 @req:DGNA/H.4.2.2.1.2/c @req:DGNA/H.4.2.2.1.2/b
  Scenario: The members of a listed group are added and removed together
    Given "G1" is set up with:
      | members | D, E |
    And + "A" has defined "G2"
    When + "A" starts to MODIFY "G2":
      | added[1] | $G1.gtsi |
    Then + "<each>" is assigned "G2" alone or with "G1" for the first 2 of D, E
    And + "A" learns that "G2" is fully completed
    When + "A" starts to MODIFY "G2":
      | removed[1] | $G1.gtsi |
    Then + "<each>" is deassigned "G2" alone or with "G1" for the first 2 of D, E
    And + "A" learns that "G2" is fully completed

  @id:DGNA-SWMI-BV-046 @req:DGNA/H.4.2.2.2/d @pics:DGNA.modify_notification
  Scenario: The members that stay hear of the modification
    Given + "A" has defined "G2"
    When + "A" starts to MODIFY "G2":
      | added[1] | $D.itsi |
    Then + "D" is assigned "G2"
    And + "<each>" hears that "G2" was modified for the first 2 of B, C
    And + "A" learns that "G2" is fully completed

  @id:DGNA-SWMI-BV-047 @req:DGNA/H.4.2.2.1.2/e @pics:DGNA.authorized_user
  Scenario: The authorized user modifies a group that the served user created
    Given + "D" is authorized for the groups of "A"
    And + "A" has defined "G2"
    And "A" may receive DGNA COMPLETION
    When + "D" starts to MODIFY "G2":
      | served_user | $A.itsi |
      | added[1]    | $E.itsi |
    Then + "E" is assigned "G2"
    And + "D" learns that "G2" is fully completed

  @id:DGNA-SWMI-BV-048 @req:DGNA/H.4.2.2.2/e @req:DGNA/H.4.2.2.1.2/h
  Scenario: Each member of a deleted group is told
    Given + "A" has defined "G2"
    When + "A" starts to DELETE "G2"
    Then + "<each>" is deassigned "G2" alone or with "G2" for the first 3 of A, B, C
    And + "A" learns that "G2" ended as number deleted, fully completed
    And + "D" has had no order since 0

  @id:DGNA-SWMI-BV-049 @req:DGNA/H.4.2.2.1.2/h @pics:DGNA.authorized_user
  Scenario: The authorized user deletes a group that the served user created
    Given + "D" is authorized for the groups of "A"
    And + "A" has defined "G2"
    And "A" may receive DGNA COMPLETION
    Then + "D" deletes "G2" with A, B and C:
      | served_user | $A.itsi |

  @id:DGNA-SWMI-BV-050 @req:DGNA/H.4.1.1/b @pics:GC.swmi
  Scenario: A deleted group cannot be called
    Given + "A" has defined "G2"
    And + "A" deletes "G2" with A, B and C
    Then + "B" gets no call to group "G2"

  @id:DGNA-SWMI-BV-051 @req:DGNA/H.4.2.1/d @pics:DGNA.number_reuse
  Scenario: A deleted number can be defined anew, without its old members
    Given + "A" has defined "G2"
    And + "A" deletes "G2" with A, B and C
    And $pixit.bridge.response_time passes
    When + "A" starts to DEFINE "G2":
      | members[1] | $A.itsi |
      | members[2] | $D.itsi |
    Then + "<each>" is assigned "G2" for the first 2 of A, D
    And + "A" learns that "G2" is fully completed
    And + "B" has had no order since $asked
