@terminal @pics:GC.terminal
Feature: Transfer of Control - in a terminal (ETR 120, J.4.2.2 and J.4.2.3)

  Background:
    Given "A" is subscribed to TC

  @id:TC-TERM-BV-001 @req:TC/J.4.2.2.2/g @req:TC/J.4.2.2.2/c @pics:TC.terminal_invocation
  Scenario: The owner hands its call over and stays active in it
    Given + the user calls group "G1"
    When + the user proposes "B" as the owner
    Then + the user hears that the transfer is successful:
      | call_ownership | 0 |
    And + the user gives up the floor

  @id:TC-TERM-BV-002 @req:TC/J.4.1.1/b @pics:TC.terminal_invocation
  Scenario: The previous owner leaves the call
    Given + the user calls group "G1"
    And + the user gives up the floor
    And + the SwMI frees the floor of "G1"
    And + the user proposes "B" as the owner
    And + the user hears that the transfer is successful:
      | call_ownership | 0 |
    And "SwMI" may receive U-DISCONNECT
    And whenever "SwMI" receives U-DISCONNECT, it sends D-RELEASE:
      | call_identifier  | $A.call |
      | disconnect_cause | 1       |
    When "user" sends TNCC-RELEASE request:
      | call | $A.call |
    Then "user" receives TNCC-RELEASE indication within $pixit.bridge.response_time:
      | call | $A.call |

  @req:TC/J.4.2.3.2/d @pics:TC.terminal_invocation
  Scenario Outline: After the cause "<cause>" the user still clears as the owner
    Given + the user calls group "G1"
    When + the user proposes "B" as the owner
    Then + the user hears that the transfer is <cause>
    And "SwMI" may receive U-TX CEASED
    And + the user clears the call

    Examples:
      | id             | cause                        |
      | TC-TERM-BI-001 | not authorized               |
      | TC-TERM-BI-002 | not in the call              |
      | TC-TERM-BI-003 | basic service not authorized |

  @id:TC-TERM-BV-003 @req:TC/J.4.2.2.2/h @req:TC/J.4.2.2.2/d
  Scenario: A member acknowledges the ownership, and then clears as the owner
    Given + the user listens to group "G1"
    When + the user is offered the call and has accepted it:
      | call_ownership | 1 |
    Then + the user clears the call

  @id:TC-TERM-BV-004 @req:TC/J.4.2.2.2/e @pics:TC.terminal_refusal
  Scenario: A member refuses the ownership and stays in the call
    Given + the user listens to group "G1"
    When + the user is offered the call and has refused it
    Then + the SwMI frees the floor of "G1"

  @id:TC-TERM-BV-005 @req:TC/J.4.3.20/a @pics:TC.terminal_invocation
  Scenario: The new owner passes the call on
    Given + the user listens to group "G1"
    And + the user is offered the call and has accepted it:
      | call_ownership | 1 |
    When + the user proposes "C" as the owner
    Then + the user hears that the transfer is successful

  @req:TC/J.4.2.2.1.4/c @pics:TC.terminal_interrogation
  Scenario Outline: An interrogation is sent, and the answer "<result>" presented
    When "user" sends TC INTERROGATE request:
      | number                    | $A.itsi |
      | basic_service_information | <asked> |
    Then "SwMI" receives TC INTERROGATE:
      | number                    | $A.itsi |
      | basic_service_information | <asked> |
    When "SwMI" sends TC INTERROGATE ACK:
      | result         | <result> |
      | can_invoke     | <can>    |
      | basic_services | 4        |
    Then "user" receives TC INTERROGATE indication:
      | result            | <result> |
      | can_invoke        | <shown>  |
      | basic_services[1] | 4, omit  |

    Examples:
      | id             | asked | result                       | can | shown    |
      | TC-TERM-BV-006 | omit  | accepted                     | yes | yes      |
      | TC-TERM-BI-004 | 8     | basic service not subscribed | no  | no, omit |
