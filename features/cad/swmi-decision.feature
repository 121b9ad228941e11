@swmi
Feature: Call Authorized by Dispatcher - the dispatcher's decision (ETR 120, F.4.2.2.2.1, F.4.2.2.2.2)

  Scenario Outline: An authorized <direction> call goes on as it was asked for, and is not put to the dispatcher again
    Given + "D" restricts "<restricted>" by <condition>
    And + "D" intercepts a call from "A" to "B"
    When + "D" lets "A" through to "B":
      | basic_service_information | 0 |
    And + "B" rings
    And + "B" answers "A"
    Then "D" receives no CAD AUTHORIZATION REQUEST
    And + "A" clears the call with "B"

    Examples:
      | id              | req                                 | pics            | direction | restricted | condition            |
      | CAD-SWMI-BV-028 | CAD/F.4.2.2.2.1/e                   | CAD.by_caller   | outgoing  | A          | $pixit.CAD.condition |
      | CAD-SWMI-BV-029 | CAD/F.4.2.2.2.2/e CAD/F.4.2.2.2.2/h | CAD.destination | incoming  | B          | destination          |

  Scenario Outline: A barred <direction> call is cleared, and the caller learns why
    Given + "D" restricts "<restricted>" by <condition>
    And + "D" intercepts a call from "A" to "B"
    When + "D" bars the call of "A"
    Then + "A" is refused for want of authority
    And "B" receives no D-SETUP

    Examples:
      | id              | req                                 | pics            | direction | restricted | condition            |
      | CAD-SWMI-BV-030 | CAD/F.4.2.2.2.1/f CAD/F.4.2.2.2.1/g | CAD.by_caller   | outgoing  | A          | $pixit.CAD.condition |
      | CAD-SWMI-BV-031 | CAD/F.4.2.2.2.2/f CAD/F.4.2.2.2.2/g | CAD.destination | incoming  | B          | destination          |

  Scenario Outline: The dispatcher talks to the caller of an <direction> call, and then authorizes it (<form>)
    Given + "D" restricts "<restricted>" by <condition>
    When + "D" intercepts a call from "A" to "B"
    And + "D" <gets> the call of "A"
    And + "D" answers "A"
    Then "B" receives no D-SETUP
    When + "D" lets "A" through to "B"
    Then + "B" answers the transferred call of "A"
    And + "A" clears the call with "B"

    Examples:
      | id              | req               | pics                                  | direction | restricted | condition            | form      | gets             |
      | CAD-SWMI-BV-032 | CAD/F.4.2.2.2.1/d | CAD.by_caller&!CAD.direct_diversion   | outgoing  | A          | $pixit.CAD.condition | suspended | asks for         |
      | CAD-SWMI-BV-033 | CAD/F.4.2.2.2.1/d | CAD.by_caller&CAD.direct_diversion    | outgoing  | A          | $pixit.CAD.condition | diverted  | has been offered |
      | CAD-SWMI-BV-034 | CAD/F.4.2.2.2.2/d | CAD.destination&!CAD.direct_diversion | incoming  | B          | destination          | suspended | asks for         |
      | CAD-SWMI-BV-035 | CAD/F.4.2.2.2.2/d | CAD.destination&CAD.direct_diversion  | incoming  | B          | destination          | diverted  | has been offered |

  @req:CAD/F.4.2.2.2.1/f @req:CAD/F.4.2.2.2.1/g @req:CAD/F.4.2.2.2.1/d
  Scenario Outline: The dispatcher talks to the caller, and then bars the call (<form>)
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + "D" <gets> the call of "A"
    And + "D" answers "A"
    When + "D" bars the call of "A"
    Then + "A" is refused for want of authority
    And "B" receives no D-SETUP

    Examples:
      | id              | pics                                | form      | gets             |
      | CAD-SWMI-BV-036 | CAD.by_caller&!CAD.direct_diversion | suspended | asks for         |
      | CAD-SWMI-BV-037 | CAD.by_caller&CAD.direct_diversion  | diverted  | has been offered |

  Scenario Outline: The caller of an <direction> call is told of the interception <how>
    Given + "D" restricts "<restricted>" by <condition>
    When + "D" intercepts a call from "A" to "B"
    Then "A" has received CAD INTERCEPTED:
      | call_identifier | ? -> $A.told |
      | dispatcher      | <number>     |
    And "A" has received no CAD INTERCEPTED:
      | dispatcher | <wrong> |
    When + "D" lets "A" through to "B"
    And + "B" rings
    And + "B" answers "A"
    Then $A.told matches $A.call

    Examples:
      | id              | req                             | pics                                                      | direction | restricted | condition            | how                          | number  | wrong       |
      | CAD-SWMI-BV-038 | CAD/F.4.2.1/a CAD/F.4.2.2.2.1/c | CAD.by_caller&CAD.notification_number                     | outgoing  | A          | $pixit.CAD.condition | with the dispatcher's number | $D.itsi | not $D.itsi |
      | CAD-SWMI-BV-039 | CAD/F.4.2.1/b CAD/F.4.2.2.2.1/c | CAD.by_caller&CAD.notification&!CAD.notification_number   | outgoing  | A          | $pixit.CAD.condition | without the number           | omit    | ?           |
      | CAD-SWMI-BV-040 | CAD/F.4.2.2.2.2/c               | CAD.destination&CAD.notification_number                   | incoming  | B          | destination          | with the dispatcher's number | $D.itsi | not $D.itsi |
      | CAD-SWMI-BV-041 | CAD/F.4.2.2.2.2/c               | CAD.destination&CAD.notification&!CAD.notification_number | incoming  | B          | destination          | without the number           | omit    | ?           |

  @id:CAD-SWMI-BV-042 @req:CAD/F.4.2.1/c @pics:CAD.by_caller&!CAD.notification
  Scenario: Without the option the caller is not told of the interception
    Given + "D" must authorize the calls of "A"
    When + "D" intercepts a call from "A" to "B"
    Then "A" has received no CAD INTERCEPTED

  @id:CAD-SWMI-BV-043 @req:CAD/F.4.2.2.2.2/h @pics:CAD.by_caller&CAD.destination
  Scenario: One authority covers a call that the same dispatcher restricts at both ends
    Given + "D" must authorize the calls of "A":
      | cad_restrictions[2].condition | destination |
      | cad_restrictions[2].address   | $B.itsi     |
    And + "D" intercepts a call from "A" to "B"
    When + "D" lets "A" through to "B"
    And + "B" rings
    And + "B" answers "A"
    Then "D" receives no CAD AUTHORIZATION REQUEST

  @id:CAD-SWMI-BV-044 @req:CAD/F.4.2.2.2.2/i @pics:CAD.by_caller
  Scenario: Authority holds for one call, so the next is intercepted again
    Given + "D" must authorize the calls of "A"
    And + "A" alerts "B" by leave of "D"
    And + "B" answers "A"
    And + "A" clears the call with "B"
    When + "A" dials "C"
    Then + "D" is asked about the call from "A" to "C"

  # The two may be asked in either order, or together.
  @req:CAD/F.4.3.11/a @pics:CAD.by_caller&CAD.destination
  Scenario Outline: A call that two dispatchers restrict waits for that of the <side>, though the other agrees
    Given + "E" restricts "B" by destination
    And + "D" must authorize the calls of "A"
    And + dispatcher "<quick>" may be called
    And "<quick>" may receive CAD AUTHORIZATION REQUEST
    And whenever "<quick>" receives CAD AUTHORIZATION REQUEST, it sends CAD AUTHORIZE:
      | reference | $received.reference |
    And + dispatcher "<slow>" may be called
    And + "A" may be told of an interception
    And "A" may receive D-ALERT
    When + "A" dials "B"
    Then "<slow>" receives CAD AUTHORIZATION REQUEST within $pixit.bridge.response_time + $pixit.bridge.reaction_time:
      | reference     | ? -> $A.request |
      | calling_party | $A.itsi         |
      | called_party  | $B.itsi         |
      | condition     | <condition>     |
    And "B" receives no D-SETUP
    When + "<slow>" authorizes the call of "A"
    Then "B" receives D-SETUP within $pixit.bridge.response_time + $pixit.bridge.reaction_time:
      | calling_party_ssi | $A.ssi |

    Examples:
      | id              | side        | slow | quick | condition            |
      | CAD-SWMI-IN-001 | called user | E    | D     | destination          |
      | CAD-SWMI-IN-028 | caller      | D    | E     | $pixit.CAD.condition |

  @id:CAD-SWMI-BV-045 @req:CAD/F.4.2.2.2.1/e @req:CAD/F.4.2.2.2.1/f @pics:CAD.by_caller&!CAD.direct_diversion
  Scenario: With two calls waiting, each decision applies to its own call
    Given + "D" must authorize the calls of "A":
      | cad_restrictions[2].condition | $pixit.CAD.condition |
      | cad_restrictions[2].address   | $C.itsi              |
    And + "D" intercepts a call from "A" to "B"
    And + "D" intercepts a call from "C" to "E"
    When + "D" bars the call of "C"
    Then + "C" is refused for want of authority
    And + "D" lets "A" through to "B"

  @id:CAD-SWMI-BV-046 @req:CAD/F.4.2.2.2.1/e @pics:CAD.by_caller
  Scenario: An authorized call to a user who has become busy fails as any other
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + "B" is busy
    When + "D" authorizes the call of "A"
    Then + "A" is refused:
      | disconnect_cause | 2 |
    And "A" has received no CAD REJECTED

  # A SwMI may turn the call into a simplex one on its way through the dispatcher.
  @req:CAD/F.4.2.2.2.1/d @req:BASIC/D.2.1.1/f @pics:CAD.by_caller&BASIC.duplex
  Scenario Outline: The called user of a duplex call can talk once the dispatcher has passed it on (<form>)
    Given + "D" restricts "A" by $pixit.CAD.condition
    And + "D" intercepts a call from "A" to "B":
      | simplex_duplex_selection | duplex |
    And + "D" <gets> the call of "A"
    And + "D" answers "A"
    When + "D" lets "A" through to "B"
    And + "B" answers the transferred call of "A"
    # Duplex is 1 and granted is 0.
    Then $withheld is $B.duplex * $B.grant
    And $withheld matches 0
    And + "A" clears the call with "B"

    Examples:
      | id              | pics                  | form      | gets             |
      | CAD-SWMI-BV-066 | !CAD.direct_diversion | suspended | asks for         |
      | CAD-SWMI-BV-067 | CAD.direct_diversion  | diverted  | has been offered |

  @req:CAD/F.4.2.2.2.1/e @req:BASIC/D.2.4/b @pics:CAD.by_caller
  Scenario Outline: A dispatcher who passes a call on while it talks does not keep the floor (<form>)
    Given + "D" must authorize the calls of "A"
    And + "D" intercepts a call from "A" to "B"
    And + "D" <gets> the call of "A"
    And + "D" answers "A"
    And + "A" and "D" give up the floor
    And + "D" takes the free floor from "A"
    When + "D" lets "A" through to "B"
    And + "B" answers the transferred call of "A"
    And + "A" and "B" give up the floor
    Then + "A" takes the free floor from "B"

    Examples:
      | id              | pics                  | form      | gets             |
      | CAD-SWMI-BV-068 | !CAD.direct_diversion | suspended | asks for         |
      | CAD-SWMI-BV-069 | CAD.direct_diversion  | diverted  | has been offered |
