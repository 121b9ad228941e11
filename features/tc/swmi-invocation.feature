@swmi @pics:GC.swmi
Feature: Transfer of Control - invocation (ETR 120, J.4.1 and J.4.2.2.2)

  @req:TC/J.4.1.1/a @req:TC/J.4.1.2/a @req:TC/J.4.2.2.2/a @req:TC/J.4.2.2.2/d
  Scenario Outline: The new owner of <call> can clear it
    Given + "A" owns a call of "G1" that it can transfer:
      | basic_service_information | <service> |
    When + "A" transfers "G1" to "B"
    And + "B" disconnects from "G1"
    Then + group "G1" is released:
      | disconnect_cause | 1 |

    Examples:
      | id             | pics            | call                       | service |
      | TC-SWMI-BV-005 | GC.swmi         | a group call               | 4       |
      | TC-SWMI-BV-006 | GC.acknowledged | an acknowledged group call | 8       |
      | TC-SWMI-BV-007 | GC.data         | a data call to a group     | 36      |

  @id:TC-SWMI-BV-008 @req:TC/J.4.2.2.2/b
  Scenario: Only the proposed owner is told, and another member still cannot clear
    Given + "A" owns a call of "G1" that it can transfer
    When + "A" transfers "G1" to "B"
    Then "G1" receives no D-INFO:
      | call_ownership | 1 |
    And "G1" has received no D-INFO:
      | call_ownership | 1 |
    And "C" has received no D-INFO:
      | call_ownership | 1 |
    And + "C" leaves "G1", which goes on
    And + "A" is still talking in "G1"

  @id:TC-SWMI-BV-009 @req:TC/J.4.2.2.2/f
  Scenario: The call ownership element follows the transfer
    Given + "A" owns a call of "G1" that it can transfer
    When + "A" transfers "G1" to "B"
    Then "B" should have received D-INFO:
      | call_identifier | $G1.call |
      | call_ownership  | 1        |
    And "A" should have received D-INFO:
      | call_identifier | $G1.call |
      | call_ownership  | 0        |

  @id:TC-SWMI-BV-010 @req:TC/J.4.1.1/b @req:TC/J.4.2.2.2/d
  Scenario: The previous owner leaves, and the call lasts until the new owner clears it
    Given + "A" owns a call of "G1" that it can transfer
    And + "A" stops talking in "G1"
    And + "C" talks in "G1"
    And + "A" transfers "G1" to "B"
    When + "A" leaves "G1", which goes on
    Then + "C" is still talking in "G1"
    And + "B" clears group "G1"

  @id:TC-SWMI-BV-011 @req:TC/J.4.2.2.2/c
  Scenario: The previous owner keeps the floor, and gets it again later
    Given + "A" owns a call of "G1" that it can transfer
    When + "A" transfers "G1" to "B"
    Then + "A" keeps the floor in "G1"
    And + "A" is still talking in "G1"
    And + "A" talks in "G1"

  @req:TC/J.4.3.20/a
  Scenario Outline: The new owner passes the call on to <whom>
    Given "B" is subscribed to TC
    And + "A" owns a call of "G1" that it can transfer
    And + "A" transfers "G1" to "B"
    When + "B" transfers "G1" to "<next>"
    Then + "B" leaves "G1", which goes on
    And + "<next>" clears group "G1"

    Examples:
      | id             | whom            | next |
      | TC-SWMI-BV-012 | a third user    | C    |
      | TC-SWMI-BV-013 | the first owner | A    |

  @id:TC-SWMI-BV-014 @req:TC/J.4.2.2.2/d
  Scenario: The transfer ends with its call
    Given + "A" owns a call of "G1" that it can transfer
    And + "A" transfers "G1" to "B"
    And + "B" clears group "G1"
    When + "A" calls group "G1"
    Then + "B" leaves "G1", which goes on
    And + "A" clears group "G1"

  @id:TC-SWMI-BV-015 @req:TC/J.4.2.2.2/e @pics:TC.refusal
  Scenario: The proposed owner refuses, and the call stays with its owner
    Given + "A" owns a call of "G1" that it can transfer
    And + "A" proposes "B" as the owner of "G1"
    And + "B" is offered the call of "G1"
    When + "B" has refused the call of "G1"
    Then "A" receives TC INVOKE ACK:
      | result | refused, other cause |
    And + "B" leaves "G1", which goes on
    And + "A" clears group "G1"

  @id:TC-SWMI-TI-001 @req:TC/J.4.2.2.2/e @pics:TC.refusal
  Scenario: The transfer fails when the proposed owner does not answer in time
    Given + "A" owns a call of "G1" that it can transfer
    When + "A" proposes "B" as the owner of "G1"
    Then + "B" is offered the call of "G1"
    And "A" receives no TC INVOKE ACK until $proposed + $pixit.TC.acceptance_time - $pixit.bridge.timer_tolerance
    And "A" receives TC INVOKE ACK by $proposed + $pixit.TC.acceptance_time + $pixit.bridge.timer_tolerance:
      | result | not in the call, refused, other cause |
    And + "A" clears group "G1"

  @id:TC-SWMI-BI-011 @req:TC/J.4.2.2.2/d @pics:TC.refusal
  Scenario: Another member cannot answer for the proposed owner
    Given + "A" owns a call of "G1" that it can transfer
    And + "A" proposes "B" as the owner of "G1"
    And + "B" is offered the call of "G1"
    When + "C" has refused the call of "G1"
    And + "B" has accepted the call of "G1"
    Then + "A" has heard that the transfer of "G1" is done
    And + "B" clears group "G1"

  @id:TC-SWMI-BI-012 @req:TC/J.4.2.2.2/d
  Scenario: An acceptance that nobody asked for makes no owner
    Given + "A" owns a call of "G1" that it can transfer
    When + "B" has accepted the call of "G1"
    Then + "B" leaves "G1", which goes on
    And + "A" clears group "G1"

  @id:TC-SWMI-TI-002 @req:TC/J.4.2.2.2/e @pics:TC.refusal
  Scenario: A second proposal after a refusal has its full time
    Given + "A" owns a call of "G1" that it can transfer
    And + "A" proposes "B" as the owner of "G1"
    And + "B" is offered the call of "G1"
    And + "B" has refused the call of "G1"
    And "A" receives TC INVOKE ACK:
      | result | refused, other cause |
    And $pixit.TC.acceptance_time / 2 passes
    When + "A" proposes "C" as the owner of "G1"
    And + "C" is offered the call of "G1"
    And time passes until $proposed + $pixit.TC.acceptance_time - $pixit.bridge.timer_tolerance - $pixit.bridge.reaction_time
    And + "C" has accepted the call of "G1"
    Then + "A" has heard that the transfer of "G1" is done

  @id:TC-SWMI-BV-026 @req:TC/J.4.2.2.2/a @pics:!TC.refusal
  Scenario: A SwMI that does not wait for the new owner reports the success at once
    Given + "A" owns a call of "G1" that it can transfer
    When + "A" proposes "B" as the owner of "G1"
    Then + "B" is offered the call of "G1"
    And + "A" has heard that the transfer of "G1" is done
