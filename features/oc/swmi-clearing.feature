@swmi @pics:GC.swmi&OC.predefined
Feature: Open channel - who can clear it (ETR 120, 5 and 8.1.3)

  @req:OC/5/j @req:OC/5/h @req:OC/9.1/a
  Scenario Outline: A member cannot clear a <kind> open channel, and its owner can
    Given + "G1" is reserved for a <kind> open channel
    And + "A" calls group "G1"
    When + "B" leaves "G1", which goes on
    And + "A" disconnects from "G1"
    Then + group "G1" is released:
      | disconnect_cause | 1 |

    Examples:
      | id             | pics      | kind   |
      | OC-SWMI-BV-001 | OC.static | static |
      | OC-SWMI-BV-002 | OC.pseudo | pseudo |

  @req:OC/5/i @pics:OC.authorized_users
  Scenario Outline: An authorized user talks in a <kind> open channel, and then clears it
    Given + "G1" is reserved for a <kind> open channel:
      | oc_authorized_users | $B.itsi |
    And + "A" has called group "G1" and stopped talking
    And + "B" talks in "G1"
    When + "B" disconnects from "G1"
    Then + group "G1" is released:
      | disconnect_cause | 1, 14, 23 |

    Examples:
      | id             | pics      | kind   |
      | OC-SWMI-BV-003 | OC.static | static |
      | OC-SWMI-BV-004 | OC.pseudo | pseudo |

  @req:OC/5/j @req:OC/5/k @pics:OC.operator_set_up
  Scenario Outline: No member can clear the operator's <kind> open channel, and the operator can
    Given + "G1" is reserved for a <kind> open channel
    And + the operator sets up the open channel "G1"
    And + "B" talks in "G1"
    When + "A" leaves "G1", which goes on
    And "operator" sends clear group call:
      | group | $G1.gtsi |
    Then + group "G1" is released

    Examples:
      | id             | pics      | kind   |
      | OC-SWMI-BV-005 | OC.static | static |
      | OC-SWMI-BV-006 | OC.pseudo | pseudo |

  @req:OC/8.1.3/a @pics:OC.transfer&OC.operator_set_up
  Scenario Outline: A member that is given the control of the operator's <kind> open channel clears it
    Given + "G1" is reserved for a <kind> open channel
    And + the operator sets up the open channel "G1"
    And + "A" talks in "G1"
    When + the operator gives the control of "G1" to "B"
    Then + "B" clears group "G1"

    Examples:
      | id             | pics      | kind   |
      | OC-SWMI-IN-001 | OC.static | static |
      | OC-SWMI-IN-002 | OC.pseudo | pseudo |

  @id:OC-SWMI-IN-003 @req:OC/8.1.3/a @req:OC/5/j @pics:OC.transfer&OC.static
  Scenario: The user from whom the operator has taken the control can only leave
    Given + "G1" is reserved for a static open channel
    And + "A" has called group "G1" and stopped talking
    When + the operator gives the control of "G1" to "B"
    Then + "A" leaves "G1", which goes on
    And + "B" clears group "G1"
