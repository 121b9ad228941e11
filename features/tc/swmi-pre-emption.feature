@swmi @pics:GC.swmi&PPC.swmi
Feature: Transfer of Control - with pre-emption (ETR 120, J.4.3.21 and D.4.3.20)

  Background:
    Given "G1" is set up with:
      | members | B, C, E |

  @id:TC-SWMI-IN-001 @req:TC/J.4.3.21/a @pics:PPC.keeps_group
  Scenario: Pre-empting the previous owner leaves the call to the others
    Given "D" is subscribed to PPC
    And + "E" owns a call of "G1" that it can transfer
    And + "E" stops talking in "G1"
    And + "C" talks in "G1"
    And + "E" transfers "G1" to "B"
    And + anyone may hear who was pre-empted
    When + "D" takes "E" at priority 14
    Then + "C" is still talking in "G1"

  @id:TC-SWMI-IN-002 @req:TC/J.4.3.21/a
  Scenario: Pre-empting the new owner ends the call
    Given "D" is subscribed to PPC
    And + "E" owns a call of "G1" that it can transfer
    And + "E" transfers "G1" to "B"
    And $B.call is $G1.call
    And + the call of "G1" may be wound up
    And "G1" may receive D-RELEASE
    When + "D" takes "B" from "G1" at priority 14
    Then "G1" has received D-RELEASE:
      | call_identifier | $G1.call |

  @id:TC-SWMI-IN-003 @req:TC/J.4.3.21/b @req:PPC/D.4.3.20/a @pics:PPC.warning&PPC.keeps_group
  Scenario: An owner that is warned hands the call over before it is taken
    Given + "D" warns for 10 seconds
    And + "E" owns a call of "G1" that it can transfer
    And + "E" stops talking in "G1"
    And + "C" talks in "G1"
    And + anyone may hear who was pre-empted
    And "G1" may receive PPC IMPENDING-PRE-EMPTION
    And + "E" may lose its call
    And + "D" tries "E" at priority 14
    And + "E" is warned
    When + "E" transfers "G1" to "B"
    Then "E" receives D-SETUP by $warned + 10 s + $pixit.bridge.timer_tolerance:
      | call_identifier   | ? -> $E.call |
      | calling_party_ssi | $D.ssi       |
    And "D" receives D-CONNECT:
      | call_identifier | ? -> $D.call |
    And + "D" may hear about the floor
    And + "E" is connected as the called user
    And + "C" is still talking in "G1"

  @id:TC-SWMI-IN-004 @req:TC/J.4.3.21/c @req:PPC/D.4.3.20/b
  Scenario: A pre-emptive priority call is handed over
    Given "E" is subscribed to PPC
    And + "E" owns a call of "G1" that it can transfer:
      | call_priority | 14 |
    When + "E" transfers "G1" to "B"
    Then + "B" clears group "G1"
