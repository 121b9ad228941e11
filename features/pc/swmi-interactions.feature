@swmi
Feature: Priority Call - with other services (ETR 120, C.4.3)

  Background:
    Given "A" is subscribed to PC

  @id:PC-SWMI-IN-001 @req:PC/C.4.3.21/a @pics:PPC.swmi @pics:PC.queue
  Scenario: The channel of a pre-empted priority call goes to the pre-emptive call, not to the queue
    Given + the SwMI can carry 1 at once
    And "C" is subscribed to PC
    And "E" is subscribed to PPC
    And + "C" is in a call with "D":
      | call_priority | 11 |
    And + "A" queues for "B" at priority 11
    When + "E" takes the channel of "C" and "D" to call "F" at priority 12
    And + "E" clears the call with "F"
    Then + "A" gets through to "B"

  @id:PC-SWMI-IN-002 @req:PC/C.4.3.21/a @pics:PPC.swmi @pics:PC.queue
  Scenario: The channel of a pre-empted user's call goes to the pre-emptive call, not to the queue
    Given + the SwMI can carry 1 at once
    And "E" is subscribed to PPC
    And + "C" is in a call with "D"
    And + "A" queues for "B" at priority 11
    When + "E" takes "D" from "C" at priority 15
    And + "E" clears the call with "D"
    Then + "A" gets through to "B"

  @id:PC-SWMI-IN-003 @req:PC/C.4.3.19/a @pics:LE.swmi @pics:LE.broadcast
  Scenario: The late entry broadcast has the priority of the call
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | le_type | broadcast |
    And + "A" calls group "G1":
      | call_priority | 7 |
    When + "G1" is announced:
      | call_priority | 7 |

  @id:PC-SWMI-IN-004 @req:PC/C.4.3.29/a @pics:CCNR.swmi
  Scenario: The completed call has the priority of the first attempt
    Given "A" is subscribed to CCNR
    And + "A" finds that "B" does not reply:
      | call_priority | 7 |
    And + "A" asks for completion to "B"
    And + "B" shows activity
    And + "A" is recalled for "B"
    When + "A" takes up the recall, and "B" is offered the call
    Then "B" has received no D-SETUP:
      | call_priority | not 7 |

  @id:PC-SWMI-IN-005 @req:PC/C.4.3.20/a @pics:TC.swmi @pics:GC.swmi @pics:LE.swmi @pics:LE.broadcast
  Scenario: A call keeps its priority after its originator has handed it over and left
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | members | A, B, C   |
      | le_type | broadcast |
    And + "A" owns a call of "G1" that it can transfer:
      | call_priority | 7 |
    And + "A" stops talking in "G1"
    And + "C" talks in "G1"
    When + "A" transfers "G1" to "B"
    And + "A" leaves "G1", which goes on
    Then + "G1" is announced:
      | call_priority | 7 |

  @id:PC-SWMI-IN-007 @req:PC/C.4.2.2.2/c @req:PC/C.4.3.21/a @pics:PPC.swmi&PC.queue&OC.swmi&OC.multislot&GC.swmi&GC.data
  Scenario: A channel that a pre-emption leaves over goes to the queue
    Given + the SwMI can carry 2 at once
    And "E" is subscribed to PPC
    And "G1" is set up with:
      | members | C, D |
    And + "C" calls group "G1":
      | basic_service_information | 37 |
    And + "A" queues for "B" at priority 5
    And + "E" tries "F" at priority 12
    And + "E" gets through to "F"
    And + "G1" has lost its call
    Then + "A" gets through to "B"

  @req:PC/C.4.2.3.2/b @req:CAD/F.4.3.15/a @pics:PC.ranges&CAD.swmi&CAD.by_caller
  Scenario Outline: The range holds for a call that a dispatcher has taken and then authorized (<form>)
    Given "A" is set up with:
      | pc_lowest  | 1 |
      | pc_highest | 4 |
      | pc_level   | 2 |
    And + "D" restricts "A" by $pixit.CAD.condition
    And + "D" intercepts a call from "A" to "B":
      | call_priority | 8 |
    And + "D" <gets> the call of "A"
    And + "D" answers "A"
    When + "D" lets "A" through to "B"
    Then "B" has received D-SETUP:
      | call_priority | 4 |

    Examples:
      | id             | pics                  | form      | gets             |
      | PC-SWMI-IN-008 | !CAD.direct_diversion | suspended | asks for         |
      | PC-SWMI-IN-009 | CAD.direct_diversion  | diverted  | has been offered |
