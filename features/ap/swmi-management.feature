@swmi
Feature: Access Priority - management and interrogation (ETR 120, B.4.2.2.1 and B.4.2.3.1)

  Background:
    Given "A" is subscribed to AP
    And "A" is set up with:
      | ap_lowest  | 0 |
      | ap_highest | 5 |
      | ap_level   | 2 |
    And "E" is set up with:
      | ap_authority | $A.itsi, $C.itsi |

  @id:AP-SWMI-BV-008 @req:AP/B.4.2.2.1.2/a @pics:AP.activation
  Scenario: An authorized user activates a level within the range
    When + "E" has AP ACTIVATE for "A" answered as accepted:
      | active | yes |
      | level  | 4   |
    Then "A" has received AP ASSIGN:
      | party | $A.itsi |
      | level | 4       |

  @id:AP-SWMI-BV-009 @req:AP/B.4.2.2.1.2/b @pics:AP.activation
  Scenario: Deactivation leaves the terminal with the lowest level
    When + "E" has AP ACTIVATE for "A" answered as accepted:
      | active | no |
    Then "A" has received AP ASSIGN:
      | party | $A.itsi |
      | level | 0       |

  @id:AP-SWMI-BV-010 @req:AP/B.4.2.2.1.1/a @pics:AP.local_activation
  Scenario: The served user selects a level that it has subscribed to
    When + "A" has AP ACTIVATE for "A" answered as accepted:
      | active | yes |
      | level  | 5   |

  @id:AP-SWMI-BI-001 @req:AP/B.4.2.3.1.1/a @pics:AP.local_activation
  Scenario: The served user learns why it cannot have a higher level
    When + "A" has AP ACTIVATE for "A" answered as out of range, not authorized, not provided:
      | active | yes |
      | level  | 6   |
    Then "A" has received no AP ASSIGN:
      | level | not 2 |

  @id:AP-SWMI-BV-011 @req:AP/B.4.2.2.1.4/c @pics:AP.activation @pics:AP.remote_interrogation
  Scenario: A remote interrogation shows who activated the service
    Given + "E" has AP ACTIVATE for "A" answered as accepted:
      | active | yes |
      | level  | 4   |
    When + "E" interrogates AP for "A" and hears accepted:
      | level        | 4       |
      | activated_by | $E.itsi |

  @id:AP-SWMI-BI-002 @req:AP/B.4.2.3.1.1/a @pics:AP.activation
  Scenario: Activation of a level outside the range is refused
    When + "E" has AP ACTIVATE for "A" answered as out of range, rejected:
      | active | yes |
      | level  | 6   |
    Then "A" has received no AP ASSIGN:
      | level | not 2 |

  @req:AP/B.4.2.2.1.3/a @pics:AP.activation
  Scenario Outline: <who> activates nothing
    When + "<user>" has AP ACTIVATE for "A" answered as not authorized, rejected:
      | active | yes |
      | level  | 4   |
    Then "A" has received no AP ASSIGN:
      | level | not 2 |

    Examples:
      | id             | pics                 | who                                              | user |
      | AP-SWMI-BI-003 |                      | A user who is not registered for the served user | F    |
      | AP-SWMI-BI-009 | !AP.local_activation | A served user who may not select its level       | A    |

  @req:AP/B.4.2.2.1.4/a
  Scenario Outline: <who> learns what is provided
    When + "<user>" interrogates AP for "A" and hears accepted:
      | level   | 2       |
      | lowest  | 0, omit |
      | highest | 5, omit |

    Examples:
      | id             | req              | pics                    | who                | user |
      | AP-SWMI-BV-012 |                  | AP.interrogation        | The served user    | A    |
      | AP-SWMI-BV-013 | AP/B.4.2.2.1.4/b | AP.remote_interrogation | An authorized user | E    |

  @req:AP/B.4.2.3.1.3/a @pics:AP.interrogation
  Scenario Outline: An interrogation fails for <case>
    When + "<user>" interrogates AP for "<party>" and hears <result>:
      | level | omit |

    Examples:
      | id             | case                         | user | party | result                   |
      | AP-SWMI-BI-004 | a user without the service   | C    | C     | not provided             |
      | AP-SWMI-BI-005 | a user who is not authorized | F    | A     | not authorized, rejected |

  @id:AP-SWMI-BI-006 @req:AP/B.4.2.3.1.3/a @pics:AP.interrogation
  Scenario: An interrogation of an unknown identity fails
    When + an interrogation of AP for an unknown identity fails

  @req:AP/B.4.2.3.1.3/a @req:AP/B.4.2.1/b @pics:AP.interrogation @pics:AP.per_basic_service
  Scenario Outline: An interrogation about <service> is <result> if the service is for speech alone
    Given "A" is set up with:
      | ap_basic_service | speech |
    When + "A" asks about its AP for <service> and hears <results>

    Examples:
      | id             | service | result   | results                                            |
      | AP-SWMI-BI-007 | speech  | answered | accepted                                           |
      | AP-SWMI-BI-008 | data    | refused  | basic service not provided, not provided, rejected |
