@swmi
Feature: Late Entry - management (ETR 120, G.4.2.2.1 and G.4.2.3.1)

  @id:LE-SWMI-BV-016 @req:LE/G.4.2.2.1.2/a @pics:LE.definition&LE.per_group&!LE.activation
  Scenario: A definition takes effect for the next call
    Given + "D" is authorized for late entry of "G1"
    When + "D" defines late entry of "G1"
    And + "A" calls group "G1"
    Then + "G1" is announced

  @id:LE-SWMI-BV-017 @req:LE/G.4.2.2.1.2/a @req:LE/G.4.2.2.1.1/a @req:LE/G.4.2.1/b @pics:LE.definition&LE.activation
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
  Scenario: Deactivation for broadcast calls holds for them, and leaves group calls alone
    Given "G1" is subscribed to LE
    And + "D" is authorized for late entry of "G1"
    When + "D" turns late entry of "G1" to deactivated:
      | basic_service_information | 12 |
    And + "A" calls group "G1"
    Then + "G1" is announced
    When + "A" clears group "G1"
    And + "A" calls group "G1":
      | basic_service_information | 12 |
    Then + "G1" is not announced

  @id:LE-SWMI-BV-021 @req:LE/G.4.2.2.1.4/a @pics:LE.interrogation
  Scenario: A member finds late entry active
    Given "G1" is subscribed to LE
    Then + "A" finds late entry of "G1" activated

  @id:LE-SWMI-BV-022 @req:LE/G.4.2.2.1.4/a @pics:LE.interrogation&LE.per_group
  Scenario: A member finds that its group has no late entry
    Then + "A" finds late entry of "G1" not provided

  @id:LE-SWMI-BV-023 @req:LE/G.4.2.2.1.4/a @pics:LE.interrogation&LE.definition
  Scenario: An authorized user outside the group finds late entry active
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | members | A |
    And + "D" is authorized for late entry of "G1"
    Then + "D" finds late entry of "G1" activated

  @req:LE/G.4.2.3.1.2/a @pics:LE.definition
  Scenario Outline: A definition <fault> is refused
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | members | A |
    And + "D" is authorized for late entry of "G1"
    Then + LE DEFINE of "<user>" for <group> is refused as <causes>:
      | basic_service_information | <service> |

    Examples:
      | id             | fault                     | user | group    | service | causes                       |
      | LE-SWMI-BI-001 | without a group           | D    | omit     | 4       | insufficient information     |
      | LE-SWMI-BI-002 | for an individual         | D    | $A.itsi  | 4       | invalid GTSI, not authorized |
      | LE-SWMI-BI-003 | for individual calls      | D    | $G1.gtsi | 0       | invalid basic service        |
      | LE-SWMI-BI-004 | by an unauthorized member | A    | $G1.gtsi | 4       | not authorized               |

  @req:LE/G.4.2.3.1.1/a @pics:LE.activation
  Scenario Outline: A deactivation <fault> is refused, and late entry stays active
    Given "G1" is subscribed to LE
    And + "D" is authorized for late entry of "G1"
    When + LE ACTIVATE of "<user>" for <group> is refused as <causes>:
      | state                     | deactivated |
      | basic_service_information | <service>   |
    And + "A" calls group "G1"
    Then + "G1" is announced

    Examples:
      | id             | fault                     | user | group    | service | causes                       |
      | LE-SWMI-BI-005 | without a group           | D    | omit     | 4       | insufficient information     |
      | LE-SWMI-BI-006 | for an individual         | D    | $A.itsi  | 4       | invalid GTSI, not authorized |
      | LE-SWMI-BI-007 | for individual calls      | D    | $G1.gtsi | 0       | invalid basic service        |
      | LE-SWMI-BI-008 | by an unauthorized member | A    | $G1.gtsi | 4       | not authorized               |

  @id:LE-SWMI-BI-013 @req:LE/G.4.2.3.1.1/a @pics:LE.activation&!LE.all_services
  Scenario: A deactivation without a basic service is refused where one is needed
    Given "G1" is subscribed to LE
    And + "D" is authorized for late entry of "G1"
    Then + LE ACTIVATE of "D" for $G1.gtsi is refused as insufficient information, invalid basic service:
      | state | deactivated |

  @id:LE-SWMI-BI-009 @req:LE/G.4.2.2.1.3/a @pics:LE.definition
  Scenario: Authority for one group does not reach another
    Given + "D" is authorized for late entry of "G1"
    And + "E" is authorized for late entry of "G2"
    Then + LE DEFINE of "D" for $G2.gtsi is refused as not authorized:
      | basic_service_information | 4 |
    And + "D" defines late entry of "G1"

  @req:LE/G.4.2.3.1.4/a @pics:LE.interrogation
  Scenario Outline: An interrogation <fault> is refused
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | members | A |
    Then + LE INTERROGATE of "<user>" for <group> is refused as <causes>
    And "<user>" has received no LE INTERROGATE ACK:
      | state | ? |

    Examples:
      | id             | fault                  | user | group    | causes                       |
      | LE-SWMI-BI-010 | for an individual      | A    | $A.itsi  | invalid GTSI, not authorized |
      | LE-SWMI-BI-011 | from outside the group | B    | $G1.gtsi | not authorized               |

  @id:LE-SWMI-BI-012 @req:LE/G.4.2.3.1.4/a @pics:!LE.interrogation&LE.definition
  Scenario: A SwMI without interrogation says so
    When "A" sends LE INTERROGATE in U-FACILITY:
      | group | $G1.gtsi |
    Then one of these is received:
      | "A"     | LE INTERROGATE ACK                       |
      | result  | not provided by the network, other cause |
      | "A"     | SS ACTION NOT SUPPORTED                  |
      | ss_type | 14                                       |

  @id:LE-SWMI-BV-029 @req:LE/G.4.2.2.1.1/a @req:LE/G.4.2.2.1.4/a @pics:LE.all_services&LE.interrogation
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

  @id:LE-SWMI-BV-033 @req:LE/G.4.2.2.1.1/d @pics:LE.per_group
  Scenario: Late entry ends for the group from which it is withdrawn, and lasts for another
    Given + each group has members of its own
    And "G1" is subscribed to LE
    And "G2" is subscribed to LE
    When "operator" sends withdraw LE:
      | group | $G1.gtsi |
    And $pixit.bridge.response_time passes
    And + "A" calls group "G1"
    And + "C" calls group "G2"
    Then + "G1" is not announced
    And + "G2" is announced
