@swmi
Feature: Managing late entry (ETR 120, G.4.2.2.1 and G.4.2.3.1)

  @id:LE-SWMI-BV-016 @req:LE/G.4.2.2.1.2/a @pics:LE.definition&LE.per_group&!LE.activation
  Scenario: A definition takes effect for the next call
    Given + "D" is authorized for late entry of "G1"
    When + "D" defines late entry of "G1"
    And + "A" calls group "G1"
    Then + "G1" is announced

  @id:LE-SWMI-BV-017 @req:LE/G.4.2.2.1.2/a @req:LE/G.4.2.2.1.1/a @pics:LE.definition&LE.activation
  Scenario: Late entry is defined, activated and then invoked
    Given + "D" is authorized for late entry of "G1"
    When + "D" defines late entry of "G1"
    And + "D" turns late entry of "G1" to activated
    And + "A" calls group "G1"
    Then + "G1" is announced

  @id:LE-SWMI-BV-018 @req:LE/G.4.2.2.1.2/a @pics:LE.definition&LE.paging
  Scenario: A definition changes the form of late entry
    Given "G1" is subscribed to LE
    And + "D" is authorized for late entry of "G1"
    And "B" is set up with:
      | cell | 2 |
    When + "D" defines late entry of "G1":
      | le_type | paging |
    And + "A" calls group "G1"
    Then + "G1" is announced:
      | notification_indicator | 2 |

  @id:LE-SWMI-BV-019 @req:LE/G.4.2.2.1.1/a @pics:LE.activation
  Scenario: Deactivation stops the indications, and activation brings them back
    Given "G1" is subscribed to LE
    And + "D" is authorized for late entry of "G1"
    When + "D" turns late entry of "G1" to deactivated
    And + "A" calls group "G1"
    Then + "G1" is not announced
    When + "A" clears group "G1"
    And + "D" turns late entry of "G1" to activated
    And + "A" calls group "G1"
    Then + "G1" is announced

  @id:LE-SWMI-BV-020 @req:LE/G.4.2.2.1.1/b @pics:LE.activation&GC.broadcast
  Scenario: Deactivation for broadcast calls leaves group calls alone
    Given "G1" is subscribed to LE
    And + "D" is authorized for late entry of "G1"
    When + "D" turns late entry of "G1" to deactivated:
      | basic_service_information | 12 |
    And + "A" calls group "G1"
    Then + "G1" is announced

  @id:LE-SWMI-BV-021 @req:LE/G.4.2.2.1.4/a @pics:LE.interrogation
  Scenario: A member finds late entry active
    Given "G1" is subscribed to LE
    Then + "A" finds late entry of "G1" activated

  @id:LE-SWMI-BV-022 @req:LE/G.4.2.2.1.4/a @pics:LE.interrogation&LE.per_group
  Scenario: A member finds that its group has no late entry
    Then + "A" finds late entry of "G1" not provided

  @id:LE-SWMI-BV-023 @req:LE/G.4.2.2.1.4/a @pics:LE.interrogation&LE.activation
  Scenario: An authorized user outside the group finds late entry deactivated
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | members | A |
    And + "D" is authorized for late entry of "G1"
    When + "D" turns late entry of "G1" to deactivated:
      | basic_service_information | omit |
    Then + "D" finds late entry of "G1" deactivated

  Scenario Outline: <flow> is refused for <cause>
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | members | A |
    And + "D" is authorized for late entry of "G1"
    When "<user>" sends LE <flow> in U-FACILITY:
      | group                     | <group>   |
      | basic_service_information | <service> |
    Then "<user>" receives LE <flow> ACK:
      | group  | <group> |
      | result | <cause> |

    Examples:
      | id             | flow   | user | group    | service | cause                    | req              | pics          |
      | LE-SWMI-BI-001 | DEFINE | D    | omit     | 4       | insufficient information | LE/G.4.2.3.1.2/a | LE.definition |
      | LE-SWMI-BI-002 | DEFINE | D    | $A.itsi  | 4       | invalid GTSI             | LE/G.4.2.3.1.2/a | LE.definition |
      | LE-SWMI-BI-003 | DEFINE | D    | $G1.gtsi | 0       | invalid basic service    | LE/G.4.2.3.1.2/a | LE.definition |
      | LE-SWMI-BI-004 | DEFINE | A    | $G1.gtsi | 4       | not authorized           | LE/G.4.2.3.1.2/a | LE.definition |

  @req:LE/G.4.2.3.1.1/a @pics:LE.activation
  Scenario Outline: A deactivation is refused for <cause>, and late entry stays active
    Given "G1" is subscribed to LE
    And + "D" is authorized for late entry of "G1"
    When "<user>" sends LE ACTIVATE in U-FACILITY:
      | group                     | <group>     |
      | state                     | deactivated |
      | basic_service_information | <service>   |
    Then "<user>" receives LE ACTIVATE ACK:
      | group  | <group> |
      | result | <cause> |
    When + "A" calls group "G1"
    Then + "G1" is announced

    Examples:
      | id             | user | group    | service | cause                    |
      | LE-SWMI-BI-005 | D    | omit     | 4       | insufficient information |
      | LE-SWMI-BI-006 | D    | $A.itsi  | 4       | invalid GTSI             |
      | LE-SWMI-BI-007 | D    | $G1.gtsi | 0       | invalid basic service    |
      | LE-SWMI-BI-008 | A    | $G1.gtsi | 4       | not authorized           |

  @id:LE-SWMI-BI-009 @req:LE/G.4.2.2.1.3/a @pics:LE.definition
  Scenario: Authority for one group does not reach another
    Given + "D" is authorized for late entry of "G1"
    And + "E" is authorized for late entry of "G2"
    When "D" sends LE DEFINE in U-FACILITY:
      | group                     | $G2.gtsi |
      | basic_service_information | 4        |
    Then "D" receives LE DEFINE ACK:
      | group  | $G2.gtsi       |
      | result | not authorized |
    And + "D" defines late entry of "G1"

  @req:LE/G.4.2.3.1.4/a @pics:LE.interrogation
  Scenario Outline: An interrogation is refused for <cause>
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | members | A |
    When "<user>" sends LE INTERROGATE in U-FACILITY:
      | group | <group> |
    Then "<user>" receives LE INTERROGATE ACK:
      | group  | <group> |
      | result | <cause> |
      | state  | omit    |

    Examples:
      | id             | user | group    | cause          |
      | LE-SWMI-BI-010 | A    | $A.itsi  | invalid GTSI   |
      | LE-SWMI-BI-011 | B    | $G1.gtsi | not authorized |

  @id:LE-SWMI-BI-012 @req:LE/G.4.2.3.1.4/a @pics:!LE.interrogation&LE.definition
  Scenario: A SwMI without interrogation says so
    When "A" sends LE INTERROGATE in U-FACILITY:
      | group | $G1.gtsi |
    Then one of these is received:
      | "A"     | LE INTERROGATE ACK          |
      | result  | not provided by the network |
      | "A"     | SS ACTION NOT SUPPORTED     |
      | ss_type | 14                          |

  @id:LE-SWMI-BV-029 @req:LE/G.4.2.2.1.1/a @req:LE/G.4.2.2.1.4/a @pics:LE.activation&LE.interrogation
  Scenario: Deactivation for every service undoes the activation for one
    Given "G1" is subscribed to LE
    And + "D" is authorized for late entry of "G1"
    And + "D" turns late entry of "G1" to deactivated:
      | basic_service_information | omit |
    When + "D" turns late entry of "G1" to activated
    Then + "A" finds late entry of "G1" activated
    When + "D" turns late entry of "G1" to deactivated:
      | basic_service_information | omit |
    Then + "A" finds late entry of "G1" deactivated

  @id:LE-SWMI-BV-030 @req:LE/G.4.2.2.2.1/a @pics:!LE.per_group
  Scenario: Where every group has late entry, it needs no provision
    When + "A" calls group "G1"
    Then + "G1" is announced
