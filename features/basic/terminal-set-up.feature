@terminal
Feature: Basic call - setting up an individual call (EN 300 392-1, D.2.1 and D.2.2)

  @id:BASIC-TERM-BV-001 @req:BASIC/D.2.1.1/i @req:BASIC/D.2.1.1/j
  Scenario: The user makes a hook call and follows its progress
    When "user" sends TNCC-SETUP request:
      | called_party          | $B.itsi |
      | hook_method_selection | 1       |
    Then "SwMI" receives U-SETUP:
      | called_party_ssi          | $B.ssi             |
      | called_party_extension    | $B.extension, omit |
      | hook_method_selection     | hook               |
      | simplex_duplex_selection  | simplex            |
      | basic_service_information | individual speech  |
    When + the SwMI proceeds with call 21
    Then "user" receives TNCC-PROCEED indication:
      | call | 21 |
    And + the SwMI reports alerting
    When "SwMI" sends D-CONNECT:
      | call_identifier       | 21                      |
      | hook_method_selection | hook                    |
      | transmission_grant    | granted to another user |
      | channel               | traffic                 |
    Then "user" receives TNCC-SETUP confirm:
      | call               | 21 |
      | transmission_grant | 3  |
    And + the user may hear about the floor
    And + the user's call goes on

  @id:BASIC-TERM-BV-002 @req:BASIC/D.2.1.1/i @req:BASIC/D.2.1.1/k @pics:BASIC.terminal_direct
  Scenario: A direct call is connected by the SwMI's first answer
    When "user" sends TNCC-SETUP request:
      | called_party          | $B.itsi |
      | hook_method_selection | 0       |
    Then "SwMI" receives U-SETUP:
      | called_party_ssi      | $B.ssi |
      | hook_method_selection | direct |
    When $A.call is 16383
    Then + the SwMI connects the call:
      | hook_method_selection | direct |
    And + the user's call goes on

  @id:BASIC-TERM-BV-003 @req:BASIC/D.2.1.1/k
  Scenario: D-ALERT gives the call its identifier
    Given + the user dials "B"
    When $A.call is 1
    Then + the SwMI reports alerting
    And + the SwMI connects the call

  @id:BASIC-TERM-BV-004 @req:BASIC/D.2.1.1/i
  Scenario: A user of another network is called by its full ITSI
    Given "B" is set up with:
      | home | $N2.mni |
    When "user" sends TNCC-SETUP request:
      | called_party | $B.itsi |
    Then "SwMI" receives U-SETUP:
      | called_party_ssi       | $B.ssi       |
      | called_party_extension | $B.extension |

  @id:BASIC-TERM-BV-005 @req:BASIC/D.2.1.1/l @req:BASIC/D.2.1.1/m
  Scenario: A hook call alerts the user, and is connected only on the user's answer
    When + the SwMI offers call 21 from "B":
      | acknowledged | yes |
    Then "user" receives TNCC-SETUP indication:
      | call                      | 21      |
      | calling_party             | $B.itsi |
      | hook_method_selection     | 1       |
      | basic_service_information | 0       |
      | call_priority             | 0       |
    And "SwMI" receives U-ALERT:
      | call_identifier          | 21      |
      | simplex_duplex_selection | simplex |
    And "SwMI" receives no U-CONNECT
    When "user" sends TNCC-COMPLETE request:
      | call | 21 |
    Then "SwMI" receives U-CONNECT:
      | call_identifier          | 21      |
      | hook_method_selection    | hook    |
      | simplex_duplex_selection | simplex |
    When "SwMI" sends D-CONNECT ACKNOWLEDGE:
      | call_identifier    | 21          |
      | transmission_grant | not granted |
      | channel            | traffic     |
    Then "user" receives TNCC-COMPLETE confirm:
      | call               | 21 |
      | transmission_grant | 1  |
    And + the user may hear about the floor

  @id:BASIC-TERM-BV-006 @req:BASIC/D.2.2.1/b @pics:BASIC.terminal_direct
  Scenario: A direct call is connected without the user
    When + the SwMI offers call 21 from "B":
      | hook_method_selection | direct |
    Then "user" receives TNCC-SETUP indication:
      | call                  | 21 |
      | hook_method_selection | 0  |
    And "SwMI" receives U-CONNECT:
      | call_identifier       | 21     |
      | hook_method_selection | direct |
    And + the SwMI acknowledges the answer

  @id:BASIC-TERM-BV-007 @req:BASIC/D.2.2.1/c @pics:!BASIC.terminal_direct
  Scenario: A terminal without direct set-up alerts its user, or refuses
    Given "user" may receive TNCC-SETUP indication or TNCC-RELEASE indication
    When + the SwMI offers call 21 from "B":
      | hook_method_selection | direct |
    Then "SwMI" receives U-ALERT or U-DISCONNECT:
      | call_identifier | 21 |

  @id:BASIC-TERM-BV-008 @req:BASIC/D.2.1.1/l
  Scenario: The user is shown the network of a foreign caller
    Given "B" is set up with:
      | home | $N2.mni |
    When + the SwMI offers call 21 from "B":
      | calling_party_extension | $B.extension |
    Then "user" receives TNCC-SETUP indication:
      | calling_party | $B.itsi |
    And "SwMI" receives U-ALERT

  @id:BASIC-TERM-BV-009 @req:BASIC/D.2.1.1/l
  Scenario: A call without a caller's identity is offered without one
    When "SwMI" sends D-SETUP:
      | call_identifier       | 21          |
      | hook_method_selection | hook        |
      | transmission_grant    | not granted |
    Then "user" receives TNCC-SETUP indication:
      | call          | 21   |
      | calling_party | omit |
    And "SwMI" receives U-ALERT:
      | call_identifier | 21 |

  @id:BASIC-TERM-BV-010 @req:BASIC/D.2.1.1/n @pics:BASIC.terminal_duplex
  Scenario: The user makes a duplex call
    When "user" sends TNCC-SETUP request:
      | called_party             | $B.itsi |
      | hook_method_selection    | 1       |
      | simplex_duplex_selection | 1       |
    Then "SwMI" receives U-SETUP:
      | simplex_duplex_selection | duplex |

  @id:BASIC-TERM-BV-011 @req:BASIC/D.2.1.1/n @pics:BASIC.terminal_duplex
  Scenario: A duplex call is answered as duplex
    Given + the user is alerted to a call from "B":
      | simplex_duplex_selection | duplex |
    When "user" sends TNCC-COMPLETE request:
      | call | $A.call |
    Then "SwMI" receives U-CONNECT:
      | call_identifier          | $A.call |
      | simplex_duplex_selection | duplex  |

  @id:BASIC-TERM-BV-012 @req:BASIC/D.2.1.1/n @pics:!BASIC.terminal_duplex
  Scenario: A terminal without duplex answers such a call as simplex, or refuses it
    Given "user" may receive TNCC-SETUP indication or TNCC-RELEASE indication:
      | call | 21 |
    And "SwMI" may receive U-ALERT:
      | call_identifier | 21 |
    And whenever "user" receives TNCC-SETUP indication, it sends TNCC-COMPLETE request:
      | call | 21 |
    When + the SwMI offers call 21 from "B":
      | simplex_duplex_selection | duplex |
    Then one of these is received within $pixit.bridge.response_time:
      | "SwMI"                   | U-CONNECT    |
      | call_identifier          | 21           |
      | simplex_duplex_selection | simplex      |
      | "SwMI"                   | U-DISCONNECT |
      | call_identifier          | 21           |

  @id:BASIC-TERM-BV-013 @req:BASIC/D.2.1.1/j
  Scenario: The user learns that the call is queued
    Given + the user calls "B"
    When "SwMI" sends D-INFO:
      | call_identifier | $A.call |
      | call_status     | queued  |
    Then "user" receives TNCC-NOTIFY indication:
      | call        | $A.call |
      | call_status | 1       |
    And + the SwMI connects the call

  @id:BASIC-TERM-BV-014 @req:BASIC/D.2.1.1/k
  Scenario: The terminal adopts a new call identifier
    Given + the user is in a call to "B"
    When "SwMI" sends D-INFO:
      | call_identifier     | $A.call |
      | new_call_identifier | 22      |
    And $A.call is 22
    Then + the user's call goes on

  @id:BASIC-TERM-BV-015 @req:BASIC/D.2.2.1/d
  Scenario: A direct call does not break into a running call
    Given + the user is in a call to "B"
    And "user" may receive TNCC-SETUP indication or TNCC-RELEASE indication:
      | call | 22 |
    When "SwMI" sends D-SETUP:
      | call_identifier       | 22                      |
      | hook_method_selection | direct                  |
      | transmission_grant    | granted to another user |
      | calling_party_ssi     | $C.ssi                  |
    And "SwMI" may receive U-ALERT or U-DISCONNECT:
      | call_identifier | 22 |
    Then + the user's call goes on

  @req:BASIC/D.2.9/g
  Scenario Outline: <what> does not name the call that the user has dialled
    Given + the user dials "B"
    And "SwMI" may receive U-RELEASE or U-DISCONNECT:
      | call_identifier | 22 |
    When "SwMI" sends <pdu>:
      | call_identifier | 22   |
      | to              | <to> |
    And + the SwMI proceeds with call 21
    Then + the SwMI connects the call

    Examples:
      | id                | what                          | pdu         | to |
      | BASIC-TERM-BI-020 | The release of a group's call | D-RELEASE   | G1 |
      | BASIC-TERM-BI-021 | A floor PDU of an old call    | D-TX CEASED | A  |

  @id:BASIC-TERM-BI-022 @req:BASIC/D.2.1.1/m
  Scenario: The caller cannot answer its own call
    Given + the user alerts "B"
    When "user" sends TNCC-COMPLETE request:
      | call | $A.call |
    Then "SwMI" receives no U-CONNECT
    And + the SwMI connects the call

  @id:BASIC-TERM-BI-023 @req:BASIC/D.2.3/c
  Scenario: The floor is not demanded before the call is connected
    Given + the user alerts "B"
    When + the user asks to demand transmission
    Then "SwMI" receives no U-TX DEMAND
    And "SwMI" may receive U-TX DEMAND:
      | call_identifier | $A.call |
    And + the SwMI connects the call
