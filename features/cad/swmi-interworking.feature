@swmi
Feature: Call Authorized by Dispatcher - other networks (ETR 120, F.4.4, table F.1)

  Scenario Outline: A call to <network> leaves only once it is authorized (<restriction>)
    Given + "B" belongs to "<peer>"
    And + "D" restricts <restriction>
    When + "A" dials the ITSI of "B"
    Then + "D" is asked about the call from "A" to "B"
    When + "D" authorizes the call of "A"
    Then + "<peer>" is offered a call from "A" to "B"
    And + "<peer>" connects the call from "A"

    Examples:
      | id              | req               | pics                          | network      | peer | restriction                 |
      | CAD-SWMI-IN-002 | CAD/F.4.4/a       | CAD.by_caller&BASIC.isi       | another SwMI | N2   | "A" by $pixit.CAD.condition |
      | CAD-SWMI-IN-003 | CAD/F.4.2.2.2/a   | CAD.by_caller&BASIC.gateway   | a gateway    | GW   | "A" by $pixit.CAD.condition |
      | CAD-SWMI-IN-004 | CAD/F.4.2.2.2.5/b | CAD.destination&BASIC.gateway | a gateway    | GW   | gateway "GW" by destination |

  Scenario Outline: A call from <network> is offered only once it is authorized (<restriction>)
    Given + "A" belongs to "<peer>"
    And + "D" restricts <restriction>
    When + "A" in "<peer>" dials "B"
    Then + "D" is asked about the call from "A" in "<peer>" to "B":
      | condition | <condition> |
    When + "D" lets "A" through to "B"
    And + "B" rings
    Then + "B" answers the call from "<peer>"

    Examples:
      | id              | req                           | pics                          | network      | peer | restriction            | condition   |
      | CAD-SWMI-IN-005 | CAD/F.4.4/b CAD/F.4.1.1/a     | CAD.destination&BASIC.isi     | another SwMI | N2   | "B" by destination     | destination |
      | CAD-SWMI-IN-006 | CAD/F.4.4/b                   | CAD.source&BASIC.isi          | another SwMI | N2   | "A" by source          | source      |
      | CAD-SWMI-IN-007 | CAD/F.4.2.2.2/a CAD/F.4.1.1/a | CAD.destination&BASIC.gateway | a gateway    | GW   | "B" by destination     | destination |
      | CAD-SWMI-IN-008 | CAD/F.4.2.1.4/d               | CAD.source&BASIC.gateway      | a gateway    | GW   | gateway "GW" by source | source      |

  @id:CAD-SWMI-IN-009 @req:CAD/F.4.2.2.2.5/b @pics:CAD.destination&BASIC.gateway
  Scenario: A restricted gateway does not restrict calls inside the SwMI
    Given + "B" belongs to "GW"
    And + "D" restricts gateway "GW" by destination
    When + "A" calls "C" without "D" being asked
    And + "A" dials the ITSI of "B"
    Then + "D" is asked about the call from "A" to "B"

  @id:CAD-SWMI-IN-010 @req:CAD/F.4.2.1.4/a @pics:CAD.source&BASIC.isi
  Scenario: A restricted source in another SwMI is not mistaken for the local user with its SSI
    Given + "A" belongs to "N2"
    And + "D" restricts "A" by source:
      | cad_restrictions[1].address | $N2.mni-$C.ssi |
    Then + "C" calls "B" without "D" being asked

  @id:CAD-SWMI-IN-011 @req:CAD/F.4.2.2.2.2/f @req:CAD/F.4.2.2.2.2/g @req:CAD/F.4.4/b @pics:CAD.destination&BASIC.isi
  Scenario: A barred call from another SwMI is cleared, with the reason for the caller
    Given + "A" belongs to "N2"
    And + "D" restricts "B" by destination
    And + "A" in "N2" dials "B"
    And + "D" is asked about the call from "A" in "N2" to "B"
    And "N2" may receive CAD REJECTED
    When + "D" bars the call of "A"
    Then + "N2" is disconnected
    And "N2" has received CAD REJECTED:
      | call     | $N2.call |
      | routeing | 1        |
    And "B" receives no D-SETUP

  # The two may be asked in either order, or together.
  @req:CAD/F.4.3.11/a @pics:CAD.source&CAD.destination&BASIC.isi
  Scenario Outline: A call from another SwMI that two dispatchers restrict waits for that of the <side>
    Given + "A" belongs to "N2"
    And + "E" restricts "B" by destination
    And + "D" restricts "A" by source
    And + dispatcher "<quick>" may be called
    And "<quick>" may receive CAD AUTHORIZATION REQUEST
    And whenever "<quick>" receives CAD AUTHORIZATION REQUEST, it sends CAD AUTHORIZE:
      | reference | $received.reference |
    And + dispatcher "<slow>" may be called
    And + "N2" may be told of an interception
    And "N2" may receive ISI-ALERTING
    When + "A" in "N2" dials "B"
    Then "<slow>" receives CAD AUTHORIZATION REQUEST within $pixit.bridge.response_time + $pixit.bridge.reaction_time:
      | reference     | ? -> $A.request |
      | calling_party | $A.itsi         |
      | condition     | <condition>     |
    And "B" receives no D-SETUP
    When + "<slow>" authorizes the call of "A"
    Then "B" receives D-SETUP within $pixit.bridge.response_time + $pixit.bridge.reaction_time:
      | calling_party_ssi | $A.ssi |

    Examples:
      | id              | side        | slow | quick | condition   |
      | CAD-SWMI-IN-034 | called user | E    | D     | destination |
      | CAD-SWMI-IN-035 | caller      | D    | E     | source      |

  @id:CAD-SWMI-IN-012 @req:CAD/F.4.2.2.2.2/f @pics:CAD.destination&BASIC.gateway
  Scenario: A barred call from a gateway is cleared
    Given + "A" belongs to "GW"
    And + "D" restricts "B" by destination
    And + "A" in "GW" dials "B"
    And + "D" is asked about the call from "A" in "GW" to "B"
    And "GW" may receive CAD REJECTED
    When + "D" bars the call of "A"
    Then + "GW" is disconnected
    And "B" receives no D-SETUP

  @id:CAD-SWMI-IN-013 @req:CAD/F.4.4/c @pics:BASIC.isi
  Scenario: The caller learns that a dispatcher in another SwMI has barred its call
    Given + "B" belongs to "N2"
    And + "A" calls "B" in "N2"
    When + "N2" disconnects:
      | cause    | supplementary service |
      | with     | CAD REJECTED          |
      | routeing | 1                     |
    Then + "A" is refused for want of authority

  @id:CAD-SWMI-IN-014 @req:CAD/F.4.4/d @pics:CAD.by_caller&CAD.migration
  Scenario: The home SwMI puts the call of a migrated user to its dispatcher
    Given + "A" has migrated to "N2"
    And + "D" must authorize the calls of "A"
    When + "A" in "N2" dials "B"
    Then + "D" is asked about the call from "A" in "N2" to "B"
    And + "D" lets "A" through to "B"

  @id:CAD-SWMI-IN-015 @req:CAD/F.4.4/d @pics:CAD.by_caller&CAD.migration&!CAD.direct_diversion
  Scenario: A visited SwMI asks the dispatcher in the visitor's home
    Given + "A" is a visitor from "N2"
    And + "D" belongs to "N2"
    And + "D" must authorize the calls of "A"
    And + "A" may be told of an interception
    When + "A" dials the ITSI of "B"
    Then + "N2" gets the authorization request about "A":
      | called_party | $B.itsi |
      | destination  | $D.itsi |
    When "N2" sends CAD AUTHORIZE in ISI-FACILITY:
      | reference | $A.request |
      | routeing  | 6          |
      | source    | $D.itsi    |
    Then + "B" is offered a call from "A"
