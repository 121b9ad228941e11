@terminal
Feature: Access Priority - management in a terminal (ETR 120, B.4.2.2.1 and B.4.4)

  @req:AP/B.4.2.2.1.2/a @pics:AP.terminal_activation
  Scenario Outline: A request to <do> goes to the SwMI, and the answer to the user
    When + the user's AP ACTIVATE reaches the SwMI:
      | active | <active> |
      | level  | <level>  |
    Then + the answer <result> to AP ACTIVATE reaches the user

    Examples:
      | id             | req              | do         | active | level | result       |
      | AP-TERM-BV-017 | AP/B.4.2.3.1.1/a | activate   | yes    | 4     | out of range |
      | AP-TERM-BV-018 |                  | deactivate | no     | omit  | accepted     |

  @id:AP-TERM-BV-019 @req:AP/B.4.2.2.1.4/a @pics:AP.terminal_interrogation
  Scenario: An interrogation goes to the SwMI, and the values to the user
    When + the user's AP INTERROGATE reaches the SwMI:
      | basic_service | speech |
    Then + the answer accepted to AP INTERROGATE reaches the user:
      | level | 2 |

  @id:AP-TERM-BI-001 @req:AP/B.4.2.3.1.3/a @pics:AP.terminal_interrogation
  Scenario: The user learns that an interrogation has failed
    Given + the user's AP INTERROGATE reaches the SwMI
    When + the answer not provided to AP INTERROGATE reaches the user

  @id:AP-TERM-BV-020 @req:AP/B.4.4/a @pics:AP.terminal_assignment
  Scenario: The user is told of a downloaded level
    When "SwMI" sends AP ASSIGN:
      | party   | $A.itsi |
      | level   | 2       |
      | lowest  | 0       |
      | highest | 5       |
    Then "user" receives AP ASSIGN indication:
      | party   | $A.itsi |
      | level   | 2       |
      | lowest  | 0, omit |
      | highest | 5, omit |
