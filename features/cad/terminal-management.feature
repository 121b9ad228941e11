@terminal
Feature: Call Authorized by Dispatcher - the served user's terminal (ETR 120, F.4.2.1.6, F.4.2.2.1, F.4.2.3)

  @pics:CAD.managing_terminal
  Scenario Outline: <operation> goes out as the user gave it, and the user is shown that it was <result>
    When + the user asks to <operation> the restrictions of "B"
    And "SwMI" sends CAD <operation> ACK:
      | result | <result> |
      | cause  | <cause>  |
    Then "user" receives CAD-<operation> confirm:
      | result | <result> |
      | cause  | <cause>  |

    Examples:
      | id              | req               | operation   | result   | cause                   |
      | CAD-TERM-BV-001 | CAD/F.4.2.2.1.1/d | ACTIVATE    | accepted | omit                    |
      | CAD-TERM-BV-002 | CAD/F.4.2.2.1.1/d | DEACTIVATE  | accepted | omit                    |
      | CAD-TERM-BI-001 | CAD/F.4.2.3.1.1/h | ACTIVATE    | rejected | invalid restricted user |
      | CAD-TERM-BI-002 | CAD/F.4.2.3.1.2/h | DEACTIVATE  | rejected | unauthorized user       |
      | CAD-TERM-BI-003 | CAD/F.4.2.3.1.5/h | INTERROGATE | rejected | not subscribed          |

  @req:CAD/F.4.2.2.1.4/d @pics:CAD.managing_terminal
  Scenario Outline: The user is shown an <state> restriction
    When + the user asks to INTERROGATE the restrictions of "B"
    And "SwMI" sends CAD INTERROGATE ACK:
      | result         | accepted    |
      | activated      | <activated> |
      | address        | $B.itsi     |
      | basic_services | 0, 4        |
    Then "user" receives CAD-INTERROGATE confirm:
      | result               | accepted    |
      | activated            | <activated> |
      | address              | $B.itsi     |
      | basic_services.count | 2           |
      | basic_services[a]    | 0           |
      | basic_services[b]    | 4           |

    Examples:
      | id              | state    | activated |
      | CAD-TERM-BV-003 | active   | yes       |
      | CAD-TERM-BV-004 | inactive | no        |

  @req:CAD/F.4.2.1.6/f @pics:CAD.terminal_notices&CAD.managing_terminal
  Scenario Outline: The served user is shown that a provision was <result>
    When "SwMI" sends CAD PROVISION:
      | result         | <result>    |
      | condition      | destination |
      | address        | $B.itsi     |
      | basic_services | 4           |
    Then "user" receives CAD-PROVISION indication:
      | result            | <result>    |
      | condition         | destination |
      | address           | $B.itsi     |
      | basic_services[1] | 4           |

    Examples:
      | id              | result   |
      | CAD-TERM-BV-005 | accepted |
      | CAD-TERM-BV-006 | rejected |

  @pics:CAD.terminal_notices
  Scenario Outline: The user is shown the notice <notice>
    When "SwMI" sends CAD <notice>:
      | <field> | <value> |
    Then "user" receives CAD-<notice> indication:
      | <field> | <value> |

    Examples:
      | id              | req               | pics                  | notice             | field             | value                    |
      | CAD-TERM-BV-007 | CAD/F.4.2.1.6/g   | CAD.calling_terminal  | RESTRICTED         | basic_services[1] | 4                        |
      | CAD-TERM-BV-008 | CAD/F.4.2.3.1.2/j | CAD.managing_terminal | DEACTIVATED        | cause             | fault                    |
      | CAD-TERM-BV-009 | CAD/F.4.2.3.3/b   | CAD.managing_terminal | INVOCATION FAILURE | cause             | dispatcher not available |
