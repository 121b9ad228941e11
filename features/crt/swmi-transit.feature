@swmi
Feature: Call Retention - a transit SwMI, FE23 (ETS 300 392-11-24, 4.3.3)

  Background:
    Given + "A" belongs to "N2"
    And + "B" belongs to "N3"

  @req:CRT/4.3.3/b @req:CRT/4.1.2.1.3/a @pics:BASIC.transit
  Scenario Outline: ISI-CRT-F with <value> goes on in ISI-SETUP
    When + "A" in "N2" dials "B":
      | with | CRT ISI-CRT-F |
      | crv  | <value>       |
    Then + "N3" is offered a call from "A" to "B":
      | with | CRT ISI-CRT-F |
      | crv  | <value>       |

    Examples:
      | id              | value |
      | CRT-SWMI-BV-050 | 0     |
      | CRT-SWMI-BV-051 | 2     |
      | CRT-SWMI-BV-052 | 3     |

  @req:CRT/4.3.3/d @pics:BASIC.transit
  Scenario Outline: ISI-CRT-B with <value> goes back in ISI-CONNECT
    Given + "A" in "N2" calls "B" through to "N3"
    When "N3" sends CRT ISI-CRT-B in ISI-CONNECT:
      | call | $N3.call |
      | crv  | <value>  |
    Then + "N2" is told with ISI-CRT-B in ISI-CONNECT of protection <value>

    Examples:
      | id              | value |
      | CRT-SWMI-BV-053 | 1     |
      | CRT-SWMI-BV-054 | 3     |

  @id:CRT-SWMI-BV-055 @req:CRT/4.3.3/b @req:CRT/4.3.3/d @req:CRT/4.2.3.1.4/a @pics:BASIC.transit
  Scenario: Both flows are passed on during the call
    Given + "A" in "N2" calls "B" through to "N3"
    And + the transit call from "N2" to "N3" is connected
    When + "N2" passes on ISI-CRT-F with protection 1
    Then + "N3" is told with ISI-CRT-F of protection 1
    When + "N3" passes on ISI-CRT-B with protection 2
    Then + "N2" is told with ISI-CRT-B of protection 2

  @req:CRT/4.3.3/a @pics:BASIC.transit @pics:PPC.swmi
  Scenario Outline: FE23 saves the <value> that goes forward
    Given + the protection of a transit call to "N3" can be probed
    And + "N3" may be told of any protection
    And + "A" in "N2" calls "B" through to "N3":
      | with | CRT ISI-CRT-F |
      | crv  | <value>       |
    When + the transit call from "N2" to "N3" is connected
    Then + the transit call to "N3" has protection <value>

    Examples:
      | id              | value |
      | CRT-SWMI-BV-056 | 1     |
      | CRT-SWMI-BV-057 | 2     |

  @id:CRT-SWMI-BV-058 @req:CRT/4.3.3/c @pics:BASIC.transit @pics:PPC.swmi
  Scenario: FE23 saves the higher value that goes back
    Given + the protection of a transit call to "N3" can be probed
    And + "any peer" may be told of any protection
    And + "A" in "N2" calls "B" through to "N3":
      | with | CRT ISI-CRT-F |
      | crv  | 1             |
    When + the transit call from "N2" to "N3" is connected:
      | with | CRT ISI-CRT-B |
      | crv  | 2             |
    Then + the transit call to "N3" has protection 2

  @id:CRT-SWMI-BV-093 @req:CRT/4.3.3/b @req:CRT/4.3.3/d @pics:BASIC.transit
  Scenario: FE23 passes on values below the saved one unchanged
    Given + "A" in "N2" calls "B" through to "N3"
    And + the transit call from "N2" to "N3" is connected
    And + "N2" passes on ISI-CRT-F with protection 3
    And + "N3" is told with ISI-CRT-F of protection 3
    When + "N3" passes on ISI-CRT-B with protection 2
    Then + "N2" is told with ISI-CRT-B of protection 2
    When + "N2" passes on ISI-CRT-F with protection 1
    Then + "N3" is told with ISI-CRT-F of protection 1
