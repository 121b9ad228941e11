@swmi
Feature: Pre-emptive Priority Call - interrogation (EN 300 392-12-16, 5.3.2.3)

  @req:PPC/5.3.2.3/a @req:PPC/D.4.2.2.1.3/a @pics:PPC.interrogation
  Scenario Outline: <who> learns the priority of <party>
    Given + "<party>" has PPC up to priority 13
    And + "E" may manage PPC for $A.itsi
    When + "<user>" asks for the PPC of "<party>" and hears accepted:
      | activation                   | activated         |
      | definitions[1].basic_service | all, speech, data |
      | definitions[1].priority      | 13                |

    Examples:
      | id              | req               | pics       | who                | user | party |
      | PPC-SWMI-BV-074 |                   |            | The served user    | A    | A     |
      | PPC-SWMI-BV-075 | PPC/D.4.2.2.1.3/b |            | An authorized user | E    | A     |
      | PPC-SWMI-BV-076 |                   | PPC.groups | A member           | A    | G1    |

  @id:PPC-SWMI-BI-019 @req:PPC/D.4.2.3.1.3/a @pics:PPC.interrogation
  Scenario: A user without the service hears that nothing is defined
    When + "A" asks for the PPC of "A" and hears not defined, not authorized, failed

  @id:PPC-SWMI-BI-020 @req:PPC/5.3.2.3/b @req:PPC/D.4.2.3.1.3/a @pics:PPC.interrogation
  Scenario: A user does not learn the priority of another
    Given "B" is subscribed to PPC
    When + "A" asks for the PPC of "B" and hears not authorized, failed

  @id:PPC-SWMI-BI-021 @req:PPC/5.3.2.3/b @pics:PPC.interrogation @pics:PPC.groups
  Scenario: A user does not learn the priority of a group that it is not in
    Given "G1" is subscribed to PPC
    And "G1" is set up with:
      | members | B |
    When + "A" asks for the PPC of "G1" and hears not authorized, failed

  @id:PPC-SWMI-BI-022 @req:PPC/D.4.2.3.1.3/a @pics:PPC.interrogation
  Scenario: An interrogation of an unknown identity is rejected
    When "A" sends PPC INTERROGATE in U-FACILITY:
      | subscribers[1].ssi | $pixit.BASIC.unknown_ssi |
    Then "A" receives PPC INTERROGATE ACK:
      | subscribers[1].ssi       | $pixit.BASIC.unknown_ssi                                                  |
      | result_for_interrogation | unknown identity, not authorized, not defined, invalid parameters, failed |

  @id:PPC-SWMI-BV-077 @req:PPC/5.3.2.3/c @pics:PPC.interrogation @pics:PPC.definition @pics:PPC.per_basic_service
  Scenario: The answer has every value that was defined
    Given + "E" may manage PPC for $A.itsi
    And + "E" has defined priority 14 for "A":
      | definitions[1].basic_service | data   |
      | definitions[2].basic_service | speech |
      | definitions[2].priority      | 12     |
    And "E" may receive PPC INTERROGATE ACK:
      | result_for_interrogation | accepted |
    When + "E" asks for the PPC of "A" and hears accepted:
      | delivery        | not delivered |
      | acknowledgement | not requested |
    Then "E" should have received PPC INTERROGATE ACK:
      | definitions[a].basic_service | data   |
      | definitions[a].priority      | 14     |
      | definitions[b].basic_service | speech |
      | definitions[b].priority      | 12     |
    And "E" has received no PPC INTERROGATE ACK:
      | definitions[a].basic_service | speech, all |
      | definitions[a].priority      | not 12      |

  @id:PPC-SWMI-BV-078 @req:PPC/5.3.2.3/d @pics:PPC.interrogation @pics:PPC.lists
  Scenario: Users with different priorities get separate answers
    Given + "E" may manage PPC for $A.itsi, $B.itsi
    And "A" is subscribed to PPC
    And + "B" has PPC up to priority 12
    When "E" sends PPC INTERROGATE in U-FACILITY:
      | subscribers[1].ssi | $A.ssi |
      | subscribers[2].ssi | $B.ssi |
    Then these are received in any order:
      | "E"                     | PPC INTERROGATE ACK |
      | range_type              | 1                   |
      | subscribers[1].ssi      | $A.ssi              |
      | definitions[1].priority | 15                  |
      | "E"                     | PPC INTERROGATE ACK |
      | range_type              | 1                   |
      | subscribers[1].ssi      | $B.ssi              |
      | definitions[1].priority | 12                  |

  @req:PPC/4.2.6/b @pics:PPC.interrogation @pics:PPC.distribution
  Scenario Outline: The answer shows that the user's answer to an assignment was <answer>
    Given + "E" may manage PPC for $A.itsi
    And "E" may receive PPC DEFINE ACK
    And + "E" defines priority 13 for "A":
      | delivery        | delivered |
      | acknowledgement | requested |
    And "A" receives PPC ASSIGN
    When "A" sends PPC ASSIGN ACK in U-FACILITY:
      | assignments[1].priority | 13       |
      | result_for_definition   | <answer> |
    And $pixit.bridge.response_time passes
    Then + "E" asks for the PPC of "A" and hears <result>:
      | delivery        | delivered |
      | acknowledgement | requested |

    Examples:
      | id              | answer   | result           |
      | PPC-SWMI-BV-079 | accepted | accepted         |
      | PPC-SWMI-BV-080 | failed   | user not reached |

  @id:PPC-SWMI-BV-081 @req:PPC/4.2.6/b @pics:PPC.interrogation @pics:PPC.distribution
  Scenario: The answer shows that the user was not reached
    Given + "E" may manage PPC for $A.itsi
    And + "A" is not registered
    When + "E" defines priority 13 for "A":
      | delivery        | delivered |
      | acknowledgement | requested |
    Then + "E" hears that the definition for "A" is user not reached, accepted
    And + "E" asks for the PPC of "A" and hears user not reached

  @id:PPC-SWMI-BV-082 @req:PPC/D.4.2.2.1.3/a @pics:PPC.interrogation @pics:PPC.per_basic_service
  Scenario: The answer shows a provision for speech alone
    Given "A" is subscribed to PPC
    And "A" is set up with:
      | ppc_basic_service | speech |
    When + "A" asks for the PPC of "A" and hears accepted:
      | definitions.count            | 1      |
      | definitions[1].basic_service | speech |

  @id:PPC-SWMI-BV-083 @req:PPC/5.3.2.3/a @req:PPC/5.5.6/b @pics:PPC.interrogation @pics:PPC.lists @pics:PPC.groups
  Scenario: A member interrogates a range of groups
    Given "G1" is subscribed to PPC
    When "A" sends PPC INTERROGATE in U-FACILITY:
      | range_type         | 15      |
      | subscribers[1].ssi | $G1.ssi |
      | subscribers[2].ssi | $G1.ssi |
    Then "A" receives PPC INTERROGATE ACK:
      | range_type               | 1, 15    |
      | subscribers[1].ssi       | $G1.ssi  |
      | result_for_interrogation | accepted |

  @req:PPC/5.2.3.0/a
  Scenario Outline: <request> is refused as an unsupported action
    When "A" sends PPC <request> in U-FACILITY:
      | subscribers[1].ssi | $A.ssi |
    Then "A" receives SS ACTION NOT SUPPORTED:
      | ss_type               | PPC    |
      | requested_ss_pdu_type | <code> |

    Examples:
      | id              | pics               | request     | code |
      | PPC-SWMI-BI-023 | !PPC.interrogation | INTERROGATE | 13   |
      | PPC-SWMI-BI-024 | !PPC.definition    | WITHDRAW    | 9    |
      | PPC-SWMI-BI-025 | !PPC.definition    | DEFINE      | 5    |

  # The identities of the PIXIT need not be in order, so the SwMI may refuse the range, or find few users in it.
  @id:PPC-SWMI-BV-095 @req:PPC/5.5.6/c @req:PPC/5.3.2.3/b @pics:PPC.interrogation @pics:PPC.lists
  Scenario: The answers about a range of 15 users each name somebody, and give away no priority
    Given + "P" may manage PPC for $A.itsi
    And + "<each>" has a pre-emptive priority for the first 15 of A, B, C, D, E, F, G, H, I, J, K, L, M, N, O
    When "P" sends PPC INTERROGATE in U-FACILITY:
      | range_type         | 15     |
      | subscribers[1].ssi | $A.ssi |
      | subscribers[2].ssi | $O.ssi |
    Then "P" receives PPC INTERROGATE ACK:
      | range_type | 1..15 |
    And "P" may receive PPC INTERROGATE ACK:
      | range_type | 1..15 |
    And "P" receives no PPC INTERROGATE ACK:
      | range_type | 0 |
    And "P" has received no PPC INTERROGATE ACK:
      | subscribers[a].ssi       | $O.ssi   |
      | result_for_interrogation | accepted |
