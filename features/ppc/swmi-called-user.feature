@swmi
Feature: Pre-emptive Priority Call - taking the called user (EN 300 392-12-16, 5.2.4.2; ETR 120, D.4.2.2.2)

  Background:
    Given "A" is subscribed to PPC

  @req:PPC/5.2.4.2/a @req:PPC/5.5.12/a @req:PPC/D.4.2.2.2.1/b
  Scenario Outline: Priority <priority> takes a user out of the call from <caller> to <called>
    Given + "<caller>" is in a call with "<called>"
    When + "A" takes "B" from "C" at priority <priority>

    Examples:
      | id              | pics                | priority | caller | called |
      | PPC-SWMI-BV-028 |                     | 15       | B      | C      |
      | PPC-SWMI-BV-029 |                     | 14       | C      | B      |
      | PPC-SWMI-BV-030 | PPC.low_takes_user  | 13       | B      | C      |
      | PPC-SWMI-BV-031 | PPC.low_takes_user  | 12       | C      | B      |
      | PPC-SWMI-BV-092 | !PPC.low_takes_user | 14       | B      | C      |

  @id:PPC-SWMI-BV-032 @req:PPC/5.5.12/b @pics:!PPC.low_takes_user
  Scenario: Priority 13 finds a busy user busy
    Given + "B" is in a call with "C"
    When + "A" cannot take "B" at priority 13
    Then + "B" clears the call with "C"

  @id:PPC-SWMI-BV-033 @req:PPC/5.2.4.2/a @pics:PPC.oldest_first
  Scenario: The channel of the called user's call serves, and another call is spared
    Given + the SwMI can carry 2 at once
    And + "B" is in a call with "C"
    And + "D" is in a call with "E"
    When + "A" takes "B" from "C" at priority 15
    Then + "D" clears the call with "E"

  @req:PPC/D.4.2.2.2.1/a @req:PPC/D.4.1.1/a
  Scenario Outline: Priority <new> does not take a user out of a call of priority <old>
    Given "C" is subscribed to PPC
    And + "C" is in a call with "B":
      | call_priority | <old> |
    When + "A" cannot take "B" at priority <new>
    Then + "B" clears the call with "C"

    Examples:
      | id              | old | new |
      | PPC-SWMI-BI-009 | 15  | 14  |
      | PPC-SWMI-BI-010 | 15  | 15  |

  @id:PPC-SWMI-BV-034 @req:PPC/5.2.4.2/b
  Scenario: The caller learns that the called user has rejected the call
    Given + "B" is in a call with "C"
    And + "B" may be pre-empted
    And + "C" may be pre-empted
    And + "A" calls "B":
      | call_priority | 15 |
    When + "B" hangs up:
      | disconnect_cause | 11 |
    Then + "A" is refused:
      | disconnect_cause | 1, 11 |
    And + "B" is released

  @id:PPC-SWMI-BV-035 @req:PPC/5.2.4.2/a @pics:PPC.offer_first
  Scenario: The earlier call lasts until the called user accepts
    Given + "B" is in a call with "C"
    When + "A" alerts "B":
      | call_priority | 15 |
    Then "C" receives no D-RELEASE or D-DISCONNECT
    When "B" may receive D-RELEASE or D-DISCONNECT:
      | disconnect_cause | pre-empted |
    And + "B" answers "A"
    Then + "C" has lost its call

  @id:PPC-SWMI-BV-036 @req:PPC/D.4.2.2.2.2/b @req:PPC/D.4.2.2.2.2/e @pics:PPC.keeps_group
  Scenario: A group call goes on without a member who is taken, and the member is idle afterwards
    Given + "B" is in a call of "G1" that "C" has set up
    When + "A" takes "B" at priority 15
    And + "A" clears the call with "B"
    Then "B" receives no D-SETUP
    And + "C" is still talking in "G1"

  @id:PPC-SWMI-BV-037 @req:PPC/5.2.4.2/c @pics:PPC.tells_group
  Scenario: The group is told who was taken
    Given + "B" is in a call of "G1" that "C" has set up
    When + "A" takes "B" at priority 14
    Then "G1" has received PPC USER-PRE-EMPTED:
      | call_identifier | $G1.call |
    And "G1" has received no PPC USER-PRE-EMPTED:
      | parties[a].subscriber.ssi | not $B.ssi |

  @pics:GC.swmi
  Scenario Outline: A group call ends when <who> is taken
    Given + "B" is in a call of "G1" that "<owner>" has set up
    When + "A" takes "B" from "G1" at priority 15

    Examples:
      | id              | req               | pics             | who       | owner |
      | PPC-SWMI-BV-038 | PPC/D.4.2.2.2.2/c |                  | its owner | B     |
      | PPC-SWMI-BV-039 | PPC/5.2.4.2/c     | !PPC.keeps_group | a member  | C     |

  @id:PPC-SWMI-BV-040 @req:PPC/D.4.2.2.2.2/d @pics:PPC.keeps_group @pics:PPC.oldest_first
  Scenario: The channel for a call to a member comes from the oldest call, not from the group
    Given + the SwMI can carry 2 at once
    And "G1" is set up with:
      | members | B, C |
    And + "D" is in a call with "E"
    And + "C" calls group "G1":
      | call_priority | 5 |
    And $B.call is $G1.call
    And + "G1" may hear that a member was taken
    When + "A" takes "B" at priority 15
    Then + "D" has lost its call
    And + "E" has lost its call
    And + "C" is still talking in "G1"

  @id:PPC-SWMI-BI-011 @req:PPC/D.4.2.2.2.2/a @pics:GC.swmi
  Scenario: A member of an emergency group call is not taken
    Given "C" is subscribed to PPC
    And "G1" is subscribed to PPC
    And "G1" is set up with:
      | members | B, C |
    And + "C" calls group "G1":
      | call_priority | 15 |
    When + "A" cannot take "B" at priority 14
    Then + "C" is still talking in "G1"

  @id:PPC-SWMI-BV-041 @req:PPC/5.2.4.2/d @pics:GC.swmi
  Scenario: A member leaves its individual call for a pre-emptive group call
    Given "G1" is subscribed to PPC
    And "G1" is set up with:
      | members | A, B |
    And + "B" is in a call with "C"
    And + "B" may lose its call
    And + "C" may lose its call
    When + "A" calls group "G1":
      | call_priority | 15 |
    And + "B" hangs up:
      | disconnect_cause | pre-empted |
    Then "B" has received D-RELEASE:
      | call_identifier | $B.call |
    And + "C" has lost its call
    And + "A" is still talking in "G1"
