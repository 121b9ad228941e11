@swmi @pics:GC.swmi&OC.dynamic&PPC.swmi
Feature: Open channel - dynamic set-up of a pseudo open channel (ETR 120, 5)

  Background:
    Given + each group has members of its own
    And "A" is subscribed to PPC

  @id:OC-SWMI-BV-007 @req:OC/5/l @req:OC/5/d @req:OC/5/c @pics:GC.transmission_trunking
  Scenario: A group call of pre-emptive priority lends its channel and takes it back for any member
    Given + the trunking is transmission
    And + the SwMI can carry 1 at once
    When + "A" has called group "G1" and stopped talking:
      | call_priority | 14 |
    And + "C" calls group "G2"
    And + the call of "G2" may be displaced
    Then + "B" takes a channel for "G1"
    And + the call of "G2" has been displaced

  @id:OC-SWMI-BV-008 @req:OC/5/l @req:OC/5/e @pics:CRT.swmi
  Scenario: The retention that the caller asks for protects it from a higher priority
    Given + protection can be probed
    And + "A" may ask for protection 0 to 3, by default 0
    When + "A" calls group "G1":
      | call_priority | 12        |
      | with          | CRT CRT-F |
      | crv           | 2         |
    Then + protection 2 holds
    And + "A" is still talking in "G1"
