@swmi
Feature: Pre-emptive Priority Call - between networks (EN 300 392-12-16, 5.2.7; ETR 120, D.4.4)

  @req:PPC/6.12/a @pics:BASIC.isi
  Scenario Outline: Priority <priority> goes to the SwMI of the called user
    Given "A" is subscribed to PPC
    And + "B" belongs to "N2"
    When + "A" dials the ITSI of "B":
      | call_priority | <priority> |
    Then + "N2" is offered a call from "A" to "B":
      | call_priority | <priority> |

    Examples:
      | id              | priority |
      | PPC-SWMI-BV-045 | 12       |
      | PPC-SWMI-BV-046 | 15       |

  @req:PPC/5.3.3.1/f @req:PPC/5.2.7.1/a @pics:BASIC.isi
  Scenario Outline: A call from another SwMI keeps priority <priority>
    Given + "A" belongs to "N2"
    When + "A" in "N2" dials "B":
      | call_priority | <priority> |
    Then + "B" is offered a call from "A":
      | call_priority | <priority> |

    Examples:
      | id              | priority |
      | PPC-SWMI-BV-047 | 13       |
      | PPC-SWMI-BV-048 | 15       |

  @id:PPC-SWMI-BV-049 @req:PPC/5.3.3.1/f @req:PPC/5.2.7.1/a @pics:GC.isi
  Scenario: A group call of another SwMI keeps the emergency priority
    Given + "A" belongs to "N2"
    And + group "G1" belongs to "N2"
    And "G1" is set up with:
      | members | B, C |
    When the time is noted as $G1.offered
    And + "A" in "N2" dials group "G1":
      | call_priority | 15 |
    Then + "N2" completes the call of "G1":
      | call_priority | 15 |

  @id:PPC-SWMI-BV-050 @req:PPC/5.2.7.1/b @req:PPC/5.2.7.3/a @pics:BASIC.isi @pics:PPC.from_peer
  Scenario: A call from another SwMI takes a channel
    Given + the SwMI can carry 1 at once
    And + "A" belongs to "N2"
    And + "C" is in a call with "D"
    And + "C" may be pre-empted
    And + "D" may be pre-empted
    When + "A" in "N2" is in a call with "B":
      | call_priority | 15 |
    Then + "C" has lost its call
    And + "D" has lost its call

  @id:PPC-SWMI-BV-051 @req:PPC/5.2.7.2/a @pics:BASIC.isi @pics:PPC.from_peer
  Scenario: A call from another SwMI takes a busy user
    Given + "A" belongs to "N2"
    And + "B" is in a call with "C"
    And + "B" may be pre-empted
    And + "C" may be pre-empted
    When + "A" in "N2" is in a call with "B":
      | call_priority | 15 |
    Then + "C" has lost its call

  @id:PPC-SWMI-BV-052 @req:PPC/5.2.7.2/b @pics:BASIC.isi @pics:PPC.from_peer @pics:PPC.keeps_group
  Scenario: A call from another SwMI takes a member out of a group call that goes on
    Given + "A" belongs to "N2"
    And "G1" is set up with:
      | members | B, C |
    And + "C" calls group "G1"
    And $B.call is $G1.call
    And + "B" may be pre-empted
    And + "G1" may hear that a member was taken
    When + "A" in "N2" is in a call with "B":
      | call_priority | 15 |
    Then + "C" is still talking in "G1"

  @id:PPC-SWMI-BV-093 @req:PPC/5.2.7.2/c @req:PPC/5.2.7.1/c @pics:GC.isi
  Scenario: A member leaves its individual call, unwarned, for a pre-emptive group call of another SwMI
    Given + "A" belongs to "N2"
    And + group "G1" belongs to "N2"
    And "G1" is set up with:
      | members | B |
    And + "B" is in a call with "C"
    And + "B" may lose its call
    And + "C" may be pre-empted
    When + "A" in "N2" calls group "G1":
      | call_priority | 15 |
    And + "B" hangs up:
      | disconnect_cause | pre-empted |
    Then "B" has received D-RELEASE:
      | call_identifier | $B.call |
    And + "C" has lost its call
    And "B" has received no PPC IMPENDING-PRE-EMPTION

  @id:PPC-SWMI-BV-053 @req:PPC/5.3.3.1/g @pics:BASIC.isi @pics:!PPC.from_peer
  Scenario: A SwMI that takes nothing for other networks leaves its calls alone
    Given + "A" belongs to "N2"
    And + "B" is in a call with "C"
    When + "A" in "N2" dials "B":
      | call_priority | 15 |
    Then + "N2" is disconnected
    And + "B" clears the call with "C"

  @req:PPC/D.4.4/a
  Scenario Outline: The network <peer> of the other user learns of the pre-emption
    Given "A" is subscribed to PPC
    And + "C" belongs to "<peer>"
    And + "B" is in a call with "C" in "<peer>"
    When + "A" takes "B" from "<peer>" at priority 15

    Examples:
      | id              | pics          | peer |
      | PPC-SWMI-BV-054 | BASIC.isi     | N2   |
      | PPC-SWMI-BV-055 | BASIC.gateway | GW   |

  @id:PPC-SWMI-TI-006 @req:PPC/D.4.4/a @req:PPC/6.12/a @pics:BASIC.isi @pics:PPC.warning
  Scenario: The warning goes to the SwMI of the other user, for that user
    Given + "A" warns for 5 seconds
    And + "C" belongs to "N2"
    And + "B" is in a call with "C" in "N2"
    When + "A" calls "B", who lets the warning run out
    Then "N2" receives PPC IMPENDING-PRE-EMPTION:
      | call                | $N2.call     |
      | time_to_pre_emption | 5, omit      |
      | at                  | ? -> $warned |
    And "N2" receives no ISI-DISCONNECT until $warned + 5 s - $pixit.bridge.timer_tolerance
    And "N2" may receive ISI-DISCONNECT
    And + "B" answers "A" after the time to pre-emption
    And + "N2" has lost its call

  @id:PPC-SWMI-BV-056 @req:PPC/D.4.4/a @req:PPC/6.12/a @pics:BASIC.isi
  Scenario: The warning and the pre-emption of another SwMI reach the user here
    Given + "C" belongs to "N2"
    And + "B" is in a call with "C" in "N2"
    When "N2" sends PPC IMPENDING-PRE-EMPTION in ISI-INFO:
      | call                | $N2.call |
      | routeing            | 1        |
      | time_to_pre_emption | 3        |
    Then "B" receives PPC IMPENDING-PRE-EMPTION:
      | call_identifier     | $B.call |
      | time_to_pre_emption | 3       |
    When + "N2" disconnects:
      | cause | pre-empted |
    Then + "B" has lost its call

  @id:PPC-SWMI-BI-012 @req:PPC/D.4.4/b @pics:BASIC.gateway
  Scenario: A busy user of a public network is not pre-empted
    Given "A" is subscribed to PPC
    And + "B" belongs to "GW"
    When + "A" calls busy "B" in "GW":
      | call_priority | 15 |
    Then "GW" receives no ISI-SETUP

  @req:PPC/5.2.6/a @req:PPC/5.2.6/b @req:PPC/5.3.5/a @pics:BASIC.migration
  Scenario Outline: A visitor's <request> goes to its home, and the answer comes back
    Given + "A" is a visitor from "N2"
    When "A" sends PPC <request> in U-FACILITY:
      | routeing                 | 1            |
      | subscribers[1].ssi       | $A.ssi       |
      | subscribers[1].extension | $A.extension |
    Then "N2" receives PPC <request>:
      | source                   | $A.itsi      |
      | subscribers[1].ssi       | $A.ssi       |
      | subscribers[1].extension | $A.extension |
    When "N2" sends PPC <request> ACK in ISI-FACILITY:
      | routeing                 | 5              |
      | destination              | $A.itsi        |
      | subscribers[1].ssi       | $A.ssi         |
      | subscribers[1].extension | $A.extension   |
      | <result>                 | not authorized |
    Then "A" receives PPC <request> ACK:
      | subscribers[1].ssi       | $A.ssi         |
      | subscribers[1].extension | $A.extension   |
      | <result>                 | not authorized |

    Examples:
      | id              | request     | result                   |
      | PPC-SWMI-BV-057 | INTERROGATE | result_for_interrogation |
      | PPC-SWMI-BV-058 | WITHDRAW    | result_for_withdrawal    |

  @id:PPC-SWMI-BV-059 @req:PPC/6.12/a @req:PPC/5.3.2.3/a @pics:BASIC.migration @pics:PPC.interrogation
  Scenario: The home answers a user who is in another SwMI, with its full identity
    Given "A" is subscribed to PPC
    And + "A" has migrated to "N2"
    When "N2" sends PPC INTERROGATE in ISI-FACILITY:
      | routeing                 | 6            |
      | source                   | $A.itsi      |
      | subscribers[1].ssi       | $A.ssi       |
      | subscribers[1].extension | $A.extension |
    Then "N2" receives PPC INTERROGATE ACK:
      | destination              | $A.itsi      |
      | subscribers[1].ssi       | $A.ssi       |
      | subscribers[1].extension | $A.extension |
      | result_for_interrogation | accepted     |
