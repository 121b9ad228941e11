@swmi
Feature: Call Retention - the SwMI of the caller, FE21 (ETS 300 392-11-24, 4.3.2)

  Background:
    Given + "B" belongs to "N2"

  @req:CRT/4.3.2/a @req:CRT/4.2.1.4/a @req:CRT/4.2.2/a @req:CRT/4.2.3.1.1/a @req:CRT/4.1.2.1.2/a @pics:BASIC.isi
  Scenario Outline: A request for <value> at the set-up goes on in ISI-SETUP
    Given "A" is subscribed to CRT
    When + "A" asks "N2" for protection <value> and gets <value>

    Examples:
      | id              | value |
      | CRT-SWMI-BV-001 | 0     |
      | CRT-SWMI-BV-002 | 1     |
      | CRT-SWMI-BV-003 | 2     |
      | CRT-SWMI-BV-004 | 3     |

  @pics:BASIC.isi
  Scenario Outline: With the range 1 to 2, a request for <asked> gives <granted>
    Given + "A" may ask for protection 1 to 2, by default 2
    When + "A" asks "N2" for protection <asked> and gets <granted>

    Examples:
      | id              | req         | asked | granted |
      | CRT-SWMI-BV-005 | CRT/4.3.2/d | 0     | 1       |
      | CRT-SWMI-BV-006 | CRT/4.3.2/d | 3     | 2       |
      | CRT-SWMI-BV-007 | CRT/4.3.2/f | omit  | 2       |

  @id:CRT-SWMI-BI-001 @req:CRT/4.3.2/c @pics:BASIC.isi @pics:!CRT.general
  Scenario: The request of a user without the service is ignored
    When + "A" is in a call with "B" in "N2":
      | with | CRT CRT-F |
      | crv  | 3         |
    And + "A" asks in its call with CRT-F for protection 3
    Then "N2" receives no CRT ISI-CRT-F
    And + "A" clears its call to "N2"

  @id:CRT-SWMI-BI-002 @req:CRT/4.3.2/c @pics:BASIC.isi @pics:CRT.per_direction
  Scenario: The request of a user who has only the backward procedure is ignored
    Given + "A" may ask for protection 0 to 3, by default 0:
      | crt_direction | backward |
    When + "A" calls "B" in "N2":
      | with | CRT CRT-F |
      | crv  | 3         |
    Then "N2" receives no CRT ISI-CRT-F

  @req:CRT/4.2.2/c @req:CRT/4.2.3.1.4/a @pics:BASIC.isi
  Scenario Outline: With the range 0 to 2, a request for <asked> during the call goes on at once as <granted>
    Given + "A" may ask for protection 0 to 2, by default 0
    And + "A" is in a call with "B" in "N2"
    When + "A" asks in its call with CRT-F for protection <asked>
    Then + "N2" is told with ISI-CRT-F of protection <granted>

    Examples:
      | id              | req         | asked | granted |
      | CRT-SWMI-BV-008 | CRT/4.3.2/a | 1     | 1       |
      | CRT-SWMI-BV-094 | CRT/4.3.2/d | 3     | 2       |

  @id:CRT-SWMI-BV-095 @req:CRT/E.4.2.2.1.1/b @pics:BASIC.isi @pics:CRT.general
  Scenario: Where the service is generally available, a user without a subscription is protected
    When + "A" asks "N2" for protection 2 and gets 2

  @id:CRT-SWMI-BV-096 @req:CRT/E.4.2.2.2/a @pics:BASIC.isi @pics:CRT.automatic
  Scenario: The default of a caller who asks for nothing goes on in ISI-SETUP
    Given + "A" may ask for protection 0 to 3, by default 2
    When + "A" dials the ITSI of "B"
    Then + "N2" is offered a call from "A" to "B":
      | with | CRT ISI-CRT-F |
      | crv  | 2             |

  @req:CRT/4.3.2/b @req:CRT/4.2.3.1.1/a @pics:BASIC.isi @pics:PPC.swmi
  Scenario Outline: FE21 saves the <value> that it has sent
    Given + protection can be probed
    And "A" is subscribed to CRT
    And + "N2" may be told of any protection
    When + "A" is in a call with "B" in "N2":
      | with | CRT CRT-F |
      | crv  | <value>   |
    Then + the call of "A" and "N2" has protection <value>

    Examples:
      | id              | value |
      | CRT-SWMI-BV-009 | 1     |
      | CRT-SWMI-BV-010 | 2     |

  @req:CRT/4.3.2/g @req:CRT/4.2.3.1.3/a @pics:BASIC.isi @pics:PPC.swmi
  Scenario Outline: FE21 saves the <value> of ISI-CRT-B, though its user lacks the service
    Given + protection can be probed
    And + "A" alerts "B" in "N2"
    When + "N2" connects the call from "A":
      | with | CRT ISI-CRT-B |
      | crv  | <value>       |
    Then + the call of "A" and "N2" has protection <value>

    Examples:
      | id              | value |
      | CRT-SWMI-BV-011 | 0     |
      | CRT-SWMI-BV-012 | 1     |
      | CRT-SWMI-BV-013 | 2     |
      | CRT-SWMI-BV-014 | 3     |

  @id:CRT-SWMI-BV-015 @req:CRT/4.3.2/g @req:CRT/4.2.3.1.2/a @pics:BASIC.isi @pics:PPC.swmi
  Scenario: ISI-CRT-B raises the level that the caller asked for
    Given + protection can be probed
    And "A" is subscribed to CRT
    And + "N2" may be told of any protection
    And + "A" alerts "B" in "N2":
      | with | CRT CRT-F |
      | crv  | 1         |
    When + "N2" connects the call from "A":
      | with | CRT ISI-CRT-B |
      | crv  | 2             |
    Then + the call of "A" and "N2" has protection 2

  @req:CRT/4.3.2/e @req:CRT/4.2.3.1.4/a @pics:BASIC.isi @pics:PPC.swmi
  Scenario Outline: During the call, <backward> backward and then <forward> forward give 2
    Given + protection can be probed
    And "A" is subscribed to CRT
    And + "N2" may be told of any protection
    And + "A" is in a call with "B" in "N2"
    When + "N2" passes on ISI-CRT-B with protection <backward>
    And + "A" asks in its call with CRT-F for protection <forward>
    Then + the call of "A" and "N2" has protection 2

    Examples:
      | id              | backward | forward |
      | CRT-SWMI-BV-016 | 1        | 2       |
      | CRT-SWMI-BV-017 | 2        | 1       |
