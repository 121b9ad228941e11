@terminal
Feature: Priority Call - the calls of a terminal (ETR 120, C.4.1.1 and C.4.2.2.2)

  @req:PC/C.4.2.2.2/a
  Scenario Outline: U-SETUP carries priority <priority>
    Given "A" is subscribed to PC
    When "user" sends TNCC-SETUP request:
      | called_party  | $B.itsi    |
      | call_priority | <priority> |
    Then "SwMI" receives U-SETUP:
      | called_party_ssi | $B.ssi     |
      | call_priority    | <priority> |

    Examples:
      | id             | priority |
      | PC-TERM-BV-001 | 1        |
      | PC-TERM-BV-002 | 6        |
      | PC-TERM-BV-003 | 11       |

  @id:PC-TERM-BV-004 @req:PC/C.4.2.2.2/a @pics:GC.terminal
  Scenario: U-SETUP of a group call carries its priority
    Given "A" is subscribed to PC
    When "user" sends TNCC-SETUP request:
      | called_party              | $G1.gtsi |
      | basic_service_information | 4        |
      | call_priority             | 9        |
    Then "SwMI" receives U-SETUP:
      | called_party_ssi | $G1.ssi |
      | call_priority    | 9       |

  @id:PC-TERM-BV-005 @req:PC/C.4.1.1/a @pics:PC.terminal_shows
  Scenario: The called user is told the priority
    When + the user is alerted to a call from "B":
      | call_priority | 7 |
    Then "user" has received TNCC-SETUP indication:
      | call_priority | 7 |

  @id:PC-TERM-BV-006 @req:PC/C.4.2.3.2/b
  Scenario: A call goes on when the SwMI has adjusted its priority
    Given "A" is subscribed to PC
    And + the user calls "B":
      | call_priority | 11 |
    When + the SwMI connects the call:
      | call_priority | 4 |
    Then "user" has received no TNCC-SETUP confirm:
      | call_priority | not 4 |
    And + the user's call goes on

  @id:PC-TERM-BV-007 @req:PC/C.4.2.2.2/c
  Scenario: The terminal waits in the queue, and is then connected
    Given "A" is subscribed to PC
    And + the user calls "B":
      | call_priority | 5 |
    When "SwMI" sends D-INFO:
      | call_identifier | $A.call |
      | call_status     | queued  |
    Then "SwMI" receives no U-DISCONNECT or U-SETUP
    And + the SwMI connects the call

  @id:PC-TERM-BI-001 @req:PC/C.4.2.3.2/c
  Scenario: The user learns that congestion has stopped its priority call
    Given "A" is subscribed to PC
    And + the user calls "B":
      | call_priority | 5 |
    When "SwMI" sends D-RELEASE:
      | call_identifier  | $A.call    |
      | disconnect_cause | congestion |
    Then "user" receives TNCC-RELEASE indication:
      | call             | $A.call    |
      | disconnect_cause | congestion |
