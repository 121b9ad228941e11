@terminal
Feature: Pre-emptive Priority Call - management in a terminal (EN 300 392-12-16, 5.2.1 and 5.2.5)

  @req:PPC/5.2.1/a @req:PPC/5.2.1/b @req:PPC/4.2.3/a @req:PPC/4.2.4/a @pics:PPC.terminal_assignment
  Scenario Outline: An assignment that is <activation> reaches the user, and its answer the SwMI
    When "SwMI" sends PPC ASSIGN in D-FACILITY:
      | activation                   | <activation> |
      | assignments[1].basic_service | data         |
      | assignments[1].priority      | 13           |
      | acknowledgement              | requested    |
    Then "user" receives PPC ASSIGN indication:
      | subscriber                   | $A.itsi      |
      | activation                   | <activation> |
      | assignments.count            | 1            |
      | assignments[1].basic_service | data         |
      | assignments[1].priority      | 13           |
      | acknowledgement              | requested    |
    When "user" sends PPC ASSIGN response:
      | subscriber                   | $A.itsi      |
      | activation                   | <activation> |
      | assignments[1].basic_service | data         |
      | assignments[1].priority      | 13           |
      | result_for_definition        | <result>     |
    Then "SwMI" receives PPC ASSIGN ACK:
      | activation                   | <activation> |
      | assignments.count            | 1            |
      | assignments[1].basic_service | data         |
      | assignments[1].priority      | 13           |
      | result_for_definition        | <result>     |

    Examples:
      | id              | activation  | result   |
      | PPC-TERM-BV-024 | activated   | accepted |
      | PPC-TERM-BV-025 | deactivated | failed   |

  @id:PPC-TERM-BV-026 @req:PPC/4.2.3/b @pics:PPC.terminal_assignment
  Scenario: Only an assignment to a group of the user is taken
    Given "G2" is set up with:
      | members | none |
    When "SwMI" sends PPC ASSIGN in D-FACILITY:
      | to                      | G2            |
      | assignments[1].priority | 15            |
      | acknowledgement         | not requested |
    Then "user" receives no PPC ASSIGN indication
    When "SwMI" sends PPC ASSIGN in D-FACILITY:
      | to                           | G1            |
      | assignments[1].basic_service | speech        |
      | assignments[1].priority      | 14            |
      | assignments[2].basic_service | data          |
      | assignments[2].priority      | 12            |
      | acknowledgement              | not requested |
    Then "user" receives PPC ASSIGN indication:
      | subscriber                   | $G1.gtsi      |
      | assignments[a].basic_service | speech        |
      | assignments[a].priority      | 14            |
      | assignments[b].basic_service | data          |
      | assignments[b].priority      | 12            |
      | acknowledgement              | not requested |

  @req:PPC/4.2.7/a @req:PPC/4.2.8/a @pics:PPC.terminal_removal
  Scenario Outline: A removal reaches the user, and the answer <result> the SwMI
    Given "A" is subscribed to PPC
    When "SwMI" sends PPC REMOVE in D-FACILITY:
      | acknowledgement | requested |
    Then "user" receives PPC REMOVE indication:
      | subscriber      | $A.itsi   |
      | acknowledgement | requested |
    When "user" sends PPC REMOVE response:
      | subscriber            | $A.itsi  |
      | result_for_withdrawal | <result> |
    Then "SwMI" receives PPC REMOVE ACK:
      | result_for_withdrawal | <result> |

    Examples:
      | id              | result   |
      | PPC-TERM-BV-027 | accepted |
      | PPC-TERM-BV-028 | failed   |

  @id:PPC-TERM-BV-029 @req:PPC/5.3.1/a @req:PPC/5.2.1/c @req:PPC/4.2.5/a @req:PPC/4.2.6/a @pics:PPC.terminal_interrogation
  Scenario: The user interrogates its own priority and gets every value
    When "user" sends PPC INTERROGATE request:
      | subscribers | $A.itsi |
    Then "SwMI" receives PPC INTERROGATE:
      | range_type               | 1                  |
      | subscribers[1].ssi       | $A.ssi             |
      | subscribers[1].extension | $A.extension, omit |
    When "SwMI" sends PPC INTERROGATE ACK in D-FACILITY:
      | subscribers[1].ssi           | $A.ssi        |
      | result_for_interrogation     | accepted      |
      | activation                   | activated     |
      | definitions[1].basic_service | speech        |
      | definitions[1].priority      | 14            |
      | delivery                     | delivered     |
      | acknowledgement              | not requested |
    Then "user" receives PPC INTERROGATE confirm:
      | subscribers                  | $A.itsi       |
      | result_for_interrogation     | accepted      |
      | activation                   | activated     |
      | definitions[1].basic_service | speech        |
      | definitions[1].priority      | 14            |
      | delivery                     | delivered     |
      | acknowledgement              | not requested |

  @id:PPC-TERM-BV-030 @req:PPC/5.3.1/a @req:PPC/4.2.6/a @pics:PPC.terminal_interrogation
  Scenario: The user interrogates a list of groups, and a rejection has no values
    When "user" sends PPC INTERROGATE request:
      | subscribers | $G1.gtsi, $G2.gtsi |
    Then "SwMI" receives PPC INTERROGATE:
      | range_type         | 2       |
      | subscribers[a].ssi | $G1.ssi |
      | subscribers[b].ssi | $G2.ssi |
    When "SwMI" sends PPC INTERROGATE ACK in D-FACILITY:
      | subscribers[1].ssi       | $G1.ssi     |
      | subscribers[2].ssi       | $G2.ssi     |
      | result_for_interrogation | not defined |
    Then "user" receives PPC INTERROGATE confirm:
      | subscribers              | $G1.gtsi, $G2.gtsi |
      | result_for_interrogation | not defined        |
      | activation               | omit               |
      | definitions.count        | 0                  |

  @req:PPC/5.3.4.1/a @req:PPC/5.2.5/a @req:PPC/4.2.1/a @req:PPC/4.2.2/a @pics:PPC.terminal_definition
  Scenario Outline: A definition that is <activation> goes to the SwMI, and the result <result> to the user
    When "user" sends PPC DEFINE request:
      | subscribers                  | $B.itsi           |
      | activation                   | <activation>      |
      | definitions[1].basic_service | speech            |
      | definitions[1].priority      | 14                |
      | definitions[2].basic_service | data              |
      | definitions[2].priority      | 12                |
      | delivery                     | <delivery>        |
      | acknowledgement              | <acknowledgement> |
    Then "SwMI" receives PPC DEFINE:
      | range_type                   | 1                  |
      | subscribers[1].ssi           | $B.ssi             |
      | subscribers[1].extension     | $B.extension, omit |
      | activation                   | <activation>       |
      | definitions[a].basic_service | speech             |
      | definitions[a].priority      | 14                 |
      | definitions[b].basic_service | data               |
      | definitions[b].priority      | 12                 |
      | delivery                     | <delivery>         |
      | acknowledgement              | <acknowledgement>  |
    When "SwMI" sends PPC DEFINE ACK in D-FACILITY:
      | subscribers[1].ssi    | $B.ssi       |
      | activation            | <activation> |
      | result_for_definition | <result>     |
    Then "user" receives PPC DEFINE confirm:
      | subscribers           | $B.itsi      |
      | activation            | <activation> |
      | result_for_definition | <result>     |

    Examples:
      | id              | activation  | delivery      | acknowledgement | result         |
      | PPC-TERM-BV-031 | activated   | delivered     | requested       | accepted       |
      | PPC-TERM-BV-032 | deactivated | not delivered | not requested   | not authorized |

  @id:PPC-TERM-BV-033 @req:PPC/5.3.4.1/b @pics:PPC.terminal_definition @req:SS/8.3/a
  Scenario: A range of identities goes as its two bounds
    When "user" sends PPC DEFINE request:
      | subscribers                  | $IUT.mni-5000, $IUT.mni-5099 |
      | range                        | yes                          |
      | activation                   | activated                    |
      | definitions[1].basic_service | all                          |
      | definitions[1].priority      | 13                           |
      | delivery                     | not delivered                |
      | acknowledgement              | not requested                |
    Then "SwMI" receives PPC DEFINE:
      | range_type         | 15   |
      | subscribers[1].ssi | 5000 |
      | subscribers[2].ssi | 5099 |
    When "SwMI" sends PPC DEFINE ACK in D-FACILITY:
      | range_type            | 15       |
      | subscribers[1].ssi    | 5000     |
      | subscribers[2].ssi    | 5099     |
      | result_for_definition | accepted |
    Then "user" receives PPC DEFINE confirm:
      | subscribers           | $IUT.mni-5000, $IUT.mni-5099 |
      | range                 | yes                          |
      | result_for_definition | accepted                     |

  @id:PPC-TERM-BV-034 @req:PPC/5.2.5/b @req:PPC/4.2.9/a @req:PPC/4.2.10/a @pics:PPC.terminal_withdrawal
  Scenario: A withdrawal goes to the SwMI, and its result to the user
    When "user" sends PPC WITHDRAW request:
      | subscribers     | $B.itsi       |
      | delivery        | delivered     |
      | acknowledgement | not requested |
    Then "SwMI" receives PPC WITHDRAW:
      | range_type               | 1                  |
      | subscribers[1].ssi       | $B.ssi             |
      | subscribers[1].extension | $B.extension, omit |
      | delivery                 | delivered          |
      | acknowledgement          | not requested      |
    When "SwMI" sends PPC WITHDRAW ACK in D-FACILITY:
      | subscribers[1].ssi    | $B.ssi           |
      | result_for_withdrawal | user not reached |
    Then "user" receives PPC WITHDRAW confirm:
      | subscribers           | $B.itsi          |
      | result_for_withdrawal | user not reached |

  @req:PPC/5.2.1/d
  Scenario Outline: A terminal that does not take <pdu> leaves its user alone, and should refuse it
    When "SwMI" sends PPC <pdu> in D-FACILITY:
      | acknowledgement | requested |
      | <field>         | <value>   |
    Then "SwMI" should receive SS ACTION NOT SUPPORTED:
      | ss_type               | PPC    |
      | requested_ss_pdu_type | <code> |
    And "user" receives no PPC <pdu> indication
    And + the terminal is alive

    Examples:
      | id              | pics                     | pdu    | code | field                   | value |
      | PPC-TERM-BI-002 | !PPC.terminal_assignment | ASSIGN | 7    | assignments[1].priority | 13    |
      | PPC-TERM-BI-003 | !PPC.terminal_removal    | REMOVE | 11   | to                      | A     |
