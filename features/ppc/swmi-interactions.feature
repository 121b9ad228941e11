@swmi
Feature: Pre-emptive Priority Call - with other services (ETR 120, D.4.3)

  Background:
    Given "A" is subscribed to PPC

  @id:PPC-SWMI-IN-001 @req:PPC/D.4.3.15/a @pics:PC.swmi
  Scenario: The lowest pre-emptive priority takes the channel of the highest ordinary one
    Given + the SwMI can carry 1 at once
    And "C" is subscribed to PC
    And + "C" is in a call with "D":
      | call_priority | 11 |
    When + "A" takes the channel of "C" and "D" to call "B" at priority 12

  @id:PPC-SWMI-IN-002 @req:PPC/D.4.3.21/a
  Scenario: A called user who is setting up an emergency call is not taken
    Given "B" is subscribed to PPC
    And + "B" alerts "C":
      | call_priority | 15 |
    When + "A" cannot take "B" at priority 14
    Then + "C" answers "B"

  @id:PPC-SWMI-IN-003 @req:PPC/D.4.3.30/a @pics:CRT.swmi
  Scenario: A call with both services pre-empts, and is then protected as it asked
    Given + protection can be probed
    And "A" is subscribed to CRT
    And + "C" is in a call with "D"
    When + "B" takes any call
    And + "A" dials "B":
      | hook_method_selection | 0         |
      | call_priority         | 12        |
      | with                  | CRT CRT-F |
      | crv                   | 3         |
    Then + "A" gets through to "B":
      | call_priority | 12 |
    And + "C" has lost its call
    And + "D" has lost its call
    And + protection 3 holds
    And + the SwMI is alive

  @id:PPC-SWMI-IN-004 @req:PPC/D.4.3.30/b @req:CRT/E.4.3.30/a @req:PPC/D.4.2.2.2.1/a @pics:CRT.swmi
  Scenario: A called user in a totally protected call is not taken
    Given "C" is subscribed to CRT
    And + "C" is in a call with "B":
      | with | CRT CRT-F |
      | crv  | 3         |
    When + "A" cannot take "B" at priority $pixit.CRT.priority_over_3 - 1
    Then + "B" clears the call with "C"

  @id:PPC-SWMI-IN-005 @req:PPC/D.4.3.30/b @pics:CRT.swmi
  Scenario: A called user whose call has too little protection is taken
    Given "C" is subscribed to CRT
    And + "C" is in a call with "B":
      | with | CRT CRT-F |
      | crv  | 1         |
    When + "A" takes "B" from "C" at priority 15

  @id:PPC-SWMI-IN-006 @req:PPC/D.4.3.11/a @req:PPC/D.4.3.11/b @pics:CAD.swmi @pics:CAD.by_caller @pics:CAD.ppc_bypasses
  Scenario: A pre-emptive call does not wait for the dispatcher, who should hear of it
    Given + "D" must authorize the calls of "A"
    When + "A" is granted priority 15 towards "B"
    Then "D" should receive CAD BYPASSED:
      | calling_party | $A.itsi |
      | called_party  | $B.itsi |
    And + "B" answers "A"

  @id:PPC-SWMI-IN-007 @req:PPC/D.4.3.17/a @pics:HOLD.swmi
  Scenario: The caller can hold its pre-emptive call
    Given "A" is subscribed to HOLD
    And + "A" is in a call with "B":
      | call_priority | 15 |
    When + "A" holds the call with user "B"

  @req:PPC/D.4.3.17/b @pics:HOLD.swmi
  Scenario Outline: The called user cannot hold a call of priority <priority>
    Given "B" is subscribed to HOLD
    And + "B" is in a call with "C"
    And + "A" takes "B" from "C" at priority <priority>
    When + "B" asks to hold the call
    Then + "B" is refused the hold
    And + "A" clears the call with "B"

    Examples:
      | id              | pics                | priority |
      | PPC-SWMI-IN-008 | PPC.low_takes_user  | 12       |
      | PPC-SWMI-IN-016 | !PPC.low_takes_user | 14       |

  @id:PPC-SWMI-IN-009 @req:PPC/D.4.3.17/c @pics:HOLD.swmi
  Scenario: A call that the called user holds outlasts the pre-emptive call
    Given "B" is subscribed to HOLD
    And + "B" has called "C" and holds the call
    When + "A" is in a call with "B":
      | call_priority | 15 |
    And + "A" clears the call with "B"
    Then + "B" retrieves the call with user "C"

  @id:PPC-SWMI-IN-010 @req:PPC/D.4.3.17/c @pics:HOLD.swmi @pics:!HOLD.frees_channel
  Scenario: A call that the called user holds is not released for its channel
    Given + the SwMI can carry 1 at once
    And "B" is subscribed to HOLD
    And + "B" has called "C" and holds the call
    And "A" may receive D-ALERT or D-CONNECT or D-RELEASE or D-DISCONNECT
    And "B" may receive D-SETUP
    When + "A" dials "B":
      | call_priority | 15 |
    Then "C" receives no D-RELEASE or D-DISCONNECT
    And + the SwMI is alive

  @id:PPC-SWMI-IN-011 @req:PPC/D.4.3.17/d @pics:HOLD.swmi
  Scenario: A user who has been put on hold is taken, and that call is released
    Given "C" is subscribed to HOLD
    And + "C" has called "B" and holds the call
    And "any user" may receive HOLD INFORM 3
    When + "A" takes "B" from "C" at priority 15
