@swmi
Feature: Access Priority - the broadcast level (ETR 120, B.4.2.2.2)

  @req:AP/B.4.2.2.2/a
  Scenario Outline: The SwMI broadcasts level <level> to users with and without the service
    Given "A" is subscribed to AP
    When + the SwMI regulates access to level <level>
    Then + "A" hears access level <level>
    And + "B" hears access level <level>

    Examples:
      | id             | level |
      | AP-SWMI-BV-001 | 0     |
      | AP-SWMI-BV-002 | 4     |
      | AP-SWMI-BV-003 | 7     |

  @id:AP-SWMI-TI-001 @req:AP/B.4.2.2.2/b
  Scenario: The broadcast is repeated within the declared period
    Given + the SwMI regulates access to level 3
    And + "A" hears access level 3
    When $pixit.bridge.response_time passes
    Then + "A" hears access level 3
    When $pixit.bridge.response_time passes
    Then + "A" hears access level 3

  @id:AP-SWMI-BV-004 @req:AP/B.4.2.2.2/a @req:AP/B.4.1.1/a
  Scenario: Once the congestion is over, only the lowest level is broadcast
    Given + the SwMI regulates access to level 5
    And + "A" hears access level 5
    When + the SwMI regulates access to level 0
    Then + "A" hears access level 0
    And "A" receives no AP BROADCAST for $pixit.AP.broadcast_period + $pixit.bridge.timer_tolerance:
      | level | not 0 |

  @id:AP-SWMI-BV-005 @req:AP/B.4.2.2.2/f
  Scenario: A call that exists goes on when the level rises above that of its users
    Given + "A" is in a call with "B"
    When + the SwMI regulates access to level 7
    Then + "A" hears access level 7
    And + "A" clears the call with "B"

  @id:AP-SWMI-BV-006 @req:AP/B.4.2.2.2/c
  Scenario: A user whose level is admitted makes its call as usual
    Given "A" is subscribed to AP
    And "A" is set up with:
      | ap_level | 4 |
    And + the SwMI regulates access to level 4
    And + "A" hears access level 4
    When + "A" is in a call with "B"

  @id:AP-SWMI-BV-007 @req:AP/B.4.1.1/b
  Scenario: A high access level takes no channel from a call
    Given + the SwMI can carry 1 at once
    And "A" is subscribed to AP
    And "A" is set up with:
      | ap_level | 7 |
    And + "C" is in a call with "D"
    When + "A" tries "B" at priority 0
    Then + "A" does not get through to "B"
    And + "C" clears the call with "D"
