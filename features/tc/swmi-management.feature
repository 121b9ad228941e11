@swmi @pics:GC.swmi
Feature: Transfer of Control - provision, registration and interrogation (ETR 120, J.4.2.1, J.4.2.2.1 and J.4.2.3.1)

  @id:TC-SWMI-BV-016 @req:TC/J.4.2.1/b @pics:TC.general
  Scenario: Where the service is general, any owner can transfer
    Given + "A" calls group "G1"
    When + "A" transfers "G1" to "B"
    Then + "B" clears group "G1"

  @req:TC/J.4.2.2.1.3/b @req:TC/J.4.2.2.1.1/a @pics:TC.registration
  Scenario Outline: A registration without basic services holds at once for <call>
    When + "A" is registered for TC
    And + "A" calls group "G1":
      | basic_service_information | <service> |
    Then + "A" transfers "G1" to "B"

    Examples:
      | id             | pics            | call                       | service |
      | TC-SWMI-BV-017 | GC.swmi         | a group call               | 4       |
      | TC-SWMI-BV-018 | GC.acknowledged | an acknowledged group call | 8       |

  @id:TC-SWMI-BV-019 @req:TC/J.4.2.2.1.3/a @pics:TC.registration&GC.acknowledged
  Scenario: A registration for one basic service holds for that one only
    When + "A" is registered for TC:
      | basic_services | 4 |
    And + "A" calls group "G1":
      | basic_service_information | 8 |
    Then + "A" fails to transfer "G1" to "B", as basic service not authorized, not authorized
    When + "A" clears group "G1"
    And + "A" calls group "G1"
    Then + "A" transfers "G1" to "B"

  @id:TC-SWMI-BV-020 @req:TC/J.4.2.2.1.2/a @pics:!TC.general
  Scenario: The service ends when it is withdrawn
    Given "A" is subscribed to TC
    When "operator" sends withdraw TC:
      | user | $A.itsi |
    And $pixit.bridge.response_time passes
    And + "A" calls group "G1"
    Then + "A" fails to transfer "G1" to "B", as not authorized

  @id:TC-SWMI-BI-013 @req:TC/J.4.2.3.1.3/a @pics:TC.registration
  Scenario: An identity that nobody has cannot be registered
    When "operator" sends register for TC:
      | user | $IUT.mni-$pixit.BASIC.unknown_ssi |
    Then "operator" receives TC registration result:
      | result | identity not allowed, other cause |

  @id:TC-SWMI-BI-014 @req:TC/J.4.2.3.1.3/b @pics:TC.registration
  Scenario: A registration for individual calls fails, and provides nothing
    When "operator" sends register for TC:
      | user           | $A.itsi |
      | basic_services | 0       |
    Then "operator" receives TC registration result:
      | result | basic service not allowed, other cause |
    When + "A" interrogates its TC
    Then + "A" learns that it cannot invoke TC, as not subscribed

  @req:TC/J.4.2.2.1.4/a
  Scenario Outline: A subscriber interrogates <scope>
    Given "A" is subscribed to TC
    When + "A" interrogates its TC:
      | basic_service_information | <service> |
    Then "A" receives TC INTERROGATE ACK:
      | result     | accepted  |
      | can_invoke | yes, omit |

    Examples:
      | id             | scope              | service |
      | TC-SWMI-BV-021 | all basic services | omit    |
      | TC-SWMI-BV-022 | group speech       | 4       |

  @id:TC-SWMI-BV-023 @req:TC/J.4.2.2.1.4/b @pics:TC.registration
  Scenario: The answer names no basic service but the registered one
    Given + "A" has TC for basic service 4 only
    When + "A" interrogates its TC
    Then "A" receives TC INTERROGATE ACK:
      | result               | accepted  |
      | can_invoke           | yes, omit |
      | basic_services.count | 0..1      |
      | basic_services[1]    | 4, omit   |

  @id:TC-SWMI-BI-015 @req:TC/J.4.2.3.1.4/a @pics:!TC.general
  Scenario: A user without the service learns that
    When + "A" interrogates its TC
    Then + "A" learns that it cannot invoke TC, as not subscribed

  @id:TC-SWMI-BI-016 @req:TC/J.4.2.3.1.4/c @pics:TC.registration
  Scenario: A user without the service for the basic service named learns that
    Given + "A" has TC for basic service 4 only
    When + "A" interrogates its TC:
      | basic_service_information | 8 |
    Then + "A" learns that it cannot invoke TC, as basic service not subscribed, not subscribed

  @id:TC-SWMI-BI-017 @req:TC/J.4.2.3.1.4/b
  Scenario: An interrogation without a number is refused, or taken as the sender's own
    Given "A" is subscribed to TC
    When "A" sends TC INTERROGATE
    Then "A" receives TC INTERROGATE ACK:
      | result     | insufficient information, other cause, accepted |
      | can_invoke | yes, omit                                       |
