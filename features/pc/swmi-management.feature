@swmi
Feature: Priority Call - management and interrogation (ETR 120, C.4.2.2.1 and C.4.2.3.1)

  Background:
    Given + "A" may ask for priority 3 to 8, by default 5
    And "E" is set up with:
      | pc_authority | $A.itsi, $C.itsi |

  @id:PC-SWMI-BV-028 @req:PC/C.4.2.2.1.2/a @pics:PC.activation @pics:PC.ranges
  Scenario: An authorized user activates a priority within the range
    When + "E" has PC ACTIVATE for "A" answered as accepted:
      | active | yes |
      | level  | 7   |
    Then + a call for which "A" chooses no priority has priority 7

  @id:PC-SWMI-BV-029 @req:PC/C.4.2.2.1.2/b @pics:PC.activation @pics:PC.ranges
  Scenario: A deactivated service gives no priority until it is activated again
    Given the IUT is set up with:
      | pc_subscribers_only | yes |
    When + "E" has PC ACTIVATE for "A" answered as accepted:
      | active | no |
    Then + "A" does not get priority 8 towards "D"
    When + "E" has PC ACTIVATE for "A" answered as accepted:
      | active | yes |
    And + "A" gives up on "D"
    Then + a call for which "A" chooses no priority has priority 5

  @id:PC-SWMI-BI-003 @req:PC/C.4.2.3.1.2/a @pics:PC.activation @pics:PC.ranges
  Scenario: Whoever activates a priority outside the range is told so, and the range holds
    When + "E" has PC ACTIVATE for "A" answered as out of range, rejected:
      | active | yes |
      | level  | 9   |
    Then + a call for which "A" chooses no priority has priority 5, 8

  @req:PC/C.4.2.2.1.4/a @pics:PC.activation @pics:PC.ranges
  Scenario Outline: <who> activates nothing
    When + "<user>" has PC ACTIVATE for "A" answered as not authorized, rejected:
      | active | yes |
      | level  | 7   |
    Then + a call for which "A" chooses no priority has priority 5

    Examples:
      | id             | who                                              | user |
      | PC-SWMI-BI-004 | A user who is not registered for the served user | F    |
      | PC-SWMI-BI-015 | A served user who is not registered for itself   | A    |

  @req:PC/C.4.2.2.1.3/a @pics:PC.definition @pics:PC.ranges
  Scenario Outline: After a definition of <what>, priority <asked> becomes <applied>
    When + "E" has PC DEFINE for "A" answered as accepted:
      | lowest  | <lowest> |
      | highest | 10       |
      | level   | 10       |
    And + "A" dials "B":
      | call_priority | <asked> |
    Then + "B" is offered a call from "A":
      | call_priority | <applied> |

    Examples:
      | id             | what              | lowest | asked | applied |
      | PC-SWMI-BV-030 | the range 7 to 10 | 7      | 0     | 10      |
      | PC-SWMI-BV-037 | the range 7 to 10 | 7      | 4     | 7       |
      | PC-SWMI-BV-038 | the one level 10  | 10     | 11    | 10      |

  @req:PC/C.4.2.3.1.3/a @pics:PC.definition @pics:PC.ranges
  Scenario Outline: A definition with <fault> is refused and changes nothing
    When + "E" has PC DEFINE for "A" answered as out of range, insufficient information, rejected:
      | lowest  | <lowest>  |
      | highest | <highest> |
      | level   | <level>   |
    Then + a call for which "A" chooses no priority has priority 5

    Examples:
      | id             | fault                       | lowest | highest | level |
      | PC-SWMI-BI-005 | too wide a range            | 3      | 12      | 7     |
      | PC-SWMI-BI-006 | a default outside its range | 3      | 5       | 7     |
      | PC-SWMI-BI-007 | no values                   | omit   | omit    | omit  |

  @id:PC-SWMI-BI-008 @req:PC/C.4.2.2.1.4/a @pics:PC.definition @pics:PC.ranges
  Scenario: The served user cannot define its own range
    When + "A" has PC DEFINE for "A" answered as not authorized, rejected:
      | lowest  | 7 |
      | highest | 9 |
      | level   | 9 |
    Then + a call for which "A" chooses no priority has priority 5

  @id:PC-SWMI-BV-031 @req:PC/C.4.2.2.1.4/a @pics:PC.registration
  Scenario: A user whom the provider registers can define
    When "operator" sends register for PC:
      | user      | $F.itsi |
      | authority | $A.itsi |
    Then "operator" receives PC registration result:
      | user     | $F.itsi |
      | accepted | yes     |
    And + "F" has PC DEFINE for "A" answered as accepted:
      | lowest  | 1  |
      | highest | 11 |
      | level   | 2  |

  @id:PC-SWMI-BI-009 @req:PC/C.4.2.3.1.4/a @pics:PC.registration
  Scenario: The provider learns that an unknown user cannot be registered
    When "operator" sends register for PC:
      | user      | $IUT.mni-$pixit.BASIC.unknown_ssi |
      | authority | $A.itsi                           |
    Then "operator" receives PC registration result:
      | user     | $IUT.mni-$pixit.BASIC.unknown_ssi |
      | accepted | no                                |

  @id:PC-SWMI-BV-032 @req:PC/C.4.2.2.1.5/c @pics:PC.interrogation
  Scenario: An authorized user learns for whom it is registered
    Given "E" is subscribed to PC
    When + "E" interrogates PC for "E" and hears accepted:
      | authority | $A.itsi, $C.itsi |

  @id:PC-SWMI-BV-033 @req:PC/C.4.2.1/d @pics:PC.definition @pics:PC.groups
  Scenario: The members of a group are downloaded its new priorities
    Given "E" is set up with:
      | pc_authority | $G1.gtsi |
    And "G1" is subscribed to PC
    And "G1" is set up with:
      | members | B, C |
    When + "E" has PC DEFINE for "G1" answered as accepted:
      | lowest  | 2 |
      | highest | 6 |
      | level   | 4 |
    Then + "<each>" has been downloaded PC level 4 for "G1" for the first 2 of B, C:
      | lowest  | 2 |
      | highest | 6 |

  @req:PC/C.4.2.2.1.5/a
  Scenario Outline: <who> learns what is provided
    When + "<user>" interrogates PC for "A" and hears accepted:
      | level   | 5 |
      | lowest  | 3 |
      | highest | 8 |

    Examples:
      | id             | req              | pics                    | who                | user |
      | PC-SWMI-BV-034 |                  | PC.interrogation        | The served user    | A    |
      | PC-SWMI-BV-035 | PC/C.4.2.2.1.5/b | PC.remote_interrogation | An authorized user | E    |

  @req:PC/C.4.2.3.1.5/a @pics:PC.interrogation
  Scenario Outline: An interrogation fails for <case>
    When + "<user>" interrogates PC for "<party>" and hears <result>:
      | level | omit |

    Examples:
      | id             | case                         | user | party | result                   |
      | PC-SWMI-BI-010 | a user without the service   | C    | C     | not provided             |
      | PC-SWMI-BI-011 | a user who is not authorized | F    | A     | not authorized, rejected |

  @id:PC-SWMI-BI-012 @req:PC/C.4.2.3.1.5/a @pics:PC.interrogation
  Scenario: An interrogation of an unknown identity fails
    When + an interrogation of PC for an unknown identity fails

  @req:PC/C.4.2.3.1.5/a @req:PC/C.4.2.1/b @pics:PC.interrogation @pics:PC.per_basic_service
  Scenario Outline: An interrogation about <service> is <result> if the service is for speech alone
    Given "A" is set up with:
      | pc_basic_service | speech |
    When + "A" asks about its PC for <service> and hears <results>

    Examples:
      | id             | service | result   | results                                            |
      | PC-SWMI-BI-013 | speech  | answered | accepted                                           |
      | PC-SWMI-BI-014 | data    | refused  | basic service not provided, not provided, rejected |
