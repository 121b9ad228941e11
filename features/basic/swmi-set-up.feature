@swmi
Feature: Basic call - setting up an individual call (EN 300 392-1, D.2.1 and D.2.2)

  @id:BASIC-SWMI-BV-001 @req:BASIC/D.2.2.1/a @req:BASIC/D.2.9.1/a
  Scenario: A direct call connects, and the called user clears it
    When + "A" dials "B":
      | hook_method_selection | direct |
    Then + "B" is offered a call from "A":
      | hook_method_selection     | direct -> $B.hook    |
      | simplex_duplex_selection  | simplex -> $B.duplex |
      | basic_service_information | individual speech    |
    When + "B" answers
    Then + "A" is connected as the caller:
      | hook_method_selection    | direct  |
      | simplex_duplex_selection | simplex |
    And + "B" is connected as the called user
    And + the call of "B" with "A" goes on

  @id:BASIC-SWMI-BV-002 @req:BASIC/D.2.1.1/a @req:BASIC/D.2.1.1/c
  Scenario: A hook call connects when the called user answers, and not before
    When + "A" dials "B"
    Then + "B" is offered a call from "A":
      | hook_method_selection     | hook -> $B.hook   |
      | basic_service_information | individual speech |
    When + "B" rings
    Then + "A" learns its call identifier
    And "A" receives no D-CONNECT
    When + "B" answers
    Then + "A" is connected as the caller:
      | hook_method_selection | hook |
    And + "B" is connected as the called user

  @id:BASIC-SWMI-BV-003 @req:BASIC/D.2.1.1/b @pics:BASIC.alert
  Scenario: The caller hears that the called user is alerted
    Given + "A" calls "B"
    When + "B" rings
    Then "A" receives D-ALERT:
      | call_identifier          | ? -> $A.call |
      | simplex_duplex_selection | simplex      |
    When + "B" answers
    Then "A" receives D-CONNECT:
      | call_identifier | $A.call |
    And + "A" may hear about the floor
    And + "B" is connected as the called user

  @id:BASIC-SWMI-BV-004 @req:BASIC/D.2.1.1/c
  Scenario: The called user answers without having been alerted
    Given + "A" calls "B"
    When + "B" answers
    Then + "A" is connected as the caller
    And + "B" is connected as the called user

  @id:BASIC-SWMI-BV-005 @req:BASIC/D.2.1.1/d
  Scenario: The called terminal turns a direct call into a hook call
    Given + "A" calls "B":
      | hook_method_selection | direct |
    And "A" may receive D-ALERT
    When + "B" rings
    And + "B" answers:
      | hook_method_selection | hook |
    Then + "A" is connected as the caller
    And + "B" is connected as the called user

  @id:BASIC-SWMI-BV-006 @req:BASIC/D.2.1.1/a
  Scenario: The called user is named by its full ITSI
    When + "A" dials the ITSI of "B"
    Then + "B" is offered a call from "A"

  Scenario Outline: Both users of a <method> call are sent to a traffic channel
    When + "A" calls "B":
      | hook_method_selection | <method> |
    And + "B" answers "A"
    And + "A" and "B" give up the floor
    And + "A" takes the free floor from "B"
    Then + "A" has been sent to a traffic channel
    And + "B" has been sent to a traffic channel

    Examples:
      | id                | req             | method |
      | BASIC-SWMI-BV-007 | BASIC/D.2.1.2/a | hook   |
      | BASIC-SWMI-BV-013 | BASIC/D.2.2.2/a | direct |

  @id:BASIC-SWMI-BV-008 @req:BASIC/D.2.1.1/e
  Scenario: Two calls run side by side, and end one by one
    Given + "A" is in a call with "B"
    When + "C" is in a call with "D"
    And + "A" clears the call with "B"
    Then + the call of "C" with "D" goes on

  @id:BASIC-SWMI-BV-009 @req:BASIC/D.2.1.1/f @pics:BASIC.duplex
  Scenario: A duplex call is offered and connected as one
    When + "A" dials "B":
      | simplex_duplex_selection | duplex |
    Then + "B" is offered a call from "A":
      | simplex_duplex_selection | duplex -> $B.duplex |
    When + "B" answers
    Then + "A" is connected as the caller:
      | simplex_duplex_selection | duplex  |
      | transmission_grant       | granted |
    And + "B" is connected as the called user:
      | transmission_grant | granted |

  @id:BASIC-SWMI-BV-010 @req:BASIC/D.2.1.1/g @pics:BASIC.duplex
  Scenario: A duplex call that is answered as simplex is connected as simplex, or cleared
    Given + "A" calls "B":
      | simplex_duplex_selection | duplex |
    And $cleared is 1
    When + "B" answers:
      | simplex_duplex_selection | simplex |
    Then one of these is received:
      | "A"                      | D-CONNECT                 |
      | simplex_duplex_selection | simplex -> $cleared       |
      | "A"                      | D-RELEASE or D-DISCONNECT |
      | disconnect_cause         | 0, 6, 7, 8, 14            |
    And + "<each>" is connected as the called user for the first 1 - $cleared of B
    And + "<each>" is released for the first $cleared of B
    And "A" may receive D-TX GRANTED or D-TX CEASED or D-RELEASE

  @id:BASIC-SWMI-BV-011 @req:BASIC/D.2.1.1/g @pics:!BASIC.duplex
  Scenario: Without duplex, such a call is refused or offered as simplex
    When + "A" dials "B":
      | simplex_duplex_selection | duplex |
    Then one of these is received:
      | "B"                      | D-SETUP                   |
      | simplex_duplex_selection | simplex                   |
      | "A"                      | D-RELEASE or D-DISCONNECT |
    And "A" may receive D-RELEASE

  @id:BASIC-SWMI-BV-012 @req:BASIC/D.2.1.1/h @pics:GC.swmi
  Scenario: A user who talks in a group call is either offered the call or found busy
    Given + "A" dials group "G1"
    And + "G1" is called by "A"
    And + "A" is connected to group "G1"
    And + "A" may hear about the floor
    When + "B" dials "A"
    Then one of these is received:
      | "A"                       | D-SETUP                   |
      | basic_service_information | individual speech         |
      | calling_party_ssi         | $B.ssi                    |
      | "B"                       | D-RELEASE or D-DISCONNECT |
      | disconnect_cause          | called party busy         |
    And "B" may receive D-RELEASE
