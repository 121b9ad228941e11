@swmi
Feature: Call Retention - management and interrogation (ETR 120, E.4.2.2.1 and E.4.2.3.1)

  Background:
    Given + "A" may ask for protection 0 to 2, by default 1
    And "E" is set up with:
      | crt_authority | $A.itsi, $C.itsi |

  @id:CRT-SWMI-BV-086 @req:CRT/E.4.2.2.1.2/a @pics:CRT.activation @pics:BASIC.isi
  Scenario: An authorized user activates a retention value within the range
    Given + "B" belongs to "N2"
    When + "E" has CRT ACTIVATE for "A" answered as accepted:
      | active | yes |
      | level  | 2   |
    Then + "A" asks "N2" for protection omit and gets 2

  @id:CRT-SWMI-BV-087 @req:CRT/E.4.2.2.1.2/b @pics:CRT.activation @pics:BASIC.isi
  Scenario: A deactivated service protects nothing
    Given + "B" belongs to "N2"
    When + "E" has CRT ACTIVATE for "A" answered as accepted:
      | active | no |
    And + "A" calls "B" in "N2":
      | with | CRT CRT-F |
      | crv  | 2         |
    Then "N2" receives no CRT ISI-CRT-F

  @id:CRT-SWMI-BV-088 @req:CRT/E.4.2.2.1.2/b @pics:CRT.activation @pics:BASIC.isi
  Scenario: A service that is activated again protects again
    Given + "B" belongs to "N2"
    And + "E" has CRT ACTIVATE for "A" answered as accepted:
      | active | no |
    When + "E" has CRT ACTIVATE for "A" answered as accepted:
      | active | yes |
    Then + "A" asks "N2" for protection omit and gets 1

  @id:CRT-SWMI-BI-012 @req:CRT/E.4.2.3.1.2/a @pics:CRT.activation @pics:BASIC.isi
  Scenario: Activation of a retention value outside the range is refused
    Given + "B" belongs to "N2"
    When + "E" has CRT ACTIVATE for "A" answered as out of range, rejected:
      | active | yes |
      | level  | 3   |
    Then + "A" asks "N2" for protection omit and gets 1

  @id:CRT-SWMI-BI-013 @req:CRT/E.4.2.2.1.4/a @pics:CRT.activation @pics:BASIC.isi
  Scenario: A user who is not registered for the served user activates nothing
    Given + "B" belongs to "N2"
    When + "F" has CRT ACTIVATE for "A" answered as not authorized, rejected:
      | active | yes |
      | level  | 2   |
    Then + "A" asks "N2" for protection omit and gets 1

  @id:CRT-SWMI-BV-089 @req:CRT/E.4.2.2.1.3/a @pics:CRT.definition @pics:BASIC.isi
  Scenario: A definition changes the range and the default
    Given + "B" belongs to "N2"
    When + "E" has CRT DEFINE for "A" answered as accepted:
      | lowest  | 2 |
      | highest | 3 |
      | level   | 3 |
    Then + "A" asks "N2" for protection omit and gets 3

  @req:CRT/E.4.2.3.1.3/a @pics:CRT.definition @pics:BASIC.isi
  Scenario Outline: A definition with <fault> is refused and changes nothing
    Given + "B" belongs to "N2"
    When + "E" has CRT DEFINE for "A" answered as out of range, insufficient information, rejected:
      | lowest  | <lowest>  |
      | highest | <highest> |
      | level   | <level>   |
    Then + "A" asks "N2" for protection omit and gets 1

    Examples:
      | id              | fault                       | lowest | highest | level |
      | CRT-SWMI-BI-014 | too wide a range            | 0      | 4       | 2     |
      | CRT-SWMI-BI-015 | a default outside its range | 0      | 1       | 2     |
      | CRT-SWMI-BI-016 | no values                   | omit   | omit    | omit  |

  @id:CRT-SWMI-BI-017 @req:CRT/E.4.2.2.1.4/a @pics:CRT.definition @pics:BASIC.isi
  Scenario: The served user cannot define its own range
    Given + "B" belongs to "N2"
    When + "A" has CRT DEFINE for "A" answered as not authorized, rejected:
      | lowest  | 2 |
      | highest | 3 |
      | level   | 3 |
    Then + "A" asks "N2" for protection omit and gets 1

  @req:CRT/E.4.2.2.1.5/a
  Scenario Outline: <who> learns what is provided
    When + "<user>" interrogates CRT for "A" and hears accepted:
      | level         | 1   |
      | lowest        | 0   |
      | highest       | 2   |
      | basic_service | all |

    Examples:
      | id              | req               | pics                     | who                | user |
      | CRT-SWMI-BV-090 |                   | CRT.interrogation        | The served user    | A    |
      | CRT-SWMI-BV-091 | CRT/E.4.2.2.1.5/b | CRT.remote_interrogation | An authorized user | E    |

  @req:CRT/E.4.2.3.1.5/a @pics:CRT.interrogation
  Scenario Outline: An interrogation fails for <case>
    When + "<user>" interrogates CRT for "<party>" and hears <result>:
      | level | omit |

    Examples:
      | id              | pics         | case                         | user | party | result                   |
      | CRT-SWMI-BI-018 | !CRT.general | a user without the service   | C    | C     | not provided             |
      | CRT-SWMI-BI-019 |              | a user who is not authorized | F    | A     | not authorized, rejected |

  @id:CRT-SWMI-BI-020 @req:CRT/E.4.2.3.1.5/a @pics:CRT.interrogation
  Scenario: An interrogation of an unknown identity fails
    When + an interrogation of CRT for an unknown identity fails

  @req:CRT/E.4.2.3.1.5/a @req:CRT/E.4.2.1/b @pics:CRT.interrogation @pics:CRT.per_basic_service
  Scenario Outline: An interrogation about <service> is <result> if the service is for speech alone
    Given "A" is set up with:
      | crt_basic_service | speech |
    When + "A" asks about its CRT for <service> and hears <results>

    Examples:
      | id              | service | result   | results                                            |
      | CRT-SWMI-BI-021 | speech  | answered | accepted                                           |
      | CRT-SWMI-BI-022 | data    | refused  | basic service not provided, not provided, rejected |
