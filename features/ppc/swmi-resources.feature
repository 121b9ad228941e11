@swmi
Feature: Pre-emptive Priority Call - taking a channel (EN 300 392-12-16, 5.2.4.1; ETR 120, D.4.2.2.2)

  Background:
    Given "A" is subscribed to PPC

  @req:PPC/5.2.4.1/b @req:PPC/5.4.11.1/a @req:PPC/D.4.2.2.2/b @req:PPC/D.4.2.2.2/e
  Scenario Outline: Priority <priority> takes the only channel, and its users learn why
    Given + the SwMI can carry 1 at once
    And + "C" is in a call with "D"
    When + "A" takes the channel of "C" and "D" to call "B" at priority <priority>

    Examples:
      | id              | priority |
      | PPC-SWMI-BV-017 | 12       |
      | PPC-SWMI-BV-018 | 13       |
      | PPC-SWMI-BV-019 | 14       |
      | PPC-SWMI-BV-020 | 15       |

  @id:PPC-SWMI-BV-021 @req:PPC/D.4.2.2.2/a
  Scenario: Nothing is pre-empted while a channel is free
    Given + the SwMI can carry 2 at once
    And + "C" is in a call with "D"
    When + "A" tries "B" at priority 15
    Then + "A" gets through to "B"
    And + "C" clears the call with "D"

  @id:PPC-SWMI-BV-022 @req:PPC/D.4.2.2.2/c @pics:PPC.oldest_first
  Scenario: The oldest call goes first, and then the next
    Given + the SwMI can carry 3 at once
    And "I" is subscribed to PPC
    And + "E" is in a call with "F"
    And + "C" is in a call with "D"
    And + "G" is in a call with "H"
    When + "A" takes the channel of "E" and "F" to call "B" at priority 12
    And + "I" takes the channel of "C" and "D" to call "J" at priority 12
    Then + "G" clears the call with "H"

  @id:PPC-SWMI-BV-023 @req:PPC/D.4.2.2.2/g
  Scenario: An ordinary call goes before an older pre-emptive one
    Given + the SwMI can carry 2 at once
    And "C" is subscribed to PPC
    And + "C" is in a call with "D":
      | call_priority | 12 |
    And + "E" is in a call with "F"
    When + "A" takes the channel of "E" and "F" to call "B" at priority 15
    Then + "C" clears the call with "D"

  @req:PPC/D.4.2.3.2/b @req:PPC/D.4.1.1/a @req:PPC/D.4.2.2.2/g
  Scenario Outline: Priority <new> is rejected when a call of priority <old> has the only channel
    Given + the SwMI can carry 1 at once
    And "C" is subscribed to PPC
    And + "C" is in a call with "D":
      | call_priority | <old> |
    And "B" may receive D-RELEASE or D-DISCONNECT
    When + "A" tries "B" at priority <new>
    Then + "A" is refused:
      | disconnect_cause | 5, 6, 8, 9, 12, 14, 17 |
    And + "C" clears the call with "D"

    Examples:
      | id              | old | new |
      | PPC-SWMI-BI-005 | 12  | 12  |
      | PPC-SWMI-BI-006 | 14  | 13  |
      | PPC-SWMI-BI-007 | 15  | 15  |

  @id:PPC-SWMI-BV-024 @req:PPC/D.4.2.2.2/f @pics:PPC.over_ppc
  Scenario: Of the pre-emptive calls that fill the SwMI, the weakest goes
    Given + the SwMI can carry 2 at once
    And "C" is subscribed to PPC
    And "E" is subscribed to PPC
    And + "C" is in a call with "D":
      | call_priority | 15 |
    And + "E" is in a call with "F":
      | call_priority | 12 |
    When + "A" takes the channel of "E" and "F" to call "B" at priority 15
    Then + "C" clears the call with "D"

  @id:PPC-SWMI-BI-008 @req:PPC/D.4.2.3.2/b @pics:!PPC.over_ppc
  Scenario: A pre-emptive call is safe even from an emergency call
    Given + the SwMI can carry 1 at once
    And "C" is subscribed to PPC
    And + "C" is in a call with "D":
      | call_priority | 12 |
    When + "A" tries "B" at priority 15
    Then + "A" does not get through to "B"
    And + "C" clears the call with "D"

  @id:PPC-SWMI-BV-025 @req:PPC/5.2.4.1/b @req:PPC/5.4.11.1/a @pics:GC.swmi
  Scenario: An individual call takes the channel of a group call
    Given + the SwMI can carry 1 at once
    And "G1" is set up with:
      | members | C, D |
    And + "C" calls group "G1"
    When + "A" tries "B" at priority 12
    Then + "A" gets through to "B"
    And + "G1" has lost its call

  # Which call goes is the choice of the network (D.4.1.1, note).
  @id:PPC-SWMI-BV-026 @req:PPC/5.2.4.1/b @req:PPC/5.4.11.1/a @req:PPC/D.4.2.2.2/b @pics:GC.swmi
  Scenario: An emergency group call takes the channel of one of three group calls
    Given "G" is subscribed to PPC
    And "G4" is subscribed to PPC
    And + three group calls fill the SwMI
    When + "G" dials group "G4":
      | call_priority | 15 |
    Then + one group call is pre-empted
    And + the call from "G" to group "G4" is set up:
      | call_priority | 15 |

  @id:PPC-SWMI-BV-027 @req:PPC/5.2.4.3/a @pics:GC.swmi
  Scenario: D-CONNECT of a group call that has pre-empted another tells the priority
    Given "G" is subscribed to PPC
    And "G4" is subscribed to PPC
    And + three group calls fill the SwMI
    When + "G" dials group "G4":
      | call_priority | 15 |
    Then + one group call is pre-empted
    And + "G4" is called by "G"
    And + "G" is connected to group "G4":
      | call_priority | 15 |
    And + "G" has got the floor of its new call
