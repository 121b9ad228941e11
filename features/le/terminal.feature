@terminal
Feature: Late Entry - in a terminal (ETR 120, G.3.1 and G.4.2.2)

  @req:LE/G.4.1.1/b
  Scenario Outline: The terminal joins on <indication> and can talk
    When + the user listens to group "G1":
      | notification_indicator | <mark> |
    Then "user" has received TNCC-SETUP indication:
      | called_party           | $G1.gtsi     |
      | notification_indicator | <mark>, omit |
    And "SwMI" receives no U-INFO
    When + the SwMI frees the floor of "G1"
    Then + the user demands the floor

    Examples:
      | id             | indication         | mark |
      | LE-TERM-BV-001 | a marked broadcast | 0    |
      | LE-TERM-BV-002 | a plain D-SETUP    | omit |

  @id:LE-TERM-BV-003 @req:LE/G.4.1.1/b
  Scenario: The terminal joins a call in which nobody talks, and gets the floor
    Given "user" may receive TNCC-TX indication:
      | transmission_status | not granted, ceased |
    When + the user listens to group "G1":
      | notification_indicator | 0 |
      | transmission_grant     | 1 |
    Then "user" has received no TNCC-SETUP indication:
      | transmission_grant | 0, 3 |
    When + the user demands the floor
    Then + the SwMI grants the floor

  @id:LE-TERM-BV-004 @req:LE/G.4.2.2.2.2/f
  Scenario: Indications of the running call do not disturb the talker
    Given + the user listens to group "G1":
      | notification_indicator | 0 |
    And + the SwMI frees the floor of "G1"
    And + the user demands the floor
    And + the SwMI grants the floor
    When + the SwMI announces call 21 of "G1":
      | notification_indicator | 0      |
      | calling_party_ssi      | $A.ssi |
    Then "user" receives no TNCC-SETUP indication or TNCC-TX indication
    And + the user gives up the floor

  @id:LE-TERM-IN-001 @req:LE/G.4.3.15/b
  Scenario: The user learns the priority of the announced call
    When + the user listens to group "G1":
      | notification_indicator | 0 |
      | call_priority          | 9 |
    Then "user" has received TNCC-SETUP indication:
      | call_priority | 9 |

  @id:LE-TERM-BV-005 @req:LE/G.3.1/d @pics:LE.terminal_acknowledgement
  Scenario: The terminal acknowledges its late entry once
    When + the user listens to group "G1":
      | basic_service_information | 8 |
      | notification_indicator    | 1 |
    Then "SwMI" receives LE INFORM2 ACK in U-INFO:
      | call_identifier | $A.call |
    When + the SwMI announces call 21 of "G1":
      | basic_service_information | 8 |
      | notification_indicator    | 1 |
    Then "SwMI" should receive no U-INFO
    And + the SwMI frees the floor of "G1"

  @req:LE/G.3.1/e @pics:LE.terminal_paging
  Scenario Outline: A paged terminal responds, and joins <call> when the channel is given
    When + the SwMI pages "G1" for call 21:
      | basic_service_information | <code> |
    Then "SwMI" receives LE INFORM3 ACK in U-INFO:
      | call_identifier | $A.call |
    When + the SwMI announces call 21 of "G1":
      | basic_service_information | <code> |
      | notification_indicator    | <mark> |
    Then "user" has received TNCC-SETUP indication:
      | call | $A.call |
    And "SwMI" should receive no U-INFO
    And + the SwMI frees the floor of "G1"

    Examples:
      | id             | pics                        | call                 | code | mark |
      | LE-TERM-BV-006 | LE.terminal                 | a group call         | 4    | 0    |
      | LE-TERM-BV-007 | LE.terminal_acknowledgement | an acknowledged call | 8    | 1    |

  @id:LE-TERM-BV-008 @req:LE/G.4.2.2.2.2/e @pics:LE.terminal_forced
  Scenario: Forced late entry takes the terminal to the call of higher priority
    Given + the user listens to group "G1":
      | call_priority | 3 |
    And "user" may receive TNCC-RELEASE indication:
      | call | 21 |
    And "SwMI" may receive U-DISCONNECT:
      | call_identifier | 21 |
    When + the user joins call 22 of "G2":
      | notification_indicator | 0  |
      | call_priority          | 12 |
    And + the SwMI announces call 21 of "G1":
      | notification_indicator | 0 |
      | call_priority          | 3 |
    Then "user" receives no TNCC-SETUP indication
    And + the SwMI frees the floor of "G2"

  @id:LE-TERM-BV-014 @req:LE/G.4.1.1/b
  Scenario: A terminal that was out of coverage at the set-up joins on the next indication
    Given "operator" sends lose coverage
    And + the SwMI announces call 21 of "G1"
    And "user" receives no TNCC-SETUP indication
    When "operator" sends regain coverage
    And $pixit.bridge.response_time passes
    Then + the user listens to group "G1":
      | notification_indicator | 0 |
    And + the SwMI frees the floor of "G1"

  @req:LE/G.4.2.2.2.2/g @req:LE/G.4.1.1/b @pics:LE.terminal_forced
  Scenario Outline: A terminal in a call of priority <own> joins one of priority <other> only afterwards
    Given + the user listens to group "G1":
      | call_priority | <own> |
    And "user" may receive TNCC-SETUP indication or TNCC-COMPLETE confirm or TNCC-TX indication:
      | call | 22 |
    When + the SwMI announces call 22 of "G2":
      | notification_indicator | 0       |
      | call_priority          | <other> |
    Then + the SwMI frees the floor of "G1"
    When + the SwMI releases group "G1"
    And + the SwMI announces call 22 of "G2":
      | notification_indicator | 0       |
      | call_priority          | <other> |
    Then "user" has received TNCC-SETUP indication:
      | call | 22 |
    And $A.call is 22
    And + the SwMI frees the floor of "G2"

    Examples:
      | id             | own | other |
      | LE-TERM-BV-015 | 5   | 3     |
      | LE-TERM-BV-016 | 14  | 14    |
