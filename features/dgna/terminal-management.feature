@terminal @pics:DGNA.terminal_definition
Feature: Dynamic Group Number Assignment - requests from a terminal (ETR 120, H.4.2.2 and H.4.2.3)

  Background:
    Given "A" is subscribed to DGNA

  @id:DGNA-TERM-BV-023 @req:DGNA/H.4.2.2.1.2/l
  Scenario: A definition carries the whole list, and its acceptance is presented
    When "user" sends DGNA DEFINE request:
      | group      | $G2.gtsi |
      | members[1] | $B.itsi  |
      | members[2] | $G1.gtsi |
      | members[3] | $C.itsi  |
    Then "SwMI" receives DGNA DEFINE:
      | group         | $G2.gtsi, omit |
      | members.count | 3              |
      | members[a]    | $B.itsi        |
      | members[b]    | $G1.gtsi       |
      | members[c]    | $C.itsi        |
    When "SwMI" sends DGNA DEFINE ACK:
      | result  | accepted |
      | group   | $G2.gtsi |
      | same_as | $G3.gtsi |
    Then "user" receives DGNA DEFINE indication:
      | result  | accepted |
      | group   | $G2.gtsi |
      | same_as | $G3.gtsi |

  @id:DGNA-TERM-BV-035 @req:DGNA/H.4.2.2.1.2/k @req:DGNA/H.4.2.2.1.2/l @pics:DGNA.terminal_number
  Scenario: A definition carries the number that the user has chosen
    When "user" sends DGNA DEFINE request:
      | group      | $G2.gtsi |
      | members[1] | $B.itsi  |
    Then "SwMI" receives DGNA DEFINE:
      | group | $G2.gtsi |

  @id:DGNA-TERM-BV-024 @req:DGNA/H.4.2.2.1.2/l
  Scenario: A modification says who is added and who is removed
    Then + the user has asked to MODIFY "G2":
      | added[1]   | $B.itsi |
      | removed[1] | $C.itsi |

  @id:DGNA-TERM-BV-025 @req:DGNA/H.4.2.2.1.2/f @pics:DGNA.terminal_authorized
  Scenario: An authorized user's definition names the served user
    Then + the user has asked to DEFINE "G2":
      | served_user | $D.itsi |
      | members[1]  | $B.itsi |

  @id:DGNA-TERM-BV-026 @req:DGNA/H.4.2.2.1.2/l @req:DGNA/H.4.2.2.1.2/g @pics:DGNA.terminal_call_related
  Scenario: A call related definition names the call, which goes on
    Given + the user is in a call to "B"
    When + the user has asked to DEFINE "G2":
      | referenced_call | $A.call |
    Then + the user clears the call

  @req:DGNA/H.4.2.2.2/j
  Scenario Outline: The result "<result>" is presented, with restriction <restriction>
    Given + the user has asked to DEFINE "G2":
      | members[1] | $B.itsi |
    When "SwMI" sends DGNA COMPLETION:
      | group       | $G2.gtsi      |
      | result      | <result>      |
      | restriction | <restriction> |
    Then "user" receives DGNA COMPLETION indication:
      | group       | $G2.gtsi      |
      | result      | <result>      |
      | restriction | <restriction> |

    Examples:
      | id               | result          | restriction        |
      | DGNA-TERM-BV-027 | fully completed | omit               |
      | DGNA-TERM-BV-028 | time-out        | omit               |
      | DGNA-TERM-BV-029 | number deleted  | omit               |
      | DGNA-TERM-BV-030 | fully completed | member not allowed |

  @req:DGNA/H.4.2.3.1.2/b @req:DGNA/H.4.2.2.1.2/l
  Scenario Outline: The refusal of <request> is presented with its cause
    When + the user has asked to <request> "G2":
      | <field> | <value> |
    And "SwMI" sends DGNA <request> ACK:
      | result | <cause> |
    Then "user" receives DGNA <request> indication:
      | result | <cause> |

    Examples:
      | id               | pics                        | request     | field      | value    | cause                         |
      | DGNA-TERM-BI-006 | DGNA.terminal               | DEFINE      | members[1] | $B.itsi  | not the served user           |
      | DGNA-TERM-BI-007 | DGNA.terminal               | MODIFY      | added[1]   | $B.itsi  | not authorized for the number |
      | DGNA-TERM-BI-008 | DGNA.terminal               | DELETE      | group      | $G2.gtsi | not a DGNA number             |
      | DGNA-TERM-BI-009 | DGNA.terminal_interrogation | INTERROGATE | group      | $G2.gtsi | not a DGNA number             |

  @id:DGNA-TERM-BI-010 @req:DGNA/H.4.2.3.1.2/b
  Scenario: The user learns that the network lacks the service
    Given + the user has asked to DEFINE "G2":
      | members[1] | $B.itsi |
    When "SwMI" sends SS NOT SUPPORTED in D-FACILITY:
      | ss_type | 22 |
    Then "user" receives DGNA DEFINE indication:
      | result | not provided by the network, other cause |

  @id:DGNA-TERM-BV-031 @req:DGNA/H.4.2.2.1.4/f @pics:DGNA.terminal_interrogation
  Scenario: The state and the members of a number are presented
    When + the user has asked to INTERROGATE "G2"
    And "SwMI" sends DGNA INTERROGATE ACK:
      | result               | accepted |
      | completed            | no       |
      | members[1].member    | $B.itsi  |
      | members[1].forwarded | yes      |
      | members[2].member    | $C.itsi  |
      | members[2].forwarded | no       |
    Then "user" receives DGNA INTERROGATE indication:
      | result               | accepted |
      | completed            | no       |
      | members[b].member    | $B.itsi  |
      | members[b].forwarded | yes      |
      | members[c].member    | $C.itsi  |
      | members[c].forwarded | no       |

  @id:DGNA-TERM-BV-032 @req:DGNA/H.4.2.2.1.4/f @pics:DGNA.terminal_interrogation
  Scenario: The user's numbers are asked for and presented
    When "user" sends DGNA INTERROGATE request
    Then "SwMI" receives DGNA INTERROGATE:
      | group | omit |
    When "SwMI" sends DGNA INTERROGATE ACK:
      | result    | accepted |
      | groups[1] | $G2.gtsi |
      | groups[2] | $G3.gtsi |
    Then "user" receives DGNA INTERROGATE indication:
      | result    | accepted |
      | groups[a] | $G2.gtsi |
      | groups[b] | $G3.gtsi |

  @id:DGNA-TERM-BV-033 @req:DGNA/H.4.2.2.1.5/b @pics:DGNA.terminal_cancellation
  Scenario: A cancellation names the number
    Given + the user has asked to DEFINE "G2":
      | members[1] | $B.itsi |
    Then + the user has asked to CANCEL "G2"

  @id:DGNA-TERM-BV-034 @req:DGNA/H.4.4/e @pics:BASIC.terminal_migration
  Scenario: Away from home, a definition is routed to the home SwMI
    Given "A" is set up with:
      | location | $pixit.party.N2 |
    When + the user has asked to DEFINE "G2":
      | members[1] | $B.itsi |
    Then "SwMI" should have received DGNA DEFINE:
      | routeing | 1, 3 |
