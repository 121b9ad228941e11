@swmi
Feature: Pre-emptive Priority Call - immediate pre-emption (ETR 120, D.4.2.2.2)

  Background:
    Given "A" is subscribed to PPC
    And "A" is set up with:
      | time_to_pre_emption | 0 |

  @id:PPC-SWMI-BV-084 @req:PPC/D.4.2.2.2.1/d @req:PPC/5.2.4.2/a
  Scenario: The users of the called user's call get no warning
    Given + "B" is in a call with "C"
    When + "A" takes "B" from "C" at priority 15
    Then "any user" has received no PPC IMPENDING-PRE-EMPTION

  @id:PPC-SWMI-BV-085 @req:PPC/D.4.2.2.2.2/g @req:PPC/D.4.2.2.2.2/c @pics:GC.swmi
  Scenario: The owner of a group call gets no warning
    Given "G1" is set up with:
      | members | B, C |
    And + "B" calls group "G1"
    When + "A" takes "B" from "G1" at priority 15
    Then "B" has received no PPC IMPENDING-PRE-EMPTION
