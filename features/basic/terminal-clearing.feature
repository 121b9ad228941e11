@terminal
Feature: Basic call - clearing, and PDUs that must not disturb a call (EN 300 392-1, D.2.9)

  @req:BASIC/D.2.9.1/e
  Scenario Outline: The user clears when <state>
    Given + <preamble> "B"
    And "user" may receive TNCC-RELEASE indication:
      | call | $A.call |
    When "user" sends TNCC-RELEASE request:
      | call | $A.call |
    Then "SwMI" receives U-DISCONNECT:
      | call_identifier  | $A.call |
      | disconnect_cause | <cause> |
    When "SwMI" sends D-RELEASE:
      | call_identifier  | $A.call        |
      | disconnect_cause | user requested |
    Then "user" has received TNCC-RELEASE indication:
      | call | $A.call |
    And + the user is alerted to call 22 from "C"

    Examples:
      | id                | state                     | preamble                           | cause |
      | BASIC-TERM-BV-030 | it is the caller          | the user is in a call to           | 1     |
      | BASIC-TERM-BV-031 | it is the called user     | the user is in a call from         | 1     |
      | BASIC-TERM-BV-032 | the other user is alerted | the user alerts                    | 1     |
      | BASIC-TERM-BV-033 | it is alerted             | the user is alerted to a call from | 1, 11 |

  @req:BASIC/D.2.9.2/l
  Scenario Outline: The user learns of the release '<cause>' when <state>
    Given + <preamble> "B"
    When "SwMI" sends D-RELEASE:
      | call_identifier  | $A.call |
      | disconnect_cause | <code>  |
    Then "user" receives TNCC-RELEASE indication:
      | call             | $A.call |
      | disconnect_cause | <code>  |
    And + the user is alerted to call 21 from "C"

    Examples:
      | id                | cause          | code | state                     | preamble                           |
      | BASIC-TERM-BV-034 | busy           | 2    | it calls                  | the user calls                     |
      | BASIC-TERM-BV-035 | not reachable  | 3    | it calls                  | the user calls                     |
      | BASIC-TERM-BV-036 | timer expiry   | 13   | the other user is alerted | the user alerts                    |
      | BASIC-TERM-BV-037 | user requested | 1    | it is alerted             | the user is alerted to a call from |
      | BASIC-TERM-BV-038 | SwMI requested | 14   | it is in a call           | the user is in a call to           |

  @id:BASIC-TERM-BV-039 @req:BASIC/D.2.9.2/l
  Scenario: The SwMI's first answer is a refusal
    Given + the user dials "B"
    When "SwMI" sends D-RELEASE:
      | call_identifier  | 21         |
      | disconnect_cause | congestion |
    Then "user" receives TNCC-RELEASE indication:
      | call             | 21, omit |
      | disconnect_cause | 5        |

  @id:BASIC-TERM-BV-040 @req:BASIC/D.2.9.1/f
  Scenario: D-DISCONNECT is answered with U-RELEASE
    Given + the user is in a call to "B"
    When "SwMI" sends D-DISCONNECT:
      | call_identifier  | $A.call        |
      | disconnect_cause | user requested |
    Then "SwMI" receives U-RELEASE:
      | call_identifier | $A.call |
    And "user" receives TNCC-RELEASE indication:
      | call             | $A.call |
      | disconnect_cause | 1       |

  @id:BASIC-TERM-BI-008 @req:BASIC/D.2.9.1/e @req:BASIC/A.6.7/d
  Scenario: A D-CONNECT that crosses U-DISCONNECT does not revive the call
    Given + the user alerts "B"
    And "user" may receive TNCC-RELEASE indication:
      | call | $A.call |
    And "user" sends TNCC-RELEASE request:
      | call | $A.call |
    And "SwMI" receives U-DISCONNECT
    When "SwMI" sends D-CONNECT:
      | call_identifier       | $A.call |
      | hook_method_selection | hook    |
    And "SwMI" may receive U-DISCONNECT or U-RELEASE:
      | call_identifier | $A.call |
    Then "user" receives no TNCC-SETUP confirm for $pixit.BASIC.T308 + $pixit.bridge.timer_tolerance
    And "user" has received TNCC-RELEASE indication:
      | call | $A.call |
    And + the user is alerted to call 22 from "C"

  @req:BASIC/D.2.9/f
  Scenario Outline: <pdu> with an unknown call identifier leaves the call alone
    Given + the user is in a call to "B"
    And "SwMI" may receive U-RELEASE or U-DISCONNECT or CMCE FUNCTION NOT SUPPORTED:
      | call_identifier | 22, omit |
    When "SwMI" sends <pdu>:
      | call_identifier | 22 |
    Then + the user's call goes on

    Examples:
      | id                | pdu          |
      | BASIC-TERM-BI-001 | D-RELEASE    |
      | BASIC-TERM-BI-002 | D-DISCONNECT |
      | BASIC-TERM-BI-003 | D-CONNECT    |

  @id:BASIC-TERM-BI-004 @req:BASIC/D.2.9/f
  Scenario: A call for another terminal is not answered
    When + the SwMI offers call 21 from "B":
      | to | C |
    Then "SwMI" receives nothing
    And + the user is alerted to call 22 from "B"

  @id:BASIC-TERM-BI-005 @req:BASIC/D.2.9/g
  Scenario: A repeated D-SETUP makes no second call
    Given + the user is alerted to a call from "B"
    When + the SwMI offers call 21 from "B"
    Then "user" receives no TNCC-SETUP indication
    And + the user answers

  @id:BASIC-TERM-BI-006 @req:BASIC/D.2.9/g
  Scenario: D-CONNECT ACKNOWLEDGE does not connect a call that the user has not answered
    Given + the user is alerted to a call from "B"
    When "SwMI" sends D-CONNECT ACKNOWLEDGE:
      | call_identifier    | $A.call                 |
      | transmission_grant | granted to another user |
    Then "user" receives no TNCC-COMPLETE confirm
    And + the user answers

  @req:BASIC/D.2.9/h
  Scenario Outline: <what> leaves the call alone
    Given + the user is in a call to "B"
    And "SwMI" may receive CMCE FUNCTION NOT SUPPORTED
    When "SwMI" sends the bits <bits>
    Then + the user's call goes on

    Examples:
      | id                | what                                         | bits                                      |
      | BASIC-TERM-BI-010 | A PDU of a reserved type                     | 10100 $A.call/14 0                        |
      | BASIC-TERM-BI-011 | Less than a PDU type                         | 001                                       |
      | BASIC-TERM-BI-012 | A D-SETUP that ends early                    | 00111 22/14 0000 1                        |
      | BASIC-TERM-BI-013 | A D-TX WAIT whose facility runs past its end | 01100 $A.call/14 0 1 0 1 0011 200/11 0000 |

  @id:BASIC-TERM-BV-050 @req:BASIC/D.2.9.2/m
  Scenario: A call ends when coverage is lost, and the terminal works again afterwards
    Given + the user is in a call to "B"
    When "operator" sends lose coverage
    Then "user" receives TNCC-RELEASE indication:
      | call | $A.call |
    When "operator" sends regain coverage
    Then + the user is in call 22 from "B"

  @id:BASIC-TERM-BV-051 @req:BASIC/D.2.9.2/m
  Scenario: A call made out of coverage fails
    Given "operator" sends lose coverage
    When "user" sends TNCC-SETUP request:
      | called_party | $B.itsi |
    Then "user" receives TNCC-RELEASE indication within $pixit.BASIC.T303

  @id:BASIC-TERM-BV-052 @req:BASIC/D.2.9.2/m
  Scenario: A detached terminal answers no call until it has registered
    Given "operator" sends deregister
    When + the SwMI offers call 21 from "B"
    Then "SwMI" receives nothing
    When "operator" sends register
    Then + the user is alerted to call 22 from "B"

  @id:BASIC-TERM-BV-053 @req:BASIC/D.2.9.2/n
  Scenario: After roaming the terminal takes calls in its new cell
    When "operator" sends roam:
      | cell | 2 |
    Then + the user is in a call from "B":
      | cell | 2 |

  @id:BASIC-TERM-BV-054 @req:BASIC/D.2.9.2/n @pics:BASIC.terminal_migration
  Scenario: After migrating the terminal calls home by the full ITSI
    When "operator" sends migrate:
      | to | $N2.mni |
    And "user" sends TNCC-SETUP request:
      | called_party | $B.itsi |
    Then "SwMI" receives U-SETUP:
      | called_party_ssi       | $B.ssi       |
      | called_party_extension | $B.extension |

  @id:BASIC-TERM-BI-007 @req:BASIC/D.2.9/g
  Scenario: D-INFO does not stand for the acknowledgement of an answer
    Given + the user is alerted to a call from "B"
    And "user" sends TNCC-COMPLETE request:
      | call | $A.call |
    And "SwMI" receives U-CONNECT
    When "SwMI" sends D-INFO:
      | call_identifier | $A.call |
    Then "user" receives no TNCC-COMPLETE confirm
    And + the SwMI acknowledges the answer
