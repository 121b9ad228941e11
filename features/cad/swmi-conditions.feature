@swmi
Feature: Call Authorized by Dispatcher - which calls are intercepted (ETR 120, F.4.2.2.2.3 to F.4.2.2.2.6)

  Scenario Outline: Under the condition <condition> the dispatcher learns the parties, the service and the reason
    Given + "D" restricts "<restricted>" by <condition>
    When + "A" dials "B"
    Then + "D" is asked about the call from "A" to "B":
      | condition | <condition> |
    When + "D" lets "A" through to "B"
    And + "B" rings
    Then + "B" answers "A"

    Examples:
      | id              | req                                                 | pics              | condition     | restricted |
      | CAD-SWMI-BV-006 | CAD/F.4.2.2.2.3/a CAD/F.4.2.2.2.1/b CAD/F.4.2.1.1/a | CAD.category      | category      | A          |
      | CAD-SWMI-BV-007 | CAD/F.4.2.1.2/b CAD/F.4.2.2.2.1/b                   | CAD.basic_service | basic service | A          |
      | CAD-SWMI-BV-008 | CAD/F.4.2.2.2.5/a CAD/F.4.2.2.2.2/b CAD/F.4.2.1.3/b | CAD.destination   | destination   | B          |
      | CAD-SWMI-BV-009 | CAD/F.4.2.1.4/a CAD/F.4.2.1.4/c                     | CAD.source        | source        | A          |

  Scenario Outline: Under the condition <condition> a call between other users is left alone
    Given + "D" restricts "<restricted>" by <condition>
    When + "C" calls "E" without "D" being asked
    Then + "D" intercepts a call from "A" to "B"

    Examples:
      | id              | req               | pics              | condition     | restricted |
      | CAD-SWMI-BV-010 | CAD/F.4.2.2.2.1/a | CAD.category      | category      | A          |
      | CAD-SWMI-BV-011 | CAD/F.4.2.2.2.4/b | CAD.basic_service | basic service | A          |
      | CAD-SWMI-BV-012 | CAD/F.4.2.2.2.2/a | CAD.destination   | destination   | B          |
      | CAD-SWMI-BV-013 | CAD/F.4.2.1.4/a   | CAD.source        | source        | A          |

  # The condition basic service is missing here: EN 300 392-10-6 extends it to incoming calls.
  Scenario Outline: Under the condition <condition> a call in the other direction is left alone
    Given + "D" restricts "<restricted>" by <condition>
    When + "B" calls "A" without "D" being asked
    Then + "D" intercepts a call from "A" to "B"

    Examples:
      | id              | req               | pics            | condition   | restricted |
      | CAD-SWMI-BV-014 | CAD/F.4.2.2.2.1/a | CAD.category    | category    | A          |
      | CAD-SWMI-BV-015 | CAD/F.4.2.2.2.2/a | CAD.destination | destination | B          |
      | CAD-SWMI-BV-016 | CAD/F.4.2.1.4/a   | CAD.source      | source      | A          |

  Scenario Outline: Under the condition <condition> only the listed basic service is intercepted
    Given + "D" restricts "<restricted>" by <condition>:
      | cad_restrictions[1].basic_services | 0 |
    And + "E" restricts "<other>" by <condition>:
      | cad_restrictions[1].basic_services | 4 |
    When + "C" calls "F" without "E" being asked
    Then + "D" intercepts a call from "A" to "B"

    Examples:
      | id              | req                                                 | pics              | condition     | restricted | other |
      | CAD-SWMI-BV-017 | CAD/F.4.2.2.2.4/a CAD/F.4.2.2.2.4/b CAD/F.4.2.1.2/a | CAD.basic_service | basic service | A          | C     |
      | CAD-SWMI-BV-018 | CAD/F.4.2.1.3/a                                     | CAD.destination   | destination   | B          | F     |
      | CAD-SWMI-BV-019 | CAD/F.4.2.1.4/b                                     | CAD.source        | source        | A          | C     |

  @req:CAD/F.4.2.2.2.6/a @req:CAD/F.4.2.1.5/a @req:CAD/F.4.2.1.5/c @pics:CAD.area
  Scenario Outline: A call to restricted area <area> is intercepted, and the dispatcher learns the area
    Given + "D" restricts calls of "A" to areas 1 and 2
    And + "B" is in area <area> alone
    When + "D" intercepts a call from "A" to "B" in area <area>
    Then + "D" lets "A" through to "B"

    Examples:
      | id              | area |
      | CAD-SWMI-BV-020 | 1    |
      | CAD-SWMI-BV-021 | 2    |

  @id:CAD-SWMI-BV-022 @req:CAD/F.4.2.2.2.6/b @pics:CAD.area
  Scenario: A call to another area, and another user's call to the restricted one, are left alone
    Given + "D" restricts calls of "A" to areas 1 and 2
    And + "B" is in area 2 alone
    And + "C" is in area 3 alone
    When + "A" calls "C" without "D" being asked:
      | area_selection | 3 |
    And + "E" calls "B" without "D" being asked:
      | area_selection | 2 |
    Then + "D" intercepts a call from "A" to "B" in area 2

  @id:CAD-SWMI-BV-023 @req:CAD/F.4.2.1.5/b @pics:CAD.area
  Scenario: A call to a restricted area is left alone if its basic service is not listed
    Given + "D" restricts calls of "A" to areas 1 and 2:
      | cad_restrictions[1].basic_services | 4 |
    And + "B" is in area 2 alone
    Then + "A" calls "B" without "D" being asked:
      | area_selection | 2 |

  @id:CAD-SWMI-BV-024 @req:CAD/F.4.1.2/a @req:CAD/F.4.2.1.2/b @pics:CAD.by_caller&CAD.data
  Scenario: A circuit mode data call is intercepted, and goes on as a data call
    Given + "D" must authorize the calls of "A"
    When + "A" dials "B":
      | basic_service_information | $pixit.CAD.data_service |
    Then + "D" is asked about the call from "A" to "B":
      | basic_service_information | $pixit.CAD.data_service |
    And + "D" lets "A" through to "B":
      | basic_service_information | $pixit.CAD.data_service |

  @id:CAD-SWMI-BV-025 @req:CAD/F.4.1.2/b @pics:CAD.by_caller
  Scenario: Short data of a restricted user is not put to the dispatcher
    Given + "D" must authorize the calls of "A"
    And "A" may receive CMCE FUNCTION NOT SUPPORTED
    # U-SDS-DATA to an SSI, with 16 bits of user data.
    When "A" sends the bits 01111 0000 01 $B.ssi/24 00 0101010101010101 0
    Then "D" receives no CAD AUTHORIZATION REQUEST
    And + "D" intercepts a call from "A" to "B"

  @id:CAD-SWMI-BV-026 @req:CAD/F.4.2.1.1/a @req:CAD/F.4.2.2.1.3/a @pics:CAD.by_caller
  Scenario: The request goes to the address that the served user supplied
    Given + "E" must authorize the calls of "A":
      | cad_restrictions[1].dispatcher | $D.itsi |
    When + "D" intercepts a call from "A" to "B"
    Then + "D" lets "A" through to "B"

  @id:CAD-SWMI-BV-027 @req:CAD/F.3.1/a @pics:CAD.by_caller&CAD.group_dispatcher
  Scenario: A group of dispatchers is asked, and one of them decides
    Given + "D" has the calls of "A" authorized by the group of "D" and "E"
    And + a decision of "C" may be turned down
    When + "A" dials "B"
    Then one of these is received:
      | "G1"          | CAD AUTHORIZATION REQUEST |
      | reference     | ? -> $A.request           |
      | calling_party | $A.itsi                   |
      | called_party  | $B.itsi                   |
      | "E"           | CAD AUTHORIZATION REQUEST |
      | reference     | ? -> $A.request           |
      | calling_party | $A.itsi                   |
      | called_party  | $B.itsi                   |
    When + "C" authorizes the call of "A"
    Then "B" receives no D-SETUP
    And + "E" lets "A" through to "B"
