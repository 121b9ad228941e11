@swmi
Feature: Call Authorized by Dispatcher - interrogation (ETR 120, F.4.2.2.1.4)

  Scenario Outline: The served user can interrogate a number for <what>
    Given + "D" restricts "A" by <condition>
    When "D" sends CAD INTERROGATE:
      | address                   | $A.itsi   |
      | basic_service_information | <service> |
    Then "D" receives CAD INTERROGATE ACK:
      | result    | accepted      |
      | activated | yes, omit     |
      | address   | $A.itsi, omit |

    Examples:
      | id              | req               | pics                                         | what               | condition            | service |
      | CAD-SWMI-BV-048 | CAD/F.4.2.2.1.4/a | CAD.by_caller&CAD.interrogation_per_number   | all basic services | $pixit.CAD.condition | omit    |
      | CAD-SWMI-BV-049 | CAD/F.4.2.2.1.4/b | CAD.by_caller&CAD.interrogation_per_service  | one basic service  | $pixit.CAD.condition | 0       |
      | CAD-SWMI-BV-050 | CAD/F.4.2.2.1.4/a | CAD.destination&CAD.interrogation_per_number | calls to it        | destination          | omit    |

  @req:CAD/F.4.2.2.1.4/c @pics:CAD.interrogation_details&CAD.interrogation_per_number
  Scenario Outline: The answer describes the <what> asked about, and not another
    Given + "D" restricts "C" by <condition>:
      | cad_restrictions[1].activated      | <other>     |
      | cad_restrictions[2].condition      | <condition> |
      | cad_restrictions[2].address        | $A.itsi     |
      | cad_restrictions[2].basic_services | 0           |
      | cad_restrictions[2].activated      | <state>     |
    When "D" sends CAD INTERROGATE:
      | address | $A.itsi |
    Then "D" receives CAD INTERROGATE ACK:
      | result               | accepted |
      | activated            | <state>  |
      | address              | $A.itsi  |
      | basic_services.count | 1        |
      | basic_services[1]    | 0        |

    Examples:
      | id              | pics                             | what                   | condition     | state | other |
      | CAD-SWMI-BV-051 | CAD.basic_service                | active restriction     | basic service | yes   | yes   |
      | CAD-SWMI-BV-052 | CAD.basic_service&CAD.activation | inactive restriction   | basic service | no    | yes   |
      | CAD-SWMI-BV-053 | CAD.destination                  | restricted destination | destination   | yes   | yes   |

  @id:CAD-SWMI-BV-054 @req:CAD/F.4.2.2.1.4/b @req:CAD/F.4.2.2.1.4/c
  @pics:CAD.interrogation_details&CAD.interrogation_per_number&CAD.interrogation_per_service&CAD.per_service&CAD.basic_service
  Scenario: The state is given for the basic service asked about
    Given + "D" restricts "A" by basic service:
      | cad_restrictions[1].basic_services | 0, 4 |
      | cad_restrictions[1].activated      | no   |
    And + "D" has ACTIVATE carried out for "A":
      | basic_service_information | 4 |
    Then + "D" asks whether basic service 0 of "A" is restricted, and hears no
    And + "D" asks whether basic service 4 of "A" is restricted, and hears yes
    And + "D" asks whether basic service omit of "A" is restricted, and hears yes

  @id:CAD-SWMI-BV-055 @req:CAD/F.4.2.2.1.4/a @pics:CAD.by_caller&CAD.interrogation_per_number
  Scenario: An interrogation changes nothing
    Given + "D" must authorize the calls of "A"
    When "D" sends CAD INTERROGATE:
      | address | $A.itsi |
    Then "D" receives CAD INTERROGATE ACK:
      | result | accepted |
    And + "D" intercepts a call from "A" to "B"
