@swmi @pics:GC.forwarding&LE.per_group
Feature: Late Entry - the forwarding of a group's calls (ETR 120, G.4.3.6)

  @req:LE/G.4.3.6/a
  Scenario Outline: A call that is forwarded from "G1" to "G2" <outcome> if only "<provided>" has late entry
    Given "<provided>" is subscribed to LE
    And "G1" is set up with:
      | forward_unconditional | $G2.gtsi |
    When + "A" dials group "G1"
    Then + the call from "A" to group "G2" is set up
    And + "G2" <outcome>
    And + "A" is still talking in "G2"

    Examples:
      | id             | provided | outcome          |
      | LE-SWMI-IN-002 | G1       | is not announced |
      | LE-SWMI-IN-003 | G2       | is announced     |
