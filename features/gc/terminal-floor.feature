@terminal
Feature: Group call - the floor in a terminal (ETR 120, A.1.3 to A.1.8 and A.2.7)

  @id:GC-TERM-BV-013 @req:GC/A.1.3/t1 @req:GC/A.1.7/t1
  Scenario: The user asks for the floor, has it only when granted, and gives it up
    Given + the user listens to group "G1"
    And + the SwMI frees the floor of "G1"
    When + the user demands the floor
    Then "SwMI" has received U-TX DEMAND:
      | tx_demand_priority | 0, 1 |
    And + the user is not given the floor
    When + the SwMI grants the floor
    Then + the user gives up the floor

  @id:GC-TERM-BV-014 @req:GC/A.1.4/t1
  Scenario: A queued demand is granted later
    Given + the user listens to group "G1"
    When + the user's demand is queued with grant 2
    Then + the user is not given the floor
    And + the SwMI grants the floor

  @id:GC-TERM-BV-015 @req:GC/A.1.4/t1
  Scenario: After a refusal the user can ask again
    Given + the user listens to group "G1"
    When + the user's demand is not granted with grant 1
    And + the SwMI frees the floor of "G1"
    Then + the user demands the floor

  @id:GC-TERM-BV-016 @req:GC/A.1.5/t2
  Scenario: The user withdraws a queued demand
    Given + the user listens to group "G1"
    And + the user's demand is queued with grant 2
    Then + the user gives up the floor

  @id:GC-TERM-BV-017 @req:GC/A.1.4/t2
  Scenario: A listener learns who talks
    Given + the user listens to group "G1"
    And + the SwMI frees the floor of "G1"
    When + the SwMI gives the floor of "G1" to "C"
    Then + the user is told of the floor as granted to another user:
      | transmitting_party | $C.itsi, omit |

  @id:GC-TERM-BV-018 @req:GC/A.1.4/t2
  Scenario: The talker keeps the floor when the group is told that it talks
    Given + the user listens to group "G1"
    And + the SwMI frees the floor of "G1"
    And + the user demands the floor
    And + the SwMI grants the floor
    When + the SwMI gives the floor of "G1" to "A"
    Then "user" receives no TNCC-TX indication:
      | transmission_status | not granted, granted to another user, ceased, interrupted |
    And + the user gives up the floor

  @id:GC-TERM-BV-029 @req:GC/A.1.4/t2
  Scenario: The caller keeps its first turn when the group is told that it talks
    Given + the user calls group "G1"
    When + the SwMI gives the floor of "G1" to "A"
    Then "user" receives no TNCC-TX indication:
      | transmission_status | not granted, granted to another user, ceased, interrupted |
    And + the user gives up the floor

  @id:GC-TERM-BV-019 @req:GC/A.2.7/t1
  Scenario: On the control channel the terminal stays in the call
    Given + the user listens to group "G1"
    When + the SwMI frees the floor of "G1":
      | channel | control |
    And + the SwMI gives the floor of "G1" to "C":
      | channel | traffic |
    Then + the user is told of the floor as granted to another user
    When + the SwMI frees the floor of "G1":
      | channel | control |
    And + the user demands the floor
    Then + the SwMI grants the floor:
      | channel | traffic |

  @id:GC-TERM-BV-020 @req:GC/A.1.5/t1 @req:GC/A.1.6/t1
  Scenario: During a pause no demand is sent; afterwards it is
    Given + the user listens to group "G1"
    And + the SwMI frees the floor of "G1"
    And + the user may be told of the floor as not granted
    When + the SwMI pauses the call of "G1"
    And + the user asks to demand transmission
    Then "SwMI" receives no U-TX DEMAND
    And "SwMI" may receive U-TX CEASED
    When + the user asks to cease transmission
    And "SwMI" sends D-TX CONTINUE:
      | to                              | G1      |
      | call_identifier                 | $A.call |
      | transmission_request_permission | 0       |
    Then + the user is told of the floor as continue
    And + the user demands the floor

  @id:GC-TERM-BV-021 @req:GC/A.1.6/t1
  Scenario: After a pause the talker has the floor again
    Given + the user calls group "G1"
    When + the SwMI pauses the call of "G1"
    And + the user may be told of the floor as continue
    And + the SwMI grants the floor:
      | channel | traffic |
    Then + the user gives up the floor

  @req:GC/A.1.8/t1 @pics:GC.terminal_priority_demand
  Scenario Outline: A demand of priority <priority> is sent during speech
    Given + the user listens to group "G1"
    When + the user demands the floor:
      | tx_demand_priority | <priority> |
    Then "SwMI" has received U-TX DEMAND:
      | tx_demand_priority | <priority> |
    And + the SwMI grants the floor

    Examples:
      | id             | priority |
      | GC-TERM-BV-022 | 2        |
      | GC-TERM-BV-023 | 3        |

  @id:GC-TERM-BV-024 @req:GC/A.1.8/t2
  Scenario: The talker is stopped, and can ask again later
    Given + the user calls group "G1"
    And "SwMI" may receive U-TX CEASED:
      | call_identifier | $A.call |
    When "SwMI" sends D-TX INTERRUPT:
      | call_identifier        | $A.call |
      | transmission_grant     | 3       |
      | transmitting_party_ssi | $B.ssi  |
    Then + the user is told of the floor as interrupted:
      | transmitting_party | $B.itsi, omit |
    And + the user may be told of the floor as granted to another user
    When + the SwMI frees the floor of "G1"
    Then + the user demands the floor

  @id:GC-TERM-BV-026 @req:GC/A.1.8/t2
  Scenario: The talker learns from a PDU to the group that another user has the floor
    Given + the user calls group "G1"
    And "SwMI" may receive U-TX CEASED
    And + the user may be told of the floor as granted to another user
    When "SwMI" sends D-TX INTERRUPT:
      | to                     | G1      |
      | call_identifier        | $A.call |
      | transmission_grant     | 3       |
      | transmitting_party_ssi | $B.ssi  |
    Then + the user is told of the floor as interrupted
    And + the SwMI frees the floor of "G1"

  @id:GC-TERM-BV-027 @req:GC/A.1.4/t2
  Scenario: The user who has just stopped learns that a queued user talks, though the SwMI names nobody
    Given + the user calls group "G1"
    And + the user gives up the floor
    When + the SwMI gives the floor of "G1" to "B":
      | transmitting_party_ssi | omit |
    Then + the user is told of the floor as granted to another user
