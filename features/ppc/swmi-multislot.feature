@swmi
Feature: Pre-emptive Priority Call - a call that needs several channels (ETR 120, D.4.1.1)

  @id:PPC-SWMI-BV-088 @req:PPC/D.4.1.1/b @req:PPC/D.4.1.2/a @pics:OC.swmi @pics:OC.multislot @pics:GC.swmi @pics:GC.data
  Scenario: Data on two timeslots takes the channels of two calls
    Given + the SwMI can carry 2 at once
    And "A" is subscribed to PPC
    And "G1" is subscribed to PPC
    And "G1" is set up with:
      | members | A, B |
    And + "C" is in a call with "D"
    And + "E" is in a call with "F"
    When + "A" dials group "G1":
      | basic_service_information | 37 |
      | call_priority             | 15 |
    Then + "<each>" has lost its call for the first 4 of C, D, E, F
    And + the call from "A" to group "G1" is set up:
      | basic_service_information | 37 |
