@terminal
Feature: Basic call - the floor of a simplex call (EN 300 392-1, D.2.3 to D.2.8)

  @id:BASIC-TERM-BV-020 @req:BASIC/D.2.7/b
  Scenario: The user stops talking
    Given + the user is in a call to "B"
    When + the user asks to cease transmission
    Then "SwMI" receives U-TX CEASED:
      | call_identifier | $A.call |

  @req:BASIC/D.2.3/c @req:BASIC/D.2.4/e
  Scenario Outline: The user asks for the floor, and it is <answer>
    Given + the user is in a call from "B"
    When "SwMI" sends D-TX CEASED:
      | call_identifier | $A.call |
    Then + the user is told of the floor as ceased
    When + the user asks to demand transmission
    Then "SwMI" receives U-TX DEMAND:
      | call_identifier    | $A.call |
      | tx_demand_priority | low     |
    When "SwMI" sends D-TX GRANTED:
      | call_identifier    | $A.call  |
      | transmission_grant | <answer> |
    Then + the user is told of the floor as <answer>

    Examples:
      | id                | answer      |
      | BASIC-TERM-BV-021 | granted     |
      | BASIC-TERM-BV-022 | not granted |
      | BASIC-TERM-BV-023 | queued      |

  @id:BASIC-TERM-BV-024 @req:BASIC/D.2.4/e
  Scenario: The user learns that the other user talks
    Given + the user is in a call from "B"
    And "SwMI" sends D-TX CEASED:
      | call_identifier | $A.call |
    When "SwMI" sends D-TX GRANTED:
      | call_identifier        | $A.call                 |
      | transmission_grant     | granted to another user |
      | transmitting_party_ssi | $B.ssi                  |
    Then + the user is told of the floor as granted to another user:
      | transmitting_party | $B.itsi |

  @id:BASIC-TERM-BV-025 @req:BASIC/D.2.8/b
  Scenario: The talking user is interrupted
    Given + the user is in a call to "B"
    When "SwMI" sends D-TX INTERRUPT:
      | call_identifier    | $A.call                 |
      | transmission_grant | granted to another user |
    Then + the user is told of the floor as interrupted

  @id:BASIC-TERM-BV-026 @req:BASIC/D.2.5/b @req:BASIC/D.2.5/c @req:BASIC/D.2.6/a
  Scenario: The terminal demands nothing from D-TX WAIT until D-TX CONTINUE
    Given + the user is in a call from "B"
    When "SwMI" sends D-TX WAIT:
      | call_identifier                 | $A.call     |
      | transmission_request_permission | not allowed |
    Then + the user is told of the floor as wait
    When + the user asks to demand transmission
    Then "SwMI" receives no U-TX DEMAND
    And "SwMI" may receive U-TX DEMAND or U-TX CEASED
    When + the user asks to cease transmission
    And "SwMI" sends D-TX CONTINUE:
      | call_identifier                 | $A.call |
      | transmission_request_permission | allowed |
    Then + the user is told of the floor as continue
    When + the user asks to demand transmission
    Then "SwMI" receives U-TX DEMAND:
      | call_identifier | $A.call |

  @id:BASIC-TERM-BV-027 @req:BASIC/D.2.6/b
  Scenario: A paused call continues with the floor granted to the user
    Given + the user is in a call to "B"
    And "SwMI" sends D-TX WAIT:
      | call_identifier                 | $A.call     |
      | transmission_request_permission | not allowed |
    And + the user is told of the floor as wait
    When "SwMI" sends D-TX GRANTED:
      | call_identifier    | $A.call |
      | transmission_grant | granted |
    Then + the user is told of the floor as granted
    When + the user asks to cease transmission
    Then "SwMI" receives U-TX CEASED:
      | call_identifier | $A.call |
    When "SwMI" sends D-TX CEASED:
      | call_identifier | $A.call |
    And + the user asks to demand transmission
    Then "SwMI" receives U-TX DEMAND:
      | call_identifier | $A.call |

  @id:BASIC-TERM-BV-028 @req:BASIC/D.2.8/c 
  Scenario: The user interrupts the talker with a pre-emptive demand
    Given + the user is in a call from "B"
    When + the user asks to demand transmission:
      | tx_demand_priority | 2 |
    Then "SwMI" receives U-TX DEMAND:
      | call_identifier    | $A.call     |
      | tx_demand_priority | pre-emptive |
