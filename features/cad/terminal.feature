@terminal
Feature: Call Authorized by Dispatcher - the terminals of caller and dispatcher (ETR 120, F.4.2.2.2)

  @req:CAD/F.4.2.1/f @pics:CAD.calling_terminal
  Scenario Outline: The caller is shown the interception <how>, and the call goes on once authorized
    Given + the user calls "B"
    When + the SwMI intercepts the call:
      | dispatcher | <number> |
    Then "user" receives CAD-INTERCEPTED indication:
      | call       | $A.call  |
      | dispatcher | <number> |
    And "SwMI" receives no U-DISCONNECT
    And + the SwMI reports alerting
    And + the SwMI connects the call

    Examples:
      | id              | how                          | number  |
      | CAD-TERM-BV-010 | with the dispatcher's number | $D.itsi |
      | CAD-TERM-BV-011 | without a number             | omit    |

  @id:CAD-TERM-BV-012 @req:CAD/F.4.2.1/f @pics:CAD.calling_terminal
  Scenario: The interception is shown when it comes with the first answer to the set-up
    Given + the user dials "B"
    When + the SwMI proceeds with call 33:
      | with       | CAD INTERCEPTED |
      | dispatcher | $D.itsi         |
    Then "user" receives CAD-INTERCEPTED indication:
      | call       | 33      |
      | dispatcher | $D.itsi |

  @req:CAD/F.4.2.2.2.1/h @pics:CAD.calling_terminal
  Scenario Outline: The caller is shown that authority was refused <when>
    Given + the user <is> "B"
    When + the SwMI releases the call:
      | disconnect_cause | 17           |
      | with             | CAD REJECTED |
    Then "user" has received CAD-REJECTED indication:
      | call | $A.call |

    Examples:
      | id              | when                             | is              |
      | CAD-TERM-BV-013 | during the set-up                | calls           |
      | CAD-TERM-BV-014 | after a talk with the dispatcher | is in a call to |

  @id:CAD-TERM-BV-015 @req:CAD/F.4.2.2.2.1/h @pics:CAD.calling_terminal
  Scenario: An intercepted call that ends for another reason is not shown as barred
    Given + the user calls "B"
    And + the SwMI intercepts the call
    When + the SwMI releases the call:
      | disconnect_cause | 2 |
    Then "user" receives no CAD-REJECTED indication

  @req:CAD/F.4.2.2.2.1/i @pics:CAD.dispatcher_terminal
  Scenario Outline: The dispatcher is shown a request under the condition <condition>
    Then + the dispatcher is shown request 7 about "B":
      | condition                 | <condition> |
      | basic_service_information | <service>   |
      | area                      | <area>      |

    Examples:
      | id              | condition     | service | area |
      | CAD-TERM-BV-016 | basic service | 4       | omit |
      | CAD-TERM-BV-017 | destination   | 0       | omit |
      | CAD-TERM-BV-018 | area          | 0       | 2    |

  @pics:CAD.dispatcher_terminal
  Scenario Outline: <decision> goes out for the request that the dispatcher chose, and not before
    Given + the dispatcher is shown request 7 about "B"
    And + the dispatcher is shown request 9 about "C"
    Then "SwMI" receives no CAD AUTHORIZE
    When "user" sends CAD-<decision> request:
      | reference | <reference> |
    Then "SwMI" receives CAD <decision>:
      | reference | <reference> |

    Examples:
      | id              | req               | pics                    | decision  | reference |
      | CAD-TERM-BV-019 | CAD/F.4.2.2.2.1/j | CAD.dispatcher_terminal | AUTHORIZE | 7         |
      | CAD-TERM-BV-020 | CAD/F.4.2.2.2.1/k | CAD.dispatcher_terminal | BAR       | 9         |
      | CAD-TERM-BV-021 | CAD/F.4.2.2.2.1/l | CAD.terminal_diversion  | DIVERT    | 7         |

  @id:CAD-TERM-BV-022 @req:CAD/F.4.2.2.2.1/j @req:CAD/F.4.2.2.2.1/l @pics:CAD.dispatcher_terminal
  Scenario: The dispatcher authorizes while it talks to the caller
    Given + the dispatcher is shown request 7 about "B"
    And + the user is in a call from "B"
    When "user" sends CAD-AUTHORIZE request:
      | reference | 7 |
    Then "SwMI" receives CAD AUTHORIZE:
      | reference | 7 |
    And + the SwMI releases the call

  @id:CAD-TERM-BV-023 @req:CAD/4.5/b @pics:CAD.terminal_cancellation
  Scenario: The dispatcher is shown which request has lapsed
    Given + the dispatcher is shown request 7 about "B"
    And + the dispatcher is shown request 9 about "C"
    When "SwMI" sends CAD CANCELLED:
      | reference | 7 |
    Then "user" receives CAD-CANCELLED indication:
      | reference | 7 |

  @id:CAD-TERM-IN-001 @req:CAD/F.4.3.21/c @pics:CAD.dispatcher_terminal&CAD.terminal_notices
  Scenario: The dispatcher is shown a pre-emptive call that needed no authority
    When "SwMI" sends CAD BYPASSED:
      | calling_party | $B.itsi |
      | called_party  | $C.itsi |
    Then "user" receives CAD-BYPASSED indication:
      | calling_party | $B.itsi |
      | called_party  | $C.itsi |
