@swmi
Feature: Pre-emptive Priority Call - definition and withdrawal (EN 300 392-12-16, 5.2.3 and 5.3.2)

  Background:
    Given + "E" may manage PPC for $A.itsi, $C.itsi

  @id:PPC-SWMI-BV-060 @req:PPC/5.2.3.1/a @req:PPC/5.2.3.1/e @pics:PPC.definition
  Scenario: A definition is acknowledged and applies at once
    Given + "A" has PPC up to priority 12
    When + "E" has defined priority 14 for "A"
    Then + "A" is granted priority 14 towards "B"

  @id:PPC-SWMI-BV-061 @req:PPC/5.2.3.1/a @pics:PPC.definition
  Scenario: A definition lowers the priority of the user that it names, and of no other
    Given "A" is subscribed to PPC
    And "C" is subscribed to PPC
    When + "E" has defined priority 12 for "A"
    Then + "A" asks for priority 13 towards "B" and gets 12 at most
    And + "C" is granted priority 13 towards "D"

  @req:PPC/5.3.2.2/b @pics:PPC.definition @pics:PPC.per_basic_service
  Scenario Outline: With priority 14 for <first> and 12 for <second>, a speech call <fate>
    Given "A" is subscribed to PPC
    When + "E" has defined priority 14 for "A":
      | definitions[1].basic_service | <first>  |
      | definitions[2].basic_service | <second> |
      | definitions[2].priority      | 12       |
    Then + <check>

    Examples:
      | id              | first  | second | fate            | check                                                    |
      | PPC-SWMI-BV-062 | data   | speech | does not get 14 | "A" asks for priority 14 towards "B" and gets 12 at most |
      | PPC-SWMI-BV-091 | speech | data   | gets 14         | "A" is granted priority 14 towards "B"                   |

  @id:PPC-SWMI-BV-063 @req:PPC/5.2.3.1/c @pics:PPC.definition
  Scenario: Deactivation removes the definition
    Given + "A" has PPC up to priority 12
    And + "E" has defined priority 14 for "A"
    When + "E" defines priority 14 for "A":
      | activation | deactivated |
    Then + "E" hears that the definition for "A" is accepted:
      | activation | deactivated |
    And + "A" asks for priority 14 towards "B" and gets 13 at most

  @id:PPC-SWMI-BV-064 @req:PPC/5.2.3.1/d @req:PPC/D.4.2.2.1.1/a @pics:PPC.definition
  Scenario: After a withdrawal the user has no pre-emptive priority
    Given "A" is subscribed to PPC
    When + "E" withdraws PPC from "A"
    Then + "E" hears that the withdrawal from "A" is accepted
    And + "A" asks for priority 12 towards "B" and gets 11 at most

  @req:PPC/5.3.2.1/a @pics:PPC.definition
  Scenario Outline: A definition by <who> is rejected and changes nothing
    Given + "<party>" has PPC up to priority 12
    When + "<sender>" defines priority 14 for "<party>"
    Then + "<sender>" hears that the definition for "<party>" is not authorized, failed
    And + "<party>" asks for priority 14 towards "B" and gets 12 at most

    Examples:
      | id              | who                          | sender | party |
      | PPC-SWMI-BI-013 | the served user              | A      | A     |
      | PPC-SWMI-BI-014 | a user authorized for others | E      | D     |

  @id:PPC-SWMI-BI-015 @req:PPC/5.3.2.1/a @pics:PPC.definition
  Scenario: A withdrawal by a user who is not authorized is rejected and changes nothing
    Given "A" is subscribed to PPC
    When + "D" withdraws PPC from "A"
    Then + "D" hears that the withdrawal from "A" is not authorized, failed
    And + "A" is granted priority 14 towards "B"

  @req:PPC/5.3.2.1/b @pics:PPC.definition
  Scenario Outline: A definition with <fault> is not accepted as it is
    When + "E" defines priority 13 for "A":
      | <field> | <value> |
    Then + "E" hears that the definition for "A" is not accepted

    Examples:
      | id              | fault                    | field                        | value |
      | PPC-SWMI-BI-016 | an ordinary priority     | definitions[1].priority      | 11    |
      | PPC-SWMI-BI-017 | a reserved basic service | definitions[1].basic_service | 3     |

  @id:PPC-SWMI-BI-018 @req:PPC/5.3.2.1/b @pics:PPC.definition
  Scenario: A definition for an unknown identity is rejected
    When + "E" defines priority 13 for "A":
      | subscribers[1].ssi | $pixit.BASIC.unknown_ssi |
    Then "E" receives PPC DEFINE ACK:
      | subscribers[1].ssi    | $pixit.BASIC.unknown_ssi                                     |
      | result_for_definition | unknown identity, not authorized, invalid parameters, failed |

  @id:PPC-SWMI-BV-065 @req:PPC/5.5.6/a @pics:PPC.definition @pics:PPC.lists
  Scenario: A definition for a list applies to each user
    When + "E" defines priority 13 for "A":
      | subscribers[2].ssi | $C.ssi |
    And "E" may receive PPC DEFINE ACK:
      | result_for_definition | accepted |
    Then "E" has received PPC DEFINE ACK:
      | range_type            | 1, 2     |
      | subscribers[a].ssi    | $A.ssi   |
      | result_for_definition | accepted |
    And "E" has received PPC DEFINE ACK:
      | subscribers[a].ssi    | $C.ssi   |
      | result_for_definition | accepted |
    And + "A" is granted priority 13 towards "B"
    And + "C" is granted priority 13 towards "D"

  @id:PPC-SWMI-BV-066 @req:PPC/5.5.6/b @pics:PPC.definition @pics:PPC.lists @req:SS/8.3/a @req:SS/8.3.2/a
  Scenario: A range includes its bounds and nobody else
    When + "E" defines priority 13 for "A":
      | range_type         | 15     |
      | subscribers[2].ssi | $A.ssi |
    Then "E" receives PPC DEFINE ACK:
      | range_type            | 1, 15    |
      | subscribers[1].ssi    | $A.ssi   |
      | result_for_definition | accepted |
    And "E" should have received PPC DEFINE ACK:
      | range_type | 15 |
    And + "A" is granted priority 13 towards "B"
    And + "C" asks for priority 13 towards "D" and gets 11 at most

  @id:PPC-SWMI-BV-067 @req:PPC/5.4.4/a @pics:PPC.definition @pics:PPC.lists
  Scenario: Each outcome for a list has an answer of its own
    When + "E" defines priority 13 for "A":
      | subscribers[2].ssi | $D.ssi |
    Then these are received in any order:
      | "E"                   | PPC DEFINE ACK         |
      | range_type            | 1                      |
      | subscribers[1].ssi    | $A.ssi                 |
      | result_for_definition | accepted               |
      | "E"                   | PPC DEFINE ACK         |
      | range_type            | 1                      |
      | subscribers[1].ssi    | $D.ssi                 |
      | result_for_definition | not authorized, failed |

  @id:PPC-SWMI-BI-028 @req:PPC/5.5.6/a @pics:PPC.definition @pics:!PPC.lists
  Scenario: A SwMI that takes no lists does not accept one
    When + "E" defines priority 13 for "A":
      | subscribers[2].ssi | $C.ssi |
    Then one of these is received:
      | "E"                   | SS ACTION NOT SUPPORTED    |
      | ss_type               | PPC                        |
      | requested_ss_pdu_type | 5                          |
      | "E"                   | PPC DEFINE ACK             |
      | result_for_definition | failed, invalid parameters |
    And + "E" has defined priority 13 for "A"

  @req:PPC/5.3.2.2/a @req:PPC/5.2.3.1/b @pics:PPC.distribution
  Scenario Outline: The user is assigned what was <activation>, with acknowledgement <acknowledgement>
    Given + "A" gets an assignment that is <activation> with acknowledgement <acknowledgement>
    When + "E" defines priority 13 for "A":
      | activation                   | <activation>      |
      | definitions[1].basic_service | speech            |
      | delivery                     | delivered         |
      | acknowledgement              | <acknowledgement> |
    Then "A" receives PPC ASSIGN:
      | activation                   | <activation>      |
      | assignments.count            | 1                 |
      | assignments[1].basic_service | speech            |
      | assignments[1].priority      | 13                |
      | acknowledgement              | <acknowledgement> |
    And + "E" hears that the definition for "A" is accepted:
      | activation | <activation> |

    Examples:
      | id              | activation  | acknowledgement |
      | PPC-SWMI-BV-068 | activated   | requested       |
      | PPC-SWMI-BV-069 | activated   | not requested   |
      | PPC-SWMI-BV-070 | deactivated | requested       |

  @id:PPC-SWMI-BV-071 @req:PPC/5.3.2.2/a @pics:PPC.distribution @pics:PPC.groups
  Scenario: A group is assigned its priority, but not that for callers outside it
    Given + "E" may manage PPC for $G1.gtsi
    When + "E" defines priority 13 for "G1":
      | definitions[1].non_member_priority | 12        |
      | delivery                           | delivered |
    Then "G1" receives PPC ASSIGN:
      | activation              | activated |
      | assignments.count       | 1         |
      | assignments[1].priority | 13        |
    And + "E" hears that the definition for "G1" is accepted, values changed

  @req:PPC/5.4.7/a @pics:PPC.distribution
  Scenario Outline: The user is told of a withdrawal, with acknowledgement <acknowledgement>
    Given "A" is subscribed to PPC
    And + "A" gets a removal with acknowledgement <acknowledgement>
    When + "E" withdraws PPC from "A":
      | delivery        | delivered         |
      | acknowledgement | <acknowledgement> |
    Then "A" receives PPC REMOVE:
      | acknowledgement | <acknowledgement> |
    And + "E" hears that the withdrawal from "A" is accepted

    Examples:
      | id              | acknowledgement |
      | PPC-SWMI-BV-072 | requested       |
      | PPC-SWMI-BV-073 | not requested   |
