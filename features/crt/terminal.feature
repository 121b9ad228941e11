@terminal
Feature: Call Retention - a terminal, FE1 and FE5 (ETS 300 392-11-24, 4.3.1 and 4.3.6)

  Background:
    Given "A" is subscribed to CRT

  @req:CRT/4.3.1/a @req:CRT/4.2.1.2/a @req:CRT/4.2.2/e @req:CRT/4.1.4/a @req:CRT/4.1.2.1.1/a
  Scenario Outline: A request for <value> before the call goes in U-SETUP
    When "user" sends CRT-F request:
      | crv | <value> |
    And "user" sends TNCC-SETUP request:
      | called_party | $B.itsi |
    Then "SwMI" receives CRT CRT-F in U-SETUP:
      | called_party_ssi | $B.ssi |
      | crv              | <sent> |

    Examples:
      | id              | pics               | value | sent       |
      | CRT-TERM-BV-001 | CRT.terminal_value | 0     | 0          |
      | CRT-TERM-BV-002 | CRT.terminal_value | 1     | 1          |
      | CRT-TERM-BV-003 | CRT.terminal_value | 2     | 2          |
      | CRT-TERM-BV-004 | CRT.terminal_value | 3     | 3          |
      | CRT-TERM-BV-005 |                    | omit  | omit, 0..3 |

  @req:CRT/4.3.6/a @req:CRT/4.2.1.1/a @req:CRT/4.2.2/f @req:CRT/4.1.4/a @req:CRT/4.1.2.1.5/a
  Scenario Outline: A request for <value> before the answer goes in U-CONNECT
    Given + the user is alerted to a call from "B"
    When "user" sends CRT-B request:
      | call | $A.call |
      | crv  | <value> |
    And "user" sends TNCC-COMPLETE request:
      | call | $A.call |
    Then "SwMI" receives CRT CRT-B in U-CONNECT:
      | call_identifier | $A.call |
      | crv             | <sent>  |
    And + the SwMI acknowledges the answer

    Examples:
      | id              | pics               | value | sent       |
      | CRT-TERM-BV-006 | CRT.terminal_value | 0     | 0          |
      | CRT-TERM-BV-007 | CRT.terminal_value | 1     | 1          |
      | CRT-TERM-BV-008 | CRT.terminal_value | 2     | 2          |
      | CRT-TERM-BV-009 | CRT.terminal_value | 3     | 3          |
      | CRT-TERM-BV-010 |                    | omit  | omit, 0..3 |

  @req:CRT/4.2.2/g
  Scenario Outline: <flow> for <value> during <which> goes at once, and needs no answer
    Given + <preamble>
    When "user" sends <flow> request:
      | call | $A.call |
      | crv  | <value> |
    Then "SwMI" receives CRT <flow>:
      | call_identifier | $A.call |
      | crv             | <sent>  |
    And "SwMI" receives no U-DISCONNECT
    And + the SwMI releases the call

    Examples:
      | id              | req             | pics               | flow  | which            | preamble                       | value | sent       |
      | CRT-TERM-BV-011 | CRT/4.3.1/a     | CRT.terminal_value | CRT-F | an own call      | the user is in a call to "B"   | 2     | 2          |
      | CRT-TERM-BV-012 | CRT/4.3.1/a     |                    | CRT-F | an own call      | the user is in a call to "B"   | omit  | omit, 0..3 |
      | CRT-TERM-BV-013 | CRT/4.3.6/a     | CRT.terminal_value | CRT-B | an incoming call | the user is in a call from "B" | 3     | 3          |
      | CRT-TERM-BV-014 | CRT/4.3.6/a     |                    | CRT-B | an incoming call | the user is in a call from "B" | omit  | omit, 0..3 |
      | CRT-TERM-BV-015 | CRT/4.1.2.2.1/a | GC.terminal        | CRT-F | a group call     | the user calls group "G1"      | omit  | omit, 0..3 |

  @id:CRT-TERM-BV-016 @req:CRT/4.1.2.2.1/a @pics:GC.terminal
  Scenario: A request before a group call goes in its U-SETUP
    When "user" sends CRT-F request
    And "user" sends TNCC-SETUP request:
      | called_party              | $G1.gtsi |
      | basic_service_information | 4        |
    Then "SwMI" receives CRT CRT-F in U-SETUP:
      | called_party_ssi | $G1.ssi    |
      | crv              | omit, 0..3 |

  @id:CRT-TERM-BV-017 @req:CRT/4.3.1/a @pics:CRT.terminal_value
  Scenario: A request holds for one call only
    Given "SwMI" may receive CRT CRT-F in U-SETUP:
      | called_party_ssi | $B.ssi |
    And "user" sends CRT-F request:
      | crv | 3 |
    And + the user is in a call to "B"
    And + the SwMI releases the call
    When + the user dials "C"
    Then "SwMI" has received no CRT CRT-F in U-SETUP:
      | called_party_ssi | $C.ssi |
      | crv              | 3      |
