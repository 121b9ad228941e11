@swmi
Feature: Priority Call - the priority of a call (ETR 120, C.4.2.2.2 and C.4.2.3.2)

  @req:PC/C.4.2.2.2/a @req:PC/C.4.2.2.2/b @req:PC/C.4.1.1/a @req:PC/C.4.2.2.1.1/a
  Scenario Outline: On a free network a call of priority <priority> is set up with that priority
    Given "A" is subscribed to PC
    When + "A" dials "B":
      | call_priority | <priority> |
    Then + "B" is offered a call from "A":
      | call_priority | <priority> |
    And + "B" answers "A"
    And "A" has received no D-CONNECT:
      | call_priority | not <priority> |

    Examples:
      | id             | priority |
      | PC-SWMI-BV-001 | 1        |
      | PC-SWMI-BV-002 | 6        |
      | PC-SWMI-BV-003 | 11       |

  @pics:PC.ranges
  Scenario Outline: With the range 3 to 8, priority <asked> becomes <applied>
    Given + "A" may ask for priority 3 to 8, by default 5
    When + "A" dials "B":
      | call_priority | <asked> |
    Then + "B" is offered a call from "A":
      | call_priority | <applied> |
    And + "B" answers "A"
    And "A" has received no D-CONNECT:
      | call_priority | not <applied> |

    Examples:
      | id             | req            | asked | applied |
      | PC-SWMI-BV-004 | PC/C.4.2.1/c   | 3     | 3       |
      | PC-SWMI-BV-005 | PC/C.4.2.1/c   | 8     | 8       |
      | PC-SWMI-BV-006 | PC/C.4.2.3.2/b | 2     | 3       |
      | PC-SWMI-BV-007 | PC/C.4.2.3.2/b | 9     | 8       |
      | PC-SWMI-BV-008 | PC/C.4.2.2.2/f | 0     | 5       |

  @id:PC-SWMI-BI-001 @req:PC/C.4.2.3.2/a @req:PC/C.4.2.3.2/c @req:PC/C.4.2.1/a @pics:PC.ranges
  Scenario: A user without the service gets no priority, and learns why
    Given the IUT is set up with:
      | pc_subscribers_only | yes |
    When + "A" does not get priority 8 towards "B"

  @id:PC-SWMI-BV-009 @req:PC/C.4.2.3.2/a @pics:PC.ranges
  Scenario: A user without the service still makes a call without priority
    Given the IUT is set up with:
      | pc_subscribers_only | yes |
    When + "A" is in a call with "B"

  @id:PC-SWMI-BV-010 @req:PC/C.4.2.1/b @pics:PC.per_basic_service
  Scenario: Provision for data alone gives no priority to speech
    Given the IUT is set up with:
      | pc_subscribers_only | yes |
    And "A" is subscribed to PC
    And "A" is set up with:
      | pc_basic_service | data |
    And "C" is subscribed to PC
    And "C" is set up with:
      | pc_basic_service | speech |
    When + "C" dials "D":
      | call_priority | 8 |
    Then + "D" is offered a call from "C":
      | call_priority | 8 |
    And + "A" does not get priority 8 towards "B"

  @req:PC/C.4.1.2/a
  Scenario Outline: A group call of basic service <service> is announced with its priority
    Given "A" is subscribed to PC
    And "G1" is subscribed to PC
    When + "A" dials group "G1":
      | call_priority             | 7         |
      | basic_service_information | <service> |
    Then + the call from "A" to group "G1" is set up:
      | call_priority             | 7         |
      | basic_service_information | <service> |

    Examples:
      | id             | pics    | service |
      | PC-SWMI-BV-011 | GC.swmi | 4       |
      | PC-SWMI-BV-012 | GC.data | 36      |

  @pics:PC.groups
  Scenario Outline: A call to a group by <who> who asks for <asked> has priority <applied>
    Given + "A" may ask for priority 1 to 4, by default 2
    And "G1" is subscribed to PC
    And "G1" is set up with:
      | members    | <members> |
      | pc_lowest  | 7         |
      | pc_highest | 10        |
      | pc_level   | 9         |
    When + "A" dials group "G1":
      | call_priority | <asked> |
    Then + the call from "A" to group "G1" is set up:
      | call_priority | <applied> |

    Examples:
      | id             | req            | who         | members | asked | applied |
      | PC-SWMI-BV-013 | PC/C.4.2.2.2/d | a member    | A, B    | 0     | 9       |
      | PC-SWMI-BV-014 | PC/C.4.2.2.2/d | a member    | A, B    | 8     | 8       |
      | PC-SWMI-BV-015 | PC/C.4.2.2.2/d | a member    | A, B    | 3     | 7       |
      | PC-SWMI-BV-016 | PC/C.4.2.2.2/e | an outsider | B, C    | 0     | 2       |
      | PC-SWMI-BV-017 | PC/C.4.2.2.2/e | an outsider | B, C    | 8     | 4       |

  @id:PC-SWMI-BV-018 @req:PC/C.4.1.1/b @pics:BASIC.isi
  Scenario: The priority goes to the SwMI of the called user
    Given "A" is subscribed to PC
    And + "B" belongs to "N2"
    When + "A" dials the ITSI of "B":
      | call_priority | 9 |
    Then + "N2" is offered a call from "A" to "B":
      | call_priority | 9 |

  @id:PC-SWMI-BV-019 @req:PC/C.4.1.1/b @pics:BASIC.isi
  Scenario: The priority of a call from another SwMI reaches the called user
    Given + "A" belongs to "N2"
    When + "A" in "N2" dials "B":
      | call_priority | 9 |
    Then + "B" is offered a call from "A":
      | call_priority | 9 |

  @req:PC/C.4.2.1/b @req:PC/C.4.1.2/a @pics:PC.per_basic_service
  Scenario Outline: Provision for <kind> alone gives its priority to a group call for <kind>
    Given the IUT is set up with:
      | pc_subscribers_only | yes |
    And "A" is subscribed to PC
    And "A" is set up with:
      | pc_basic_service | <kind> |
    And "G1" is subscribed to PC
    And "G1" is set up with:
      | pc_basic_service | <kind> |
    When + "A" dials group "G1":
      | call_priority             | 7         |
      | basic_service_information | <service> |
    Then + the call from "A" to group "G1" is set up:
      | call_priority | 7 |

    Examples:
      | id             | pics    | kind   | service |
      | PC-SWMI-BV-039 | GC.swmi | speech | 4       |
      | PC-SWMI-BV-040 | GC.data | data   | 36      |

  # The member may get a priority of its own or none, or be refused.
  @id:PC-SWMI-BV-041 @req:PC/C.4.2.1/a @req:PC/C.4.2.3.2/b @pics:PC.groups
  Scenario: A group without the service does not lift a member above its own range
    Given the IUT is set up with:
      | pc_subscribers_only | yes |
    And + "A" may ask for priority 1 to 4, by default 2
    And "A" may receive PC REJECTION
    And "A" may receive D-CONNECT or D-TX GRANTED
    And "G1" may receive D-INFO or D-TX GRANTED or D-SETUP
    And "G1" may receive SS RAW:
      | ss_type | 3 |
    When + "A" dials group "G1":
      | call_priority | 8 |
    Then one of these is received:
      | "G1"             | D-SETUP                   |
      | call_priority    | 0..4                      |
      | "A"              | D-RELEASE or D-DISCONNECT |
      | disconnect_cause | 6, 8, 14, 17              |
    And "A" may receive D-RELEASE
    And "G1" has received no D-SETUP:
      | call_priority | 5..15 |

  # The caller's profile is with its own SwMI, which has already checked it.
  @id:PC-SWMI-BV-042 @req:PC/C.4.1.1/b @pics:BASIC.isi&PC.ranges
  Scenario: A SwMI that keeps priorities for its subscribers leaves that of another SwMI's caller alone
    Given the IUT is set up with:
      | pc_subscribers_only | yes |
    And + "A" belongs to "N2"
    When + "A" in "N2" dials "B":
      | call_priority | 9 |
    Then + "B" is offered a call from "A":
      | call_priority | 9 |
