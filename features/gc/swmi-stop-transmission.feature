@swmi
Feature: Group call - stop-transmission order (ETR 120, A.1.8, A.2.8 and A.3.8)

  @pics:GC.interrupt
  Scenario Outline: A pre-emptive demand stops the talker, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    When + "B" interrupts "A" in "G1":
      | tx_demand_priority | 2 |
    Then + "B" is still talking in "G1"

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-068 | GC/A.1.8/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-069 | GC/A.2.8/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-070 | GC/A.3.8/a | GC.quasi_trunking        | quasi-transmission |

  @id:GC-SWMI-BV-071 @req:GC/A.1.8/a @pics:GC.interrupt
  Scenario: An emergency demand stops a talker of pre-emptive priority
    Given + "A" has called group "G1" and stopped talking
    And + "B" talks in "G1":
      | tx_demand_priority | 2 |
    When + "C" interrupts "B" in "G1":
      | tx_demand_priority | 3 |
    Then + "C" is still talking in "G1"

  @req:GC/A.1.8/b @pics:GC.interrupt
  Scenario Outline: A demand of priority <demand> does not stop a talker of priority <talker>
    Given + "A" has called group "G1" and stopped talking
    And + "B" talks in "G1":
      | tx_demand_priority | <talker> |
    When + "C" demands the floor in "G1":
      | tx_demand_priority | <demand> |
    Then + "C" is queued or refused in "G1"
    And + "B" keeps the floor in "G1"

    Examples:
      | id             | talker | demand |
      | GC-SWMI-BV-072 | 3      | 2      |
      | GC-SWMI-BV-073 | 2      | 2      |

  @id:GC-SWMI-BV-074 @req:GC/A.1.8/c @pics:!GC.interrupt
  Scenario: Without the order, pre-emptive and emergency demands are answered like any other
    Given + "A" calls group "G1"
    When + "B" demands the floor in "G1":
      | tx_demand_priority | 2 |
    Then + "B" is queued or refused in "G1"
    When + "C" demands the floor in "G1":
      | tx_demand_priority | 3 |
    Then + "C" is queued or refused in "G1"
    And + "A" keeps the floor in "G1"
    And "any user" may receive D-TX GRANTED
    When + "A" hands over in "G1"
    Then "G1" receives D-TX CEASED or D-TX GRANTED or D-INFO:
      | call_identifier | $G1.call |
    And "G1" may receive D-TX GRANTED

  @id:GC-SWMI-BI-001 @req:GC/A.1.3/d @pics:GC.interrupt
  Scenario: The late U-TX CEASED of a stopped talker leaves the new talker alone
    Given + "A" calls group "G1"
    And + "B" interrupts "A" in "G1":
      | tx_demand_priority | 2 |
    And "A" may receive D-TX CEASED:
      | call_identifier | $G1.call |
    When + "A" gives up the floor in "G1"
    Then + "B" keeps the floor in "G1"
    And + "B" is still talking in "G1"

  @id:GC-SWMI-BV-120 @req:GC/A.1.8/a @req:GC/A.1.3/f @pics:GC.interrupt&GC.queue
  Scenario: A queued user that takes the floor by priority gets no second turn
    Given + "A" calls group "G1"
    And + "B" is queued in "G1"
    When + "B" interrupts "A" in "G1":
      | tx_demand_priority | 2 |
    And + "B" stops talking in "G1"
    Then + "C" talks in "G1"
