@swmi @pics:GC.swmi&OC.pseudo
Feature: Open channel - the pseudo open channel (ETR 120, 5, 6.1, 7.1 and 9.1.1)

  @id:OC-SWMI-BV-009 @req:OC/5/c @req:OC/5/f
  Scenario: Idle members are sent to the control channel, and another call gets theirs
    Given + the SwMI can carry 1 at once
    And + "G1" is reserved for a pseudo open channel
    And + "A" calls group "G1"
    When + "A" stops talking in "G1"
    And + the channel hang time passes
    Then "G1" has received D-TX CEASED or D-INFO:
      | call_identifier | $G1.call |
      | channel         | control  |
    And + "C" calls group "G2"
    And "G1" has received no D-RELEASE

  @id:OC-SWMI-BV-010 @req:OC/9.1.1/a @req:OC/7.1.3/a @req:OC/5/g @pics:GC.transmission_trunking
  Scenario: Two open channels take turns on one traffic channel, each under its own identifier
    Given + the trunking is transmission
    And + the SwMI can carry 1 at once
    And + "G1" is reserved for a pseudo open channel
    And + "G2" is reserved for a pseudo open channel
    And + "A" has called group "G1" and stopped talking
    When + "C" has called group "G2" and stopped talking
    Then $G2.call matches not $G1.call
    And + "B" takes a channel for "G1"
    And + "B" stops talking in "G1"
    And + "D" takes a channel for "G2"

  @id:OC-SWMI-BV-011 @req:OC/5/c
  Scenario: The channel is not lent during a transaction
    Given + the SwMI can carry 1 at once
    And + "G1" is reserved for a pseudo open channel
    And + "A" calls group "G1"
    When + "C" finds no channel for group "G2"
    Then + "A" keeps the floor in "G1"
    And "G2" has received no D-SETUP

  @id:OC-SWMI-TI-001 @req:OC/5/x @req:OC/5/g @pics:OC.pseudo_endless
  Scenario: After a silence beyond every timer, a member gets a channel under the same call identifier
    Given + a pseudo open channel is idle on the only traffic channel
    Then + "G1" outlasts the hang time and the call time-out
    And + "B" takes a channel for "G1"
    And + "G1" has had no second call

  @id:OC-SWMI-BV-012 @req:OC/5/d @req:OC/8.1.1/a @pics:PPC.swmi
  Scenario: The set-up takes a channel in a full SwMI
    Given + the SwMI can carry 1 at once
    And + "G1" is reserved for a pseudo open channel:
      | oc_priority | 14 |
    And + "C" calls group "G2"
    And + the call of "G2" may be displaced
    When + "A" calls group "G1"
    Then + the call of "G2" has been displaced

  @id:OC-SWMI-BV-013 @req:OC/6.1/a @req:OC/5/d @pics:PPC.swmi
  Scenario: An individual call on the borrowed channel is cleared, and both users learn why
    Given + a pseudo open channel is idle on the only traffic channel:
      | oc_priority | 14 |
    And + "C" is in a call with "D"
    When + "B" takes a channel for "G1"
    Then + "<each>" is displaced for the first 2 of C, D

  @id:OC-SWMI-BV-014 @req:OC/6.1/a @req:OC/5/d @pics:PPC.swmi&!OC.interruption
  Scenario: A group call on the borrowed channel is cleared, and the group learns why
    Given + a pseudo open channel is idle on the only traffic channel:
      | oc_priority | 14 |
    And + "C" calls group "G2"
    And + the call of "G2" may be displaced
    When + "B" takes a channel for "G1"
    Then "G2" has received D-RELEASE:
      | call_identifier  | $G2.call |
      | disconnect_cause | 5, 9, 14 |

  @id:OC-SWMI-BV-015 @req:OC/6.1/b @req:OC/5/d @pics:PPC.swmi&OC.interruption&GC.transmission_trunking
  Scenario: A group call on the borrowed channel waits, and goes on after the transaction
    Given + the trunking is transmission
    And + a pseudo open channel is idle on the only traffic channel:
      | oc_priority | 12 |
    And + "C" calls group "G2"
    And "C" may receive D-TX WAIT or D-TX CONTINUE or D-TX GRANTED:
      | call_identifier | $G2.call |
    When + "B" takes a channel for "G1"
    Then "G2" has received D-TX WAIT:
      | call_identifier | $G2.call |
    And "G2" receives no D-TX CONTINUE:
      | channel | traffic |
    When + "B" stops talking in "G1"
    Then "G2" has received D-TX CONTINUE:
      | call_identifier | $G2.call |
    And + "C" clears group "G2"

  @id:OC-SWMI-BV-016 @req:OC/6.1/c @pics:PPC.swmi
  Scenario: Nobody is displaced while another channel is free
    Given + the SwMI can carry 2 at once
    And + "G1" is reserved for a pseudo open channel:
      | oc_priority | 14 |
    And + "A" has called group "G1" and stopped talking
    And + the channel hang time passes
    And + "C" calls group "G2"
    When + "B" takes a channel for "G1"
    Then "G2" receives no D-TX WAIT or D-RELEASE
    And + "C" is still talking in "G2"

  @id:OC-SWMI-BV-017 @req:OC/7.1.4/a @pics:PC.swmi
  Scenario: An open channel without a pre-emptive priority displaces nobody
    Given + a pseudo open channel is idle on the only traffic channel:
      | oc_priority | 11 |
    And + "C" calls group "G2"
    When + "B" demands the floor in "G1"
    Then + "B" gets no channel for "G1"
    And + "C" keeps the floor in "G2"

  @req:OC/7.1.4/a @pics:PPC.swmi&CRT.swmi
  Scenario Outline: A borrower that is protected by <protection> keeps the channel
    Given "C" is subscribed to PPC
    And + "C" may ask for protection 0 to 3, by default 0
    And + a pseudo open channel is idle on the only traffic channel:
      | oc_priority | 12 |
    And + "C" calls group "G2":
      | call_priority | <priority>  |
      | with          | CRT CRT-F   |
      | crv           | <retention> |
    When + "B" demands the floor in "G1"
    Then + "B" gets no channel for "G1"
    And + "C" keeps the floor in "G2"

    Examples:
      | id             | protection          | priority | retention |
      | OC-SWMI-BV-018 | its retention value | 0        | 3         |
      | OC-SWMI-BV-019 | a higher priority   | 14       | 0         |
      | OC-SWMI-BV-045 | the same priority   | 12       | 0         |

  @id:OC-SWMI-BV-020 @req:OC/7.1.2/a @pics:PC.queue&GC.transmission_trunking
  Scenario: A demand in the open channel is served before an earlier one in an ordinary call
    Given + the trunking is transmission
    And + the SwMI can carry 1 at once
    And + "G1" is reserved for a pseudo open channel:
      | oc_priority | 11 |
    And + "A" has called group "G1" and stopped talking
    And + "C" has called group "G2" and stopped talking
    And + "E" calls group "G3"
    And + "D" demands the floor in "G2"
    And + "D" gets no channel for "G2"
    And + "B" demands the floor in "G1"
    And + "B" gets no channel for "G1"
    And "any group" may receive D-TX GRANTED
    And "any user" may receive D-TX GRANTED
    When + "E" stops talking in "G3"
    Then "B" should have received D-TX GRANTED:
      | call_identifier    | $G1.call |
      | transmission_grant | 0        |

  @id:OC-SWMI-BV-021 @req:OC/8.1.1/b @pics:OC.modification&PPC.swmi
  Scenario: Once the operator has raised its priority, the open channel takes its channel back
    Given + a pseudo open channel is idle on the only traffic channel
    And + "C" calls group "G2"
    When "operator" sends modify open channel:
      | group    | $G1.gtsi |
      | priority | 14       |
    And $pixit.bridge.reaction_time passes
    And + the call of "G2" may be displaced
    Then + "B" takes a channel for "G1"
    And + the call of "G2" has been displaced

  @id:OC-SWMI-BV-022 @req:OC/8.1.1/b @pics:OC.modification&PC.swmi
  Scenario: A priority that the operator has changed holds for the next set-up
    Given + "G1" is reserved for a pseudo open channel:
      | oc_priority | 9 |
    When "operator" sends modify open channel:
      | group    | $G1.gtsi |
      | priority | 4        |
    And $pixit.bridge.response_time passes
    And + "A" dials group "G1"
    Then + the call from "A" to group "G1" is set up:
      | call_priority | 4 |

  @id:OC-SWMI-IN-009 @req:OC/6.1/a @req:PC/C.4.2.2.2/c @pics:PPC.swmi&PC.queue&OC.multislot&GC.data&!OC.interruption
  Scenario: Of the two channels that a displaced borrower gives up, the spare one goes to the queue
    Given + the SwMI can carry 2 at once
    And + "G1" is reserved for a pseudo open channel:
      | oc_priority | 14 |
    And "G" is subscribed to PC
    And + "A" has called group "G1" and stopped talking
    And + the channel hang time passes
    And + "C" calls group "G2":
      | basic_service_information | 37 |
    And + "G" queues for "H" at priority 5
    And + the call of "G2" may be displaced
    And + "B" takes a channel for "G1"
    And "G2" has received D-RELEASE:
      | call_identifier | $G2.call |
    Then + "G" gets through to "H"
