@swmi
Feature: Late Entry - acknowledgement and paging (ETR 120, G.3.1)

  Background:
    Given "G1" is subscribed to LE

  @id:LE-SWMI-BV-012 @req:LE/G.3.1/b @pics:LE.acknowledgement
  Scenario: An acknowledged call asks late members to answer, and goes on asking
    Given "G1" is set up with:
      | le_type | acknowledgement |
    When + "A" calls group "G1":
      | basic_service_information | 8 |
    Then + "G1" is announced:
      | notification_indicator    | 1       |
      | basic_service_information | 8       |
      | channel                   | traffic |
    When "B" sends LE INFORM2 ACK in U-INFO:
      | call_identifier | $G1.call |
      | poll_response   | 1        |
    Then + "G1" is still announced:
      | notification_indicator | 1 |
    And + "A" is still talking in "G1"

  @id:LE-SWMI-BV-013 @req:LE/G.3.1/b @pics:LE.acknowledgement&LE.broadcast
  Scenario: An unacknowledged call asks for no acknowledgement
    Given "G1" is set up with:
      | le_type | acknowledgement |
    When + "A" calls group "G1"
    Then + "G1" is announced:
      | notification_indicator | 0, omit |

  @req:LE/G.3.1/c @pics:LE.paging
  Scenario Outline: A cell without a channel is paged for <call> until a member responds
    Given "G1" is set up with:
      | le_type | paging |
    And "B" is set up with:
      | cell | 2 |
    When + "A" calls group "G1":
      | basic_service_information | <code> |
    Then + "G1" is announced:
      | notification_indicator | 2             |
      | channel                | control, omit |
      | cell                   | 2, omit       |
    And + "G1" is announced again:
      | notification_indicator | 2             |
      | channel                | control, omit |
      | cell                   | 2, omit       |
    When "B" sends LE INFORM3 ACK in U-INFO:
      | call_identifier | $G1.call |
      | poll_response   | 1        |
      | cell            | 2        |
    Then one of these is received:
      | "G1"                   | D-SETUP  |
      | call_identifier        | $G1.call |
      | notification_indicator | <mark>   |
      | channel                | traffic  |
      | cell                   | 2, omit  |
      | "B"                    | D-SETUP  |
      | call_identifier        | $G1.call |
      | notification_indicator | <mark>   |
      | channel                | traffic  |
    And "G1" receives no D-SETUP for $pixit.LE.interval + $pixit.bridge.timer_tolerance:
      | notification_indicator | 2       |
      | cell                   | 2, omit |
    # The caller's cell has had the channel from the start.
    And "G1" has received no D-SETUP:
      | notification_indicator | 2 |
      | cell                   | 1 |

    Examples:
      | id             | pics               | call                 | code | mark    |
      | LE-SWMI-BV-014 | LE.broadcast       | a group call         | 4    | 0, omit |
      | LE-SWMI-BV-015 | LE.acknowledgement | an acknowledged call | 8    | 1       |
