@terminal
Feature: Priority Call - management in a terminal (ETR 120, C.4.2.2.1 and C.4.4)

  @req:PC/C.4.2.2.1.2/a @pics:PC.terminal_activation
  Scenario Outline: A request to <do> goes to the SwMI, and the answer to the user
    When + the user's PC ACTIVATE reaches the SwMI:
      | active | <active> |
      | level  | <level>  |
    Then + the answer <result> to PC ACTIVATE reaches the user

    Examples:
      | id             | req              | do         | active | level | result       |
      | PC-TERM-BV-008 | PC/C.4.2.3.1.2/a | activate   | yes    | 7     | out of range |
      | PC-TERM-BV-009 |                  | deactivate | no     | omit  | accepted     |

  @id:PC-TERM-BV-010 @req:PC/C.4.2.2.1.3/a @req:PC/C.4.2.3.1.3/a @pics:PC.terminal_definition
  Scenario: A definition goes to the SwMI, and its refusal to the user
    When + the user's PC DEFINE reaches the SwMI:
      | lowest  | 3 |
      | highest | 8 |
      | level   | 5 |
    Then + the answer not authorized to PC DEFINE reaches the user

  @id:PC-TERM-BV-011 @req:PC/C.4.2.2.1.5/a @pics:PC.terminal_interrogation
  Scenario: An interrogation goes to the SwMI, and the values to the user
    When + the user's PC INTERROGATE reaches the SwMI:
      | basic_service | speech |
    Then + the answer accepted to PC INTERROGATE reaches the user:
      | level   | 5 |
      | lowest  | 3 |
      | highest | 8 |

  @id:PC-TERM-BI-002 @req:PC/C.4.2.3.1.5/a @pics:PC.terminal_interrogation
  Scenario: The user learns that an interrogation has failed
    Given + the user's PC INTERROGATE reaches the SwMI
    When + the answer not provided to PC INTERROGATE reaches the user

  @id:PC-TERM-BV-012 @req:PC/C.4.4/a @pics:PC.terminal_assignment
  Scenario: The user is told of a downloaded priority
    When "SwMI" sends PC ASSIGN:
      | party   | $A.itsi |
      | level   | 5       |
      | lowest  | 3       |
      | highest | 8       |
    Then "user" receives PC ASSIGN indication:
      | party   | $A.itsi |
      | level   | 5       |
      | lowest  | 3       |
      | highest | 8       |
