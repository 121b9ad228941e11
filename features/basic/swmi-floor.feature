@swmi
Feature: Basic call - the floor of a simplex call (EN 300 392-1, D.2.3 to D.2.8)

  @id:BASIC-SWMI-BV-040 @req:BASIC/D.2.4/a @req:BASIC/D.2.4/b @req:BASIC/D.2.7/a @pics:BASIC.caller_first
  Scenario: The caller talks first, then the called user, and the caller clears
    Given + "A" alerts "B"
    When + "B" answers
    Then + "A" is connected as the caller:
      | transmission_grant | granted |
    And + "B" is connected as the called user:
      | transmission_grant | not granted, granted to another user |
    And "B" has received no D-SETUP:
      | transmission_grant | granted |
    When + "A" stops talking
    Then + "B" is told that it may ask for the floor
    And + "B" takes the free floor from "A"
    When + "B" stops talking
    Then + "A" is told that it may ask for the floor
    And + the call of "A" with "B" goes on

  @id:BASIC-SWMI-BV-041 @req:BASIC/D.2.3/a @req:BASIC/D.2.3/e
  Scenario: A caller that lets the other user begin should not get the floor, and never both do
    Given + "A" alerts "B":
      | request_to_transmit_send_data | other may transmit |
    When + "B" answers "A"
    # Granted is 0, so the sum is 0 only if both have the floor.
    Then $grants is $A.grant + $B.grant
    And $grants matches 1..4
    And "A" should have received no D-CONNECT:
      | transmission_grant | granted |
    And "B" should have received D-CONNECT ACKNOWLEDGE or D-TX GRANTED:
      | transmission_grant | granted |

  @id:BASIC-SWMI-BV-053 @req:BASIC/D.2.3/d @pics:BASIC.caller_first
  Scenario: The caller of a direct call talks first
    Given + "A" calls "B":
      | hook_method_selection | direct |
    When + "B" answers
    Then + "A" is connected as the caller:
      | transmission_grant | granted |
    And + "B" is connected as the called user:
      | transmission_grant | not granted, granted to another user |

  @id:BASIC-SWMI-BV-054 @req:BASIC/D.2.3/f @pics:!BASIC.caller_first
  Scenario: The users are neither both given the floor nor both told that the other has it
    Given + "A" alerts "B"
    When + "B" answers "A"
    # Granted is 0, and granted to another user is 3.
    Then $grants is $A.grant + $B.grant
    And $grants matches 1..5

  @req:BASIC/D.2.4/b @req:BASIC/D.2.7/a
  Scenario Outline: The <who> takes the free floor and gives it up
    Given + "A" is in a silent call with "B"
    When + "<talker>" takes the free floor from "<listener>"
    And + "<talker>" stops talking
    Then + "<listener>" is told that it may ask for the floor
    And "<talker>" has received no D-TX CEASED:
      | transmission_request_permission | not allowed |

    Examples:
      | id                | who         | talker | listener |
      | BASIC-SWMI-BV-042 | caller      | A      | B        |
      | BASIC-SWMI-BV-043 | called user | B      | A        |

  @id:BASIC-SWMI-BV-044 @req:BASIC/D.2.4/c
  Scenario: An ordinary demand during speech is answered, and the talker keeps the floor
    Given + "A" talks in a call with "B"
    When + "B" demands the floor
    Then + "B" is told that the floor is queued, not granted
    And + "A" keeps the floor from "B"

  @id:BASIC-SWMI-BV-045 @req:BASIC/D.2.4/d @pics:BASIC.queue
  Scenario: A queued demand is served once, when the talker stops
    Given + "A" talks in a call with "B"
    When + "B" demands the floor
    Then + "B" is told that the floor is queued
    When + "A" stops talking
    Then + "B" is told that the floor is granted
    And + "A" is told that the floor is granted to another user
    When + "B" stops talking
    Then + "A" is told that it may ask for the floor
    And + "A" is not given the floor

  @id:BASIC-SWMI-BV-046 @req:BASIC/D.2.5/a @pics:BASIC.queue
  Scenario: A queued demand is withdrawn
    Given + "A" talks in a call with "B"
    And + "B" demands the floor
    And + "B" is told that the floor is queued
    When + "B" stops talking
    Then "A" receives no D-TX CEASED
    When + "A" stops talking
    Then + "B" is told that it may ask for the floor
    And + "B" is not given the floor

  @id:BASIC-SWMI-BV-047 @req:BASIC/D.2.4/c @pics:!BASIC.queue
  Scenario: A refused demand is not served later
    Given + "A" talks in a call with "B"
    When + "B" demands the floor
    Then + "B" is told that the floor is not granted
    When + "A" stops talking
    Then + "B" is told that it may ask for the floor
    And + "B" is not given the floor

  @req:BASIC/D.2.8/a @pics:BASIC.interrupt
  Scenario Outline: A demand of <priority> priority interrupts the talker
    Given + "A" talks in a call with "B"
    When + "B" demands the floor:
      | tx_demand_priority | <priority> |
    Then "A" receives D-TX INTERRUPT:
      | call_identifier    | $A.call                              |
      | transmission_grant | not granted, granted to another user |
    And + "B" is told that the floor is granted
    When + "B" stops talking
    Then + "A" is told that it may ask for the floor

    Examples:
      | id                | priority    |
      | BASIC-SWMI-BV-048 | pre-emptive |
      | BASIC-SWMI-BV-049 | emergency   |

  @id:BASIC-SWMI-BI-001 @req:BASIC/D.2.3/b
  Scenario: A talker that asks again does not hand the floor to the listener
    Given + "A" talks in a call with "B"
    When + "A" demands the floor
    Then + "A" keeps the floor from "B"
    When + "A" stops talking
    Then + "B" is told that it may ask for the floor

  @id:BASIC-SWMI-BI-002 @req:BASIC/D.2.3/b
  Scenario: The listener cannot end the talker's turn
    Given + "A" talks in a call with "B"
    When + "B" stops talking
    Then "A" receives no D-TX CEASED
    When + "A" stops talking
    Then + "B" is told that it may ask for the floor

  @req:BASIC/D.2.4/c
  Scenario Outline: A demand of <priority> priority does not interrupt <where>
    Given + "A" talks in a call with "B"
    When + "B" demands the floor:
      | tx_demand_priority | <priority> |
    Then + "B" is told that the floor is queued, not granted
    And + "A" keeps the floor from "B"

    Examples:
      | id                | pics             | priority    | where                     |
      | BASIC-SWMI-BV-050 | BASIC.swmi       | high        | the talker                |
      | BASIC-SWMI-BV-051 | !BASIC.interrupt | pre-emptive | where the SwMI never does |
