@swmi
Feature: Pre-emptive Priority Call - the priority of a call (EN 300 392-12-16, 5.2.4 and 5.3.3)

  @req:PPC/5.2.4.1/a @req:PPC/D.4.2.2.2/a
  Scenario Outline: On a free network a call of priority <priority> is offered with that priority
    Given "A" is subscribed to PPC
    When + "A" is granted priority <priority> towards "B"
    And + "B" rings
    And "A" may receive D-ALERT
    Then + "B" answers "A"

    Examples:
      | id              | priority |
      | PPC-SWMI-BV-001 | 12       |
      | PPC-SWMI-BV-002 | 13       |
      | PPC-SWMI-BV-003 | 14       |
      | PPC-SWMI-BV-004 | 15       |

  @req:PPC/5.2.4.3/a
  Scenario Outline: D-CONNECT tells the caller of priority <priority>
    Given "A" is subscribed to PPC
    And + "A" alerts "B":
      | call_priority | <priority> |
    When + "B" answers
    Then + "A" is connected as the caller:
      | call_priority | <priority> |
    And + "B" is connected as the called user

    Examples:
      | id              | priority |
      | PPC-SWMI-BV-005 | 12       |
      | PPC-SWMI-BV-006 | 15       |

  @req:PPC/5.2.4.1/a @req:PPC/D.4.1.2/a @pics:GC.swmi
  Scenario Outline: A group call of basic service <service> is announced with its pre-emptive priority
    Given "A" is subscribed to PPC
    And "G1" is subscribed to PPC
    When + "A" dials group "G1":
      | call_priority             | 14        |
      | basic_service_information | <service> |
    Then + the call from "A" to group "G1" is set up:
      | call_priority             | 14        |
      | basic_service_information | <service> |

    Examples:
      | id              | pics         | service |
      | PPC-SWMI-BV-007 | GC.swmi      | 4       |
      | PPC-SWMI-BV-008 | GC.broadcast | 12      |
      | PPC-SWMI-BV-009 | GC.data      | 36      |

  @req:PPC/D.4.2.3.2/a @req:PPC/D.4.2.1/a @pics:PPC.subscription
  Scenario Outline: A user without the service gets no pre-emptive priority by asking for <priority>
    When + "A" asks for priority <priority> towards "B" and gets 11 at most

    Examples:
      | id              | priority |
      | PPC-SWMI-BI-001 | 12       |
      | PPC-SWMI-BI-002 | 14       |

  @id:PPC-SWMI-BI-003 @req:PPC/D.4.2.3.2/a @pics:PPC.subscription
  Scenario: A user without the service pre-empts nothing
    Given + the SwMI can carry 1 at once
    And + "C" is in a call with "D"
    When + "A" tries "B" at priority 14
    Then + "A" does not get through to "B"
    And + "C" clears the call with "D"

  @req:PPC/5.3.3.1/a @pics:PPC.subscription
  Scenario Outline: The highest priority provided is granted, and the next is <fate>
    Given + "A" has PPC up to priority 13
    And + "C" has PPC up to priority 13
    When + "A" is granted priority 13 towards "B"
    Then + "C" asks for priority 14 towards "D" and gets 13 at most

    Examples:
      | id              | pics           | fate    |
      | PPC-SWMI-BV-010 | PPC.downgrade  | lowered |
      | PPC-SWMI-BV-089 | !PPC.downgrade | refused |

  @id:PPC-SWMI-BV-011 @req:PPC/5.3.3.1/b @req:PPC/5.2.4.3/a @pics:PPC.downgrade
  Scenario: A lowered priority is the same for both users
    Given + "A" has PPC up to priority 12
    When + "A" dials "B":
      | call_priority | 14 |
    Then + "B" is offered a call from "A":
      | call_priority | 0..12 -> $lowered |
    When + "B" answers
    Then + "A" is connected as the caller:
      | call_priority | $lowered |
    And + "B" is connected as the called user

  @id:PPC-SWMI-BI-004 @req:PPC/D.4.2.3.2/c @pics:PPC.subscription @pics:!PPC.downgrade
  Scenario: A caller whose priority is refused learns the cause
    When + "A" dials "B":
      | call_priority | 13 |
    Then + "A" is refused:
      | disconnect_cause | 6, 8, 14, 17 |

  @id:PPC-SWMI-BV-012 @req:PPC/5.3.3.1/c @pics:PPC.subscription
  Scenario: An emergency priority is not changed, though less is provided
    Given + "A" has PPC up to priority 12
    And "B" may receive D-SETUP
    And "A" may receive D-RELEASE or D-DISCONNECT
    When + "A" dials "B":
      | call_priority | 15 |
    Then "B" should receive D-SETUP:
      | call_priority | 15 |
    And + the SwMI is alive

  @id:PPC-SWMI-BV-013 @req:PPC/D.4.2.1/b @pics:PPC.per_basic_service
  Scenario: Provision for data alone gives no priority to speech
    Given "A" is subscribed to PPC
    And "A" is set up with:
      | ppc_basic_service | data |
    And "C" is subscribed to PPC
    And "C" is set up with:
      | ppc_basic_service | speech |
    When + "C" is granted priority 13 towards "D"
    Then + "A" asks for priority 13 towards "B" and gets 11 at most

  @id:PPC-SWMI-BV-014 @req:PPC/5.3.3.1/d @req:PPC/D.4.2.1/a @pics:PPC.groups
  Scenario: A member without the service has the priority of its group
    Given + "G1" has PPC up to priority 14
    When + "A" dials group "G1":
      | call_priority | 14 |
    Then + the call from "A" to group "G1" is set up:
      | call_priority | 14 |

  @id:PPC-SWMI-BV-015 @req:PPC/5.3.3.1/a @pics:PPC.groups
  Scenario: The priority of a group does not serve a member's individual call
    Given "G1" is subscribed to PPC
    When + "A" asks for priority 13 towards "B" and gets 11 at most

  @id:PPC-SWMI-BV-016 @req:PPC/5.3.3.1/e @pics:PPC.non_member
  Scenario: A caller outside the group has the priority defined for such callers
    Given "G1" is set up with:
      | members | B, C |
    And + "E" may manage PPC for $G1.gtsi
    And + "E" has defined priority 12 for "G1":
      | definitions[1].non_member_priority | 14 |
    When + "A" dials group "G1":
      | call_priority | 14 |
    Then + the call from "A" to group "G1" is set up:
      | call_priority | 14 |

  @id:PPC-SWMI-BI-026 @req:PPC/5.3.3.1/d @pics:PPC.groups
  Scenario: A member's own higher priority does not serve a call to its group
    Given "A" is subscribed to PPC
    And + "G1" has PPC up to priority 12
    When + "A" asks for priority 14 in "G1" and gets 12 at most

  @id:PPC-SWMI-BI-027 @req:PPC/5.3.3.1/e @pics:PPC.non_member
  Scenario: A caller outside the group does not get the higher priority of the members
    Given "G1" is set up with:
      | members | B, C |
    And + "E" may manage PPC for $G1.gtsi
    And + "E" has defined priority 14 for "G1":
      | definitions[1].non_member_priority | 12 |
    When + "A" asks for priority 14 in "G1" and gets 12 at most

  @id:PPC-SWMI-BV-090 @req:PPC/5.3.3.1/e @pics:PPC.groups
  Scenario: Without a separate definition, a caller outside the group gets what both it and the group have
    Given "A" is subscribed to PPC
    And "G1" is subscribed to PPC
    And "G1" is set up with:
      | members | B, C |
    When + "A" dials group "G1":
      | call_priority | 14 |
    Then + the call from "A" to group "G1" is set up:
      | call_priority | 14 |

  @id:PPC-SWMI-BV-094 @req:PPC/D.4.2.1/b @pics:PPC.per_basic_service @pics:PPC.groups @pics:GC.data
  Scenario: Provision for data alone gives a data call its priority
    Given "G1" is subscribed to PPC
    And "G1" is set up with:
      | ppc_basic_service | data |
    When + "A" dials group "G1":
      | call_priority             | 14 |
      | basic_service_information | 36 |
    Then + the call from "A" to group "G1" is set up:
      | call_priority | 14 |
