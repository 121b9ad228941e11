@swmi
Feature: Basic call - the floor of a call between networks (EN 300 392-1, C.4.4)

  @id:BASIC-SWMI-BV-081 @req:BASIC/C.4.4/e @pics:BASIC.isi&BASIC.caller_first
  Scenario: The originating SwMI controls the floor for both networks
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    When + "A" stops talking
    Then "N2" receives ISI-TX CEASED:
      | call | $N2.call |
    When "N2" sends ISI-TX DEMAND:
      | call | $N2.call |
    Then "N2" receives ISI-TX GRANTED:
      | call               | $N2.call |
      | transmission_grant | 0        |
    And + "A" is told that the floor is granted to another user
    When "N2" sends ISI-TX CEASED:
      | call | $N2.call |
    Then + "A" is told that it may ask for the floor

  @id:BASIC-SWMI-BV-082 @req:BASIC/C.4.4/f @pics:BASIC.isi
  Scenario: The terminating SwMI leaves the floor to the originating one
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    When "N2" sends ISI-TX CEASED:
      | call | $N2.call |
    Then + "B" is told that it may ask for the floor
    When + "B" demands the floor:
      | tx_demand_priority | high |
    Then "N2" receives ISI-TX DEMAND:
      | call               | $N2.call |
      | tx_demand_priority | 1        |
    And + "B" is not given the floor
    When "N2" sends ISI-TX GRANTED:
      | call               | $N2.call |
      | transmission_grant | 0        |
    Then + "B" is told that the floor is granted
    When + "B" stops talking
    Then "N2" receives ISI-TX CEASED:
      | call | $N2.call |

  @id:BASIC-SWMI-BV-052 @req:BASIC/D.2.8/a @req:BASIC/C.4.4/e @pics:BASIC.interrupt&BASIC.isi
  Scenario: A pre-emptive demand interrupts a talker in another SwMI
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    And + "A" stops talking
    And "N2" sends ISI-TX DEMAND:
      | call | $N2.call |
    And + "A" is told that the floor is granted to another user
    When + "A" demands the floor:
      | tx_demand_priority | pre-emptive |
    Then + "A" is told that the floor is granted
    And "N2" receives ISI-TX GRANTED:
      | call               | $N2.call |
      | transmission_grant | 1, 3     |

  @id:BASIC-SWMI-BI-003 @req:BASIC/C.4.4/e @pics:BASIC.isi
  Scenario: The originating SwMI takes no grant from the terminating one
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    And + "A" stops talking
    And $pixit.bridge.response_time passes
    When "N2" sends ISI-TX GRANTED:
      | call               | $N2.call |
      | transmission_grant | 0        |
    Then + "A" is not given the floor
    And + the call of "A" over "N2" goes on

  @id:BASIC-SWMI-BI-004 @req:BASIC/C.4.4/f @pics:BASIC.isi
  Scenario: The terminating SwMI grants nothing to the originating one
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    When "N2" sends ISI-TX DEMAND:
      | call | $N2.call |
    Then + the call of "B" over "N2" goes on

  @id:BASIC-SWMI-BV-089 @req:BASIC/C.4.4/g @pics:BASIC.transit
  Scenario: A transit SwMI passes a demand, its answer and the end of speech on
    Given + "A" of "N2" is in a transit call with "B" of "N3"
    When "N2" sends ISI-TX CEASED:
      | call | $N2.call |
    Then "N3" receives ISI-TX CEASED:
      | call | $N3.call |
    When "N3" sends ISI-TX DEMAND:
      | call | $N3.call |
    Then "N2" receives ISI-TX DEMAND:
      | call | $N2.call |
    When "N2" sends ISI-TX GRANTED:
      | call               | $N2.call |
      | transmission_grant | 0        |
    Then "N3" receives ISI-TX GRANTED:
      | call               | $N3.call |
      | transmission_grant | 0        |

  @id:BASIC-SWMI-BV-090 @req:BASIC/C.4.4/e @req:BASIC/D.2.3/a @pics:BASIC.isi
  Scenario: A caller that lets a user of another SwMI begin is not given the floor
    Given + "B" belongs to "N2"
    And + "A" calls "B" in "N2":
      | request_to_transmit_send_data | other may transmit |
    When + "N2" connects the call from "A"
    Then $A.grant matches 1, 3
    And "N2" has received ISI-CONNECT ACKNOWLEDGE:
      | transmission_grant | 0, 1 |
