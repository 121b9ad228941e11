@swmi
Feature: Pre-emptive Priority Call with other services (ETR 120, D.4.3)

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

  @id:PPC-SWMI-IN-004 @req:PPC/D.4.3.30/b @req:PPC/D.4.2.2.2.1/a @pics:CRT.swmi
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
