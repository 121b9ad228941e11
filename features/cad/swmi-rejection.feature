@swmi @pics:CAD.by_caller
Feature: Call Authorized by Dispatcher - rejected management requests (ETR 120, F.4.2.3.1)

  Scenario Outline: <operation> about an unrestricted user, by a user without the service, is rejected
    Given + "D" must authorize the calls of "A"
    When "C" sends CAD <operation>:
      | address | $B.itsi |
    Then + "C" has <operation> rejected as not subscribed, unauthorized user, invalid restricted user

    Examples:
      | id              | req               | pics                         | operation   |
      | CAD-SWMI-BI-016 | CAD/F.4.2.3.1.1/a | CAD.activation               | ACTIVATE    |
      | CAD-SWMI-BI-017 | CAD/F.4.2.3.1.2/a | CAD.activation               | DEACTIVATE  |
      | CAD-SWMI-BI-018 | CAD/F.4.2.3.1.5/a | CAD.interrogation_per_number | INTERROGATE |

  @pics:CAD.per_condition
  Scenario Outline: <operation> for a condition that is not provided is rejected
    Given + "D" must authorize the calls of "A"
    When "D" sends CAD <operation>:
      | address   | $A.itsi |
      | condition | area    |
    Then + "D" has <operation> rejected as not subscribed, unauthorized user
    And + "D" intercepts a call from "A" to "B"

    Examples:
      | id              | req               | pics           | operation  |
      | CAD-SWMI-BI-019 | CAD/F.4.2.3.1.1/a | CAD.activation | ACTIVATE   |
      | CAD-SWMI-BI-020 | CAD/F.4.2.3.1.2/a | CAD.activation | DEACTIVATE |

  Scenario Outline: <operation> that names nobody is rejected
    Given + "D" must authorize the calls of "A"
    When "D" sends CAD <operation>
    Then + "D" has <operation> rejected as insufficient information, invalid restricted user

    Examples:
      | id              | req               | pics                         | operation   |
      | CAD-SWMI-BI-022 | CAD/F.4.2.3.1.1/b | CAD.activation               | ACTIVATE    |
      | CAD-SWMI-BI-023 | CAD/F.4.2.3.1.2/b | CAD.activation               | DEACTIVATE  |
      | CAD-SWMI-BI-024 | CAD/F.4.2.3.1.5/b | CAD.interrogation_per_number | INTERROGATE |

  Scenario Outline: <operation> for an unknown user is rejected
    Given + "D" must authorize the calls of "A"
    When "D" sends CAD <operation>:
      | address | $IUT.mni-$pixit.BASIC.unknown_ssi |
    Then + "D" has <operation> rejected as invalid restricted user, unauthorized user, not subscribed

    Examples:
      | id              | req               | pics                         | operation   |
      | CAD-SWMI-BI-025 | CAD/F.4.2.3.1.1/c | CAD.activation               | ACTIVATE    |
      | CAD-SWMI-BI-026 | CAD/F.4.2.3.1.2/c | CAD.activation               | DEACTIVATE  |
      | CAD-SWMI-BI-027 | CAD/F.4.2.3.1.5/c | CAD.interrogation_per_number | INTERROGATE |

  @pics:CAD.destination
  Scenario Outline: <operation> for an unknown destination is rejected
    Given + "D" must authorize the calls of "A"
    When "D" sends CAD <operation>:
      | address   | $IUT.mni-$pixit.BASIC.unknown_ssi |
      | condition | destination                       |
    Then + "D" has <operation> rejected as invalid destination, invalid restricted user, unauthorized user, not subscribed

    Examples:
      | id              | req               | pics                         | operation   |
      | CAD-SWMI-BI-028 | CAD/F.4.2.3.1.1/d | CAD.activation               | ACTIVATE    |
      | CAD-SWMI-BI-029 | CAD/F.4.2.3.1.2/d | CAD.activation               | DEACTIVATE  |
      | CAD-SWMI-BI-030 | CAD/F.4.2.3.1.5/d | CAD.interrogation_per_number | INTERROGATE |

  @pics:CAD.destination&BASIC.gateway
  Scenario Outline: <operation> for a network that is no gateway is rejected
    Given + "D" must authorize the calls of "A"
    When "D" sends CAD <operation>:
      | gateway   | $IUT.mni    |
      | condition | destination |
    Then + "D" has <operation> rejected as invalid gateway, invalid destination, invalid restricted user, unauthorized user, not subscribed

    Examples:
      | id              | req               | pics                         | operation   |
      | CAD-SWMI-BI-031 | CAD/F.4.2.3.1.1/e | CAD.activation               | ACTIVATE    |
      | CAD-SWMI-BI-032 | CAD/F.4.2.3.1.2/e | CAD.activation               | DEACTIVATE  |
      | CAD-SWMI-BI-033 | CAD/F.4.2.3.1.5/e | CAD.interrogation_per_number | INTERROGATE |

  @pics:CAD.basic_service
  Scenario Outline: <operation> for a basic service that is not restricted is rejected
    Given + "D" restricts "A" by basic service:
      | cad_restrictions[1].basic_services | 0 |
    When "D" sends CAD <operation>:
      | address                   | $A.itsi |
      | basic_service_information | 4       |
    Then + "D" has <operation> rejected as basic service not subscribed, not subscribed
    And + "D" intercepts a call from "A" to "B"

    Examples:
      | id              | req               | pics            | operation  |
      | CAD-SWMI-BI-034 | CAD/F.4.2.3.1.1/f | CAD.per_service | ACTIVATE   |
      | CAD-SWMI-BI-035 | CAD/F.4.2.3.1.2/f | CAD.per_service | DEACTIVATE |

  Scenario Outline: <operation> by the served user of others is rejected
    Given + "D" must authorize the calls of "A"
    And + "E" must authorize the calls of "F"
    When "E" sends CAD <operation>:
      | address | $A.itsi |
    Then + "E" has <operation> rejected as unauthorized user, not subscribed, invalid restricted user
    And + "D" intercepts a call from "A" to "B"

    Examples:
      | id              | req               | pics                         | operation   |
      | CAD-SWMI-BI-037 | CAD/F.4.2.3.1.1/g | CAD.activation               | ACTIVATE    |
      | CAD-SWMI-BI-038 | CAD/F.4.2.3.1.2/g | CAD.activation               | DEACTIVATE  |
      | CAD-SWMI-BI-039 | CAD/F.4.2.3.1.5/g | CAD.interrogation_per_number | INTERROGATE |

  @id:CAD-SWMI-BI-021 @req:CAD/F.4.2.3.1.5/a @pics:CAD.per_condition&CAD.interrogation_per_number
  Scenario: INTERROGATE for a condition that is not provided shows no restriction
    Given + "D" must authorize the calls of "A"
    When "D" sends CAD INTERROGATE:
      | address   | $A.itsi |
      | condition | area    |
    Then + "D" hears of no restriction, or is rejected as not subscribed, unauthorized user

  @id:CAD-SWMI-BI-036 @req:CAD/F.4.2.3.1.5/f @pics:CAD.basic_service&CAD.interrogation_per_service
  Scenario: INTERROGATE for a basic service that is not restricted shows no restriction
    Given + "D" restricts "A" by basic service:
      | cad_restrictions[1].basic_services | 0 |
    When "D" sends CAD INTERROGATE:
      | address                   | $A.itsi |
      | basic_service_information | 4       |
    Then + "D" hears of no restriction, or is rejected as basic service not subscribed, not subscribed
