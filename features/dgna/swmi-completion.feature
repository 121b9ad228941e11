@swmi @pics:DGNA.call_unrelated
Feature: Dynamic Group Number Assignment - completion and cancellation (ETR 120, H.4.2.2.1.5 and H.4.2.2.2)

  @id:DGNA-SWMI-TI-003 @req:DGNA/H.4.2.2.2/h
  Scenario: A definition that cannot reach a member ends at the time-out
    Given + "A" is defining "G2" while C is away
    Then + the operation of "A" on "G2" times out

  @id:DGNA-SWMI-TI-004 @req:DGNA/H.4.2.2.2/h @pics:BASIC.detach
  Scenario: A modification that cannot reach the removed member ends at the time-out
    Given + "A" has defined "G2"
    And + "C" goes out of reach of orders
    And $pixit.DGNA.completion_time / 4 passes
    When + "A" starts to MODIFY "G2":
      | removed[1] | $C.itsi |
    Then + the operation of "A" on "G2" times out

  @id:DGNA-SWMI-TI-005 @req:DGNA/H.4.2.2.2/g
  Scenario: A completed operation does not time out as well
    Given + "A" may define "G2"
    When + "A" defines "G2" as A, B and C
    Then "A" receives no DGNA COMPLETION for $pixit.DGNA.completion_time + $pixit.bridge.timer_tolerance:
      | result | time-out |
    And + "A" deletes "G2" with A, B and C

  @id:DGNA-SWMI-BV-006 @req:DGNA/H.4.2.2.2/g @req:DGNA/H.4.2.2.2/a @pics:BASIC.detach
  Scenario: The operation completes when the last member comes back and is told
    Given + "A" is defining "G2" while C is away
    Then "A" receives no DGNA COMPLETION
    When + "C" comes back for orders about "G2"
    Then + "C" is assigned "G2"
    And + "A" learns that "G2" is fully completed

  @id:DGNA-SWMI-BV-007 @req:DGNA/H.4.2.2.2/e @pics:BASIC.detach
  Scenario: A member that was away at the deletion is told when it comes back
    Given + "A" is deleting "G2" while C is away
    When + "C" comes back for orders about "G2"
    Then + "C" is deassigned "G2" alone or with "G2"

  @id:DGNA-SWMI-BV-008 @req:DGNA/H.4.2.2.2/i
  Scenario: Deleting the number ends an operation that still runs
    Given + "A" is defining "G2" while C is away
    And "A" may receive DGNA COMPLETION:
      | group  | $G2.gtsi                        |
      | result | number deleted, fully completed |
    When + "A" starts to DELETE "G2"
    Then + "<each>" is deassigned "G2" alone or with "G2" for the first 2 of A, B
    And + "A" learns that "G2" ended as number deleted

  @id:DGNA-SWMI-BV-009 @req:DGNA/H.4.2.2.2/i @pics:BASIC.detach
  Scenario: A member that was away is not given a group that has since been deleted
    Given + "A" is defining "G2" while C is away
    And + "A" starts to DELETE "G2"
    And "A" may receive DGNA COMPLETION
    And + "<each>" is deassigned "G2" alone or with "G2" for the first 2 of A, B
    When + "C" comes back for orders about "G2"
    Then "C" receives no DGNA ASSIGN
    And + the SwMI is alive

  @id:DGNA-SWMI-BV-010 @req:DGNA/H.4.2.2.2/c @pics:BASIC.detach&DGNA.supersession
  Scenario: A member that was away is not given a group from which it has since been removed
    Given + "A" is defining "G2" while C is away
    And + "A" starts to MODIFY "G2":
      | removed[1] | $C.itsi |
    And "A" may receive DGNA COMPLETION
    When + "C" comes back for orders about "G2"
    Then "C" receives no DGNA ASSIGN
    And + the SwMI is alive

  @id:DGNA-SWMI-BV-062 @req:DGNA/H.4.2.2.2/c @pics:BASIC.detach&!DGNA.supersession
  Scenario: A member that was away and has since been removed is told so last
    Given + "A" is defining "G2" while C is away
    And + "A" starts to MODIFY "G2":
      | removed[1] | $C.itsi |
    And "A" may receive DGNA COMPLETION
    When + "C" comes back for orders about "G2"
    Then "C" receives DGNA DEASSIGN within $pixit.bridge.response_time + $pixit.bridge.reaction_time:
      | at                  | ? -> $told |
      | groups[a].group_ssi | $G2.ssi    |
    And "C" receives no DGNA ASSIGN:
      | at | $told + 1.. |

  @id:DGNA-SWMI-BI-005 @req:DGNA/H.4.2.2.2/g @req:DGNA/H.4.2.2.2/h
  Scenario: An operation ends although a member never answers its order
    Given + "A" may define "G2"
    And whenever "C" receives DGNA ASSIGN, it sends nothing
    When + "A" starts to define "G2" as A, B and C
    Then + "<each>" is assigned "G2" for the first 3 of A, B, C
    And "A" receives DGNA COMPLETION by $asked + $pixit.DGNA.completion_time + $pixit.bridge.timer_tolerance:
      | group  | $G2.gtsi                  |
      | result | fully completed, time-out |

  @id:DGNA-SWMI-BV-011 @req:DGNA/H.4.2.2.1.5/a @pics:DGNA.cancellation&BASIC.detach
  Scenario: A cancelled definition reaches no further member
    Given + "A" is defining "G2" while C is away
    When + "A" cancels "G2"
    And + "C" comes back for orders about "G2"
    Then "C" receives no DGNA ASSIGN
    And + the SwMI is alive

  @id:DGNA-SWMI-BV-012 @req:DGNA/H.4.2.2.1.5/a @pics:DGNA.cancellation&BASIC.detach
  Scenario: A cancelled modification reaches no further member
    Given + "D" is not registered
    And + "A" may define "G2"
    And + "D" hears no orders
    And + "A" defines "G2" as A, B and C
    And + "A" starts to MODIFY "G2":
      | added[1] | $D.itsi |
      | added[2] | $E.itsi |
    And + "E" is assigned "G2"
    When + "A" cancels "G2"
    And + "D" comes back for orders about "G2"
    Then "D" receives no DGNA ASSIGN
    And + the SwMI is alive

  @id:DGNA-SWMI-BV-013 @req:DGNA/H.4.2.2.1.5/a @pics:DGNA.cancellation&BASIC.detach
  Scenario: A cancelled deletion reaches no further member
    Given + "A" is deleting "G2" while C is away
    When + "A" cancels "G2"
    And + "C" comes back for orders about "G2"
    Then "C" receives no DGNA DEASSIGN
    And + the SwMI is alive

  @req:DGNA/H.4.2.2.2/a @pics:BASIC.detach
  Scenario Outline: A cancellation <case> stops nothing
    Given "B" is subscribed to DGNA
    And + "A" is defining "G2" while C is away
    And "<user>" may receive SS ACTION NOT SUPPORTED
    When + "<user>" asks to CANCEL "<group>"
    And + "C" comes back for orders about "G2"
    Then + "C" is assigned "G2"
    And + "A" learns that "G2" is fully completed

    Examples:
      | id               | pics               | case                             | user | group |
      | DGNA-SWMI-BI-006 | DGNA.cancellation  | by another user                  | B    | G2    |
      | DGNA-SWMI-BI-007 | DGNA.cancellation  | of another group                 | A    | G1    |
      | DGNA-SWMI-BI-008 | !DGNA.cancellation | in a network without that option | A    | G2    |
