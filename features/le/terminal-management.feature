@terminal @pics:LE.terminal_management
Feature: Late Entry - management in a terminal (ETR 120, G.4.2.2.1)

  @req:LE/G.4.2.2.1.2/b
  Scenario Outline: The user defines late entry, and learns the result <result>
    When "user" sends LE DEFINE request:
      | group                     | $G1.gtsi |
      | basic_service_information | 4        |
      | le_type                   | paging   |
    Then "SwMI" receives LE DEFINE:
      | group                     | $G1.gtsi |
      | basic_service_information | 4        |
      | le_type                   | paging   |
    When "SwMI" sends LE DEFINE ACK in D-FACILITY:
      | group  | $G1.gtsi |
      | result | <result> |
    Then "user" receives LE DEFINE indication:
      | group  | $G1.gtsi |
      | result | <result> |

    Examples:
      | id             | result         |
      | LE-TERM-BV-009 | accepted       |
      | LE-TERM-BV-010 | not authorized |

  @req:LE/G.4.2.2.1.1/c
  Scenario Outline: The user asks for late entry to be <state>, and learns the result <result>
    When "user" sends LE ACTIVATE request:
      | group                     | $G1.gtsi |
      | state                     | <state>  |
      | basic_service_information | 4        |
    Then "SwMI" receives LE ACTIVATE:
      | group                     | $G1.gtsi |
      | state                     | <state>  |
      | basic_service_information | 4        |
    When "SwMI" sends LE ACTIVATE ACK in D-FACILITY:
      | group  | $G1.gtsi |
      | result | <result> |
    Then "user" receives LE ACTIVATE indication:
      | group  | $G1.gtsi |
      | result | <result> |

    Examples:
      | id             | state       | result                |
      | LE-TERM-BV-011 | activated   | accepted              |
      | LE-TERM-BV-012 | deactivated | invalid basic service |

  @id:LE-TERM-BV-013 @req:LE/G.4.2.2.1.4/b
  Scenario: The user interrogates late entry
    When "user" sends LE INTERROGATE request:
      | group | $G1.gtsi |
    Then "SwMI" receives LE INTERROGATE:
      | group | $G1.gtsi |
    When "SwMI" sends LE INTERROGATE ACK in D-FACILITY:
      | group  | $G1.gtsi    |
      | result | accepted    |
      | state  | deactivated |
    Then "user" receives LE INTERROGATE indication:
      | group  | $G1.gtsi    |
      | result | accepted    |
      | state  | deactivated |
