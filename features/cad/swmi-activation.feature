@swmi
Feature: Call Authorized by Dispatcher - activation and deactivation (ETR 120, F.4.2.2.1.1, F.4.2.3.1.2)

  @req:CAD/F.4.2.2.1.1/b @pics:CAD.activation
  Scenario Outline: Activation starts the interception of <direction> calls
    Given + "D" restricts "<restricted>" by <condition>:
      | cad_restrictions[1].activated | no |
    And + "A" calls "B" without "D" being asked
    When + "D" has ACTIVATE carried out for "<restricted>"
    Then + "D" intercepts a call from "A" to "B"

    Examples:
      | id              | pics            | direction | restricted | condition            |
      | CAD-SWMI-BV-001 | CAD.by_caller   | outgoing  | A          | $pixit.CAD.condition |
      | CAD-SWMI-BV-002 | CAD.destination | incoming  | B          | destination          |

  @id:CAD-SWMI-BV-003 @req:CAD/F.4.2.2.1.1/c @pics:CAD.activation&CAD.by_caller
  Scenario: Deactivation frees the user named, and no other
    Given + "D" must authorize the calls of "A":
      | cad_restrictions[2].condition | $pixit.CAD.condition |
      | cad_restrictions[2].address   | $C.itsi              |
    When + "D" has DEACTIVATE carried out for "A"
    Then + "A" calls "B" without "D" being asked
    And + "D" intercepts a call from "C" to "B"

  @id:CAD-SWMI-BV-004 @req:CAD/F.4.2.2.1.1/c @req:CAD/F.4.2.2.1.1/b @pics:CAD.per_service&CAD.basic_service
  Scenario: A basic service is deactivated by itself, and activated with the rest
    Given + "D" restricts "A" by basic service:
      | cad_restrictions[1].basic_services | 0, 4 |
    When + "D" has DEACTIVATE carried out for "A":
      | basic_service_information | 0 |
    Then + "A" calls "B" without "D" being asked
    When + "D" has ACTIVATE carried out for "A"
    And + "D" has DEACTIVATE carried out for "A":
      | basic_service_information | 4 |
    Then + "D" intercepts a call from "A" to "B"

  @id:CAD-SWMI-BV-061 @req:CAD/F.4.2.2.1.1/c @pics:CAD.activation&CAD.per_condition&CAD.by_caller&CAD.destination
  Scenario: Deactivation of one condition leaves the user's other condition active
    Given + "D" must authorize the calls of "A":
      | cad_restrictions[2].condition | destination |
      | cad_restrictions[2].address   | $A.itsi     |
    When + "D" has DEACTIVATE carried out for "A":
      | condition | destination |
    Then + "B" calls "A" without "D" being asked
    And + "D" intercepts a call from "A" to "B"

  @id:CAD-SWMI-BV-062 @req:CAD/F.4.2.2.1.1/b @pics:CAD.activation&CAD.destination&BASIC.gateway
  Scenario: The restriction of a gateway is activated
    Given + "B" belongs to "GW"
    And + "D" restricts gateway "GW" by destination:
      | cad_restrictions[1].activated | no |
    When + "D" has ACTIVATE carried out for "B":
      | address | omit    |
      | gateway | $GW.mni |
    And + "A" dials the ITSI of "B"
    Then + "D" is asked about the call from "A" to "B"

  @id:CAD-SWMI-BV-005 @req:CAD/F.4.2.3.1.2/i @pics:CAD.own_deactivation&CAD.by_caller
  Scenario: The served user is told when the SwMI deactivates the service unasked
    Given + "D" must authorize the calls of "A"
    When "operator" sends deactivate CAD:
      | served_user | $D.itsi |
    Then "D" receives CAD DEACTIVATED:
      | cause | operator action, unspecified |
    And + "A" calls "B" without "D" being asked

  @id:CAD-SWMI-BI-001 @req:CAD/F.4.2.3.1.2/g @req:CAD/F.1/b @pics:CAD.by_caller
  Scenario: A restricted user cannot free itself
    Given + "D" must authorize the calls of "A"
    And "A" may receive CAD DEACTIVATE ACK:
      | result | rejected |
    And "A" may receive SS ACTION NOT SUPPORTED
    When "A" sends CAD DEACTIVATE:
      | address | $A.itsi |
    And $pixit.bridge.response_time passes
    Then + "D" intercepts a call from "A" to "B"

  @id:CAD-SWMI-BI-002 @req:CAD/F.4.2.3.1.1/g @pics:CAD.activation&CAD.by_caller
  Scenario: A rejected activation restricts nobody
    Given + "D" must authorize the calls of "A":
      | cad_restrictions[1].activated | no |
    When "C" sends CAD ACTIVATE:
      | address | $A.itsi |
    Then + "C" has ACTIVATE rejected as unauthorized user, not subscribed, invalid restricted user
    And + "A" calls "B" without "D" being asked

  @id:CAD-SWMI-BI-044 @req:CAD/F.4.2.3.1.2/a @req:CAD/F.4.2.2.1.1/a @pics:!CAD.activation&CAD.by_caller
  Scenario: Without the option, the served user's deactivation is refused and changes nothing
    Given + "D" must authorize the calls of "A"
    When "D" sends CAD DEACTIVATE:
      | address | $A.itsi |
    Then one of these is received:
      | "D"     | CAD DEACTIVATE ACK      |
      | result  | rejected                |
      | "D"     | SS ACTION NOT SUPPORTED |
      | ss_type | 6                       |
    And + "D" intercepts a call from "A" to "B"
