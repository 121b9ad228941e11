@swmi
Feature: Priority Call - under congestion (ETR 120, C.4.2.2.2)

  Background:
    Given + "<each>" has Priority Call for the first 4 of A, C, E, G

  @id:PC-SWMI-BV-020 @req:PC/C.4.2.3.2/d @req:PC/C.4.2.2.2/g
  Scenario: A priority call that finds no channel is answered, and takes none
    Given + the SwMI can carry 1 at once
    And + "C" is in a call with "D":
      | call_priority | 1 |
    And "B" may receive D-RELEASE or D-DISCONNECT
    When + "A" tries "B" at priority 11
    Then + "A" is told that no channel is free
    And + "A" gives up on "B"
    And + "C" clears the call with "D"

  @id:PC-SWMI-BV-021 @req:PC/C.4.2.3.2/d @req:PC/C.4.2.2.2/g @pics:GC.swmi
  Scenario: A group call of the highest ordinary priority that finds no channel is answered, and takes none
    Given + three group calls fill the SwMI
    When + "G" dials group "G4":
      | call_priority | 11 |
    Then + "G" is told that no channel is free
    And "any group" has received no D-RELEASE:
      | call_identifier | $G1.call, $G2.call, $G3.call |

  @id:PC-SWMI-BI-002 @req:PC/C.4.2.3.2/c @pics:!PC.queue
  Scenario: A SwMI without a queue gives congestion as the cause
    Given + the SwMI can carry 1 at once
    And + "C" is in a call with "D"
    And "B" may receive D-RELEASE or D-DISCONNECT
    When + "A" tries "B" at priority 5
    Then + "A" is refused:
      | disconnect_cause | congestion, no free call control entity |

  @req:PC/C.4.2.2.2/c @req:PC/C.4.1.1/c @pics:PC.queue
  Scenario Outline: Of calls queued at priorities <a>, <e> and <g>, each free channel goes to the highest
    Given + the SwMI can carry 1 at once
    And + "C" is in a call with "D"
    And + "A" queues for "B" at priority <a>
    And + "E" queues for "F" at priority <e>
    And + "G" queues for "H" at priority <g>
    When + "C" clears the call with "D"
    Then + "<first>" gets through to "<first called>"
    When + "<first>" clears the call with "<first called>"
    Then + "<second>" gets through to "<second called>"
    When + "<second>" clears the call with "<second called>"
    Then + "<third>" gets through to "<third called>"

    Examples:
      | id             | a | e  | g  | first | first called | second | second called | third | third called |
      | PC-SWMI-BV-022 | 1 | 2  | 11 | G     | H            | E      | F             | A     | B            |
      | PC-SWMI-BV-023 | 6 | 10 | 5  | E     | F            | A      | B             | G     | H            |

  @id:PC-SWMI-BV-024 @req:PC/C.4.2.2.2/c @pics:PC.queue
  Scenario: A caller who has given up does not get the channel
    Given + the SwMI can carry 1 at once
    And + "C" is in a call with "D"
    And + "A" queues for "B" at priority 3
    And + "E" queues for "F" at priority 9
    And + "E" gives up on "F"
    When + "C" clears the call with "D"
    Then + "A" gets through to "B"

  @id:PC-SWMI-BV-025 @req:PC/C.4.2.2.2/c @req:PC/C.4.2.3.2/b @pics:PC.queue @pics:PC.ranges
  Scenario: A call is queued by the priority that it was given, not by the one that it asked for
    Given + the SwMI can carry 1 at once
    And "A" is set up with:
      | pc_highest | 4 |
    And + "C" is in a call with "D"
    And + "A" queues for "B" at priority 11
    And + "E" queues for "F" at priority 5
    When + "C" clears the call with "D"
    Then + "E" gets through to "F"

  @id:PC-SWMI-BV-026 @req:PC/C.4.2.2.2/c @pics:PC.queue @pics:GC.swmi
  Scenario: A group call of higher priority goes before an individual call that came earlier
    Given + the SwMI can carry 1 at once
    And "G1" is set up with:
      | members | E, F |
    And + "C" is in a call with "D"
    And + "A" queues for "B" at priority 4
    And + "E" dials group "G1":
      | call_priority | 8 |
    And + "E" is told that its call waits
    When + "C" clears the call with "D"
    Then + the call from "E" to group "G1" is set up

  @id:PC-SWMI-BV-027 @req:PC/C.4.2.2.2/c @pics:PC.queue
  Scenario: A channel that comes into service goes to the highest priority
    Given + the SwMI can carry 1 at once
    And + "C" is in a call with "D"
    And + "A" queues for "B" at priority 4
    And + "E" queues for "F" at priority 8
    When "operator" sends give channels back:
      | count | 1 |
    Then + "E" gets through to "F"
