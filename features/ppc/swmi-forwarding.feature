@swmi
Feature: Pre-emptive Priority Call - with Call Forwarding (ETR 120, D.4.3.6 to D.4.3.9)

  Background:
    Given "A" is subscribed to PPC

  Scenario Outline: A pre-emptive call is forwarded <when>, and keeps its priority
    Given "B" is set up with:
      | <setting>  | $D.itsi      |
      | registered | <registered> |
    When + "A" dials "B":
      | call_priority | 14 |
    Then + "D" is offered a call from "A":
      | call_priority | 14 |
    And + "D" answers "A"

    Examples:
      | id              | req           | pics     | when                         | setting                  | registered |
      | PPC-SWMI-IN-012 | PPC/D.4.3.6/a | CR.cfu   | unconditionally              | forward_unconditional    | yes        |
      | PPC-SWMI-IN-013 | PPC/D.4.3.9/a | CR.cfnrc | if the user is not reachable | forward_on_not_reachable | no         |

  @id:PPC-SWMI-IN-014 @req:PPC/D.4.3.7/a @pics:CR.cfb
  Scenario: A busy user is pre-empted, and the call is not forwarded
    Given "B" is set up with:
      | forward_on_busy | $D.itsi |
    And + "B" is in a call with "C"
    When + "A" takes "B" from "C" at priority 15
    Then "D" has received no D-SETUP

  @id:PPC-SWMI-IN-015 @req:PPC/D.4.3.8/a @pics:CR.cfnry
  Scenario: A pre-emptive call that is not answered is forwarded, and keeps its priority
    Given "B" is set up with:
      | forward_on_no_reply | $D.itsi |
    And "B" may receive D-RELEASE or D-DISCONNECT
    When + "A" alerts "B":
      | call_priority | 14 |
    Then "D" receives D-SETUP within $pixit.CR.forwarding_time + $pixit.bridge.timer_tolerance:
      | calling_party_ssi | $A.ssi |
      | call_priority     | 14     |
