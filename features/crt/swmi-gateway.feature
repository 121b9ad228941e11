@swmi
Feature: Call Retention - at a gateway (ETS 300 392-11-24, 4.5)

  @id:CRT-SWMI-BV-080 @req:CRT/4.5/a @pics:CRT.gateway_requests @pics:BASIC.transit
  Scenario: The incoming gateway SwMI is FE21, and sends the request on
    Given + "A" belongs to "GW"
    And + "B" belongs to "N2"
    And "A" is subscribed to CRT
    When + "A" in "GW" dials "B":
      | with | CRT CRT-F |
      | crv  | 2         |
    Then + "N2" is offered a call from "A" to "B":
      | with | CRT ISI-CRT-F |
      | crv  | 2             |

  @id:CRT-SWMI-BV-081 @req:CRT/4.5/a @pics:CRT.gateway_requests @pics:PPC.swmi
  Scenario: The incoming gateway SwMI protects the call as the other network asks
    Given + protection can be probed
    And + "A" belongs to "GW"
    And "A" is subscribed to CRT
    When + "A" in "GW" is in a call with "B":
      | with | CRT CRT-F |
      | crv  | 1         |
    Then + the call of "GW" and "B" has protection 1

  @id:CRT-SWMI-BV-082 @req:CRT/4.5/c @pics:BASIC.gateway @pics:PPC.swmi
  Scenario: A called user protects its part of a call from a public network, and nothing goes there
    Given + protection can be probed
    And + "A" belongs to "GW"
    And "B" is subscribed to CRT
    And + "A" in "GW" alerts "B"
    When + "B" answers the call from "GW":
      | with | CRT CRT-B |
      | crv  | 1         |
    And + "B" asks in its call with CRT-B for protection 2
    Then + the call of "GW" and "B" has protection 2
    And "GW" has received no CRT ISI-CRT-B

  @id:CRT-SWMI-BV-083 @req:CRT/4.5/c @pics:BASIC.gateway @pics:PPC.swmi
  Scenario: A caller protects its part of a call to a public network, and nothing goes there
    Given + protection can be probed
    And + "B" belongs to "GW"
    And "A" is subscribed to CRT
    When + "A" is in a call with "B" in "GW":
      | with | CRT CRT-F |
      | crv  | 2         |
    Then + the call of "A" and "GW" has protection 2
    And "GW" has received no CRT ISI-CRT-F

  @id:CRT-SWMI-BV-084 @req:CRT/4.5/b @pics:CRT.gateway_requests @pics:BASIC.transit
  Scenario: The outgoing gateway SwMI is FE25, and sends the request of the other network back
    Given + "A" belongs to "N2"
    And + "B" belongs to "GW"
    And "B" is subscribed to CRT
    And + "A" in "N2" calls "B" through to "GW":
      | with | CRT ISI-CRT-F |
      | crv  | 1             |
    When "GW" sends CRT CRT-B in ISI-CONNECT:
      | call | $GW.call |
      | crv  | 2        |
    Then + "N2" is told with ISI-CRT-B in ISI-CONNECT of protection 2

  @id:CRT-SWMI-BV-085 @req:CRT/4.5/b @pics:BASIC.gateway @pics:BASIC.transit @pics:PPC.swmi
  Scenario: The outgoing gateway SwMI saves ISI-CRT-F
    Given + the protection of a transit call to "GW" can be probed
    And + "A" belongs to "N2"
    And + "B" belongs to "GW"
    And + "A" in "N2" calls "B" through to "GW":
      | with | CRT ISI-CRT-F |
      | crv  | 2             |
    When + the transit call from "N2" to "GW" is connected
    Then + the transit call to "GW" has protection 2
