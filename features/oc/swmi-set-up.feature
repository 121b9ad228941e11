@swmi @pics:GC.swmi&OC.predefined
Feature: Open channel - pre-defined set-up (ETR 120, 4, 5, 8.1.1 and 8.1.2)

  @req:OC/5/n @req:OC/9.1/a @req:OC/7.1.1/a @req:OC/7.1.5/a @req:OC/4/b
  Scenario Outline: An ordinary set-up opens a <kind> open channel, in which members talk in turn
    Given + "G1" is reserved for a <kind> open channel
    When + "A" dials group "G1"
    Then + the call from "A" to group "G1" is set up:
      | basic_service_information | 4       |
      | hook_method_selection     | 0       |
      | channel                   | traffic |
    And + "A" stops talking in "G1"
    And + "B" talks in "G1"

    Examples:
      | id             | pics      | kind   |
      | OC-SWMI-BV-023 | OC.static | static |
      | OC-SWMI-BV-024 | OC.pseudo | pseudo |

  @req:OC/4/a @pics:OC.static
  Scenario Outline: An open channel for <service> outlasts the hang time
    Given + "G1" is reserved for a static open channel
    When + "A" dials group "G1":
      | basic_service_information | <code> |
    Then + the call from "A" to group "G1" is set up:
      | basic_service_information | <code> |
    And + "A" stops talking in "G1"
    And + "B" talks in "G1" after the hang time

    Examples:
      | id             | pics         | service           | code |
      | OC-SWMI-BV-025 | OC.static    | clear speech      | 4    |
      | OC-SWMI-BV-026 | OC.encrypted | encrypted speech  | 20   |
      | OC-SWMI-BV-027 | GC.data      | circuit mode data | 36   |

  @id:OC-SWMI-TI-002 @req:OC/5/n @pics:OC.static&GC.hang_release
  Scenario: A call to an ordinary group ends at its hang time, while the open channel goes on
    Given + "G1" is reserved for a static open channel
    And + "A" has called group "G1" and stopped talking
    And + "C" calls group "G2"
    And the time is noted as $stopped
    When + "C" stops talking in "G2"
    Then + group "G2" is released at $stopped + $pixit.GC.hang_time
    And + "B" talks in "G1"

  @req:OC/8.1.1/a
  Scenario Outline: A call to the address of a <kind> open channel gets its priority <priority> unasked
    Given + "G1" is reserved for a <kind> open channel:
      | oc_priority | <priority> |
    When + "A" dials group "G1"
    Then + the call from "A" to group "G1" is set up:
      | call_priority | <priority> |

    Examples:
      | id             | pics               | kind   | priority |
      | OC-SWMI-BV-028 | OC.static&PC.swmi  | static | 9        |
      | OC-SWMI-BV-029 | OC.pseudo&PPC.swmi | pseudo | 14       |

  @id:OC-SWMI-BV-030 @req:OC/8.1.1/a @req:OC/5/e @pics:OC.static&CRT.swmi&PPC.swmi
  Scenario: The retention value of the address protects the open channel
    Given + protection can be probed
    And + "G1" is reserved for a static open channel:
      | oc_retention | 2 |
    When + "A" has called group "G1" and stopped talking
    Then + protection 2 holds
    And + "B" talks in "G1"

  @req:OC/5/o @req:OC/5/g
  Scenario Outline: A set-up to an established <kind> open channel makes no second call
    Given + a <kind> open channel is idle on the only traffic channel
    And "B" may receive D-TX GRANTED or D-SETUP:
      | call_identifier | $G1.call |
    And "G1" may receive D-TX GRANTED:
      | call_identifier | $G1.call |
    When + "B" dials group "G1"
    Then one of these is received:
      | "B"             | D-CONNECT                 |
      | call_identifier | $G1.call                  |
      | "B"             | D-RELEASE or D-DISCONNECT |
    And + "G1" has had no second call
    And + "A" clears group "G1"

    Examples:
      | id             | pics      | kind   |
      | OC-SWMI-BV-031 | OC.static | static |
      | OC-SWMI-BV-032 | OC.pseudo | pseudo |

  @req:OC/5/m @pics:OC.operator_set_up
  Scenario Outline: The operator offers a <kind> open channel, and a member talks in it
    Given + "G1" is reserved for a <kind> open channel
    When + the operator sets up the open channel "G1":
      | transmission_grant | 1, 3 |
    Then + "B" talks in "G1"

    Examples:
      | id             | pics      | kind   |
      | OC-SWMI-BV-033 | OC.static | static |
      | OC-SWMI-BV-034 | OC.pseudo | pseudo |

  @id:OC-SWMI-BV-044 @req:OC/5/m @req:OC/5/p @pics:OC.operator_set_up&OC.restricted&OC.static
  Scenario: A restriction of the users who may set an open channel up does not bind the operator
    Given + "G1" is reserved for a static open channel:
      | oc_set_up_by | $A.itsi |
    When + the operator sets up the open channel "G1"
    Then + "B" talks in "G1"

  @req:OC/5/p @pics:OC.restricted
  Scenario Outline: Only the entitled user sets up a <kind> open channel
    Given + "G1" is reserved for a <kind> open channel:
      | oc_set_up_by | $A.itsi |
    Then + "B" gets no call to group "G1"
    And + "A" calls group "G1"

    Examples:
      | id             | pics      | kind   |
      | OC-SWMI-BI-001 | OC.static | static |
      | OC-SWMI-BI-002 | OC.pseudo | pseudo |

  @id:OC-SWMI-BV-035 @req:OC/5/q @pics:OC.static&GC.presence_check
  Scenario: With presence checking the caller gets the floor once the member has answered
    Given + "G1" is reserved for a static open channel:
      | presence_check | yes |
    And "A" may receive D-CONNECT:
      | transmission_grant | 1, 2 |
    When + "A" dials group "G1":
      | basic_service_information | 8 |
    Then + "G1" is called by "A"
    And + "G1" is polled
    And + "A" gets the floor once "B" has answered in "G1"

  @id:OC-SWMI-BV-036 @req:OC/5/r @pics:OC.static&BASIC.mobility
  Scenario: A member in another cell talks in the open channel
    Given + "G1" is reserved for a static open channel
    And "B" is set up with:
      | cell | 2 |
    And + "A" has called group "G1" and stopped talking
    When + "B" demands the floor in "G1"
    Then + "B" gets the floor in "G1":
      | cell | 2, omit |

  @id:OC-SWMI-IN-004 @req:OC/8.1.2/a @pics:OC.static&DGNA.operator&PC.swmi
  Scenario: An identity that the operator assigns is an open channel with the traits defined for it
    Given + "A" may define "G4"
    And "G4" is set up with:
      | open_channel | static |
      | oc_priority  | 9      |
    When + the operator assigns "G4" to "A"
    And + the operator assigns "G4" to "B"
    And $pixit.bridge.response_time passes
    And + "A" dials group "G4"
    Then + the call from "A" to group "G4" is set up:
      | call_priority | 9 |
    And + "A" stops talking in "G4"
    And + "B" talks in "G4" after the hang time

  @id:OC-SWMI-IN-005 @req:OC/5/s @pics:OC.static&LE.broadcast
  Scenario: A silent open channel is still announced after the hang time
    Given + "G1" is reserved for a static open channel:
      | le_type | broadcast |
    And "G1" is subscribed to LE
    And + "A" has called group "G1" and stopped talking
    When $pixit.GC.hang_time + $pixit.bridge.timer_tolerance passes
    Then + "G1" is announced
    And + "B" talks in "G1"

  @id:OC-SWMI-IN-006 @req:OC/5/t @pics:OC.static&CAD.by_caller
  Scenario: A restricted user's open channel starts once the dispatcher has authorized it
    Given + "G1" is reserved for a static open channel
    And + "D" must authorize the calls of "A"
    When + "A" dials group "G1"
    Then + "D" is asked about the call from "A":
      | basic_service_information | 4 |
    When + "D" authorizes the call of "A"
    Then + the call from "A" to group "G1" is set up
    And + "A" stops talking in "G1"
    And + "B" talks in "G1" after the hang time

  @id:OC-SWMI-IN-007 @req:OC/5/u @pics:OC.static&CR.cfu
  Scenario: A member's call forwarding does not take the open channel elsewhere
    Given + "G1" is reserved for a static open channel
    And "B" is set up with:
      | forward_unconditional | $C.itsi |
    When + "A" has called group "G1" and stopped talking
    Then "C" receives no D-SETUP
    And + "B" talks in "G1"

  @id:OC-SWMI-IN-008 @req:OC/5/u @pics:OC.static&GC.forwarding
  Scenario: A call to a reserved address is not forwarded to another group
    Given + "G1" is reserved for a static open channel:
      | forward_unconditional | $G2.gtsi |
    When + "A" dials group "G1"
    Then + the call from "A" to group "G1" is set up
    And "G2" receives no D-SETUP
