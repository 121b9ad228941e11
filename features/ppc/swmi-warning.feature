@swmi
Feature: Pre-emptive Priority Call - warned pre-emption (ETR 120, D.4.2.2.2)

  @req:PPC/D.4.2.2.2/d @req:PPC/5.2.4.1/c @req:PPC/5.5.15/a @req:PPC/D.4.2.1/c @pics:PPC.warning
  Scenario Outline: A call loses its channel <seconds> s after the warning
    Given + the SwMI can carry 1 at once
    And + "A" warns for <seconds> seconds
    And + "C" is in a call with "D"
    When + "A" tries "B" at priority 12
    Then + "C" is warned
    And + "D" is warned
    And + "C" keeps its call for the time to pre-emption
    And + "D" has lost its call
    And + "A" gets through to "B"

    Examples:
      | id              | seconds |
      | PPC-SWMI-TI-001 | 4       |
      | PPC-SWMI-TI-002 | 10      |

  @id:PPC-SWMI-TI-003 @req:PPC/D.4.2.2.2/d @pics:PPC.warning @pics:GC.swmi
  Scenario: A group is warned before its call loses the channel
    Given + the SwMI can carry 1 at once
    And + "A" warns for 5 seconds
    And "G1" is set up with:
      | members | C, D |
    And + "C" calls group "G1"
    And + the call of "G1" may be wound up
    When + "A" tries "B" at priority 15
    Then + "G1" is warned
    And + "G1" keeps its call for the time to pre-emption
    And + "A" gets through to "B"

  @id:PPC-SWMI-BV-042 @req:PPC/D.4.2.2.2/d @pics:PPC.warning
  Scenario: Users who end their call on the warning make way, and no other call goes
    Given + the SwMI can carry 1 at once
    And + "A" warns for 10 seconds
    And + "C" is in a call with "D"
    And + "A" tries "B" at priority 12
    And + "C" is warned
    And "A" may receive D-ALERT or D-CONNECT
    When + "C" clears the call with "D"
    And "A" may receive D-TX GRANTED or D-TX CEASED
    And "B" may receive D-TX GRANTED or D-TX CEASED
    And time passes until $warned + 10 s + $pixit.bridge.timer_tolerance
    Then "A" has received D-CONNECT:
      | call_identifier | ? -> $A.call |
    And + "B" has been connected to "A"
    And + "A" clears the call with "B"

  @id:PPC-SWMI-BV-043 @req:PPC/D.4.2.2.2/b @pics:PPC.warning
  Scenario: Two callers who wait each get a channel
    Given + the SwMI can carry 2 at once
    And + "A" warns for 6 seconds
    And + "G" warns for 6 seconds
    And + "C" is in a call with "D"
    And + "E" is in a call with "F"
    And "any user" may receive D-RELEASE or D-DISCONNECT:
      | disconnect_cause | pre-empted |
    And "any user" may receive D-ALERT or D-CONNECT or D-TX GRANTED or D-TX CEASED
    When + "A" tries "B" at priority 12
    And + "G" tries "H" at priority 12
    And time passes until $G.dialled + 6 s + $pixit.bridge.timer_tolerance + $pixit.bridge.response_time
    Then + "C" has lost its call
    And + "E" has lost its call
    And "A" has received D-CONNECT
    And "G" has received D-CONNECT

  @id:PPC-SWMI-BV-044 @req:PPC/D.4.2.2.2/h @pics:PPC.warning
  Scenario: A warned call is spared if the caller gives up
    Given + the SwMI can carry 1 at once
    And + "A" warns for 10 seconds
    And + "C" is in a call with "D"
    And + "A" tries "B" at priority 12
    And + "C" is warned
    And "A" has received D-CALL PROCEEDING or D-ALERT or D-INFO:
      | call_identifier | ? -> $A.call |
    And "A" may receive D-ALERT
    And + "C" may be pre-empted
    And + "D" may be pre-empted
    When + "A" gives up on "B"
    Then "C" should receive no D-RELEASE or D-DISCONNECT until $warned + 10 s + $pixit.bridge.timer_tolerance
    And "A" has received no D-CONNECT
    And + the SwMI is alive

  @id:PPC-SWMI-TI-004 @req:PPC/D.4.2.2.2.1/c @req:PPC/D.4.2.2.2.1/b @pics:PPC.warning
  Scenario: Both users of the called user's call are warned, and have the time to pre-emption
    Given + "A" warns for 5 seconds
    And + "B" is in a call with "C"
    And + "C" may be pre-empted
    When + "A" calls "B", who lets the warning run out
    Then + "C" is warned
    And "B" receives PPC IMPENDING-PRE-EMPTION:
      | time_to_pre_emption | 5, omit |
    And "any user" receives no D-RELEASE or D-DISCONNECT until $warned + 5 s - $pixit.bridge.timer_tolerance
    And + "B" answers "A" after the time to pre-emption
    And + "C" has lost its call

  @id:PPC-SWMI-TI-005 @req:PPC/D.4.2.2.2.2/f @pics:PPC.warning @pics:GC.swmi
  Scenario: A member is warned, and is taken after the time to pre-emption
    Given + "A" warns for 5 seconds
    And "G1" is set up with:
      | members | B, C |
    And + "C" calls group "G1"
    And + "G1" may hear that a member was taken
    And + the call of "G1" may be wound up
    And "G1" may receive D-RELEASE:
      | disconnect_cause | pre-empted |
    And "G1" may receive PPC IMPENDING-PRE-EMPTION
    And $B.call is $G1.call
    When + "A" calls "B", who lets the warning run out
    Then "B" receives PPC IMPENDING-PRE-EMPTION:
      | time_to_pre_emption | 5, omit      |
      | at                  | ? -> $warned |
    And "any user" receives no D-RELEASE or D-DISCONNECT until $warned + 5 s - $pixit.bridge.timer_tolerance
    And "G1" has received no D-RELEASE
    And + "B" answers "A" after the time to pre-emption
