@swmi @pics:CR.cfu
Feature: Generic supplementary service procedures - the order in which a SwMI invokes services (EN 300 392-9, 6)

  B has two services that would each act on its call. The one that stands higher in table 1 must.

  Background:
    Given "any user" may receive SS RAW:
      | ss_type | 4 |

  @req:SS/6/a
  Scenario Outline: Unconditional forwarding comes before forwarding on <case>
    Given "B" is set up with:
      | forward_unconditional | $C.itsi |
      | <setting>             | $D.itsi |
    And + "B" <state>
    When + "A" dials "B"
    Then + "C" is offered a call from "A"
    And "D" receives no D-SETUP

    Examples:
      | id             | pics     | case          | setting                  | state                 |
      | SS-SWMI-IN-001 | CR.cfnry | no reply      | forward_on_no_reply      | belongs to the IUT    |
      | SS-SWMI-IN-002 | CR.cfnrc | not reachable | forward_on_not_reachable | is not registered     |
      | SS-SWMI-IN-004 | CR.cfb   | busy          | forward_on_busy          | is in a call with "P" |

  @id:SS-SWMI-IN-003 @req:SS/6/a @pics:CAD.destination
  Scenario: The dispatcher of the called user comes before unconditional forwarding
    Given + "D" restricts "B" by destination
    And "B" is set up with:
      | forward_unconditional | $C.itsi |
    When + "A" dials "B"
    Then + "D" is asked about the call from "A"
    And "C" receives no D-SETUP
