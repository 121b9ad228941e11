@terminal
Feature: Call Retention - management in a terminal (ETR 120, E.4.2.2.1 and E.4.4)

  @req:CRT/E.4.2.2.1.2/a @pics:CRT.terminal_activation
  Scenario Outline: A request to <do> goes to the SwMI, and the answer to the user
    When + the user's CRT ACTIVATE reaches the SwMI:
      | active | <active> |
      | level  | <level>  |
    Then + the answer <result> to CRT ACTIVATE reaches the user

    Examples:
      | id              | req               | do         | active | level | result       |
      | CRT-TERM-BV-018 | CRT/E.4.2.3.1.2/a | activate   | yes    | 2     | out of range |
      | CRT-TERM-BV-019 |                   | deactivate | no     | omit  | accepted     |

  @id:CRT-TERM-BV-020 @req:CRT/E.4.2.2.1.3/a @req:CRT/E.4.2.3.1.3/a @pics:CRT.terminal_definition
  Scenario: A definition goes to the SwMI, and its refusal to the user
    When + the user's CRT DEFINE reaches the SwMI:
      | lowest  | 0 |
      | highest | 2 |
      | level   | 1 |
    Then + the answer not authorized to CRT DEFINE reaches the user

  @id:CRT-TERM-BV-021 @req:CRT/E.4.2.2.1.5/a @pics:CRT.terminal_interrogation
  Scenario: An interrogation goes to the SwMI, and the values to the user
    When + the user's CRT INTERROGATE reaches the SwMI:
      | basic_service | speech |
    Then + the answer accepted to CRT INTERROGATE reaches the user:
      | level   | 1 |
      | lowest  | 0 |
      | highest | 2 |

  @id:CRT-TERM-BI-001 @req:CRT/E.4.2.3.1.5/a @pics:CRT.terminal_interrogation
  Scenario: The user learns that an interrogation has failed
    Given + the user's CRT INTERROGATE reaches the SwMI
    When + the answer not provided to CRT INTERROGATE reaches the user

  @id:CRT-TERM-BV-022 @req:CRT/E.4.4/a @pics:CRT.terminal_assignment
  Scenario: The user is told of a downloaded retention value
    When "SwMI" sends CRT ASSIGN:
      | party   | $A.itsi |
      | level   | 1       |
      | lowest  | 0       |
      | highest | 2       |
    Then "user" receives CRT ASSIGN indication:
      | party   | $A.itsi |
      | level   | 1       |
      | lowest  | 0       |
      | highest | 2       |
