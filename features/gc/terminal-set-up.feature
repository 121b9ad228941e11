@terminal
Feature: Group call - set-up and clearing in a terminal (ETR 120, A.1.1, A.1.2 and A.1.9)

  @id:GC-TERM-BV-001 @req:GC/A.1.2/t1
  Scenario: The user calls a group and is connected by D-CONNECT alone
    When + the user dials group "G1"
    Then "SwMI" has received U-SETUP:
      | hook_method_selection         | 0 |
      | simplex_duplex_selection      | 0 |
      | basic_service_information     | 4 |
      | request_to_transmit_send_data | 0 |
    When + the SwMI connects group call 21
    Then "user" has received TNCC-SETUP confirm:
      | transmission_grant | 0       |
      | call_ownership     | 1, omit |

  @req:GC/A.1.2.1/t1
  Scenario Outline: The user is connected with <method> assignment
    Given + the user dials group "G1"
    When + the SwMI proceeds with call 21:
      | hook_method_selection | 0       |
      | channel               | <early> |
    And + the SwMI connects group call 21:
      | channel | <late> |
    Then + the user gives up the floor
    And "user" has received no TNCC-PROCEED indication:
      | call | not $A.call |

    Examples:
      | id             | method | early   | late    |
      | GC-TERM-BV-002 | early  | traffic | omit    |
      | GC-TERM-BV-003 | late   | omit    | traffic |

  @id:GC-TERM-BV-004 @req:GC/A.1.3/t1
  Scenario: A caller that is connected without the floor has to ask for it
    Given + the user dials group "G1"
    And + the user may be told of the floor as not granted
    When + the SwMI connects group call 21:
      | transmission_grant | 1 |
    Then "user" has received TNCC-SETUP confirm:
      | transmission_grant | 1 |
    And + the user is not given the floor
    And + the user demands the floor

  @id:GC-TERM-BV-005 @req:GC/A.1.2/t2
  Scenario: The caller takes the group's D-SETUP, before and after D-CONNECT, for its own call
    Given + the user dials group "G1"
    And + the SwMI proceeds with call 21:
      | hook_method_selection | 0 |
    When + the SwMI announces call 21 of "G1":
      | calling_party_ssi | $A.ssi |
    And + the SwMI connects group call 21
    And + the SwMI announces call 21 of "G1":
      | calling_party_ssi | $A.ssi |
    Then "user" receives no TNCC-SETUP indication
    And + the user gives up the floor

  @id:GC-TERM-BV-006 @req:GC/A.1.1/t1
  Scenario: A member joins a call without answering
    When + the user listens to group "G1":
      | call_priority | 5 |
    Then "user" has received TNCC-SETUP indication:
      | called_party              | $G1.gtsi      |
      | calling_party             | $B.itsi, omit |
      | basic_service_information | 4             |
      | hook_method_selection     | 0             |
      | call_priority             | 5             |
      | transmission_grant        | 3, omit       |
    And "SwMI" receives no U-ALERT or U-CONNECT or U-DISCONNECT
    And + the SwMI frees the floor of "G1"

  @id:GC-TERM-BI-001 @req:GC/A.1.2/t2
  Scenario: A repeated D-SETUP is no new call
    Given + the user listens to group "G1"
    When + the SwMI announces call 21 of "G1"
    Then "user" receives no TNCC-SETUP indication
    And + the SwMI frees the floor of "G1"

  @id:GC-TERM-BI-002 @req:GC/A.1.2/t3
  Scenario: The call of a foreign group is ignored
    Given "G2" is set up with:
      | members | B |
    When + the SwMI announces call 20 of "G2"
    Then "user" receives no TNCC-SETUP indication
    And + the user listens to group "G1"

  @id:GC-TERM-BV-007 @req:GC/A.1.1/t2 @pics:GC.terminal_acknowledged
  Scenario: A member answers the poll of an acknowledged call
    Given + the user listens to group "G1":
      | basic_service_information | 8 |
    When "SwMI" sends D-INFO:
      | to              | G1      |
      | call_identifier | $A.call |
    Then "SwMI" receives no U-INFO:
      | poll_response | 1 |
    When "SwMI" sends D-INFO:
      | call_identifier | $A.call |
      | poll_request    | 1       |
    Then "SwMI" receives U-INFO:
      | call_identifier | $A.call |
      | poll_response   | 1       |

  @id:GC-TERM-BV-008 @req:GC/A.1.9.1/t1
  Scenario: The owner clears the call and is released with the group
    Given + the user calls group "G1"
    And "SwMI" may receive U-TX CEASED
    And "user" may receive TNCC-RELEASE indication:
      | call | $A.call |
    When "user" sends TNCC-RELEASE request:
      | call | $A.call |
    Then "SwMI" receives U-DISCONNECT:
      | call_identifier  | $A.call |
      | disconnect_cause | 1       |
    When "SwMI" sends D-RELEASE:
      | to               | G1      |
      | call_identifier  | $A.call |
      | disconnect_cause | 1       |
    Then "user" has received TNCC-RELEASE indication:
      | call | $A.call |
    And + the user joins call 22 of "G1"

  @id:GC-TERM-BV-028 @req:GC/A.1.9.1/t1
  Scenario: The caller clears the call before it is connected
    Given + the user dials group "G1"
    When + the SwMI proceeds with call 21:
      | hook_method_selection | 0 |
    Then + the user clears the call

  @id:GC-TERM-BV-009 @req:GC/A.1.9.1/t2
  Scenario: A member leaves the call and joins another
    Given + the user listens to group "G1"
    And "SwMI" may receive U-DISCONNECT:
      | call_identifier | $A.call |
    And whenever "SwMI" receives U-DISCONNECT, it sends D-RELEASE:
      | call_identifier  | $received.call_identifier |
      | disconnect_cause | 1                         |
    When "user" sends TNCC-RELEASE request:
      | call | $A.call |
    Then "user" receives TNCC-RELEASE indication:
      | call | $A.call |
    And + the user joins call 22 of "G2"

  @req:GC/A.1.9.2/t1
  Scenario Outline: D-RELEASE to the group ends the call of a <role>
    Given + the user <state> group "G1"
    When + the SwMI releases group "G1":
      | disconnect_cause | 14 |
    Then "user" has received TNCC-RELEASE indication:
      | disconnect_cause | 14 |
    And + the user joins call 22 of "G1"

    Examples:
      | id             | role     | state      |
      | GC-TERM-BV-010 | listener | listens to |
      | GC-TERM-BV-011 | talker   | calls      |

  @id:GC-TERM-BV-012 @req:GC/A.1.9.2/t1
  Scenario: The user learns why a set-up is refused, and can try again
    Given + the user dials group "G1"
    When "SwMI" sends D-RELEASE:
      | call_identifier  | 20 |
      | disconnect_cause | 5  |
    Then "user" receives TNCC-RELEASE indication:
      | disconnect_cause | 5 |
    And + the user calls group "G1"

  @req:GC/A.1.3/t2
  Scenario Outline: <pdu> of another call changes nothing
    Given + the user calls group "G1"
    When "SwMI" sends <pdu>:
      | to              | G1 |
      | call_identifier | 22 |
    Then "user" receives no TNCC-TX indication or TNCC-RELEASE indication
    And + the user gives up the floor

    Examples:
      | id             | pdu         |
      | GC-TERM-BI-003 | D-RELEASE   |
      | GC-TERM-BI-004 | D-TX CEASED |
      | GC-TERM-BI-005 | D-TX WAIT   |

  @id:GC-TERM-BV-025 @req:GC/A.1.9.1/t3
  Scenario: A member that leaves while it talks does not leave the floor taken
    Given + the user listens to group "G1"
    And + the SwMI frees the floor of "G1"
    And + the user demands the floor
    And + the SwMI grants the floor
    And + the user may be told of the floor as ceased
    And "user" may receive TNCC-RELEASE indication
    And "SwMI" may receive U-TX CEASED or U-DISCONNECT:
      | call_identifier | $A.call |
    When "user" sends TNCC-RELEASE request:
      | call | $A.call |
    Then "SwMI" receives U-TX CEASED or U-DISCONNECT:
      | call_identifier | $A.call |

  @id:GC-TERM-BI-006 @req:GC/A.1.2/t2
  Scenario: The group's D-SETUP overtakes every answer to the caller
    Given + the user dials group "G1"
    When + the SwMI announces call 21 of "G1":
      | calling_party_ssi | $A.ssi |
    And + the SwMI connects group call 21
    Then "user" has received no TNCC-SETUP indication
    And + the user gives up the floor
