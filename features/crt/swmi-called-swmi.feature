@swmi
Feature: Call Retention - the SwMI of the called user, FE25 (ETS 300 392-11-24, 4.3.5)

  Background:
    Given + "A" belongs to "N2"

  @req:CRT/4.3.5/a @req:CRT/4.2.3.1.1/a @pics:BASIC.isi @pics:PPC.swmi
  Scenario Outline: FE25 saves the <value> of ISI-CRT-F, though its user lacks the service
    Given + protection can be probed
    When + "A" in "N2" is in a call with "B":
      | with | CRT ISI-CRT-F |
      | crv  | <value>       |
    Then + the call of "N2" and "B" has protection <value>

    Examples:
      | id              | value |
      | CRT-SWMI-BV-018 | 0     |
      | CRT-SWMI-BV-019 | 1     |
      | CRT-SWMI-BV-020 | 2     |
      | CRT-SWMI-BV-021 | 3     |

  @req:CRT/4.3.5/c @req:CRT/4.2.1.3/a @req:CRT/4.2.2/b @req:CRT/4.2.3.1.3/a @req:CRT/4.1.2.1.4/a @pics:BASIC.isi
  Scenario Outline: A request for <value> with the answer goes back in ISI-CONNECT
    Given "B" is subscribed to CRT
    And + "A" in "N2" alerts "B"
    When + "B" answers "N2" asking for protection <value> and gets <value>

    Examples:
      | id              | value |
      | CRT-SWMI-BV-022 | 1     |
      | CRT-SWMI-BV-023 | 2     |
      | CRT-SWMI-BV-024 | 3     |

  @req:CRT/4.3.5/c @req:CRT/4.2.3.1.2/a @pics:BASIC.isi
  Scenario Outline: A request for <backward> goes back when <forward> came forward
    Given "B" is subscribed to CRT
    And + "A" in "N2" alerts "B":
      | with | CRT ISI-CRT-F |
      | crv  | <forward>     |
    When + "B" answers "N2" asking for protection <backward> and gets <backward>

    Examples:
      | id              | forward | backward |
      | CRT-SWMI-BV-025 | 1       | 2        |
      | CRT-SWMI-BV-026 | 2       | 3        |

  @pics:BASIC.isi
  Scenario Outline: With the range 1 to 2, a request for <asked> gives <granted>
    Given + "B" may ask for protection 1 to 2, by default 1
    And + "A" in "N2" alerts "B"
    When + "B" answers "N2" asking for protection <asked> and gets <granted>

    Examples:
      | id              | req             | asked | granted |
      | CRT-SWMI-BV-027 | CRT/4.3.5/f     | omit  | 1       |
      | CRT-SWMI-BV-028 | CRT/E.4.2.3.2/b | 3     | 2       |

  @req:CRT/4.3.5/e @req:CRT/4.3.5/a @pics:BASIC.isi
  Scenario Outline: A request for <backward> is ignored when <forward> came forward
    Given "B" is subscribed to CRT
    And + "A" in "N2" alerts "B":
      | with | CRT ISI-CRT-F |
      | crv  | <forward>     |
    When + "B" answers the call from "N2":
      | with | CRT CRT-B  |
      | crv  | <backward> |
    Then "N2" receives no CRT ISI-CRT-B

    Examples:
      | id              | forward | backward |
      | CRT-SWMI-BI-003 | 0       | 0        |
      | CRT-SWMI-BI-004 | 2       | 2        |
      | CRT-SWMI-BI-005 | 2       | 1        |

  @id:CRT-SWMI-BI-006 @req:CRT/4.3.5/d @pics:BASIC.isi @pics:!CRT.general
  Scenario: The request of a user without the service is ignored
    Given + "A" in "N2" alerts "B"
    When + "B" answers the call from "N2":
      | with | CRT CRT-B |
      | crv  | 3         |
    Then "N2" receives no CRT ISI-CRT-B

  @id:CRT-SWMI-BI-007 @req:CRT/4.3.5/d @pics:BASIC.isi @pics:CRT.per_direction
  Scenario: The request of a user who has only the forward procedure is ignored
    Given + "B" may ask for protection 0 to 3, by default 0:
      | crt_direction | forward |
    And + "A" in "N2" alerts "B"
    When + "B" answers the call from "N2":
      | with | CRT CRT-B |
      | crv  | 3         |
    Then "N2" receives no CRT ISI-CRT-B

  @id:CRT-SWMI-BV-029 @req:CRT/4.2.2/d @req:CRT/4.2.3.1.4/a @req:CRT/4.3.5/e @pics:BASIC.isi
  Scenario: During the call, only a request above the saved level goes back
    Given "B" is subscribed to CRT
    And + "A" in "N2" is in a call with "B"
    When + "N2" passes on ISI-CRT-F with protection 1
    And + "B" asks in its call with CRT-B for protection 1
    Then "N2" receives no CRT ISI-CRT-B
    When + "B" asks in its call with CRT-B for protection 2
    Then + "N2" is told with ISI-CRT-B of protection 2

  @req:CRT/4.3.5/b @req:CRT/4.2.3.1.2/a @pics:BASIC.isi @pics:PPC.swmi
  Scenario Outline: With <forward> forward and <backward> backward, FE25 saves 2
    Given + protection can be probed
    And "B" is subscribed to CRT
    And + "N2" may be told of any protection
    And + "A" in "N2" alerts "B":
      | with | CRT ISI-CRT-F |
      | crv  | <forward>     |
    When + "B" answers the call from "N2":
      | with | CRT CRT-B  |
      | crv  | <backward> |
    Then + the call of "N2" and "B" has protection 2

    Examples:
      | id              | forward | backward |
      | CRT-SWMI-BV-030 | 1       | 2        |
      | CRT-SWMI-BV-031 | 2       | 1        |

  @id:CRT-SWMI-BV-032 @req:CRT/4.3.5/a @req:CRT/4.2.3.1.4/a @pics:BASIC.isi @pics:PPC.swmi
  Scenario: FE25 saves an ISI-CRT-F that comes during the call
    Given + protection can be probed
    And + "A" in "N2" is in a call with "B"
    When + "N2" passes on ISI-CRT-F with protection 2
    Then + the call of "N2" and "B" has protection 2

  @id:CRT-SWMI-BI-023 @req:CRT/4.3.5/b @req:CRT/4.3.5/e @pics:BASIC.isi
  Scenario: A request is ignored when the called user has already been granted more
    Given "B" is subscribed to CRT
    And + "A" in "N2" is in a call with "B"
    And + "B" asks in its call with CRT-B for protection 2
    And + "N2" is told with ISI-CRT-B of protection 2
    When + "B" asks in its call with CRT-B for protection 1
    Then "N2" receives no CRT ISI-CRT-B
    When + "B" asks in its call with CRT-B for protection 3
    Then + "N2" is told with ISI-CRT-B of protection 3

  @id:CRT-SWMI-BV-097 @req:CRT/4.3.5/c @pics:BASIC.isi
  Scenario: A request that crosses ISI-CONNECT ACKNOWLEDGE is not lost
    Given "B" is subscribed to CRT
    And + "A" in "N2" alerts "B"
    And + "B" answers
    And "B" may receive D-CONNECT ACKNOWLEDGE or D-TX GRANTED or D-TX CEASED
    And "N2" receives ISI-CONNECT
    And + "N2" may be told of any protection
    When + "B" asks in its call with CRT-B for protection 2
    And "N2" sends ISI-CONNECT ACKNOWLEDGE:
      | call | $N2.call |
    Then "N2" has received CRT ISI-CRT-B:
      | call | $N2.call |
      | crv  | 2        |
