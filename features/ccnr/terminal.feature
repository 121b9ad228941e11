@terminal
Feature: Call Completion on No Reply - user A's terminal (ETS 300 392-10-23, 1, 3.1)

  Background:
    Given "A" is subscribed to CCNR

  @id:CCNR-TERM-BV-001 @req:CCNR/1/f
  Scenario: The request goes out when the user asks, and not before
    Given + the user gets no reply from "B"
    Then "SwMI" receives no CCNR REQUEST
    And + the user asks for completion to "B"

  @req:CCNR/3.1/terminal-result
  Scenario Outline: The user is shown that the request was <result>
    Given + the user gets no reply from "B"
    And + the user sends a completion request for "B"
    When "SwMI" sends CCNR REQUEST ACK:
      | called_party | $B.itsi  |
      | result       | <result> |
    Then "user" receives CCNR-REQUEST confirm:
      | called_party | $B.itsi  |
      | result       | <result> |

    Examples:
      | id               | result   |
      | CCNR-TERM-BV-002 | accepted |
      | CCNR-TERM-BI-001 | rejected |

  @id:CCNR-TERM-BV-003 @req:CCNR/3.1/terminal-recall
  Scenario: The recall is shown, and the terminal does not accept it by itself
    Given + the user awaits completion to "B"
    Then + the user is recalled for "B"
    And "SwMI" receives nothing

  @id:CCNR-TERM-BV-004 @req:CCNR/3.1/terminal-call @req:CCNR/3.1/terminal-accept
  Scenario: An accepted recall leads to a call that the user has not dialled
    Given + the user awaits completion to "B"
    And + the user is recalled for "B"
    When + the user accepts the recall for "B"
    And + the SwMI proceeds with call 34
    Then + the SwMI reports alerting
    And + the SwMI connects the call
    And "SwMI" may receive U-TX CEASED:
      | call_identifier | $A.call |
    When $pixit.BASIC.T303 passes
    Then + the user clears the call

  @id:CCNR-TERM-BV-005 @req:CCNR/3.1/terminal-recall @req:CCNR/3.1/terminal-accept
  Scenario: A recall is still taken after the user has made another call
    Given + the user awaits completion to "B"
    And + the user is in call 33 to "C"
    And + the user clears the call
    Then + the user is recalled for "B"
    And + the user accepts the recall for "B"

  @id:CCNR-TERM-BI-002 @req:CCNR/3.1/terminal-call
  Scenario: An acceptance that the SwMI ignores leaves the terminal free for other calls
    Given + the SwMI ignores the user's acceptance of a recall for "B"
    Then + the user is in call 35 from "C"
    And + the user clears the call
    And + the user is in call 33 to "C"

  @id:CCNR-TERM-BI-003 @req:CCNR/3.1/terminal-call @pics:GC.terminal
  Scenario: An acceptance that the SwMI ignores does not keep the terminal from its groups
    Given + the SwMI ignores the user's acceptance of a recall for "B"
    Then + the user listens to group "G1"
