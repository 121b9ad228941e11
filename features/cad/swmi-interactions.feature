@swmi
Feature: Call Authorized by Dispatcher - beside other services (ETR 120, F.4.3)

  @id:CAD-SWMI-IN-016 @req:CAD/F.4.3.29/a @pics:CAD.by_caller&CCNR.swmi
  Scenario: After an authorized call that is not answered, the restricted user can ask for completion
    Given "A" is subscribed to CCNR
    And + "D" must authorize the calls of "A"
    And + "A" alerts "B" by leave of "D"
    And + the call from "A" to "B" rings out
    When + "A" asks for completion to "B"
    And + "B" shows activity
    Then + "A" is recalled for "B"

  @id:CAD-SWMI-IN-017 @req:CAD/F.4.3.29/b @pics:CAD.by_caller&CCNR.swmi
  Scenario: A call that was never authorized cannot be completed
    Given "A" is subscribed to CCNR
    And + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + "A" gives up waiting for the dispatcher
    Then + "A" asks in vain for completion to "B"

  @id:CAD-SWMI-IN-030 @req:CAD/F.4.3.29/b @req:CCNR/3.1/user-b @pics:CAD.by_caller&CAD.direct_diversion&CCNR.swmi
  Scenario: A call that has rung only at the dispatcher is not completed to the dispatcher
    Given "A" is subscribed to CCNR
    And + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + "A" gives up waiting for the dispatcher
    When + "A" sends a completion request for "D" that may only be rejected
    And + "D" alerts "P"
    And + "D" ends its call with "P"
    Then + "A" is not recalled

  @req:CAD/F.4.1.2/a @pics:GC.swmi
  Scenario Outline: A group call is announced only once it is authorized (<condition>)
    Given "G1" is set up with:
      | members | A, B |
    And + "D" restricts "A" by <condition>:
      | cad_restrictions[1].address        | <address>  |
      | cad_restrictions[1].basic_services | <services> |
    When + "A" dials group "G1"
    Then + "D" is asked about the call from "A":
      | called_party              | $G1.gtsi    |
      | basic_service_information | 4           |
      | condition                 | <condition> |
    When + "D" authorizes the call of "A"
    Then + the call from "A" to group "G1" is set up

    Examples:
      | id              | req               | pics              | condition     | address  | services |
      | CAD-SWMI-IN-018 | CAD/F.4.2.2.2.3/a | CAD.category      | category      | $A.itsi  | omit     |
      | CAD-SWMI-IN-019 | CAD/F.4.2.2.2.4/a | CAD.basic_service | basic service | $A.itsi  | 4        |
      | CAD-SWMI-IN-020 | CAD/F.4.2.2.2.5/a | CAD.destination   | destination   | $G1.gtsi | omit     |

  @id:CAD-SWMI-IN-021 @req:CAD/F.4.2.2.2.1/f @req:CAD/F.4.2.2.2.1/g @pics:GC.swmi&CAD.by_caller
  Scenario: The group hears nothing of a barred call
    Given "G1" is set up with:
      | members | A, B |
    And + "D" must authorize the calls of "A"
    And + "A" dials group "G1"
    And + "D" is asked about the call from "A":
      | basic_service_information | 4 |
    When + "D" bars the call of "A"
    Then + "A" is refused for want of authority
    And "G1" receives nothing

  @id:CAD-SWMI-IN-022 @req:CAD/F.4.3.6/a @pics:CAD.by_caller&CR.cfu
  Scenario: An authorized call is forwarded as any other, and needs no second authority
    Given + "D" must authorize the calls of "A"
    And "B" is set up with:
      | forward_unconditional | $C.itsi |
    And + "D" intercepts a call from "A" to "B"
    When + "D" lets "A" through to "C"
    And + "C" rings
    And + "C" answers "A"
    Then "D" receives no CAD AUTHORIZATION REQUEST

  @id:CAD-SWMI-IN-023 @req:CAD/F.4.2.2.2.2/i @req:CAD/F.4.3.6/a @pics:CAD.destination&CR.cfu
  Scenario: A call that is forwarded to a restricted destination needs authority
    Given + "D" restricts "C" by destination
    And "B" is set up with:
      | forward_unconditional | $C.itsi |
    When + "A" dials "B"
    Then + "D" is asked about the call from "A":
      | called_party | $C.itsi, $B.itsi |
    And + "D" lets "A" through to "C"

  @id:CAD-SWMI-IN-031 @req:CAD/F.4.3.6/a @req:CAD/F.4.2.2.2.5/a @pics:CAD.destination&CR.cfu
  Scenario: A restricted destination does not avoid the dispatcher by forwarding its calls
    Given + "D" restricts "B" by destination
    And "B" is set up with:
      | forward_unconditional | $C.itsi |
    When + "D" intercepts a call from "A" to "B"
    Then + "D" lets "A" through to "C"

  @req:CAD/F.4.3.21/a @pics:CAD.ppc_bypasses
  Scenario Outline: A pre-emptive <direction> call needs no authority, though the user's ordinary calls do
    Given "A" is subscribed to PPC
    And + "D" restricts "<restricted>" by <condition>
    And "D" may receive CAD BYPASSED:
      | calling_party | $A.itsi |
      | called_party  | $B.itsi |
    When + "A" calls "B" without "D" being asked:
      | call_priority | $pixit.CAD.bypass_priority |
    Then + "D" intercepts a call from "A" to "B"

    Examples:
      | id              | pics            | direction | restricted | condition            |
      | CAD-SWMI-IN-024 | CAD.by_caller   | outgoing  | A          | $pixit.CAD.condition |
      | CAD-SWMI-IN-025 | CAD.destination | incoming  | B          | destination          |

  @id:CAD-SWMI-IN-026 @req:CAD/F.4.3.21/a @req:CAD/F.1/a @pics:CAD.ppc_bypasses&CAD.by_caller&PPC.downgrade
  Scenario: A pre-emptive priority to which the user has no right does not avoid the dispatcher
    Given + "D" must authorize the calls of "A"
    Then + "D" intercepts a call from "A" to "B":
      | call_priority | 14 |

  Scenario Outline: A <kind> call waits for authority, and then goes on with its priority
    Given "A" is subscribed to <service>
    And + "D" must authorize the calls of "A"
    When + "D" intercepts a call from "A" to "B":
      | call_priority | <priority> |
    Then + "D" lets "A" through to "B":
      | call_priority | <priority> |

    Examples:
      | id              | req            | pics                              | kind        | service | priority |
      | CAD-SWMI-IN-027 | CAD/F.4.3.21/b | CAD.ppc_intercepted&CAD.by_caller | pre-emptive | PPC     | 15       |
      | CAD-SWMI-IN-029 | CAD/F.4.3.15/a | CAD.by_caller&PC.swmi             | priority    | PC      | 11       |

  # The first dispatcher's silence says nothing about whether "C" is in reach.
  @id:CAD-SWMI-IN-032 @req:CAD/F.1/a @req:CAD/F.4.2.2.2.2/i @pics:CAD.by_caller&CAD.destination&!CAD.direct_diversion&CR.cfu&CR.cfnrc
  Scenario: A call that one dispatcher has left unanswered is not forwarded past the next
    Given + "E" restricts "C" by destination
    And + "D" must authorize the calls of "A"
    And "B" is set up with:
      | forward_unconditional | $C.itsi |
    And "C" is set up with:
      | forward_on_not_reachable | $F.itsi |
    And + "D" intercepts a call from "A" to "B"
    And whenever "D" receives D-SETUP, it sends nothing
    And + "D" asks for the call of "A"
    When + "D" authorizes the call of "A"
    Then + "E" is asked about the call from "A"
    And + "A" may be kept waiting or refused
    And + "<each>" may be asked and told of the outcome for the first 2 of D, E
    And "F" receives no D-SETUP for $pixit.BASIC.no_response_time + $pixit.bridge.timer_tolerance
    And + "G" calls "F"

  @id:CAD-SWMI-IN-033 @req:SS/6/a @pics:CAD.by_caller&CR.area_selection
  Scenario: The dispatcher of the caller comes before Area Selection
    Given + area 1 is cells 1 and 2, and area 2 is cells 1 and 3
    And "B" is set up with:
      | cell | 3 |
    And + "D" must authorize the calls of "A"
    When + "A" dials "B":
      | area_selection | 1 |
    Then + "D" is asked about the call from "A"
    When + "D" authorizes the call of "A"
    Then + "A" is refused
    And "B" receives no D-SETUP
